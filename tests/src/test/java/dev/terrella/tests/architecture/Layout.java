package dev.terrella.tests.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The packages of a module, and which of the others each may import. */
final class Layout {
  private final String root;
  private final String[] others;
  private final JavaClasses code;
  private final Map<String, String> imports = new LinkedHashMap<>();

  /** The other modules are those whose packages lie under the root too. */
  Layout(String root, String... otherModules) {
    this.root = root;
    others = Arrays.stream(inFull(otherModules)).map(name -> name + "..").toArray(String[]::new);
    code =
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(root)
            .that(resideOutsideOfPackages(others));
  }

  /** Lists a package, and those that it may import, parted by spaces. The root is ".". */
  Layout with(String name, String mayImport) {
    imports.put(name, mayImport);
    return this;
  }

  Set<String> packages() {
    return imports.keySet();
  }

  JavaClasses code() {
    return code;
  }

  String[] inFull(String... names) {
    return Arrays.stream(names)
        .map(name -> name.equals(".") ? root : root + "." + name)
        .toArray(String[]::new);
  }

  void checkImportsOf(String name) {
    String[] allowed = inFull((name + " " + imports.get(name)).split(" "));
    classes()
        .that()
        .resideInAnyPackage(inFull(name))
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(allowed)
                .or(resideOutsideOfPackage(root + ".."))
                .or(resideInAnyPackage(others)))
        .check(code);
  }

  void checkEveryPackageIsListed() {
    classes()
        .that()
        .doNotHaveSimpleName("package-info")
        .should()
        .resideInAnyPackage(inFull(packages().toArray(String[]::new)))
        .check(code);
  }
}
