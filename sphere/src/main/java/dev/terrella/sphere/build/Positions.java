package dev.terrella.sphere.build;

import dev.terrella.sphere.shape.ShapeException;
import java.math.BigDecimal;

/** Checks that coordinates are on the globe, and words them for messages. */
public final class Positions {
  /** A coordinate this far past its limit is rounding, and is read as the limit. About 0.1 mm. */
  private static final double ROUNDING_DEGREES = 1e-9;

  private Positions() {}

  /** Throws unless a longitude and latitude are in range, or past it by no more than rounding. */
  public static void check(double lon, double lat) {
    boolean lonFits = Math.abs(lon) <= 360 + ROUNDING_DEGREES;
    boolean latFits = Math.abs(lat) <= 90 + ROUNDING_DEGREES;
    if (lonFits && latFits) {
      return;
    }
    if (!Double.isFinite(lon) || !Double.isFinite(lat)) {
      throw new ShapeException("the coordinates " + words(lon, lat) + " are not finite numbers");
    }
    String problem =
        latFits
            ? "longitude " + words(lon) + " is outside -360 to 360"
            : "latitude " + words(lat) + " is outside -90 to 90";
    throw new ShapeException(problem + " at " + words(lon, lat) + hint(lon, lat));
  }

  private static String hint(double lon, double lat) {
    if (Math.abs(lon) <= 90 && Math.abs(lat) <= 360) {
      return "; the axes look swapped: longitude comes first";
    }
    return Math.max(Math.abs(lon), Math.abs(lat)) >= 1000
        ? "; the numbers look like metres, not degrees: name the file's system with --crs"
        : "";
  }

  /** Returns a checked coordinate, brought within a limit. */
  public static double clamp(double degrees, double limit) {
    return degrees > limit ? limit : degrees < -limit ? -limit : degrees;
  }

  public static String words(double lon, double lat) {
    return "(" + words(lon) + " " + words(lat) + ")";
  }

  /** Returns a number as a person would write it. */
  public static String words(double number) {
    return Math.abs(number) < 1e15
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : Double.toString(number);
  }
}
