package dev.terrella.tests.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import org.junit.jupiter.api.Test;

/** Holds the packages of the server module to what their package-info.java allows them. */
class ServerLayoutTest {
  private static final Layout SERVER =
      new Layout("dev.terrella.server")
          .with("json", "")
          .with("http", "json")
          .with("features", "json http")
          .with("globe", "json http")
          .with(".", "http features globe");

  @Test
  void eachPackageIsListedAndImportsOnlyThoseListedForIt() {
    SERVER.checkEveryPackageIsListed();
    SERVER.packages().forEach(SERVER::checkImportsOf);
  }

  @Test
  void noRouteCanOpenAFile() {
    noClasses()
        .that()
        .resideOutsideOfPackages(SERVER.inFull("."))
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.nio\\.file\\..*|java\\.io\\.(RandomAccess)?File.*|java\\.sql\\..*")
        .check(SERVER.code());
  }
}
