package dev.terrella.tests.benchmark.engines;

import dev.terrella.tests.benchmark.data.Scratch;
import dev.terrella.tests.benchmark.harness.Programs;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** A throwaway PostgreSQL on loopback, with a random password. It stops when the JVM does. */
public final class PostgresServer {
  private static final Path PROGRAMS =
      Path.of(System.getenv().getOrDefault("PGBIN", "/usr/lib/postgresql/15/bin"));
  private static final String LOOPBACK = "127.0.0.1";
  private static final String USER = "postgres";

  /** PostgreSQL refuses to run as root. */
  private static final boolean ROOT = System.getProperty("user.name").equals("root");

  private PostgresServer() {}

  public static Connection start() throws IOException, InterruptedException, SQLException {
    if (!Files.isDirectory(PROGRAMS)) {
      throw new IOException("no " + PROGRAMS + ": install postgresql-15-postgis-3, or set PGBIN");
    }
    Scratch home = Scratch.under(Path.of(System.getProperty("java.io.tmpdir")));
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(home)));
    String password = UUID.randomUUID().toString();
    Path passwordFile = Files.writeString(home.resolve("password"), password);
    if (ROOT) {
      UserPrincipal owner =
          passwordFile.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName(USER);
      Files.setOwner(home.directory(), owner);
      Files.setOwner(passwordFile, owner);
    }
    run(home, "initdb", "-U", USER, "-A", "scram-sha-256", "--pwfile", passwordFile, "--no-sync");
    int port = freePort();
    String options =
        ("-h " + LOOPBACK + " -p " + port + " -k ''")
            + " -c shared_buffers=1GB -c work_mem=256MB -c random_page_cost=1.1 -c fsync=off"
            + " -c max_parallel_workers_per_gather=0 -c jit=off -c autovacuum=off";
    run(home, "pg_ctl", "-w", "-l", home.resolve("log"), "-o", options, "start");
    return DriverManager.getConnection(
        "jdbc:postgresql://" + LOOPBACK + ":" + port + "/postgres", USER, password);
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  private static void stop(Scratch home) {
    try (home) {
      if (Files.exists(home.resolve("data/postmaster.pid"))) {
        run(home, "pg_ctl", "-w", "-m", "immediate", "stop");
      }
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException("could not stop PostgreSQL in " + home.directory(), e);
    }
  }

  private static void run(Scratch home, String program, Object... arguments)
      throws IOException, InterruptedException {
    List<Object> command = new ArrayList<>(ROOT ? List.of("runuser", "-u", USER, "--") : List.of());
    command.addAll(List.of(PROGRAMS.resolve(program), "-D", home.resolve("data")));
    command.addAll(List.of(arguments));
    Programs.run(command.toArray());
  }
}
