package dev.terrella.sql.function;

import static java.util.Objects.requireNonNull;

import dev.terrella.sql.value.SqlType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A function's name and types, as in {@code round(numeric, bigint?) numeric}. A question mark makes
 * a parameter optional, and dots let the last repeat. Beside the types' names, "any" takes a value
 * as it is, and every "same" becomes the one type that holds them all.
 *
 * @param name in lower case
 * @param text as it was written
 */
public record Signature(
    String name,
    String text,
    List<String> parameters,
    int required,
    boolean repeats,
    String result) {
  static Signature parse(String text) {
    int open = text.indexOf('(');
    int close = text.lastIndexOf(')');
    List<String> parameters = new ArrayList<>();
    int required = 0;
    for (String parameter : text.substring(open + 1, close).split(", ", -1)) {
      if (!parameter.isEmpty()) {
        required += parameter.endsWith("?") ? 0 : 1;
        parameters.add(parameter.replace("?", "").replace("...", ""));
      }
    }
    String name = text.substring(0, open).toLowerCase(Locale.ROOT);
    return new Signature(
        name, text, parameters, required, text.contains("..."), text.substring(close + 2));
  }

  /** Returns the name as the manual spells it. */
  public String spelling() {
    return text.substring(0, name.length());
  }

  public boolean takes(int arguments) {
    return arguments >= required && (repeats || arguments <= parameters.size());
  }

  private String parameter(int index) {
    return parameters.get(Math.min(index, parameters.size() - 1));
  }

  /**
   * Returns the types that some arguments become, with the result's last; or null if they do not
   * fit.
   */
  @Nullable List<SqlType> fit(List<SqlType> given) {
    if (!takes(given.size())) {
      return null;
    }
    SqlType same = SqlType.NULL;
    for (int i = 0; i < given.size() && same != null; i++) {
      if (parameter(i).startsWith("same")) {
        same = same.common(parameter(i).equals("same") ? given.get(i) : given.get(i).element());
      }
    }
    if (same == null) {
      return null;
    }
    if (text.contains("same[]")) {
      same = same.array().element();
    }
    List<SqlType> types = new ArrayList<>();
    for (int i = 0; i < given.size(); i++) {
      types.add(parameter(i).equals("any") ? given.get(i) : type(parameter(i), same));
    }
    types.add(type(result, same));
    return types;
  }

  private static SqlType type(String word, SqlType same) {
    return word.equals("same")
        ? same
        : word.equals("same[]") ? same.array() : requireNonNull(SqlType.named(word), word);
  }
}
