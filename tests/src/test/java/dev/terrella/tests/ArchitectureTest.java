package dev.terrella.tests;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the product to the table of modules in docs/architecture.md. */
class ArchitectureTest {
  private static final String API = "dev.terrella";

  /** The one internal package that lies under the API's values. */
  private static final String ROW = API + ".row";

  private static final DescribedPredicate<JavaClass> ENGINE_INTERNALS =
      resideInAnyPackage(
          Stream.of(
                  "codec",
                  "index",
                  "layer",
                  "load",
                  "order",
                  "outline",
                  "source",
                  "pipeline",
                  "read",
                  "salvage",
                  "upkeep",
                  "write")
              .map(name -> API + "." + name + "..")
              .toArray(String[]::new));

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.terrella");

  @Test
  void aModuleImportsOnlyTheModulesListedForIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("sphere")
        .definedBy("dev.terrella.sphere..")
        .layer("storage")
        .definedBy("dev.terrella.storage..")
        .layer("rtree")
        .definedBy("dev.terrella.rtree..")
        .layer("query")
        .definedBy("dev.terrella.query..")
        .layer("engine")
        .definedBy(resideInAnyPackage(API, ROW).or(ENGINE_INTERNALS))
        .layer("formats")
        .definedBy("dev.terrella.formats..")
        .layer("sql")
        .definedBy("dev.terrella.sql..")
        .layer("server")
        .definedBy("dev.terrella.server..")
        .layer("cli")
        .definedBy("dev.terrella.cli..")
        .whereLayer("sphere")
        .mayNotAccessAnyLayer()
        .whereLayer("storage")
        .mayNotAccessAnyLayer()
        .whereLayer("rtree")
        .mayOnlyAccessLayers("storage")
        .whereLayer("query")
        .mayOnlyAccessLayers("sphere", "rtree")
        .whereLayer("engine")
        .mayOnlyAccessLayers("sphere", "storage", "rtree", "query")
        .whereLayer("formats")
        .mayOnlyAccessLayers("engine")
        .whereLayer("sql")
        .mayOnlyAccessLayers("engine", "formats")
        .whereLayer("server")
        .mayOnlyAccessLayers("engine", "formats")
        .whereLayer("cli")
        .mayOnlyAccessLayers("engine", "formats", "sql", "server")
        .check(PRODUCT);
  }

  @Test
  void noPackagesFormACycle() {
    slices().assignedFrom(new Packages()).should().beFreeOfCycles().check(PRODUCT);
  }

  /**
   * A slice for each package, but two for the API: its plain values, which lie under the engine's
   * internals, and the types that call into those, which lie over them.
   */
  private static final class Packages implements SliceAssignment {
    @Override
    public SliceIdentifier getIdentifierOf(JavaClass type) {
      String name = type.getPackageName();
      if (!name.startsWith(API)) {
        return SliceIdentifier.ignore();
      }
      boolean over = name.equals(API) && leadsDown(type, new HashSet<>());
      return SliceIdentifier.of(over ? "handles and requests" : name);
    }

    private static boolean leadsDown(JavaClass type, Set<JavaClass> seen) {
      return ENGINE_INTERNALS.test(type)
          || (type.getPackageName().equals(API)
              && seen.add(type)
              && type.getDirectDependenciesFromSelf().stream()
                  .anyMatch(use -> leadsDown(use.getTargetClass(), seen)));
    }

    @Override
    public String getDescription() {
      return "packages";
    }
  }

  @Test
  void theCommandUsesOnlyThePublicApi() {
    noClasses()
        .that()
        .resideInAPackage("dev.terrella.cli..")
        .should()
        .dependOnClassesThat(ENGINE_INTERNALS.or(resideInAPackage("dev.terrella.formats.*..")))
        .check(PRODUCT);
  }

  @Test
  void theServerUsesOnlyThePublicApiAndOnlyOneCommandUsesIt() {
    noClasses()
        .that()
        .resideInAPackage("dev.terrella.server..")
        .should()
        .dependOnClassesThat(ENGINE_INTERNALS.or(resideInAPackage("dev.terrella.formats.*..")))
        .check(PRODUCT);
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.terrella.server..")
        .and()
        .doNotHaveFullyQualifiedName("dev.terrella.cli.Serving")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.terrella.server..")
        .check(PRODUCT);
  }

  @Test
  void sqlUsesOnlyThePublicApiAndKeepsCalciteToItsPlanning() {
    noClasses()
        .that()
        .resideInAPackage("dev.terrella.sql..")
        .should()
        .dependOnClassesThat(ENGINE_INTERNALS.or(resideInAPackage("dev.terrella.formats.*..")))
        .check(PRODUCT);
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.terrella.sql.calcite", "dev.terrella.sql.plan")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.calcite..")
        .check(PRODUCT);
    noClasses()
        .that()
        .resideInAPackage("dev.terrella.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.terrella.sql.*..")
        .check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({
    "net.openhft.., dev.terrella.storage.property",
    "org.eclipse.jetty.., dev.terrella.server.http",
    "net.sf.geographiclib.., dev.terrella.sphere..",
    "org.apache.commons.math3.., dev.terrella.sphere.."
  })
  void aLibraryIsUsedOnlyByItsOwner(String library, String owner) {
    noClasses()
        .that()
        .resideOutsideOfPackage(owner)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(PRODUCT);
  }

  @Test
  void storageAndTheTreeKnowNoGeometry() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.terrella.storage..", "dev.terrella.rtree..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.locationtech..")
        .check(PRODUCT);
  }

  @Test
  void theGeometryKernelDoesNoInputOrOutput() {
    noClasses()
        .that()
        .resideInAPackage("dev.terrella.sphere..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "java.nio.channels..", "java.net..")
        .check(PRODUCT);
  }
}
