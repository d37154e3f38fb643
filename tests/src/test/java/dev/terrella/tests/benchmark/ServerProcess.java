package dev.terrella.tests.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.Database;
import dev.terrella.server.FeatureServer;
import dev.terrella.tests.benchmark.harness.Programs;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;

/** The server in a JVM of its own, on loopback, with a heap of 256 MB. */
final class ServerProcess implements AutoCloseable {
  final URI uri;
  private final Process process;
  private final BufferedReader lines;

  ServerProcess(Path database) throws IOException {
    process = Programs.startJava(List.of("-Xmx256m"), ServerProcess.class, database);
    lines = process.inputReader(UTF_8);
    uri = URI.create(lines.readLine());
  }

  /** Returns what is left in its heap after a full collection. */
  double liveMegabytes() throws IOException {
    process.getOutputStream().write(0);
    process.getOutputStream().flush();
    return Long.parseLong(lines.readLine()) / 1e6;
  }

  double cpuSeconds() {
    return process.info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }

  /** Prints its address, and then its live heap for each byte of its input. */
  public static void main(String[] arguments) throws IOException {
    try (Database database = Database.openReadOnly(Path.of(arguments[0]));
        FeatureServer server =
            FeatureServer.start(database, FeatureServer.Options.DEFAULT.withPort(0))) {
      System.out.println(server.uri());
      while (System.in.read() >= 0) {
        System.gc();
        System.out.println(Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
      }
    }
  }
}
