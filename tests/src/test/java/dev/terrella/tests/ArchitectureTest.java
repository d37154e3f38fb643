package dev.terrella.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the product to the table of modules in docs/architecture.md. */
class ArchitectureTest {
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
        .definedBy(
            "dev.terrella",
            "dev.terrella.codec..",
            "dev.terrella.pipeline..",
            "dev.terrella.outline")
        .layer("formats")
        .definedBy("dev.terrella.formats..")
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
        .whereLayer("cli")
        .mayOnlyAccessLayers("engine", "formats")
        .check(PRODUCT);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theCommandUsesOnlyThePublicApi() {
    noClasses()
        .that()
        .resideInAPackage("dev.terrella.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "dev.terrella.codec..",
            "dev.terrella.pipeline..",
            "dev.terrella.outline",
            "dev.terrella.formats.*..")
        .check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({
    "net.openhft.., dev.terrella.storage.property",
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
