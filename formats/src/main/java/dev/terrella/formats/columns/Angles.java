package dev.terrella.formats.columns;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.terrella.formats.io.Limits;
import dev.terrella.formats.value.DoubleScanner;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a coordinate as people write it: 48.2, 48,2, 16.4W, N 48 12.5 or 48°12'30"N. */
public final class Angles {
  private static final String NUMBER =
      "(\\d{1,12}(?:\\.\\d{0,40})?(?:[eE][-+]?\\d{1,3})?|\\.\\d{1,40})";
  private static final String PART = "(\\d{1,2}(?:\\.\\d{1,40})?)";

  /** A small s straight after the seconds is their unit only in 48d12m30s. */
  private static final Pattern LETTERED = Pattern.compile("(\\d ?)d( ?[\\d.]+ ?)m( ?[\\d.]+)s");

  private static final Pattern LETTERED_TO_END = Pattern.compile("-?\\d*" + LETTERED.pattern());
  private static final Pattern HEMISPHERE = Pattern.compile("(?is)[(\\[]?[NSEW].*|.*[NSEW][)\\]]?");

  private static final Pattern ANGLE =
      Pattern.compile(
          "(?i)([NSEW])? ?([-+])? ?"
              + NUMBER
              + "(?:(?: ?[°d:] ?|[ -])"
              + PART
              + "(?:(?: ?['m:] ?|[ -])"
              + PART
              + "(?: ?(?:\"|''))?| ?['m])?| ?(?:°|deg))? ?([NSEW])?");

  private Angles() {}

  /** Returns the degrees, or NaN for anything else, such as a latitude where a longitude is due. */
  public static double parse(String cell, boolean longitude) {
    if (cell.length() > Limits.NUMBER_CHARS) {
      return Double.NaN;
    }
    byte[] bytes = cell.replace(',', '.').getBytes(ISO_8859_1);
    DoubleScanner scanner = new DoubleScanner();
    if (bytes.length > 0 && scanner.scan(bytes, 0) == bytes.length) {
      return scanner.value();
    }
    if (cell.chars().noneMatch(Character::isDigit)) {
      return Double.NaN;
    }
    Matcher angle = ANGLE.matcher(tidy(cell));
    if (!angle.matches()) {
      return Double.NaN;
    }
    String before = angle.group(1);
    String after = angle.group(6);
    String side = before != null ? before : after;
    boolean minus = "-".equals(angle.group(2));
    boolean negativeSide = "S".equalsIgnoreCase(side) || "W".equalsIgnoreCase(side);
    if (side != null
        && ((before != null && after != null)
            || (minus && !negativeSide)
            || longitude != "EWew".contains(side))) {
      return Double.NaN;
    }
    double degrees = magnitude(angle.group(3), angle.group(4), angle.group(5));
    return minus || negativeSide ? -degrees : degrees;
  }

  /** Tells whether a cell that {@link #parse} reads has a letter for its hemisphere. */
  static boolean hasHemisphere(String cell) {
    return HEMISPHERE.matcher(cell).matches() && !LETTERED_TO_END.matcher(cell).matches();
  }

  /** Only the last part may have a fraction. The one division rounds as the decimal form would. */
  private static double magnitude(
      String degrees, @Nullable String minutes, @Nullable String seconds) {
    if (minutes == null) {
      return Double.parseDouble(degrees);
    }
    BigDecimal sixty = BigDecimal.valueOf(60);
    BigDecimal m = new BigDecimal(minutes);
    BigDecimal s = seconds == null ? BigDecimal.ZERO : new BigDecimal(seconds);
    if (!degrees.chars().allMatch(Character::isDigit)
        || (seconds != null && m.scale() > 0)
        || m.compareTo(sixty) >= 0
        || s.compareTo(sixty) > 0) {
      return Double.NaN;
    }
    BigDecimal total = new BigDecimal(degrees).multiply(sixty).add(m).multiply(sixty).add(s);
    return total.divide(BigDecimal.valueOf(3600), MathContext.DECIMAL128).doubleValue();
  }

  private static String tidy(String cell) {
    String signs =
        cell.replaceAll("[º˚]", "°").replaceAll("[′’‘´`]", "'").replaceAll("[″”“]", "\"");
    String plain = Normalizer.normalize(signs, Normalizer.Form.NFKC).replaceAll("[−–]", "-");
    return LETTERED
        .matcher(plain.replace(',', '.').replaceAll("\\s+", " "))
        .replaceFirst("$1°$2'$3\"");
  }
}
