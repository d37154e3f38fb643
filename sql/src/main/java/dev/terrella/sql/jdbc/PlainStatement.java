package dev.terrella.sql.jdbc;

import static java.util.Objects.requireNonNull;

import dev.terrella.sql.run.Stop;
import dev.terrella.sql.session.Execution;
import dev.terrella.sql.session.Result;
import dev.terrella.sql.session.Session;
import dev.terrella.sql.table.Table;
import dev.terrella.sql.text.Parsed;
import dev.terrella.sql.value.SqlError;
import java.sql.BatchUpdateException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLWarning;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A statement. Only {@link #cancel} may be called from another thread. */
class PlainStatement extends Unwrapped implements Statement {
  /** A statement of a batch. */
  record Item(Parsed statement, List<@Nullable Object> parameters) {}

  static final List<String> ID = List.of(Table.ID);

  final SessionConnection connection;
  final List<Item> batch = new ArrayList<>();
  private volatile Stop stop = new Stop(0);
  private @Nullable Results results;
  private Result keys = Result.of(List.of(), List.of(), List.of());
  private @Nullable SQLWarning warnings;
  private long count = -1;
  private long mostRows;
  private int seconds;
  private int fetchSize;
  private boolean poolable;
  private boolean closesOnCompletion;
  private volatile boolean closed;

  PlainStatement(SessionConnection connection) {
    this.connection = connection;
  }

  final void expectOpen() throws SQLException {
    connection.expectOpen();
    if (closed) {
      throw Failures.of(SqlError.State.CLOSED, "this statement is closed");
    }
  }

  private void start() throws SQLException {
    expectOpen();
    dropResults();
    count = -1;
    warnings = null;
    stop = new Stop(seconds);
  }

  private void dropResults() throws SQLException {
    Results old = results;
    results = null;
    if (old != null) {
      old.close();
    }
  }

  /**
   * Runs a statement, and tells whether it gave rows. A query's first row is fetched, so that it
   * fails here.
   */
  final boolean run(Item item, @Nullable List<String> keyColumns) throws SQLException {
    synchronized (connection.lock) {
      start();
      Execution execution = new Execution(item.parameters(), stop, keyColumns);
      Result result;
      try {
        result = execute(item, execution);
      } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
        throw Failures.of(e, item.statement().text(), stop);
      }
      stop.pause();
      keys = execution.keys(execution.written);
      count = result == null ? execution.count : -1;
      Results opened =
          result == null ? null : new Results(connection, this, result, stop, mostRows);
      if (opened != null) {
        opened.hasNext();
      }
      results = opened;
      return opened != null;
    }
  }

  private @Nullable Result execute(Item item, Execution execution) {
    if (item.parameters().size() < item.statement().parameters()) {
      throw SqlError.State.BAD_PARAMETER.error("a statement with parameters must be prepared");
    }
    Result result = connection.session.execute(item.statement().command(), execution);
    for (String warning : execution.warnings) {
      if (warnings == null) {
        warnings = new SQLWarning(warning, "01000");
      } else {
        warnings.setNextWarning(new SQLWarning(warning, "01000"));
      }
    }
    return result;
  }

  /** The kind of a statement is checked before it runs. */
  final ResultSet query(Item item) throws SQLException {
    if (!Session.givesRows(item.statement().command())) {
      throw Failures.of(
          SqlError.State.NO_DATA, "this statement gives no rows; use execute or executeUpdate");
    }
    run(item, null);
    return requireNonNull(results);
  }

  final long update(Item item, @Nullable List<String> keyColumns) throws SQLException {
    run(withoutRows(item), keyColumns);
    return count;
  }

  static Item withoutRows(Item item) throws SQLException {
    if (Session.givesRows(item.statement().command())) {
      throw Failures.of(
          SqlError.State.BAD_CURSOR, "this statement gives rows; use execute or executeQuery");
    }
    return item;
  }

  /** Under auto-commit, a batch is one transaction. */
  final long[] runBatch(@Nullable List<String> keyColumns) throws SQLException {
    synchronized (connection.lock) {
      start();
      List<Item> items = List.copyOf(batch);
      batch.clear();
      long[] counts = new long[items.size()];
      int[] done = {0};
      List<@Nullable Object[]> written = new ArrayList<>();
      try {
        connection.session.atomically(
            () -> {
              for (; done[0] < counts.length; done[0]++) {
                Execution execution =
                    new Execution(items.get(done[0]).parameters(), stop, keyColumns);
                execute(items.get(done[0]), execution);
                counts[done[0]] = execution.count;
                written.addAll(execution.written);
                keys = execution.keys(written);
              }
            });
      } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
        SQLException cause =
            Failures.of(
                e, items.get(Math.min(done[0], counts.length - 1)).statement().text(), stop);
        boolean stand =
            connection.session.transactions.isOpen()
                && !connection.session.transactions.isAborted();
        throw new BatchUpdateException(
            "statement "
                + Math.min(done[0] + 1, counts.length)
                + " of the batch: "
                + cause.getMessage(),
            cause.getSQLState(),
            0,
            Arrays.copyOf(counts, stand ? done[0] : 0),
            cause);
      }
      return counts;
    }
  }

  /** Is told when a result closes. */
  final void closed(Results done) throws SQLException {
    if (done == results && closesOnCompletion) {
      close();
    }
  }

  final void closeResults() throws SQLException {
    if (results != null) {
      results.close();
    }
  }

  Item item(String sql) throws SQLException {
    return new Item(connection.parse(sql), List.of());
  }

  static @Nullable List<String> keys(int generatedKeys) {
    return generatedKeys == RETURN_GENERATED_KEYS ? ID : null;
  }

  static int small(long count) {
    return (int) Math.min(count, Integer.MAX_VALUE);
  }

  @Override
  public ResultSet executeQuery(String sql) throws SQLException {
    return query(item(sql));
  }

  @Override
  public boolean execute(String sql) throws SQLException {
    return run(item(sql), null);
  }

  @Override
  public boolean execute(String sql, int generatedKeys) throws SQLException {
    return run(item(sql), keys(generatedKeys));
  }

  @Override
  public boolean execute(String sql, String[] columns) throws SQLException {
    return run(item(sql), List.of(columns));
  }

  @Override
  public long executeLargeUpdate(String sql) throws SQLException {
    return update(item(sql), null);
  }

  @Override
  public long executeLargeUpdate(String sql, int generatedKeys) throws SQLException {
    return update(item(sql), keys(generatedKeys));
  }

  @Override
  public long executeLargeUpdate(String sql, String[] columns) throws SQLException {
    return update(item(sql), List.of(columns));
  }

  @Override
  public int executeUpdate(String sql) throws SQLException {
    return small(executeLargeUpdate(sql));
  }

  @Override
  public int executeUpdate(String sql, int generatedKeys) throws SQLException {
    return small(executeLargeUpdate(sql, generatedKeys));
  }

  @Override
  public int executeUpdate(String sql, String[] columns) throws SQLException {
    return small(executeLargeUpdate(sql, columns));
  }

  @Override
  public void addBatch(String sql) throws SQLException {
    batch.add(withoutRows(item(sql)));
  }

  @Override
  public void clearBatch() {
    batch.clear();
  }

  @Override
  public long[] executeLargeBatch() throws SQLException {
    return runBatch(null);
  }

  @Override
  public int[] executeBatch() throws SQLException {
    return LongStream.of(executeLargeBatch()).mapToInt(PlainStatement::small).toArray();
  }

  @Override
  public @Nullable ResultSet getResultSet() {
    return results;
  }

  @Override
  public long getLargeUpdateCount() {
    return count;
  }

  @Override
  public int getUpdateCount() {
    return small(count);
  }

  @Override
  public ResultSet getGeneratedKeys() {
    return new Results(connection, this, keys, new Stop(0), 0);
  }

  @Override
  public boolean getMoreResults() throws SQLException {
    return getMoreResults(CLOSE_CURRENT_RESULT);
  }

  @Override
  public boolean getMoreResults(int current) throws SQLException {
    dropResults();
    count = -1;
    return false;
  }

  @Override
  public void cancel() {
    stop.cancel();
  }

  @Override
  public void close() throws SQLException {
    stop.cancel();
    synchronized (connection.lock) {
      closed = true;
      connection.forget(this);
      dropResults();
    }
  }

  private static long checked(long limit) throws SQLException {
    if (limit < 0) {
      throw Failures.of(SqlError.State.BAD_VALUE, "a limit cannot be negative: " + limit);
    }
    return limit;
  }

  @Override
  public boolean isClosed() {
    return closed;
  }

  @Override
  public Connection getConnection() {
    return connection;
  }

  @Override
  public @Nullable SQLWarning getWarnings() {
    return warnings;
  }

  @Override
  public void clearWarnings() {
    warnings = null;
  }

  @Override
  public int getQueryTimeout() {
    return seconds;
  }

  @Override
  public void setQueryTimeout(int limit) throws SQLException {
    seconds = (int) checked(limit);
  }

  @Override
  public long getLargeMaxRows() {
    return mostRows;
  }

  @Override
  public void setLargeMaxRows(long limit) throws SQLException {
    mostRows = checked(limit);
  }

  @Override
  public int getMaxRows() {
    return small(mostRows);
  }

  @Override
  public void setMaxRows(int limit) throws SQLException {
    setLargeMaxRows(limit);
  }

  @Override
  public int getMaxFieldSize() {
    return 0;
  }

  @Override
  public void setMaxFieldSize(int limit) throws SQLException {
    if (limit != 0) {
      throw Failures.unsupported("cutting values short");
    }
  }

  @Override
  public int getFetchSize() {
    return fetchSize;
  }

  @Override
  public void setFetchSize(int rows) {
    fetchSize = rows;
  }

  @Override
  public int getFetchDirection() {
    return ResultSet.FETCH_FORWARD;
  }

  @Override
  public void setFetchDirection(int hint) {}

  @Override
  public void setEscapeProcessing(boolean wanted) {}

  @Override
  public int getResultSetType() {
    return ResultSet.TYPE_FORWARD_ONLY;
  }

  @Override
  public int getResultSetConcurrency() {
    return ResultSet.CONCUR_READ_ONLY;
  }

  @Override
  public int getResultSetHoldability() {
    return ResultSet.CLOSE_CURSORS_AT_COMMIT;
  }

  @Override
  public boolean isPoolable() {
    return poolable;
  }

  @Override
  public void setPoolable(boolean wanted) {
    poolable = wanted;
  }

  @Override
  public void closeOnCompletion() {
    closesOnCompletion = true;
  }

  @Override
  public boolean isCloseOnCompletion() {
    return closesOnCompletion;
  }

  @Override
  public void setCursorName(String name) throws SQLException {
    throw Failures.unsupported("setCursorName");
  }

  @Override
  public int executeUpdate(String sql, int[] columns) throws SQLException {
    throw Failures.unsupported("executeUpdate");
  }

  @Override
  public boolean execute(String sql, int[] columns) throws SQLException {
    throw Failures.unsupported("execute");
  }
}
