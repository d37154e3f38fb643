package dev.terrella.sql.text;

import dev.terrella.sql.function.Functions;
import dev.terrella.sql.value.Casts;
import dev.terrella.sql.value.Interval;
import dev.terrella.sql.value.SqlError;
import dev.terrella.sql.value.SqlType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Writes a query's tokens in the part of SQL that Calcite's parser takes with no surprises. */
final class Respelling {
  private static final Map<String, String> INFIX =
      Map.of(
          "||",
          "||",
          "!~",
          "!~",
          "<->",
          "st_distance",
          "&&",
          "st_intersects",
          "->",
          "->",
          "->>",
          "->>",
          "~",
          "~",
          "~*",
          "~*");

  /** Names of functions that the parser must see as keywords. */
  private static final Set<String> KEYWORDS = Set.of("in", "not", "like", "ilike", "count");

  /** The parser reserves far more words than these, which PostgreSQL lets be names. */
  private static final Set<String> SYNTAX =
      Set.of(
          ("all and any array as asc asymmetric between by case cross cube current desc distinct else end escape except exclude exists"
                  + " false fetch filter first following for from full group grouping having ignore ilike in inner intersect is join last lateral left"
                  + " like limit natural next not null nulls offset on only or order outer over partition preceding range recursive right rollup"
                  + " row rows select sets similar some symmetric table then true unbounded union unknown using values when where window with within")
              .split(" ", -1));

  private static final Set<String> AFTER_FROM =
      Set.of("select", "where", "group", "having", "order", "limit", "offset", "fetch", "window");

  private static final Set<String> JOINING =
      Set.of(
          "on",
          "using",
          "join",
          "inner",
          "left",
          "right",
          "full",
          "cross",
          "natural",
          "union",
          "except",
          "intersect",
          "with");

  private final QueryText out;

  Respelling(QueryText out) {
    this.out = out;
  }

  void list(List<Token> tokens) {
    Tokens in = new Tokens(tokens, tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).offset());
    boolean inFrom = false;
    boolean lacksFrom = false;
    while (!in.isDone()) {
      Token token = in.peek();
      if (token.kind() == Token.Kind.WORD && !in.peek(-1).is(".")) {
        inFrom =
            (inFrom && !AFTER_FROM.contains(token.lower()))
                || (token.is("from") && !in.peek(-1).is("distinct"));
        if (lacksFrom && token.is("where")) {
          out.add(token, "FROM (VALUES (0))");
        }
        lacksFrom = token.is("select") || (lacksFrom && !inFrom);
        boolean startsTable = inFrom && Stream.of("from", "join", ",").anyMatch(in.peek(-1)::is);
        if ((startsTable && rowsOfFunction(in)) || literal(in) || phrase(in) || call(in)) {
          continue;
        }
      }
      single(in);
    }
  }

  private void single(Tokens in) {
    boolean counts = Stream.of("limit", "offset", "first", "next").anyMatch(in.peek(-1)::is);
    Token before = in.peek(-1);
    Token token = in.next();
    switch (token.kind()) {
      case WORD -> {
        boolean isKeyword =
            in.peek().isParentheses()
                || (SYNTAX.contains(token.lower()) && !before.is(".") && !before.is("as"));
        out.addWord(token, !isKeyword);
      }
      case NAME -> out.addWord(token, true);
      case STRING -> constant(token, token.text());
      case GROUP -> group(token, token.inside());
      case PARAMETER -> {
        if (counts) {
          out.addCount(token);
        } else {
          out.addCall(token, QueryText.PARAMETER, Integer.parseInt(token.text()));
        }
      }
      case SYMBOL -> symbol(token, in);
      case NUMBER, END -> out.add(token, token.text());
    }
  }

  private void symbol(Token token, Tokens in) {
    if (token.is("::")) {
      cast(token, TypeName.read(in));
    } else if (INFIX.containsKey(token.text())) {
      infix(token, INFIX.get(token.text()));
    } else if (token.is("=") && in.peek().is("any") && !in.peek(1).isSubquery()) {
      infix(in.next(), "in_array");
    } else if ((token.is("<>") || token.is("!="))
        && in.peek().is("all")
        && !in.peek(1).isSubquery()) {
      infix(in.next(), "not_in_array");
    } else if (token.is("^")) {
      throw token.error(SqlError.State.UNSUPPORTED, "write power(a, b) for a ^ b");
    } else if (!token.text().matches("[-+*/%=<>,.]|[<>!]=|<>")) {
      throw token.error(SqlError.State.SYNTAX, "did not expect " + SqlError.quote(token.text()));
    } else {
      out.add(token, token.text());
    }
  }

  private void group(Token brackets, List<Token> tokens) {
    boolean square = brackets.text().equals("[");
    out.add(brackets, square ? "[" : "(");
    list(tokens);
    out.add(
        new Token(
            Token.Kind.SYMBOL,
            square ? "]" : ")",
            (tokens.isEmpty() ? brackets : tokens.get(tokens.size() - 1)).offset()),
        square ? "]" : ")");
  }

  private void constant(Token origin, Object value) {
    out.addCall(origin, QueryText.CONSTANT, out.indexOf(value));
  }

  private void infix(Token origin, String function) {
    out.add(origin, "||");
    out.addCall(origin, QueryText.INFIX, out.indexOf(function));
    out.add(origin, "||");
  }

  /** As a subscript, a cast binds tightest. The parser's own :: takes all to its left. */
  private void cast(Token origin, TypeName type) {
    out.add(origin, "[");
    constant(origin, type);
    out.add(origin, "]");
  }

  /** Reads such as DATE '2024-01-31', INTERVAL '2' DAY and X'00ff'. */
  private boolean literal(Tokens in) {
    Token first = in.peek();
    boolean hex = first.is("x") && in.peek(1).offset() == first.offset() + 1;
    int words = hex ? 1 : TypeName.words(in);
    Token string = in.peek(words);
    if (words == 0 || string.kind() != Token.Kind.STRING) {
      return false;
    }
    in.skip(hex ? 1 : 0);
    SqlType type = hex ? SqlType.BYTEA : TypeName.read(in).type();
    in.skip(1);
    String text = hex ? "\\x" + string.text() : string.text();
    if (type == SqlType.INTERVAL
        && text.matches("[-+\\d. ]+")
        && in.peek().kind() == Token.Kind.WORD
        && Interval.unit(in.peek().lower()) != null) {
      text += in.next().text();
    }
    try {
      Object value = Casts.to(type, text);
      if (value instanceof Interval span
          && (in.peek().is("preceding") || in.peek().is("following"))) {
        // The edge of a window's frame must be a literal to the parser.
        out.add(first, "INTERVAL '" + out.indexOf(span) + "' MONTH(9)");
      } else {
        constant(first, value);
      }
    } catch (RuntimeException malformed) {
      throw SqlError.of(malformed).near(string.offset());
    }
    return true;
  }

  private boolean phrase(Tokens in) {
    Token first = in.peek();
    if (in.take("at time zone")) {
      infix(first, "timezone");
    } else if (in.take("as materialized") || in.take("as not materialized")) {
      out.add(first, "AS");
    } else if (in.take("distinct on")) {
      throw first.error(
          SqlError.State.UNSUPPORTED, "DISTINCT ON is not supported; use row_number() or LATERAL");
    } else if (first.is("now") && in.peek(1).isParentheses() && in.peek(1).inside().isEmpty()) {
      in.skip(2);
      out.addCall(first, QueryText.PARAMETER, 0);
    } else if (in.take("current_timestamp")) {
      out.addCall(first, QueryText.PARAMETER, 0);
    } else if (in.take("current_date") || in.take("localtimestamp")) {
      out.addCall(first, QueryText.PARAMETER, 0);
      cast(
          first, new TypeName(first.is("current_date") ? SqlType.DATE : SqlType.TIMESTAMP, -1, -1));
    } else if (first.is("cast") && in.peek(1).isParentheses()) {
      in.skip(1);
      Token group = in.next();
      Tokens inside = Tokens.inside(group);
      group(group, inside.upTo("as"));
      inside.expect("as");
      cast(first, TypeName.read(inside));
      inside.expectEnd();
    } else {
      return false;
    }
    return true;
  }

  /** In FROM, a function that gives an array gives a row for each item. */
  private boolean rowsOfFunction(Tokens in) {
    int lateral = in.peek().is("lateral") ? 1 : 0;
    Token name = in.peek(lateral);
    if (!givesRows(name) || !in.peek(lateral + 1).isParentheses()) {
      return false;
    }
    in.skip(lateral + 1);
    out.add(name, name.is("unnest") ? "UNNEST(" : "UNNEST(\"" + name.lower() + '"');
    group(in.peek(), in.next().inside());
    boolean numbered = in.take("with ordinality");
    out.add(name, numbered ? ") WITH ORDINALITY AS" : ") AS");
    boolean named =
        in.take("as")
            || in.peek().kind() == Token.Kind.NAME
            || (in.peek().isName()
                && !AFTER_FROM.contains(in.peek().lower())
                && !JOINING.contains(in.peek().lower()));
    Token alias =
        named ? in.name("a name") : new Token(Token.Kind.NAME, name.lower(), name.offset());
    out.addWord(alias, true);
    if (!in.peek().isParentheses()) {
      Token column = name.is("st_dump") ? name.word("geom") : alias;
      group(
          name,
          numbered
              ? List.of(
                  column, name.word(","), new Token(Token.Kind.NAME, "ordinality", name.offset()))
              : List.of(column));
    }
    return true;
  }

  private static boolean givesRows(Token name) {
    return name.is("unnest") || name.is("generate_series") || name.is("st_dump");
  }

  /** Quotes a function's name, so that the parser's special forms of it do not apply. */
  private boolean call(Tokens in) {
    Token name = in.peek();
    if (in.peek(1).isParentheses() && givesRows(name)) {
      throw name.error(SqlError.State.UNSUPPORTED, name.text() + " gives rows, so it goes in FROM");
    } else if (!in.peek(1).isParentheses()
        || KEYWORDS.contains(name.lower())
        || Functions.all().forms(name.lower()).isEmpty()) {
      return false;
    }
    in.skip(1);
    Token group = in.next();
    Tokens inside = Tokens.inside(group);
    String function = name.is("trim") ? trim(inside) : name.lower();
    List<Token> arguments = arguments(name, inside);
    if (function.startsWith("percentile_") && in.take("within group")) {
      Tokens order = Tokens.inside(in.parentheses());
      order.expect("order by");
      arguments = joined(name, order.upTo("asc", "desc"), arguments);
      order.take("asc");
      order.expectEnd();
    }
    out.add(name, '"' + function + '"');
    group(group, arguments);
    if (!inside.isDone()) {
      out.add(inside.peek(), "WITHIN GROUP");
      group(group, inside.upTo());
    }
    return true;
  }

  private static String trim(Tokens inside) {
    return inside.take("leading")
        ? "ltrim"
        : inside.take("trailing") ? "rtrim" : inside.take("both") ? "btrim" : "trim";
  }

  /** Puts commas for the keywords of EXTRACT, SUBSTRING, POSITION and TRIM. Stops at ORDER BY. */
  private static List<Token> arguments(Token name, Tokens in) {
    if (name.is("extract") && in.peek(1).is("from")) {
      Token unit = new Token(Token.Kind.STRING, in.next().lower(), name.offset());
      in.skip(1);
      return joined(name, List.of(unit), in.upTo());
    } else if (name.is("substring")) {
      List<Token> arguments = in.upTo("from", "for");
      if (!in.isDone()) {
        arguments =
            joined(
                name,
                arguments,
                in.take("from")
                    ? in.upTo("for")
                    : List.of(new Token(Token.Kind.NUMBER, "1", name.offset())));
      }
      return in.take("for") ? joined(name, arguments, in.upTo()) : arguments;
    } else if (name.is("position") || name.is("trim")) {
      List<Token> first = in.upTo(name.is("trim") ? "from" : "in");
      return in.next().kind() == Token.Kind.END ? first : joined(name, in.upTo(), first);
    }
    return in.peek().startsQuery() && !in.peek().isSubquery() ? in.upTo() : in.upTo("order");
  }

  private static List<Token> joined(Token place, List<Token> first, List<Token> second) {
    List<Token> tokens = new ArrayList<>(first);
    if (!second.isEmpty()) {
      tokens.add(place.word(","));
    }
    tokens.addAll(second);
    return tokens;
  }
}
