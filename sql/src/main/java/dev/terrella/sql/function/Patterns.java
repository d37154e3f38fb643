package dev.terrella.sql.function;

import dev.terrella.sql.value.SqlError;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Compiles patterns, and remembers some, since one is usually tried on many rows. */
final class Patterns {
  private static final int REMEMBERED = 256;
  private static final long MOST_STEPS = 20_000_000;

  private record Like(String pattern, String escape, boolean anyCase) {}

  private static final Map<Object, Pattern> KNOWN = new ConcurrentHashMap<>();

  private Patterns() {}

  static Pattern regex(String regex) {
    Pattern known = KNOWN.get(regex);
    return known != null ? known : remember(regex, regex);
  }

  /**
   * Returns a matcher that gives up on a pattern that backtracks without end, as nothing could
   * cancel it.
   */
  static Matcher search(String regex, String text) {
    return regex(regex)
        .matcher(
            new CharSequence() {
              private long stepsLeft = MOST_STEPS + 100L * text.length();

              @Override
              public char charAt(int index) {
                if (stepsLeft-- < 0) {
                  throw SqlError.State.TOO_COMPLEX.error(
                      "the pattern " + SqlError.quote(regex) + " takes too many steps");
                }
                return text.charAt(index);
              }

              @Override
              public int length() {
                return text.length();
              }

              @Override
              public CharSequence subSequence(int start, int end) {
                return text.subSequence(start, end);
              }

              @Override
              public String toString() {
                return text;
              }
            });
  }

  static Pattern like(String pattern, String escape, boolean anyCase) {
    Like like = new Like(pattern, escape, anyCase);
    Pattern known = KNOWN.get(like);
    return known != null ? known : remember(like, regexOf(like));
  }

  private static Pattern remember(Object key, String regex) {
    if (KNOWN.size() > REMEMBERED) {
      KNOWN.clear();
    }
    try {
      Pattern pattern = Pattern.compile(regex, Pattern.DOTALL);
      KNOWN.put(key, pattern);
      return pattern;
    } catch (PatternSyntaxException e) {
      throw SqlError.State.BAD_VALUE.error(
          "the pattern " + SqlError.quote(regex) + " is malformed: " + e.getDescription(), e);
    }
  }

  /** Each run between two % is taken at its first place and never again, so no match is slow. */
  private static String regexOf(Like like) {
    List<StringBuilder> runs = new ArrayList<>(List.of(new StringBuilder()));
    int escape = like.escape().isEmpty() ? -1 : like.escape().codePointAt(0);
    int[] characters = like.pattern().codePoints().toArray();
    for (int i = 0; i < characters.length; i++) {
      boolean escaped = characters[i] == escape && i + 1 < characters.length;
      int c = characters[escaped ? ++i : i];
      if (c == '%' && !escaped) {
        runs.add(new StringBuilder());
      } else {
        runs.get(runs.size() - 1)
            .append(c == '_' && !escaped ? "." : "\\x{" + Integer.toHexString(c) + "}");
      }
    }
    StringBuilder regex = new StringBuilder(like.anyCase() ? "(?iu)" : "").append(runs.get(0));
    for (int i = 1; i < runs.size(); i++) {
      regex.append(i < runs.size() - 1 ? "(?>.*?" + runs.get(i) + ")" : ".*" + runs.get(i));
    }
    return regex.toString();
  }
}
