package dev.terrella.tests.benchmark.harness;

/** A bound that a figure is meant to keep. */
public record Target(String description, boolean atLeast, double bound) {
  public static Target atLeast(double bound, String description) {
    return new Target(description, true, bound);
  }

  public static Target atMost(double bound, String description) {
    return new Target(description, false, bound);
  }

  boolean isMetBy(double figure) {
    return atLeast ? figure >= bound : figure <= bound;
  }
}
