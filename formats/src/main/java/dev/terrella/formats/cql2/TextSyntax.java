package dev.terrella.formats.cql2;

import dev.terrella.formats.cql2.Syntax.Call;
import dev.terrella.formats.cql2.Syntax.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Reads CQL2's text, by descent from the operators that bind least. */
public final class TextSyntax {
  private static final List<String> COMPARISONS = List.of("<=", ">=", "<>", "!=", "=", "<", ">");
  private static final Set<String> RESERVED =
      Set.of("and", "or", "not", "like", "between", "in", "is", "div");
  private static final Pattern SHAPES =
      Pattern.compile("((multi)?(point|linestring|polygon)|geometrycollection)(z|m|zm)?|circle");

  private final Cursor in;
  private int depth;

  private TextSyntax(String text) {
    in = new Cursor(text);
  }

  public static Syntax read(String text) {
    TextSyntax reader = new TextSyntax(text);
    Syntax filter = reader.chain("or");
    if (!reader.in.isAtEnd()) {
      throw reader.in.unexpected("an operator or the end");
    }
    return filter;
  }

  private Syntax chain(String keyword) {
    int at = in.at();
    List<Syntax> parts = new ArrayList<>();
    do {
      parts.add(keyword.equals("or") ? chain("and") : negation());
    } while (in.takeWord(keyword));
    return parts.size() == 1 ? parts.get(0) : Call.of(at, keyword, parts);
  }

  private Syntax negation() {
    int at = in.at();
    return in.takeWord("not") ? call(at, "not", nested(this::negation)) : predicate();
  }

  private Syntax nested(Supplier<Syntax> part) {
    Syntax.checkDepth(in.at(), ++depth);
    Syntax read = part.get();
    depth--;
    return read;
  }

  private Syntax predicate() {
    Syntax left = sum();
    int at = in.at();
    for (String symbol : COMPARISONS) {
      if (in.take(symbol)) {
        return call(at, symbol.equals("!=") ? "<>" : symbol, left, sum());
      }
    }
    if (in.takeWord("is")) {
      boolean negated = in.takeWord("not");
      in.expectWord("NULL");
      return negated(negated, call(at, "isnull", left));
    }
    boolean negated = in.takeWord("not");
    if (in.takeWord("like")) {
      return negated(negated, call(at, "like", left, sum()));
    } else if (in.takeWord("between")) {
      Syntax low = sum();
      in.expectWord("AND");
      return negated(negated, call(at, "between", left, low, sum()));
    } else if (in.takeWord("in")) {
      in.expect("(");
      return negated(negated, call(at, "in", left, Call.of(at, Syntax.LIST, items(")"))));
    } else if (negated) {
      throw in.unexpected("LIKE, BETWEEN or IN");
    }
    return left;
  }

  private static Syntax negated(boolean negated, Syntax test) {
    return negated ? call(test.at(), "not", test) : test;
  }

  private Syntax sum() {
    Syntax sum = product();
    for (int at = in.at(); in.sees("+") || in.sees("-"); at = in.at()) {
      sum = call(at, in.take("+") ? "+" : taken("-"), sum, product());
    }
    return sum;
  }

  private String taken(String symbol) {
    in.expect(symbol);
    return symbol;
  }

  private Syntax product() {
    Syntax product = power();
    while (true) {
      int at = in.at();
      if (!in.take("*") && !in.take("/") && !in.take("%") && !in.takeWord("div")) {
        return product;
      }
      product = call(at, in.since(at).toLowerCase(Locale.ROOT), product, power());
    }
  }

  private Syntax power() {
    Syntax base = signed();
    int at = in.at();
    return in.take("^") ? call(at, "^", base, nested(this::power)) : base;
  }

  /** A sign is part of a number, so it binds tighter than a power. */
  private Syntax signed() {
    int at = in.at();
    if (!in.take("-") && !in.take("+")) {
      return operand();
    }
    String sign = in.since(at);
    int digits = in.at();
    return in.number() != null
        ? new Literal(at, Cursor.number(at, (sign.equals("-") ? sign : "") + in.since(digits)))
        : call(at, sign, new Literal(at, 0L), nested(this::signed));
  }

  private Syntax operand() {
    int at = in.at();
    if (in.take("(")) {
      List<Syntax> items = items(")");
      return Call.of(at, items.size() == 1 ? Syntax.GROUP : Syntax.LIST, items);
    } else if (in.take("[")) {
      return Call.of(at, Syntax.LIST, items("]"));
    } else if (in.sees("'")) {
      return new Literal(at, in.quoted('\''));
    } else if (in.sees("\"")) {
      return new Syntax.Name(at, in.quoted('"'));
    }
    Number number = in.number();
    return number != null ? new Literal(at, number) : word(at);
  }

  private Syntax word(int at) {
    String word = in.word();
    String lower = word.toLowerCase(Locale.ROOT);
    if (word.isEmpty() || RESERVED.contains(lower)) {
      in.moveTo(at);
      throw in.unexpected("a value");
    } else if (SHAPES.matcher(lower).matches()) {
      boolean tagged = in.takeWord("z") || in.takeWord("m") || in.takeWord("zm");
      if (in.takeWord("empty")) {
        return new Syntax.Shape(at, in.since(at), false);
      } else if (tagged || in.sees("(") || in.sees("\\(")) {
        return new Syntax.Shape(at, in.throughParentheses(at), false);
      }
    } else if (in.take("(")) {
      return Call.of(at, lower, items(")"));
    }
    return switch (lower) {
      case "true", "false" -> new Literal(at, lower.equals("true"));
      case "null" -> new Literal(at, null);
      default -> new Syntax.Name(at, word);
    };
  }

  private List<Syntax> items(String closing) {
    List<Syntax> items = new ArrayList<>();
    if (!in.take(closing)) {
      do {
        items.add(nested(() -> chain("or")));
      } while (in.take(","));
      in.expect(closing);
    }
    return items;
  }

  private static Syntax call(int at, String name, Syntax... arguments) {
    return Call.of(at, name, List.of(arguments));
  }
}
