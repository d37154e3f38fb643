package dev.terrella.tests.architecture;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the packages of the query module to one direction. */
class QueryLayoutTest {
  private static final Layout QUERY =
      new Layout("dev.terrella.query")
          .with("work", "")
          .with("question", "")
          .with("table", "")
          .with("filter", "question table")
          .with("value", "")
          .with("condition", "value question filter")
          .with("access", "value table condition")
          .with("plan", "question table filter condition access")
          .with("nearest", "question table filter access")
          .with("join", "work question table filter condition access plan nearest");

  static Set<String> packages() {
    return QUERY.packages();
  }

  @ParameterizedTest
  @MethodSource("packages")
  void aPackageImportsOnlyThoseListedForIt(String name) {
    QUERY.checkImportsOf(name);
  }

  @Test
  void everyPackageIsListed() {
    QUERY.checkEveryPackageIsListed();
  }
}
