package example;

import dev.terrella.Database;
import dev.terrella.server.FeatureServer;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.Statement;

/** Writes and asks through JDBC, and then reads the same row from the server. */
public final class Main {
  public static void main(String[] arguments) throws Exception {
    try (Connection connection = DriverManager.getConnection("jdbc:terrella:world.terrella");
        Statement sql = connection.createStatement()) {
      sql.execute("CREATE TABLE cities (name text, geom geography)");
      sql.execute(
          "INSERT INTO cities (name, geom)"
              + " VALUES ('Oslo', ST_Point(10.75, 59.91)), ('Suva', ST_Point(178.44, -18.13))");
      ResultSet nearest =
          sql.executeQuery("SELECT name FROM cities ORDER BY geom <-> ST_Point(-179, 0) LIMIT 1");
      nearest.next();
      System.out.print(nearest.getString(1));
    }
    try (Database db = Database.openReadOnly(Path.of("world.terrella"));
        FeatureServer server = FeatureServer.start(db, FeatureServer.Options.DEFAULT.withPort(0))) {
      String items = read(server, "collections/cities/items?bbox=170,-25,-170,-10");
      System.out.println(" " + (items.contains("Suva") && !items.contains("Oslo")));
    }
  }

  private static String read(FeatureServer server, String path) throws Exception {
    try (InputStream reply = server.uri().resolve(path).toURL().openStream()) {
      return new String(reply.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
