package dev.terrella.sql.calcite;

import dev.terrella.Spelling;
import dev.terrella.sql.table.Column;
import dev.terrella.sql.table.Table;
import dev.terrella.sql.text.QueryText;
import dev.terrella.sql.text.Token;
import dev.terrella.sql.value.SqlError;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.calcite.runtime.CalciteContextException;
import org.apache.calcite.sql.parser.SqlParseException;
import org.apache.calcite.sql.parser.SqlParserPos;

/** Words what Calcite throws as one line, at a place in the user's own text. */
final class Mistakes {
  private static final Pattern MISSING =
      Pattern.compile(
          "(Column|Object|Table) '(.*?)' not found(?: in table '(.*?)')?.*", Pattern.DOTALL);
  private static final Pattern NOT_GROUPED =
      Pattern.compile("Expression '(.*)' is not being grouped", Pattern.DOTALL);

  private Mistakes() {}

  static SqlError of(SqlParseException failure, QueryText text) {
    SqlParserPos place = failure.getPos();
    String message = String.valueOf(failure.getMessage());
    if (place == null || message.startsWith("Encountered \"<EOF>")) {
      return text.end().error(SqlError.State.SYNTAX, "the query ends too soon");
    }
    Token token = text.origin(place.getColumnNum() - 1);
    boolean unexpected =
        message.startsWith("Encountered")
            || message.startsWith("Incorrect syntax")
            || message.startsWith("Lexical");
    return token.error(
        SqlError.State.SYNTAX,
        unexpected
            ? "syntax error at or just after " + SqlError.quote(token.text())
            : line(message));
  }

  static RuntimeException of(
      Throwable failure, QueryText text, List<Table> tables, List<String> layers) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof SqlError own) {
        return own;
      } else if (cause instanceof CalciteContextException placed && placed.getCause() != null) {
        return worded(String.valueOf(placed.getCause().getMessage()), tables, layers)
            .near(text.origin(placed.getPosColumn() - 1).offset());
      }
    }
    return SqlError.State.UNSUPPORTED.error(
        "this form of query is not supported: " + line(String.valueOf(failure.getMessage())),
        failure);
  }

  private static SqlError worded(String message, List<Table> tables, List<String> layers) {
    Matcher missing = MISSING.matcher(message);
    Matcher ungrouped = NOT_GROUPED.matcher(message);
    if (ungrouped.matches()) {
      return SqlError.State.NOT_GROUPED.error(
          SqlError.quote(ungrouped.group(1)) + " must be in GROUP BY or in an aggregate");
    } else if (!missing.matches()) {
      return SqlError.State.SYNTAX.error(line(message));
    }
    String name = missing.group(2);
    if (!missing.group(1).equals("Column")) {
      return missing.group(1).equals("Object")
          ? Table.missing(name, layers)
          : SqlError.State.NO_TABLE.error("nothing in FROM is called " + SqlError.quote(name));
    }
    List<String> columns =
        tables.stream()
            .flatMap(table -> table.columns().stream())
            .map(Column::name)
            .filter(each -> !each.equalsIgnoreCase(name))
            .toList();
    return SqlError.State.NO_COLUMN.error(
        "there is no column "
            + SqlError.quote(name)
            + (missing.group(3) == null ? "" : " in " + SqlError.quote(missing.group(3)))
            + Spelling.hint(columns, name));
  }

  private static String line(String message) {
    String first =
        message.lines().findFirst().orElse("").replaceFirst("\\.? ?Supported form.*", "");
    first = first.length() > 200 ? first.substring(0, 197) + "..." : first;
    return first.matches("[A-Z][a-z].*")
        ? Character.toLowerCase(first.charAt(0)) + first.substring(1)
        : first;
  }
}
