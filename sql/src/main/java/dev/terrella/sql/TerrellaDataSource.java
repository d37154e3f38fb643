package dev.terrella.sql;

import dev.terrella.Database;
import dev.terrella.sql.jdbc.Connections;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.Properties;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Gives connections to one database. They are cheap, and all share the file. Thread-safe. */
public final class TerrellaDataSource implements DataSource {
  private volatile @Nullable Database database;
  private volatile @Nullable String url;
  private volatile @Nullable PrintWriter log;
  private volatile int loginSeconds;

  /** For a framework, which then calls {@link #setUrl}. */
  public TerrellaDataSource() {}

  /** Opens a file for each connection, or shares it with those that have it open. */
  public TerrellaDataSource(Path file) {
    url = Connections.urlOf(file);
  }

  /** Shares an application's open database, which the application closes. */
  public TerrellaDataSource(Database database) {
    this.database = database;
    url = Connections.urlOf(database.path());
  }

  /** Sets the URL, as {@link TerrellaDriver} takes it, in place of any database. */
  public void setUrl(String url) {
    this.url = url;
    database = null;
  }

  /** Returns the URL, if there is one yet. */
  public @Nullable String getUrl() {
    return url;
  }

  @Override
  public Connection getConnection() throws SQLException {
    Database shared = database;
    return shared != null
        ? Connections.share(shared)
        : Connections.open(String.valueOf(url), new Properties());
  }

  /** There are no users, so both are ignored. */
  @Override
  public Connection getConnection(String user, String password) throws SQLException {
    return getConnection();
  }

  @Override
  public @Nullable PrintWriter getLogWriter() {
    return log;
  }

  @Override
  public void setLogWriter(@Nullable PrintWriter writer) {
    log = writer;
  }

  @Override
  public int getLoginTimeout() {
    return loginSeconds;
  }

  @Override
  public void setLoginTimeout(int seconds) {
    loginSeconds = seconds;
  }

  @Override
  public Logger getParentLogger() throws SQLFeatureNotSupportedException {
    throw new SQLFeatureNotSupportedException("the driver keeps no log");
  }

  @Override
  public <T> T unwrap(Class<T> type) throws SQLException {
    if (!isWrapperFor(type)) {
      throw new SQLException("this is no " + type.getName());
    }
    return type.cast(this);
  }

  @Override
  public boolean isWrapperFor(Class<?> type) {
    return type.isInstance(this);
  }
}
