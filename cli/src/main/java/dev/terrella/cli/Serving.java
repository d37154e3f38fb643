package dev.terrella.cli;

import dev.terrella.Database;
import dev.terrella.server.FeatureServer;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;

/** The command {@code serve}. Only this names the server, so no other command loads Jetty. */
final class Serving {
  private Serving() {}

  /** Serves until the process ends or the thread is interrupted. A reader has nothing to save. */
  static void run(Arguments arguments, Terminal terminal) {
    FeatureServer.Options options = options(arguments);
    try (Database database = Database.openReadOnly(arguments.database());
        FeatureServer server = FeatureServer.start(database, options)) {
      if (server.isExposed()) {
        terminal.note(
            "warning: whoever can reach this machine can read all of the database, with no login");
      }
      terminal.println(server.uri().toString());
      terminal.flush();
      terminal.note("Open that in a browser, or in QGIS as OGC API - Features. Ctrl-C stops it.");
      new CountDownLatch(1).await();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private static FeatureServer.Options options(Arguments arguments) {
    FeatureServer.Options options =
        FeatureServer.Options.DEFAULT
            .withAllowedHosts(arguments.values(Option.ALLOW_HOST))
            .withAllowedOrigins(arguments.values(Option.ALLOW_ORIGIN));
    if (arguments.has(Option.PORT)) {
      options =
          options.withPort((int) Math.min(Integer.MAX_VALUE, arguments.count(Option.PORT, 0)));
    }
    if (arguments.has(Option.TIME_LIMIT)) {
      options = options.withTimeLimit(Duration.ofSeconds(arguments.count(Option.TIME_LIMIT, 0)));
    }
    String host = arguments.value(Option.HOST);
    return host == null ? options : options.withHost(host);
  }
}
