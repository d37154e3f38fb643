package dev.terrella.sql.jdbc;

import dev.terrella.sql.run.Stop;
import dev.terrella.sql.text.Command;
import dev.terrella.sql.text.Parsed;
import dev.terrella.sql.value.Casts;
import dev.terrella.sql.value.SqlError;
import dev.terrella.sql.value.SqlType;
import java.sql.ParameterMetaData;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement with parameters. It is planned when it first runs, for the types of their values. */
final class Prepared extends ParameterSetters {
  private final Parsed statement;
  private final @Nullable List<String> keyColumns;
  private final @Nullable Object[] values;
  private final BitSet given = new BitSet();

  Prepared(SessionConnection connection, Parsed statement, @Nullable List<String> keyColumns) {
    super(connection);
    this.statement = statement;
    this.keyColumns = keyColumns;
    values = new Object[statement.parameters()];
  }

  @Override
  public void setObject(int parameter, @Nullable Object value, int typeCode) throws SQLException {
    expectOpen();
    if (parameter < 1 || parameter > values.length) {
      throw Failures.of(
          SqlError.State.BAD_INDEX, "there is no parameter " + parameter + " of " + values.length);
    }
    try {
      Object own = JavaValues.in(value);
      SqlType type = JavaValues.typeOf(typeCode);
      values[parameter - 1] = type == SqlType.NULL ? own : Casts.orNull(type, own);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
    given.set(parameter - 1);
  }

  @Override
  public void clearParameters() {
    Arrays.fill(values, null);
    given.clear();
  }

  private Item item() throws SQLException {
    if (given.nextClearBit(0) < values.length) {
      throw Failures.of(
          SqlError.State.BAD_PARAMETER,
          "parameter " + (given.nextClearBit(0) + 1) + " has no value");
    }
    return new Item(statement, Arrays.asList(values.clone()));
  }

  @Override
  Item item(String sql) throws SQLException {
    throw Failures.of(SqlError.State.CLOSED, "a prepared statement runs only its own text");
  }

  @Override
  public ResultSet executeQuery() throws SQLException {
    return query(item());
  }

  @Override
  public boolean execute() throws SQLException {
    return run(item(), keyColumns);
  }

  @Override
  public long executeLargeUpdate() throws SQLException {
    return update(item(), keyColumns);
  }

  @Override
  public int executeUpdate() throws SQLException {
    return small(executeLargeUpdate());
  }

  @Override
  public void addBatch() throws SQLException {
    batch.add(withoutRows(item()));
  }

  @Override
  public long[] executeLargeBatch() throws SQLException {
    return runBatch(keyColumns);
  }

  @Override
  public ParameterMetaData getParameterMetaData() {
    return new ParameterKinds(values.length);
  }

  @Override
  public @Nullable ResultSetMetaData getMetaData() throws SQLException {
    synchronized (connection.lock) {
      expectOpen();
      try {
        return statement.command() instanceof Command.Select select
            ? new ResultColumns(connection.session.describe(select, Arrays.asList(values)))
            : null;
      } catch (RuntimeException | StackOverflowError e) {
        throw Failures.of(e, statement.text(), new Stop(0));
      }
    }
  }
}
