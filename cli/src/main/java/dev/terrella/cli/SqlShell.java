package dev.terrella.cli;

import dev.terrella.TerrellaException;
import dev.terrella.sql.Script;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jline.reader.Candidate;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.TerminalBuilder;

/** Reads statements from a person, with editing, history and completion. */
final class SqlShell {
  private static final String HELP =
      """
      End a statement with a semicolon. Tab completes, and Ctrl-C cancels.
        \\d          list the tables
        \\d TABLE    list its columns
        \\df [TEXT]  list the functions, or those with this in their names
        \\q          leave, as Ctrl-D does
      """;

  private static final List<String> KEYWORDS =
      List.of(
          ("SELECT DISTINCT FROM WHERE GROUP BY HAVING ORDER LIMIT OFFSET JOIN LEFT CROSS LATERAL ON AND OR NOT EXISTS BETWEEN LIKE"
                  + " NULL WITH UNION EXPLAIN INSERT INTO VALUES UPDATE SET DELETE CREATE TABLE INDEX DROP BEGIN COMMIT ROLLBACK")
              .split(" ", -1));

  private final Sql sql;
  private final Connection connection;
  private final Terminal terminal;

  SqlShell(Sql sql, Connection connection, Terminal terminal) {
    this.sql = sql;
    this.connection = connection;
    this.terminal = terminal;
  }

  void run() {
    try (org.jline.terminal.Terminal screen =
        TerminalBuilder.builder().system(true).dumb(true).build()) {
      screen.handle(org.jline.terminal.Terminal.Signal.INT, signal -> sql.cancel());
      LineReader reader =
          LineReaderBuilder.builder()
              .terminal(screen)
              .parser(new Lines())
              .completer(
                  (unusedReader, unusedLine, candidates) ->
                      words()
                          .forEach(
                              word ->
                                  candidates.add(
                                      new Candidate(word, word, null, null, null, null, false))))
              .variable(
                  LineReader.HISTORY_FILE,
                  Path.of(
                      Objects.requireNonNullElse(
                          System.getenv("HOME"), System.getProperty("user.home")),
                      ".terrella_history"))
              .variable(LineReader.SECONDARY_PROMPT_PATTERN, "     ...> ")
              .option(LineReader.Option.CASE_INSENSITIVE, true)
              .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
              .build();
      terminal.note(
          "Terrella " + Help.version() + ". End a statement with a semicolon; \\? helps.");
      while (answer(reader)) {
        terminal.flush();
      }
    } catch (IOException e) {
      throw new TerrellaException("cannot use the terminal: " + e.getMessage(), e);
    }
  }

  /** Reads one input and acts on it, and tells whether to go on. */
  private boolean answer(LineReader reader) {
    try {
      String input = reader.readLine("terrella> ");
      String[] words = input.strip().replaceFirst(";$", "").split("\\s+", 2);
      switch (isCommand(input) ? words[0] : "") {
        case "" -> {
          Script script = new Script();
          script.add(input);
          sql.runFinished(script);
        }
        case "\\q", "quit", "exit" -> {
          return false;
        }
        case "\\d", "\\dt" ->
            list(
                words.length == 1 ? tables() : columns(words[1].replace("\"", "")),
                words.length == 1 ? "there are no tables" : "there is no such table");
        case "\\df" ->
            list(
                functions(words.length == 1 ? "" : words[1], "REMARKS"),
                "there is no such function");
        default -> terminal.print(HELP);
      }
    } catch (EndOfFileException leaving) {
      return false;
    } catch (UserInterruptException dropped) {
      // Ctrl-C drops what was typed.
    } catch (TerrellaException | SQLException e) {
      terminal.note("error: " + e.getMessage());
    }
    return true;
  }

  private static boolean isCommand(String input) {
    return input.strip().matches("(?s)\\\\.*|(quit|exit|help);?");
  }

  private void list(List<String> lines, String otherwise) {
    (lines.isEmpty() ? List.of(otherwise) : lines)
        .forEach(line -> terminal.println(Text.harmless(line)));
  }

  private List<String> tables() throws SQLException {
    return read(connection.getMetaData().getTables(null, null, null, null), "TABLE_NAME");
  }

  private List<String> columns(String table) throws SQLException {
    return read(
        connection
            .getMetaData()
            .getColumns(null, null, table.replaceAll("[%_\\\\]", "\\\\$0"), null),
        "COLUMN_NAME",
        "TYPE_NAME");
  }

  private List<String> functions(String part, String column) throws SQLException {
    return read(connection.getMetaData().getFunctions(null, null, "%" + part + "%"), column);
  }

  private static List<String> read(ResultSet rows, String... columns) throws SQLException {
    try (rows) {
      List<String> lines = new ArrayList<>();
      while (rows.next()) {
        lines.add(
            rows.getString(columns[0])
                + (columns.length > 1 ? "  " + rows.getString(columns[1]) : ""));
      }
      return lines;
    }
  }

  private Set<String> words() {
    Set<String> words = new TreeSet<>(KEYWORDS);
    try {
      words.addAll(functions("", "FUNCTION_NAME"));
      for (List<String> names :
          List.of(
              tables(),
              read(connection.getMetaData().getColumns(null, null, null, null), "COLUMN_NAME"))) {
        names.forEach(
            name ->
                words.add(
                    name.matches("[\\p{L}_][\\p{L}\\d_]*")
                        ? name
                        : '"' + Text.harmless(name).replace("\"", "\"\"") + '"'));
      }
    } catch (SQLException unreadable) {
      // The keywords still complete, and the next statement says what is wrong.
    }
    return words;
  }

  /** Asks for more lines until the last statement ends, and finds the word to complete. */
  private static final class Lines extends DefaultParser {
    Lines() {
      setEscapeChars(null);
      setQuoteChars(new char[0]);
    }

    @Override
    public boolean isDelimiterChar(CharSequence line, int at) {
      return !Character.isLetterOrDigit(line.charAt(at)) && "_\"".indexOf(line.charAt(at)) < 0;
    }

    @Override
    public ParsedLine parse(String line, int cursor, ParseContext context) {
      if (context == ParseContext.ACCEPT_LINE && !isCommand(line)) {
        Script script = new Script();
        script.add(line);
        while (script.next().isPresent()) {}
        if (script.isUnfinished()) {
          throw new EOFError(-1, -1, "the statement has no semicolon yet");
        }
      }
      return super.parse(line, cursor, context);
    }
  }
}
