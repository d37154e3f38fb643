package dev.terrella.sql.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.Extent;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Values as text, and back, as PostgreSQL spells them. */
public final class Texts {
  private static final Pattern TIME =
      Pattern.compile(
          "(\\d{4})-(\\d\\d?)-(\\d\\d?)(?:[ Tt](\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:\\.(\\d{1,9}))?)?)?"
              + " ?([Zz]|UTC|[-+]\\d\\d(?::?\\d\\d){0,2})?");

  private static final Pattern REAL =
      Pattern.compile("[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,4})?");

  private Texts() {}

  public static String of(Object value) {
    if (value instanceof Double number) {
      double size = Math.abs(number);
      return size == 0 || (size >= 1e-4 && size < 1e15)
          ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
          : number.toString();
    } else if (value instanceof BigDecimal decimal) {
      return Math.abs(decimal.scale()) > 1000 ? decimal.toString() : decimal.toPlainString();
    } else if (value instanceof LocalDateTime time) {
      return time.toLocalDate() + " " + clock(time.toLocalTime());
    } else if (value instanceof OffsetDateTime time) {
      return of(time.toLocalDateTime())
          + time.getOffset().getId().replace("Z", "+00").replaceFirst(":00$", "");
    } else if (value instanceof byte[] bytes) {
      return "\\x" + HexFormat.of().formatHex(bytes);
    } else if (value instanceof Extent box) {
      return "BOX(%s %s,%s %s)"
          .formatted(of(box.west()), of(box.south()), of(box.east()), of(box.north()));
    } else if (value instanceof List<?> items) {
      return items.stream().map(Texts::item).collect(Collectors.joining(",", "{", "}"));
    }
    return value.toString();
  }

  private static String item(@Nullable Object item) {
    if (item == null) {
      return "NULL";
    }
    String text = of(item);
    return text.matches("[^\\s{},\"\\\\]+") && !text.equalsIgnoreCase("null")
        ? text
        : '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  static String clock(LocalTime time) {
    return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
  }

  /** Reads text as a type. */
  static Object parse(String text, SqlType type) {
    Object value;
    try {
      value = read(type == SqlType.BYTEA ? text : text.strip(), type);
    } catch (IllegalArgumentException | DateTimeException | ArithmeticException malformed) {
      value = null;
    }
    if (value == null) {
      throw SqlError.State.BAD_TEXT.error("cannot read " + SqlError.quote(text) + " as " + type);
    }
    return value;
  }

  private static @Nullable Object read(String text, SqlType type) {
    return switch (type) {
      case BOOLEAN ->
          switch (text.toLowerCase(Locale.ROOT)) {
            case "t", "true", "y", "yes", "on", "1" -> true;
            case "f", "false", "n", "no", "off", "0" -> false;
            default -> null;
          };
      case BIGINT -> Long.valueOf(text);
      case NUMERIC -> REAL.matcher(text).matches() ? new BigDecimal(text) : null;
      case DOUBLE -> real(text);
      case DATE, TIMESTAMP, TIMESTAMPTZ -> time(text, type);
      case INTERVAL -> Interval.parse(text);
      case UUID -> text.length() == 36 ? UUID.fromString(text) : null;
      case BYTEA ->
          text.startsWith("\\x")
              ? HexFormat.of().parseHex(text.substring(2))
              : text.getBytes(UTF_8);
      case GEOGRAPHY, BOX -> Casts.to(type, Geography.parse(text));
      default -> null;
    };
  }

  private static @Nullable Double real(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "nan" -> Double.valueOf(Double.NaN);
      case "infinity", "+infinity", "inf" -> Double.valueOf(Double.POSITIVE_INFINITY);
      case "-infinity", "-inf" -> Double.valueOf(Double.NEGATIVE_INFINITY);
      default -> REAL.matcher(text).matches() ? Double.valueOf(text) : null;
    };
  }

  private static @Nullable Object time(String text, SqlType type) {
    Matcher parts = TIME.matcher(text);
    if (!parts.matches()) {
      return null;
    }
    int[] fields = new int[7];
    for (int i = 0; i < fields.length; i++) {
      String digits = parts.group(i + 1);
      fields[i] =
          digits == null
              ? 0
              : Integer.parseInt(i < 6 ? digits : (digits + "00000000").substring(0, 9));
    }
    String zone = parts.group(8);
    OffsetDateTime time =
        OffsetDateTime.of(
            fields[0],
            fields[1],
            fields[2],
            fields[3],
            fields[4],
            fields[5],
            fields[6],
            zone == null || Character.isLetter(zone.charAt(0))
                ? ZoneOffset.UTC
                : ZoneOffset.of(zone));
    return type == SqlType.DATE
        ? time.toLocalDate()
        : type == SqlType.TIMESTAMP ? time.toLocalDateTime() : time;
  }
}
