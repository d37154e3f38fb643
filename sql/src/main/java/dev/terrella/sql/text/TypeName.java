package dev.terrella.sql.text;

import static java.util.Objects.requireNonNull;

import dev.terrella.sql.value.Casts;
import dev.terrella.sql.value.Geography;
import dev.terrella.sql.value.SqlError;
import dev.terrella.sql.value.SqlType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A type as a cast or a column names it.
 *
 * @param length the most characters of text, or -1
 * @param scale the decimal places of a numeric, or -1
 */
public record TypeName(SqlType type, int length, int scale) {
  private static final int MOST_WORDS = 4;

  /** Returns how many of the next words name a type, or 0. */
  static int words(Tokens in) {
    int found = 0;
    for (int count = 1;
        count <= MOST_WORDS && in.peek(count - 1).kind() == Token.Kind.WORD;
        count++) {
      found = SqlType.named(spelling(in, count)) == null ? found : count;
    }
    return found;
  }

  private static String spelling(Tokens in, int words) {
    return IntStream.range(0, words)
        .mapToObj(i -> in.peek(i).lower())
        .collect(Collectors.joining(" "));
  }

  static TypeName read(Tokens in) {
    int words = words(in);
    if (words == 0) {
      throw in.wanted(
          "a type, such as bigint, double precision, text, date, timestamp or geography");
    }
    SqlType type = requireNonNull(SqlType.named(spelling(in, words)));
    in.skip(words);
    List<Integer> sizes = new ArrayList<>();
    if (in.peek().isParentheses()) {
      for (Token size : in.next().inside()) {
        if (size.kind() == Token.Kind.NUMBER && size.text().matches("\\d{1,9}")) {
          sizes.add(Integer.valueOf(size.text()));
          if (type == SqlType.GEOGRAPHY && !sizes.equals(List.of(Geography.SRID))) {
            throw size.error(SqlError.State.UNSUPPORTED, "every shape is in SRID 4326");
          }
        }
      }
      type = type == SqlType.TIMESTAMP && in.take("with time zone") ? SqlType.TIMESTAMPTZ : type;
      in.take("without time zone");
    }
    if (in.peek().kind() == Token.Kind.GROUP && in.peek().inside().isEmpty()) {
      in.skip(1);
      return new TypeName(type.array(), -1, -1);
    }
    return new TypeName(
        type,
        type == SqlType.TEXT && !sizes.isEmpty() ? sizes.get(0) : -1,
        type != SqlType.NUMERIC || sizes.isEmpty()
            ? -1
            : sizes.size() > 1 ? Math.min(1000, sizes.get(1)) : 0);
  }

  /** Casts a value, and cuts or rounds it to the size. */
  public Object cast(Object value) {
    Object cast = Casts.to(type, value);
    if (length >= 0
        && cast instanceof String text
        && text.codePointCount(0, text.length()) > length) {
      return text.substring(0, text.offsetByCodePoints(0, length));
    }
    return scale >= 0 ? ((BigDecimal) cast).setScale(scale, RoundingMode.HALF_UP) : cast;
  }
}
