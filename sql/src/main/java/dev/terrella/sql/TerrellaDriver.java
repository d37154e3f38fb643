package dev.terrella.sql;

import dev.terrella.sql.jdbc.Connections;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.DriverPropertyInfo;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.Properties;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The JDBC driver, which {@link DriverManager} finds by itself. Its URL is {@code
 * jdbc:terrella:PATH}. The settings {@code readOnly}, {@code wait} and {@code pushDown} are
 * properties, or follow the path as in {@code ?readOnly=true&wait=30}.
 */
public final class TerrellaDriver implements Driver {
  static {
    try {
      DriverManager.registerDriver(new TerrellaDriver());
    } catch (SQLException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  /** For {@link java.util.ServiceLoader}. */
  public TerrellaDriver() {}

  @Override
  public @Nullable Connection connect(String url, @Nullable Properties properties)
      throws SQLException {
    return acceptsURL(url)
        ? Connections.open(url, properties == null ? new Properties() : properties)
        : null;
  }

  @Override
  public boolean acceptsURL(String url) {
    return url.startsWith(Connections.PREFIX);
  }

  @Override
  public DriverPropertyInfo[] getPropertyInfo(String url, @Nullable Properties properties) {
    return Connections.describeSettings();
  }

  @Override
  public int getMajorVersion() {
    return Connections.versionPart(0);
  }

  @Override
  public int getMinorVersion() {
    return Connections.versionPart(1);
  }

  @Override
  public boolean jdbcCompliant() {
    return false;
  }

  @Override
  public Logger getParentLogger() throws SQLFeatureNotSupportedException {
    throw new SQLFeatureNotSupportedException("the driver keeps no log");
  }
}
