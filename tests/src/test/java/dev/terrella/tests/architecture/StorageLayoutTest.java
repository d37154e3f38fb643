package dev.terrella.tests.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the packages of the storage module to what their package-info.java allows them. */
class StorageLayoutTest {
  private static final String ROOT = "dev.terrella.storage";

  private static final JavaClasses STORAGE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(ROOT);

  /** What each package may import. The root is called "store". */
  private static final Map<String, List<String>> IMPORTS =
      Map.ofEntries(
          Map.entry("file", List.of()),
          Map.entry("sort", List.of("page", "file")),
          Map.entry("page", List.of("file")),
          Map.entry("btree", List.of("page")),
          Map.entry("record", List.of("btree", "page", "file")),
          Map.entry("commit", List.of("record", "page", "file")),
          Map.entry("upkeep", List.of("commit", "record", "btree", "page", "file")),
          Map.entry("store", List.of("upkeep", "commit", "record", "page", "file")),
          Map.entry("property", List.of("store", "btree", "sort")));

  static Set<String> packages() {
    return IMPORTS.keySet();
  }

  private static String[] qualified(List<String> names) {
    return names.stream()
        .map(name -> name.equals("store") ? ROOT : ROOT + "." + name)
        .toArray(String[]::new);
  }

  @ParameterizedTest
  @MethodSource("packages")
  void aPackageImportsOnlyThoseListedForIt(String name) {
    String own = qualified(List.of(name))[0];
    DescribedPredicate<JavaClass> allowed =
        JavaClass.Predicates.resideInAnyPackage(qualified(IMPORTS.get(name)))
            .or(JavaClass.Predicates.resideInAPackage(own))
            .or(JavaClass.Predicates.resideOutsideOfPackage(ROOT + ".."));
    classes().that().resideInAPackage(own).should().onlyDependOnClassesThat(allowed).check(STORAGE);
  }

  @Test
  void everyPackageIsListed() {
    classes().should().resideInAnyPackage(qualified(List.copyOf(packages()))).check(STORAGE);
  }

  @Test
  void pagesAndAllThatIsBuiltOnThemReachTheDiskOnlyThroughTheFilePackage() {
    noClasses()
        .that()
        .resideOutsideOfPackages(qualified(List.of("file", "sort", "property")))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.nio.channels..")
        .check(STORAGE);
  }
}
