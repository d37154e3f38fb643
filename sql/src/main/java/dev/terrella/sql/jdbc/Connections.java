package dev.terrella.sql.jdbc;

import dev.terrella.Database;
import dev.terrella.sql.session.Session;
import dev.terrella.sql.session.Settings;
import dev.terrella.sql.session.SharedFile;
import dev.terrella.sql.value.Casts;
import dev.terrella.sql.value.SqlError;
import dev.terrella.sql.value.SqlType;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverPropertyInfo;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;

/** Opens connections from URLs. No setting reaches Calcite. */
public final class Connections {
  public static final String PREFIX = "jdbc:terrella:";

  private static final Map<String, String> SETTINGS =
      new TreeMap<>(
          Map.of(
              "readOnly", "true to refuse every write",
              "wait", "the seconds that a write waits for another writer",
              "pushDown", "false to have the engine only read whole tables, for comparison"));

  private Connections() {}

  /** A question mark at the end keeps one in the path from starting the settings. */
  public static String urlOf(Path file) {
    return PREFIX + file + (file.toString().contains("?") ? "?" : "");
  }

  public static Connection share(Database database) {
    return new SessionConnection(new Session(SharedFile.of(database), Settings.DEFAULT));
  }

  public static Connection open(String url, Properties properties) throws SQLException {
    try {
      int mark = url.contains("?") ? url.lastIndexOf('?') : url.length();
      if (!url.startsWith(PREFIX) || mark == PREFIX.length()) {
        throw SqlError.State.CANNOT_CONNECT.error(
            "the URL must be " + PREFIX + "PATH, not " + SqlError.quote(url));
      }
      Map<String, String> given = new HashMap<>();
      properties.forEach((name, value) -> given.put(name.toString(), value.toString()));
      for (String setting : url.substring(Math.min(mark + 1, url.length())).split("&", -1)) {
        String[] parts = setting.split("=", 2);
        if (!setting.isEmpty() && (parts.length < 2 || !SETTINGS.containsKey(parts[0]))) {
          throw SqlError.State.CANNOT_CONNECT.error(
              "there is no setting "
                  + SqlError.quote(setting)
                  + "; there are "
                  + String.join(", ", SETTINGS.keySet()));
        }
        given.put(parts[0], parts[parts.length - 1]);
      }
      Settings settings = settings(given);
      return new SessionConnection(
          new Session(
              SharedFile.open(Path.of(url.substring(PREFIX.length(), mark)), settings.readOnly()),
              settings));
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  private static Settings settings(Map<String, String> given) {
    String wait = given.get("wait");
    return new Settings(
        (Boolean) Casts.to(SqlType.BOOLEAN, given.getOrDefault("readOnly", "false")),
        wait == null
            ? Settings.DEFAULT.patience()
            : Duration.ofMillis(
                (long) (1000 * Math.min(1e9, (Double) Casts.to(SqlType.DOUBLE, wait)))),
        (Boolean) Casts.to(SqlType.BOOLEAN, given.getOrDefault("pushDown", "true")));
  }

  public static DriverPropertyInfo[] describeSettings() {
    return SETTINGS.entrySet().stream()
        .map(
            setting -> {
              DriverPropertyInfo info = new DriverPropertyInfo(setting.getKey(), null);
              info.description = setting.getValue();
              return info;
            })
        .toArray(DriverPropertyInfo[]::new);
  }

  /** Classes that are in no jar have none. */
  static String version() {
    return Objects.requireNonNullElse(
        Connections.class.getPackage().getImplementationVersion(), "0.0");
  }

  public static int versionPart(int index) {
    return Integer.parseInt(version().split("\\D", -1)[index]);
  }
}
