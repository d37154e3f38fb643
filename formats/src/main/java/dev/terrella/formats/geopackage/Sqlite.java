package dev.terrella.formats.geopackage;

import dev.terrella.formats.io.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

/** Opens SQLite files and words their failures. */
final class Sqlite {
  private Sqlite() {}

  /** Leaves nothing beside the file, and sees what a program that has it open has committed. */
  static Connection openToRead(Path file) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    config.setPragma(SQLiteConfig.Pragma.LIMIT_LENGTH, Integer.toString(Limits.recordBytes()));
    boolean inUse =
        Stream.of("-wal", "-journal").anyMatch(end -> Files.exists(Path.of(file + end)));
    return config.createConnection(address(file) + (inUse ? "" : "?immutable=1"));
  }

  /** Opens a draft, which is synced and renamed once it is whole, and so needs no journal. */
  static Connection openToWrite(Path file) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setJournalMode(SQLiteConfig.JournalMode.OFF);
    config.setSynchronous(SQLiteConfig.SynchronousMode.OFF);
    config.setGetGeneratedKeys(false);
    return config.createConnection(address(file));
  }

  /** Returns a name as SQL that can be nothing but a name. */
  static String identifier(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  /** Runs a query, and returns its rows as text, with "" for null. */
  static List<List<String>> query(Connection connection, String sql, Object... arguments)
      throws SQLException {
    List<List<String>> rows = new ArrayList<>();
    try (PreparedStatement statement = prepare(connection, sql, arguments);
        ResultSet result = statement.executeQuery()) {
      while (result.next() && rows.size() < Limits.COLUMNS) {
        List<String> row = new ArrayList<>();
        for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
          row.add(Objects.requireNonNullElse(result.getString(i), ""));
        }
        rows.add(row);
      }
    }
    return rows;
  }

  static void execute(Connection connection, String sql, @Nullable Object... arguments)
      throws SQLException {
    try (PreparedStatement statement = prepare(connection, sql, arguments)) {
      statement.execute();
    }
  }

  static IOException failure(SQLException e) {
    SQLiteErrorCode code =
        e instanceof SQLiteException known ? known.getResultCode() : SQLiteErrorCode.UNKNOWN_ERROR;
    String reason =
        switch (code) {
          case SQLITE_CORRUPT -> "the GeoPackage is damaged or cut short";
          case SQLITE_NOTADB -> "it is not a GeoPackage";
          case SQLITE_TOOBIG -> Limits.recordTooLarge().getMessage();
          case SQLITE_FULL -> "the disk is full";
          case SQLITE_BUSY -> "another program is writing to it";
          default ->
              e.getCause() != null
                  ? "SQLite's native library cannot be loaded: " + e.getCause().getMessage()
                  : "SQLite says " + e.getMessage();
        };
    return new IOException(reason, e);
  }

  private static PreparedStatement prepare(
      Connection connection, String sql, @Nullable Object... arguments) throws SQLException {
    PreparedStatement statement = connection.prepareStatement(sql);
    for (int i = 0; i < arguments.length; i++) {
      statement.setObject(i + 1, arguments[i]);
    }
    return statement;
  }

  private static String address(Path file) {
    return "jdbc:sqlite:" + file.toUri().toASCIIString();
  }
}
