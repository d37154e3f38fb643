package dev.terrella.tests.architecture;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the packages of the geometry kernel to one direction. */
class SphereLayoutTest {
  private static final String UP_TO_LOCATE = "exact shape bound index locate";

  private static final Layout KERNEL =
      new Layout("dev.terrella.sphere")
          .with("exact", "")
          .with("shape", "exact")
          .with("bound", "exact shape")
          .with("index", "exact shape bound")
          .with("locate", "exact shape bound index")
          .with("build", UP_TO_LOCATE)
          .with("codec", UP_TO_LOCATE)
          .with("relate", UP_TO_LOCATE)
          .with("measure", UP_TO_LOCATE + " relate")
          .with("figure", UP_TO_LOCATE + " build relate measure")
          .with("overlay", UP_TO_LOCATE + " build figure")
          .with("construct", UP_TO_LOCATE + " figure measure overlay");

  static Set<String> packages() {
    return KERNEL.packages();
  }

  @ParameterizedTest
  @MethodSource("packages")
  void aPackageImportsOnlyThoseListedForIt(String name) {
    KERNEL.checkImportsOf(name);
  }

  @Test
  void everyPackageIsListed() {
    KERNEL.checkEveryPackageIsListed();
  }
}
