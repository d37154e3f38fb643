package dev.terrella.spark;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the module to its table in docs/architecture.md. */
class LayoutTest {
  private static final String ROOT = "dev.terrella.spark";
  private static final List<String> PACKAGES =
      List.of("bridge", "value", "function", "place", "folder", "read", "write", "join");
  private static final JavaClasses MODULE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(ROOT);

  @Test
  void itUsesOnlyThePublicApiAndSqlsFunctions() {
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.terrella..")
                .and(
                    DescribedPredicate.not(
                        resideInAnyPackage(
                            "dev.terrella",
                            "dev.terrella.sql.value",
                            "dev.terrella.sql.table",
                            "dev.terrella.sql.function",
                            ROOT + ".."))))
        .check(MODULE);
  }

  @Test
  void aPackageImportsOnlyThoseBeforeIt() {
    for (int i = 0; i < PACKAGES.size(); i++) {
      String[] later =
          Stream.concat(
                  Stream.of(ROOT), PACKAGES.stream().skip(i + 1L).map(name -> ROOT + "." + name))
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(ROOT + "." + PACKAGES.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(MODULE);
    }
  }
}
