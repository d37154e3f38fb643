package dev.terrella.tests.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the packages of the storage module to what their package-info.java allows them. */
class StorageLayoutTest {
  private static final Layout STORAGE =
      new Layout("dev.terrella.storage")
          .with("file", "")
          .with("page", "file")
          .with("sort", "file page")
          .with("btree", "page")
          .with("record", "file page btree")
          .with("commit", "file page record")
          .with("upkeep", "file page btree record commit")
          .with("sharing", "file page commit")
          .with(".", "file page record commit upkeep sharing")
          .with("property", "btree sort .");

  static Set<String> packages() {
    return STORAGE.packages();
  }

  @ParameterizedTest
  @MethodSource("packages")
  void aPackageImportsOnlyThoseListedForIt(String name) {
    STORAGE.checkImportsOf(name);
  }

  @Test
  void everyPackageIsListed() {
    STORAGE.checkEveryPackageIsListed();
  }

  @Test
  void pagesAndAllThatIsBuiltOnThemReachTheDiskOnlyThroughTheFilePackage() {
    noClasses()
        .that()
        .resideOutsideOfPackages(STORAGE.inFull("file", "sort", "property"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.nio.channels..")
        .check(STORAGE.code());
  }
}
