package dev.terrella.tests.architecture;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the packages of the sql module to one direction. */
class SqlLayoutTest {
  private static final Layout SQL =
      new Layout("dev.terrella.sql")
          .with("value", "")
          .with("function", "value")
          .with("table", "value")
          .with("text", "value function")
          .with("run", "value")
          .with("operator", "value function text run")
          .with("step", "value function run operator")
          .with("pushed", "value function table run operator step")
          .with("calcite", "value function table text run operator step")
          .with("plan", "value function table run operator step pushed calcite")
          .with("session", "value table text run calcite plan")
          .with("jdbc", "value function table text run session")
          .with(".", "text jdbc");

  static Set<String> packages() {
    return SQL.packages();
  }

  @ParameterizedTest
  @MethodSource("packages")
  void aPackageImportsOnlyThoseListedForIt(String name) {
    SQL.checkImportsOf(name);
  }

  @Test
  void everyPackageIsListed() {
    SQL.checkEveryPackageIsListed();
  }
}
