package dev.terrella;

import dev.terrella.sphere.build.Positions;
import dev.terrella.sphere.measure.Globe;
import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A distance along the Earth: a length, on WGS84 unless told otherwise, or an angle, which is
 * always on the sphere. Finite, not negative, and immutable.
 */
public final class Distance {
  private static final String FORMS =
      "write a number that is not negative and a unit, as in 50km; the units are m, km, mi, nmi,"
          + " ft, deg, arcmin and arcsec";

  private final double metres;
  private final Earth earth;
  private final boolean angle;

  private Distance(double metres, Earth earth, boolean angle) {
    if (!(metres >= 0) || Double.isInfinite(metres)) {
      throw new IllegalArgumentException("a distance must be finite and not negative");
    }
    this.metres = Math.abs(metres);
    this.earth = earth;
    this.angle = angle;
  }

  /** Returns a length in metres. */
  public static Distance ofMetres(double metres) {
    return new Distance(metres, Earth.WGS84, false);
  }

  /** Returns a length in kilometres. */
  public static Distance ofKilometres(double kilometres) {
    return ofMetres(kilometres * 1000);
  }

  /** Returns an angle at the centre of the sphere, as sky catalogues use. */
  public static Distance ofDegrees(double degrees) {
    return new Distance(
        Math.toRadians(degrees) * Globe.SPHERE.equatorialMetres, Earth.SPHERE, true);
  }

  /**
   * Reads a number and a unit: m, km, mi, nmi, ft, deg, arcmin or arcsec.
   *
   * @throws IllegalArgumentException with the valid forms, if the text is none of them
   */
  public static Distance parse(String text) {
    String trimmed = text.strip();
    int unitStart = trimmed.length();
    while (unitStart > 0 && Character.isLetter(trimmed.charAt(unitStart - 1))) {
      unitStart--;
    }
    double number;
    try {
      number = new BigDecimal(trimmed.substring(0, unitStart).strip()).doubleValue();
    } catch (NumberFormatException notANumber) {
      throw refusal(text, "is not a number and a unit");
    }
    if (number < 0 || number > 1e300) {
      throw refusal(text, number < 0 ? "is negative" : "is too large");
    }
    return switch (trimmed.substring(unitStart).toLowerCase(Locale.ROOT)) {
      case "m" -> ofMetres(number);
      case "km" -> ofKilometres(number);
      case "mi" -> ofMetres(number * 1609.344);
      case "nmi" -> ofMetres(number * 1852);
      case "ft" -> ofMetres(number * 0.3048);
      case "deg" -> ofDegrees(number);
      case "arcmin" -> ofDegrees(number / 60);
      case "arcsec" -> ofDegrees(number / 3600);
      case "" -> throw refusal(text, "has no unit");
      default -> throw refusal(text, "has an unknown unit");
    };
  }

  private static IllegalArgumentException refusal(String text, String reason) {
    return new IllegalArgumentException("the distance '" + text + "' " + reason + "; " + FORMS);
  }

  /** Returns the same length on another surface. An angle stays on the sphere. */
  public Distance on(Earth surface) {
    return angle ? this : new Distance(metres, surface, false);
  }

  /** Returns the length in metres; for an angle, that of its arc on the sphere. */
  public double metres() {
    return metres;
  }

  /** Returns the angle that this spans on the sphere. */
  double radians() {
    return Math.toRadians(metres / ofDegrees(1).metres);
  }

  /** Returns the surface that this is measured on. */
  public Earth earth() {
    return earth;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Distance distance
        && metres == distance.metres
        && earth == distance.earth
        && angle == distance.angle;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(metres);
  }

  @Override
  public String toString() {
    return Positions.words(metres) + " m on " + (earth == Earth.WGS84 ? "WGS84" : "the sphere");
  }
}
