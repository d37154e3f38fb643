package dev.terrella.sql.text;

import dev.terrella.sql.value.Casts;
import dev.terrella.sql.value.SqlError;
import dev.terrella.sql.value.SqlType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads INSERT, UPDATE and DELETE, each as a table and a query for the rows to write. */
final class Changes {
  private Changes() {}

  static Command insert(Tokens in) {
    in.expect("into");
    Token table = in.name("a table");
    List<Token> columns =
        in.peek().isParentheses() && !in.peek().isSubquery()
            ? names(in.next().inside(), table)
            : List.of();
    if (!in.peek().startsQuery()) {
      throw in.wanted("VALUES or a query");
    }
    List<Token> source = in.upTo("returning");
    for (int i = 1; i < source.size(); i++) {
      if (source.get(i - 1).is("on") && source.get(i).is("conflict")) {
        throw source.get(i - 1).error(SqlError.State.UNSUPPORTED, "ON CONFLICT is not supported");
      }
    }
    int end = in.peek().offset();
    List<List<Token>> rows = Tokens.items(source.subList(1, source.size()));
    if (!source.get(0).is("values")
        || !rows.stream().allMatch(row -> row.size() == 1 && row.get(0).isParentheses())) {
      return new Command.Insert(
          table, columns, List.of(), QueryText.of(source, end), returning(in));
    }
    // Each value meets its own column's type, not the other rows'. Most need no planning.
    List<List<Token>> computed = new ArrayList<>();
    List<List<Command.Cell>> values = new ArrayList<>();
    for (List<Token> row : rows) {
      values.add(
          Tokens.items(row.get(0).inside()).stream()
              .map(item -> cell(item, row.get(0), computed))
              .toList());
      if (values.get(values.size() - 1).size() != values.get(0).size()) {
        throw row.get(0)
            .error(SqlError.State.SYNTAX, "this row does not have as many values as the first");
      }
    }
    QueryText query = computed.isEmpty() ? null : QueryText.of(select(table, computed), end);
    return new Command.Insert(table, columns, values, query, returning(in));
  }

  private static Command.Cell cell(List<Token> item, Token row, List<List<Token>> computed) {
    if (item.isEmpty()) {
      throw row.error(SqlError.State.SYNTAX, "a value is missing in this row");
    }
    Token first = item.get(0);
    if (item.size() == 1 && first.kind() == Token.Kind.PARAMETER) {
      return new Command.Cell(
          Command.Cell.Kind.PARAMETER, Integer.parseInt(first.text()) - 1, first.offset());
    } else if (item.size() == 1 && (first.is("null") || first.is("default"))) {
      return new Command.Cell(Command.Cell.Kind.CONSTANT, null, first.offset());
    } else if (item.size() == 1 && first.kind() == Token.Kind.STRING) {
      return new Command.Cell(Command.Cell.Kind.CONSTANT, first.text(), first.offset());
    } else if (item.size() == 1
        && first.kind() == Token.Kind.NUMBER
        && first.text().matches("\\d{1,18}|\\d*\\.\\d+")) {
      Object number =
          Casts.to(first.text().contains(".") ? SqlType.NUMERIC : SqlType.BIGINT, first.text());
      return new Command.Cell(Command.Cell.Kind.CONSTANT, number, first.offset());
    }
    computed.add(item);
    return new Command.Cell(Command.Cell.Kind.COMPUTED, computed.size() - 1, first.offset());
  }

  static Command update(Tokens in) {
    Token table = in.name("a table");
    Token alias = alias(in, table, "set");
    in.expect("set");
    List<Token> columns = new ArrayList<>();
    List<List<Token>> items = new ArrayList<>(List.of(idOf(alias)));
    for (List<Token> item : Tokens.items(in.upTo("from", "where", "returning"))) {
      Tokens assignment = new Tokens(item, in.peek().offset());
      columns.add(assignment.name("a column"));
      assignment.expect("=");
      if (assignment.isDone()) {
        throw assignment.wanted("a value");
      }
      items.add(
          assignment.peek().is("default")
              ? List.of(assignment.peek().word("null"))
              : assignment.upTo());
    }
    boolean joins = in.peek().is("from");
    return new Command.Update(
        table, columns, rows(in, items, table, alias, "from"), joins, returning(in));
  }

  static Command delete(Tokens in, boolean truncates) {
    if (truncates) {
      in.take("table");
    } else {
      in.expect("from");
    }
    Token table = in.name("a table");
    Token alias = truncates ? table : alias(in, table, "using", "where", "returning");
    if (truncates) {
      in.expectEnd();
    }
    return new Command.Delete(
        table, rows(in, List.of(idOf(alias)), table, alias, "using"), returning(in));
  }

  private static Token alias(Tokens in, Token table, String... followers) {
    return in.take("as") || (in.peek().isName() && Stream.of(followers).noneMatch(in.peek()::is))
        ? in.name("a name")
        : table;
  }

  private static List<Token> idOf(Token alias) {
    return List.of(alias, alias.word("."), alias.word("id"));
  }

  private static QueryText rows(
      Tokens in, List<List<Token>> items, Token table, Token alias, String joining) {
    List<Token> query = select(table, items);
    query.addAll(List.of(table.word("from"), table, table.word("as"), alias));
    if (in.take(joining)) {
      query.add(table.word(","));
      query.addAll(in.upTo("where", "returning"));
    }
    if (in.peek().is("where")) {
      query.add(in.next());
      // In brackets, nothing but a condition can follow.
      query.add(in.peek().group(in.upTo("returning")));
    }
    return QueryText.of(query, in.peek().offset());
  }

  private static List<Token> select(Token place, List<List<Token>> items) {
    List<Token> query = new ArrayList<>();
    for (List<Token> item : items) {
      query.add(place.word(query.isEmpty() ? "select" : ","));
      query.add(item.get(0).group(item));
    }
    return query;
  }

  private static List<Token> returning(Tokens in) {
    if (!in.take("returning")) {
      return List.of();
    }
    return in.peek().is("*") ? List.of(in.next()) : names(in.upTo(), in.peek());
  }

  /** Reads columns between commas, each of which may follow its table's name. */
  static List<Token> names(List<Token> tokens, Token near) {
    List<Token> names = new ArrayList<>();
    for (List<Token> item : Tokens.items(tokens)) {
      Tokens in = new Tokens(item, near.offset());
      Token name = in.name("a column");
      names.add(in.take(".") ? in.name("a column") : name);
      in.expectEnd();
    }
    return names;
  }
}
