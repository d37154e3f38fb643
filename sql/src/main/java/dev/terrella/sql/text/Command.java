package dev.terrella.sql.text;

import dev.terrella.sql.value.SqlType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a statement asks for. Calcite reads the queries in it; it has no grammar for the rest. */
public sealed interface Command {
  record Select(QueryText query) implements Command {}

  record Explain(Command command) implements Command {}

  /** A command that changes rows. RETURNING lists columns, or a star. */
  sealed interface Change extends Command {
    Token table();

    List<Token> returning();

    /** Returns the query that gives its rows, if any is needed. */
    @Nullable QueryText query();
  }

  /**
   * New rows.
   *
   * @param values the rows of VALUES, or none if the query gives the rows
   * @param query for VALUES, one row of all that must be worked out
   */
  record Insert(
      Token table,
      List<Token> columns,
      List<List<Cell>> values,
      @Nullable QueryText query,
      List<Token> returning)
      implements Change {}

  /**
   * An item of VALUES.
   *
   * @param value a constant, or the index of a parameter or of a column of the query, from 0
   */
  record Cell(Kind kind, @Nullable Object value, int offset) {
    public enum Kind {
      CONSTANT,
      PARAMETER,
      COMPUTED
    }
  }

  /** Its query gives each id, and then the new values. With a join, an id may come again. */
  record Update(
      Token table, List<Token> columns, QueryText query, boolean joins, List<Token> returning)
      implements Change {}

  /** Its query gives the ids. */
  record Delete(Token table, QueryText query, List<Token> returning) implements Change {}

  /**
   * A command that changes what tables there are. If lenient, it had IF EXISTS or IF NOT EXISTS.
   */
  sealed interface Definition extends Command {}

  /** A constraint is one that is accepted and not enforced. */
  record Column(Token name, SqlType type, @Nullable Token constraint) {}

  record CreateTable(Token table, boolean lenient, List<Column> columns, @Nullable QueryText query)
      implements Definition {}

  record AddColumn(Token table, boolean lenient, Column column) implements Definition {}

  record DropTables(List<Token> tables, boolean lenient) implements Definition {}

  record CreateIndex(@Nullable Token name, boolean lenient, Token table, Token column)
      implements Definition {}

  record DropIndex(Token name, boolean lenient) implements Definition {}

  enum Control implements Command {
    BEGIN,
    COMMIT,
    ROLLBACK,
    NOTHING
  }
}
