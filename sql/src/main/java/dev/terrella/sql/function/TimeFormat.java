package dev.terrella.sql.function;

import dev.terrella.sql.value.SqlError;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * PostgreSQL's to_char of a time. Letters that are no pattern of ours are refused, as they may be
 * one of its.
 */
final class TimeFormat {
  private static final Pattern FIELDS =
      Pattern.compile(
          "(?i)(FM)?(YYYY|IYYY|YY|MONTH|MON|MM|DAY|DY|DDD|DD|D|HH24|HH12|HH|MI|SS(?!SS)|MS|US|AM|PM|Q|IW|ID|WW|TZ(?![HM]))(TH)?"
              + "|\"([^\"]*)\"|[a-su-y]");

  private TimeFormat() {}

  static String format(LocalDateTime time, boolean zoned, String format) {
    return FIELDS
        .matcher(format)
        .replaceAll(
            field -> {
              if (field.group(4) != null) {
                return Matcher.quoteReplacement(field.group(4));
              } else if (field.group(2) == null) {
                throw SqlError.State.BAD_VALUE.error(
                    "to_char has no pattern at "
                        + SqlError.quote(format.substring(field.start()))
                        + "; put plain text in double quotes");
              }
              String name = field.group(2).toUpperCase(Locale.ROOT);
              String text =
                  inCaseOf(
                      field.group(2), name.equals("TZ") ? (zoned ? "UTC" : "") : field(time, name));
              text = field.group(1) == null ? text : text.strip().replaceFirst("^0+(?=.)", "");
              return field.group(3) == null || !text.matches("\\d+")
                  ? text
                  : text + inCaseOf(field.group(3), ordinal(Integer.parseInt(text)));
            });
  }

  private static String inCaseOf(String pattern, String text) {
    return Character.isLowerCase(pattern.charAt(0))
        ? text.toLowerCase(Locale.ROOT)
        : Character.isUpperCase(pattern.charAt(pattern.length() - 1))
            ? text.toUpperCase(Locale.ROOT)
            : text;
  }

  private static String ordinal(int number) {
    int last = number % 100 / 10 == 1 ? 0 : number % 10;
    return last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th";
  }

  private static String field(LocalDateTime time, String name) {
    return switch (name) {
      case "MONTH" -> "%-9s".formatted(java(time, "MMMM"));
      case "DAY" -> "%-9s".formatted(java(time, "EEEE"));
      case "D" -> Integer.toString(time.getDayOfWeek().getValue() % 7 + 1);
      case "ID" -> Integer.toString(time.getDayOfWeek().getValue());
      case "IYYY" -> Integer.toString(time.get(IsoFields.WEEK_BASED_YEAR));
      case "IW" -> String.format(Locale.ROOT, "%02d", time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
      case "WW" -> String.format(Locale.ROOT, "%02d", time.get(ChronoField.ALIGNED_WEEK_OF_YEAR));
      case "YYYY" -> java(time, "uuuu");
      case "YY" -> java(time, "uu");
      case "MON" -> java(time, "MMM");
      case "DY" -> java(time, "EEE");
      case "DD" -> java(time, "dd");
      case "HH24" -> java(time, "HH");
      case "HH12", "HH" -> java(time, "hh");
      case "MI" -> java(time, "mm");
      case "SS" -> java(time, "ss");
      case "MS" -> java(time, "SSS");
      case "US" -> java(time, "SSSSSS");
      case "AM", "PM" -> java(time, "a");
      default -> java(time, name);
    };
  }

  private static String java(LocalDateTime time, String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US).format(time);
  }
}
