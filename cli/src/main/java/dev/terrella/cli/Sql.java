package dev.terrella.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.terrella.TerrellaException;
import dev.terrella.sql.Script;
import dev.terrella.sql.TerrellaDataSource;
import dev.terrella.sql.TerrellaDriver;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLWarning;
import java.sql.Statement;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** The command {@code sql}. It goes through JDBC, so no other command loads Calcite. */
final class Sql {
  private static final int CHUNK_CHARS = 8192;

  private final Connection connection;
  private final Terminal terminal;
  private final SqlOutput output;
  private final boolean tellsCounts;
  private final Path file;
  private volatile @Nullable Statement running;

  private Sql(
      Connection connection, Path file, SqlOutput output, Terminal terminal, boolean tellsCounts) {
    this.connection = connection;
    this.file = file;
    this.output = output;
    this.terminal = terminal;
    this.tellsCounts = tellsCounts;
  }

  static void run(Arguments arguments, Terminal terminal) {
    SqlOutput output = new SqlOutput(new Output(arguments, terminal), terminal);
    Path file = Path.of(arguments.operand(0));
    Properties settings = new Properties();
    settings.setProperty("wait", Double.toString(arguments.patience().toMillis() / 1000.0));
    boolean given = arguments.size() > 1 && !arguments.operand(1).equals("-");
    boolean shell = arguments.size() == 1 && terminal.readsKeys();
    if (shell && arguments.has(Option.OUTPUT)) {
      throw arguments.misuse("--output needs a statement");
    }
    try (Connection connection =
        new TerrellaDriver()
            .connect(requireNonNull(new TerrellaDataSource(file).getUrl()), settings)) {
      Sql sql = new Sql(requireNonNull(connection), file, output, terminal, given || shell);
      if (shell) {
        new SqlShell(sql, connection, terminal).run();
      } else {
        sql.script(
            given
                ? new StringReader(arguments.operand(1))
                : new InputStreamReader(terminal.in, UTF_8.newDecoder()));
      }
      sql.expectNoTransaction();
      output.expectWritten();
    } catch (SQLException e) {
      throw new TerrellaException(String.valueOf(e.getMessage()), e);
    }
  }

  /** Runs each statement as it arrives, and stops at the first that fails. */
  private void script(Reader text) {
    Script script = new Script();
    char[] chunk = new char[CHUNK_CHARS];
    try {
      for (int read = text.read(chunk); read >= 0; read = text.read(chunk)) {
        script.add(new String(chunk, 0, read));
        runFinished(script);
      }
    } catch (IOException e) {
      throw new TerrellaException(
          "cannot read the script: "
              + (e instanceof CharacterCodingException ? "it is not UTF-8" : e.getMessage()),
          e);
    }
    script.rest().ifPresent(last -> run(last, script));
  }

  void runFinished(Script script) {
    for (Optional<String> next = script.next(); next.isPresent(); next = script.next()) {
      run(next.get(), script);
    }
  }

  private void run(String text, Script script) {
    try (Statement statement = connection.createStatement()) {
      running = statement;
      boolean givesRows = statement.execute(text);
      for (SQLWarning warning = statement.getWarnings();
          warning != null;
          warning = warning.getNextWarning()) {
        terminal.note("warning: " + warning.getMessage());
      }
      if (givesRows) {
        output.print(statement.getResultSet());
      } else if (tellsCounts
          && (statement.getLargeUpdateCount() > 0
              || text.matches("(?is)\\s*(insert|update|delete)\\b.*"))) {
        terminal.note(Text.counted(statement.getLargeUpdateCount(), "row") + " changed");
      }
    } catch (SQLException e) {
      boolean noFile = "42P01".equals(e.getSQLState()) && !Files.exists(file);
      throw new TerrellaException(
          script.describe(e) + (noFile ? ", as there is no file " + file : ""), e);
    } finally {
      terminal.flush();
    }
  }

  /** May be called from any thread. */
  void cancel() {
    Statement statement = running;
    try {
      if (statement != null) {
        statement.cancel();
      }
    } catch (SQLException alreadyOver) {
      // There is nothing left to stop.
    }
  }

  /** A rollback succeeds only if a BEGIN is still open. */
  private void expectNoTransaction() {
    try {
      connection.rollback();
    } catch (SQLException noneIsOpen) {
      return;
    }
    throw new TerrellaException("the last BEGIN has no COMMIT, so its changes are rolled back");
  }
}
