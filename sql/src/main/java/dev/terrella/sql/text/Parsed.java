package dev.terrella.sql.text;

import dev.terrella.Spelling;
import dev.terrella.sql.value.SqlError;
import java.util.List;

/**
 * One statement, read as far as can be with no database.
 *
 * @param parameters how many it has
 */
public record Parsed(String text, Command command, int parameters) {
  public static Parsed of(String text) {
    Lexer lexer = new Lexer(text);
    Tokens all = new Tokens(lexer.tokens(), text.length());
    List<Token> tokens = all.upTo(";");
    int end = all.isDone() ? text.stripTrailing().length() : all.peek().offset();
    while (all.take(";")) {}
    if (!all.isDone()) {
      throw all.peek()
          .error(SqlError.State.SYNTAX, "a second statement starts here; run one at a time");
    }
    return new Parsed(text, command(new Tokens(tokens, end)), lexer.parameters());
  }

  private static Command command(Tokens in) {
    if (in.isDone()) {
      return Command.Control.NOTHING;
    } else if (in.peek().startsQuery()) {
      return new Command.Select(QueryText.of(in.upTo(), in.peek().offset()));
    }
    Token first = in.next();
    Command command =
        switch (first.kind() == Token.Kind.WORD ? first.lower() : "") {
          case "explain" -> explain(in);
          case "insert" -> Changes.insert(in);
          case "update" -> Changes.update(in);
          case "delete", "truncate" -> Changes.delete(in, first.is("truncate"));
          case "create" -> Definitions.create(in);
          case "alter" -> Definitions.alter(in);
          case "drop" -> Definitions.drop(in);
          case "begin", "start" -> control(in, Command.Control.BEGIN);
          case "commit", "end" -> control(in, Command.Control.COMMIT);
          case "rollback", "abort" -> control(in, Command.Control.ROLLBACK);
          // A script for PostGIS often has these, and there is nothing for them to do.
          case "analyze", "vacuum" -> nothing(in);
          default -> throw unknown(first);
        };
    in.expectEnd();
    return command;
  }

  private static SqlError unknown(Token first) {
    List<String> starts =
        List.of(
            "SELECT",
            "WITH",
            "VALUES",
            "EXPLAIN",
            "INSERT",
            "UPDATE",
            "DELETE",
            "CREATE",
            "ALTER",
            "DROP",
            "BEGIN",
            "COMMIT",
            "ROLLBACK");
    return first.error(
        SqlError.State.SYNTAX,
        "no statement starts with "
            + SqlError.quote(first.text())
            + Spelling.hint(starts, first.text()));
  }

  static Command nothing(Tokens in) {
    in.upTo();
    return Command.Control.NOTHING;
  }

  private static Command explain(Tokens in) {
    in.take("plan for");
    Token first = in.peek();
    Command explained =
        first.is("analyze") || first.is("explain") ? Command.Control.NOTHING : command(in);
    if (!(explained instanceof Command.Select || explained instanceof Command.Change)) {
      throw first.error(
          SqlError.State.UNSUPPORTED,
          "EXPLAIN takes a query, INSERT, UPDATE or DELETE, and no option");
    }
    return new Command.Explain(explained);
  }

  private static Command control(Tokens in, Command.Control control) {
    in.take("transaction");
    in.take("work");
    return control;
  }
}
