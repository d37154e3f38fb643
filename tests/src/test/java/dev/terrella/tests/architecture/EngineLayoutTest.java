package dev.terrella.tests.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import dev.terrella.Database;
import dev.terrella.Layer;
import dev.terrella.Snapshot;
import dev.terrella.Transaction;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the packages of the engine to one direction: handles, then internals, then values. */
class EngineLayoutTest {
  private static final String API = "dev.terrella";

  private static final Layout ENGINE =
      new Layout(
              API, "sphere", "storage", "rtree", "query", "formats", "cli", "sql", "server",
              "spark")
          .with("row", "")
          .with("codec", "")
          .with("pipeline", "")
          .with("outline", "")
          .with("layer", ". codec")
          .with("index", ". codec layer")
          .with("source", ". codec layer index")
          .with("order", "codec layer source")
          .with("read", ". codec layer index source order")
          .with("write", ". codec layer index source read")
          .with("load", ". codec pipeline layer index write")
          .with("upkeep", ". codec layer index write load")
          .with("salvage", ". codec layer index write load")
          .with(".", "salvage layer index source read write load upkeep codec row");

  static Set<String> packages() {
    return ENGINE.packages();
  }

  @ParameterizedTest
  @MethodSource("packages")
  void aPackageImportsOnlyThoseListedForIt(String name) {
    ENGINE.checkImportsOf(name);
  }

  @Test
  void everyPackageIsListed() {
    ENGINE.checkEveryPackageIsListed();
  }

  @Test
  void noInternalPackageImportsAHandle() {
    noClasses()
        .that()
        .resideOutsideOfPackage(API)
        .should()
        .dependOnClassesThat(
            belongToAnyOf(Database.class, Snapshot.class, Layer.class, Transaction.class))
        .check(ENGINE.code());
  }

  @Test
  void theApiPackageHidesNothingButTheTranslationOfFailures() {
    List<String> hidden =
        ENGINE.code().stream()
            .filter(type -> type.getPackageName().equals(API) && type.isTopLevelClass())
            .filter(type -> !type.getModifiers().contains(JavaModifier.PUBLIC))
            .map(JavaClass::getSimpleName)
            .filter(name -> !name.equals("package-info"))
            .toList();
    assertEquals(List.of("Failures"), hidden);
  }
}
