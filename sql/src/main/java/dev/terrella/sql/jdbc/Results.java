package dev.terrella.sql.jdbc;

import dev.terrella.Spelling;
import dev.terrella.sql.run.Stop;
import dev.terrella.sql.session.Result;
import dev.terrella.sql.value.SqlError;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.SQLWarning;
import java.sql.Statement;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * A result that streams forward. It holds its snapshot until its last row is read, or it is closed.
 */
final class Results extends ResultValues {
  /** Each fetch takes the lock once, for as many rows as have been read so far, up to this. */
  private static final int MOST_AHEAD = 64;

  private final SessionConnection connection;
  private final @Nullable PlainStatement statement;
  private final Result result;
  private final Stop stop;
  private final long mostRows;
  private @Nullable Object @Nullable [] row;

  /** The rows after the current one that have been fetched. */
  private final Deque<@Nullable Object[]> ahead = new ArrayDeque<>();

  private long rows;
  private boolean exhausted;
  private boolean afterLast;
  private boolean wasNull;
  private int fetchSize;
  private volatile boolean closed;

  Results(
      SessionConnection connection,
      @Nullable PlainStatement statement,
      Result result,
      Stop stop,
      long mostRows) {
    this.connection = connection;
    this.statement = statement;
    this.result = result;
    this.stop = stop;
    this.mostRows = mostRows == 0 ? Long.MAX_VALUE : mostRows;
  }

  private void expectOpen() throws SQLException {
    if (closed) {
      throw Failures.of(SqlError.State.BAD_CURSOR, "this result is closed");
    }
  }

  /** Fetches rows if need be, and tells whether there is another. A failure closes the result. */
  boolean hasNext() throws SQLException {
    expectOpen();
    if (ahead.isEmpty() && !exhausted) {
      synchronized (connection.lock) {
        expectOpen();
        stop.resume();
        try {
          fetch();
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
          close();
          throw Failures.of(e, "", stop);
        } finally {
          stop.pause();
        }
      }
    }
    return !ahead.isEmpty();
  }

  private void fetch() {
    stop.check();
    do {
      @Nullable Object[] next = rows + ahead.size() < mostRows ? result.rows().next() : null;
      if (next == null) {
        exhausted = true;
        result.rows().close();
        return;
      }
      ahead.add(next);
    } while (ahead.size() < Math.min(rows, MOST_AHEAD));
  }

  @Override
  public boolean next() throws SQLException {
    afterLast = !hasNext();
    row = ahead.poll();
    rows += afterLast ? 0 : 1;
    return !afterLast;
  }

  @Override
  @Nullable Object value(int column) throws SQLException {
    expectOpen();
    if (row == null) {
      throw Failures.of(
          SqlError.State.BAD_CURSOR,
          afterLast ? "there are no more rows" : "call next before reading a row");
    } else if (column < 1 || column > result.names().size()) {
      throw Failures.of(
          SqlError.State.BAD_INDEX,
          "there is no column " + column + " of " + result.names().size());
    }
    wasNull = row[column - 1] == null;
    return row[column - 1];
  }

  @Override
  public int findColumn(String label) throws SQLException {
    int index = result.names().indexOf(label);
    for (int i = 0; index < 0 && i < result.names().size(); i++) {
      index = result.names().get(i).equalsIgnoreCase(label) ? i : -1;
    }
    if (index < 0) {
      throw Failures.of(
          SqlError.State.NO_COLUMN,
          "the result has no column "
              + SqlError.quote(label)
              + Spelling.hint(result.names(), label));
    }
    return index + 1;
  }

  @Override
  public void close() throws SQLException {
    synchronized (connection.lock) {
      if (!closed) {
        closed = true;
        try {
          result.rows().close();
        } catch (RuntimeException e) {
          throw Failures.of(e);
        }
        if (statement != null) {
          statement.closed(this);
        }
      }
    }
  }

  @Override
  public boolean isClosed() {
    return closed;
  }

  @Override
  public boolean wasNull() {
    return wasNull;
  }

  @Override
  public ResultSetMetaData getMetaData() {
    return new ResultColumns(result);
  }

  @Override
  public @Nullable Statement getStatement() {
    return statement;
  }

  @Override
  public @Nullable SQLWarning getWarnings() {
    return null;
  }

  @Override
  public void clearWarnings() {}

  @Override
  public boolean isBeforeFirst() throws SQLException {
    return rows == 0 && hasNext();
  }

  @Override
  public boolean isAfterLast() {
    return afterLast && rows > 0;
  }

  @Override
  public boolean isFirst() {
    return row != null && rows == 1;
  }

  @Override
  public boolean isLast() throws SQLException {
    return row != null && !hasNext();
  }

  @Override
  public int getRow() {
    return row == null ? 0 : (int) Math.min(rows, Integer.MAX_VALUE);
  }

  @Override
  public int getFetchSize() {
    return fetchSize;
  }

  @Override
  public void setFetchSize(int size) {
    fetchSize = size;
  }

  @Override
  public int getFetchDirection() {
    return FETCH_FORWARD;
  }

  @Override
  public void setFetchDirection(int hint) {}

  @Override
  public int getType() {
    return TYPE_FORWARD_ONLY;
  }

  @Override
  public int getConcurrency() {
    return CONCUR_READ_ONLY;
  }

  @Override
  public int getHoldability() {
    return CLOSE_CURSORS_AT_COMMIT;
  }

  @Override
  public boolean rowUpdated() {
    return false;
  }

  @Override
  public boolean rowInserted() {
    return false;
  }

  @Override
  public boolean rowDeleted() {
    return false;
  }
}
