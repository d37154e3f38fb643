package dev.terrella.sql.jdbc;

import static java.util.Objects.requireNonNull;

import dev.terrella.sql.run.Stop;
import dev.terrella.sql.session.Session;
import dev.terrella.sql.text.Parsed;
import dev.terrella.sql.value.Casts;
import dev.terrella.sql.value.SqlError;
import dev.terrella.sql.value.SqlType;
import java.sql.Array;
import java.sql.Blob;
import java.sql.CallableStatement;
import java.sql.Clob;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.NClob;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLWarning;
import java.sql.SQLXML;
import java.sql.Savepoint;
import java.sql.Statement;
import java.sql.Struct;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A connection. Its calls take turns, and closing it from another thread cancels what it is doing.
 */
final class SessionConnection extends Unwrapped implements Connection {
  final Object lock = new Object();
  final Session session;
  private final Set<PlainStatement> statements = ConcurrentHashMap.newKeySet();
  private final Properties clientInfo = new Properties();
  private int isolation = TRANSACTION_READ_COMMITTED;
  private volatile boolean closed;

  SessionConnection(Session session) {
    this.session = session;
  }

  void expectOpen() throws SQLException {
    if (closed) {
      throw Failures.of(SqlError.State.CONNECTION_CLOSED, "this connection is closed");
    }
  }

  <T> T ask(Supplier<T> work) throws SQLException {
    synchronized (lock) {
      expectOpen();
      try {
        return work.get();
      } catch (RuntimeException e) {
        throw Failures.of(e);
      }
    }
  }

  private void tell(Runnable work) throws SQLException {
    ask(
        () -> {
          work.run();
          return true;
        });
  }

  Parsed parse(String sql) throws SQLException {
    synchronized (lock) {
      expectOpen();
      try {
        return session.parse(sql);
      } catch (RuntimeException | StackOverflowError e) {
        throw Failures.of(e, sql, new Stop(0));
      }
    }
  }

  void forget(PlainStatement statement) {
    statements.remove(statement);
  }

  private <S extends PlainStatement> S opened(S statement) throws SQLException {
    expectOpen();
    statements.add(statement);
    return statement;
  }

  private static void expectForwardOnly(int type, int concurrency) throws SQLException {
    if (type != ResultSet.TYPE_FORWARD_ONLY || concurrency != ResultSet.CONCUR_READ_ONLY) {
      throw Failures.unsupported("results that scroll or can be changed");
    }
  }

  @Override
  public Statement createStatement() throws SQLException {
    return opened(new PlainStatement(this));
  }

  @Override
  public Statement createStatement(int type, int concurrency) throws SQLException {
    expectForwardOnly(type, concurrency);
    return createStatement();
  }

  @Override
  public Statement createStatement(int type, int concurrency, int holdability) throws SQLException {
    setHoldability(holdability);
    return createStatement(type, concurrency);
  }

  @Override
  public PreparedStatement prepareStatement(String sql) throws SQLException {
    return prepareStatement(sql, Statement.NO_GENERATED_KEYS);
  }

  @Override
  public PreparedStatement prepareStatement(String sql, int generatedKeys) throws SQLException {
    return opened(new Prepared(this, parse(sql), PlainStatement.keys(generatedKeys)));
  }

  @Override
  public PreparedStatement prepareStatement(String sql, String[] columns) throws SQLException {
    return opened(new Prepared(this, parse(sql), List.of(columns)));
  }

  @Override
  public PreparedStatement prepareStatement(String sql, int type, int concurrency)
      throws SQLException {
    expectForwardOnly(type, concurrency);
    return prepareStatement(sql);
  }

  @Override
  public PreparedStatement prepareStatement(String sql, int type, int concurrency, int holdability)
      throws SQLException {
    setHoldability(holdability);
    return prepareStatement(sql, type, concurrency);
  }

  @Override
  public boolean getAutoCommit() throws SQLException {
    return ask(session.transactions::isAutoCommit);
  }

  @Override
  public void setAutoCommit(boolean wanted) throws SQLException {
    tell(() -> session.transactions.setAutoCommit(wanted));
  }

  @Override
  public void commit() throws SQLException {
    end(session.transactions::commit);
  }

  @Override
  public void rollback() throws SQLException {
    end(session.transactions::rollback);
  }

  private void end(Runnable ending) throws SQLException {
    if (!ask(session.transactions::isOpen)) {
      throw Failures.of(
          SqlError.State.BAD_TRANSACTION, "there is no transaction to end, as auto-commit is on");
    }
    for (PlainStatement statement : statements) {
      statement.closeResults();
    }
    tell(ending);
  }

  @Override
  public boolean isReadOnly() throws SQLException {
    return ask(session.transactions::isReadOnly);
  }

  @Override
  public void setReadOnly(boolean wanted) throws SQLException {
    tell(() -> session.transactions.setReadOnly(wanted));
  }

  @Override
  public int getTransactionIsolation() {
    return isolation;
  }

  @Override
  public void setTransactionIsolation(int level) throws SQLException {
    if (!getMetaData().supportsTransactionIsolationLevel(level)) {
      throw Failures.unsupported("the isolation level " + level);
    }
    tell(() -> session.transactions.setSerial(level > TRANSACTION_READ_COMMITTED));
    isolation = level;
  }

  @Override
  public void close() throws SQLException {
    statements.forEach(PlainStatement::cancel);
    synchronized (lock) {
      if (closed) {
        return;
      }
      closed = true;
      try (session) {
        for (PlainStatement statement : statements) {
          statement.close();
        }
      } catch (RuntimeException e) {
        throw Failures.of(e);
      }
    }
  }

  @Override
  public void abort(Executor executor) throws SQLException {
    close();
  }

  @Override
  public boolean isClosed() {
    return closed;
  }

  @Override
  public boolean isValid(int seconds) {
    return !closed;
  }

  @Override
  public DatabaseMetaData getMetaData() {
    return new Catalogue(this);
  }

  @Override
  public String nativeSQL(String sql) {
    return sql;
  }

  @Override
  public Array createArrayOf(String typeName, Object[] items) throws SQLException {
    SqlType element =
        Objects.requireNonNullElse(SqlType.named(typeName.toLowerCase(Locale.ROOT)), SqlType.TEXT);
    return ask(
        () ->
            new SqlArray(
                (List<?>) Casts.to(element.array(), requireNonNull(JavaValues.in(items)))));
  }

  @Override
  public int getHoldability() {
    return ResultSet.CLOSE_CURSORS_AT_COMMIT;
  }

  @Override
  public void setHoldability(int holdability) throws SQLException {
    if (holdability != getHoldability()) {
      throw Failures.unsupported("results that outlast a commit");
    }
  }

  @Override
  public @Nullable String getCatalog() {
    return null;
  }

  @Override
  public void setCatalog(String ignored) {}

  @Override
  public @Nullable String getSchema() {
    return null;
  }

  @Override
  public void setSchema(String ignored) {}

  @Override
  public @Nullable SQLWarning getWarnings() {
    return null;
  }

  @Override
  public void clearWarnings() {}

  @Override
  public Map<String, Class<?>> getTypeMap() {
    return Map.of();
  }

  @Override
  public int getNetworkTimeout() {
    return 0;
  }

  @Override
  public void setNetworkTimeout(Executor executor, int milliseconds) {}

  @Override
  public Properties getClientInfo() {
    return clientInfo;
  }

  @Override
  public @Nullable String getClientInfo(String name) {
    return clientInfo.getProperty(name);
  }

  @Override
  public void setClientInfo(Properties all) {
    clientInfo.putAll(all);
  }

  @Override
  public void setClientInfo(String name, @Nullable String value) {
    clientInfo.compute(name, (unused, old) -> value);
  }

  @Override
  public CallableStatement prepareCall(String sql) throws SQLException {
    throw Failures.unsupported("prepareCall");
  }

  @Override
  public CallableStatement prepareCall(String sql, int type, int concurrency) throws SQLException {
    throw Failures.unsupported("prepareCall");
  }

  @Override
  public void setTypeMap(Map<String, Class<?>> types) throws SQLException {
    throw Failures.unsupported("setTypeMap");
  }

  @Override
  public Savepoint setSavepoint() throws SQLException {
    throw Failures.unsupported("setSavepoint");
  }

  @Override
  public Savepoint setSavepoint(String name) throws SQLException {
    throw Failures.unsupported("setSavepoint");
  }

  @Override
  public void rollback(Savepoint savepoint) throws SQLException {
    throw Failures.unsupported("rollback");
  }

  @Override
  public void releaseSavepoint(Savepoint savepoint) throws SQLException {
    throw Failures.unsupported("releaseSavepoint");
  }

  @Override
  public CallableStatement prepareCall(String sql, int type, int concurrency, int holdability)
      throws SQLException {
    throw Failures.unsupported("prepareCall");
  }

  @Override
  public PreparedStatement prepareStatement(String sql, int[] columns) throws SQLException {
    throw Failures.unsupported("prepareStatement");
  }

  @Override
  public Clob createClob() throws SQLException {
    throw Failures.unsupported("createClob");
  }

  @Override
  public Blob createBlob() throws SQLException {
    throw Failures.unsupported("createBlob");
  }

  @Override
  public NClob createNClob() throws SQLException {
    throw Failures.unsupported("createNClob");
  }

  @Override
  public SQLXML createSQLXML() throws SQLException {
    throw Failures.unsupported("createSQLXML");
  }

  @Override
  public Struct createStruct(String name, Object[] value) throws SQLException {
    throw Failures.unsupported("createStruct");
  }
}
