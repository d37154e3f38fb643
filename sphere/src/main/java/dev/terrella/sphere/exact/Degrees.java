package dev.terrella.sphere.exact;

/**
 * Trigonometry in degrees, from small tables and short series. It is several times as fast as
 * {@link Math}, exact at multiples of 90, and gives the same bits on every JVM.
 */
public final class Degrees {
  /** Radians in a degree. */
  public static final double RADIANS = Math.PI / 180;

  private static final int ARCTANGENT_STEPS = 64;
  private static final int TABLE_MASK = 1023;
  private static final int TABLE_ZERO = 400;

  /** The sine of each whole degree from -400 up. */
  private static final double[] SINES = new double[TABLE_MASK + 1];

  private static final double[] ARCTANGENTS = new double[ARCTANGENT_STEPS + 1];

  static {
    double[] quadrant = new double[91];
    for (int i = 0; i <= 90; i++) {
      quadrant[i] = i <= 45 ? StrictMath.sin(i * RADIANS) : StrictMath.cos((90 - i) * RADIANS);
    }
    for (int i = 0; i < SINES.length; i++) {
      int degree = Math.floorMod(i - TABLE_ZERO, 360);
      int half = degree % 180;
      double sine = quadrant[Math.min(half, 180 - half)];
      SINES[i] = degree > 180 ? -sine : sine;
    }
    for (int i = 0; i <= ARCTANGENT_STEPS; i++) {
      ARCTANGENTS[i] = StrictMath.atan((double) i / ARCTANGENT_STEPS) / RADIANS;
    }
  }

  private Degrees() {}

  /** Returns the sine of an angle from -360 to 360, to within 3e-16. */
  public static double sin(double degrees) {
    double whole = Math.rint(degrees);
    return sine((int) whole + TABLE_ZERO, (degrees - whole) * RADIANS);
  }

  /** Returns the cosine of an angle from -360 to 360, to within 3e-16. */
  public static double cos(double degrees) {
    double whole = Math.rint(degrees);
    return sine((int) whole + TABLE_ZERO + 90, (degrees - whole) * RADIANS);
  }

  /** The rest is at most half a degree, so the first dropped term is below 1e-18. */
  private static double sine(int index, double restRadians) {
    double square = restRadians * restRadians;
    double sinRest = restRadians + restRadians * square * (square * (1.0 / 120) - 1.0 / 6);
    double cosRestLessOne = square * (square * (1.0 / 24 - square * (1.0 / 720)) - 0.5);
    double sinWhole = SINES[index & TABLE_MASK];
    return sinWhole + (sinWhole * cosRestLessOne + SINES[(index + 90) & TABLE_MASK] * sinRest);
  }

  /** Returns the direction of (x, y), from -180 to 180, to within 1e-13. */
  public static double atan2(double y, double x) {
    double absX = Math.abs(x);
    double absY = Math.abs(y);
    double angle;
    if (absY <= absX) {
      angle = absX == 0 ? 0 : arctangent(absY / absX);
    } else {
      angle = 90 - arctangent(absX / absY);
    }
    return Math.copySign(x < 0 ? 180 - angle : angle, y);
  }

  private static double arctangent(double ratio) {
    int step = (int) (ratio * ARCTANGENT_STEPS + 0.5);
    double known = step * (1.0 / ARCTANGENT_STEPS);
    double rest = (ratio - known) / (1 + ratio * known);
    double square = rest * rest;
    double series = rest + rest * square * (square * (1.0 / 5 - square * (1.0 / 7)) - 1.0 / 3);
    return ARCTANGENTS[step] + series * (180 / Math.PI);
  }
}
