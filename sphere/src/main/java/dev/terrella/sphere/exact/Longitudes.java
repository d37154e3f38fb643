package dev.terrella.sphere.exact;

/** Exact comparisons of longitudes. All but {@link #wrap} take them already wrapped. */
public final class Longitudes {
  private Longitudes() {}

  /** Brings a longitude from -360 to 360 into [-180, 180). The subtraction is exact. */
  public static double wrap(double lon) {
    if (lon >= 180) {
      return lon - 360;
    }
    return lon < -180 ? lon + 360 : lon;
  }

  /** Tells whether the shorter way between two longitudes crosses 180. */
  public static boolean jumps(double from, double to) {
    double span = Math.abs(to - from);
    return span >= 180 && (span > 180 || roundingOfSpan(from, to) > 0);
  }

  /** Tells whether two longitudes are exactly 180 apart. */
  public static boolean opposite(double from, double to) {
    return Math.abs(to - from) == 180 && roundingOfSpan(from, to) == 0;
  }

  /** Returns the true span less the rounded one, by Knuth's error-free sum. */
  private static double roundingOfSpan(double from, double to) {
    double high = Math.max(from, to);
    double low = Math.min(from, to);
    double span = high - low;
    double lowPart = span - high;
    return (high - (span - lowPart)) + (-low - lowPart);
  }

  /** Returns the sign of the sine of {@code to - from}: 1 if the shorter way is eastward. */
  public static int turn(double from, double to) {
    if (from == to || opposite(from, to)) {
      return 0;
    }
    return (to > from) != jumps(from, to) ? 1 : -1;
  }

  /** Returns the degrees eastward of the shorter way, rounded. */
  public static double difference(double from, double to) {
    if (!jumps(from, to)) {
      return to - from;
    }
    return to > from ? (to - 180) - (from + 180) : (to + 180) - (from - 180);
  }
}
