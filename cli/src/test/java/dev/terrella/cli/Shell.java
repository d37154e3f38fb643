package dev.terrella.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;

/** Runs a line in bash, where {@code terrella} starts a JVM that prints as on a terminal. */
final class Shell {
  private static final String PRELUDE =
      """
      set -o pipefail
      terrella() {
        "$TEST_JAVA" -XX:TieredStopAtLevel=1 $TEST_FLAGS -Dterrella.terminals=1 dev.terrella.cli.Main "$@"
      }
      """;

  private Shell() {}

  static Process start(Path folder, String line) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-c", PRELUDE + line)
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    builder.environment().put("TEST_JAVA", System.getProperty("java.home") + "/bin/java");
    builder.environment().put("TEST_FLAGS", System.getProperty("terrella.test.flags", ""));
    return builder.start();
  }

  /** Returns both outputs of a line that must succeed. */
  static String run(Path folder, String line) throws IOException, InterruptedException {
    Process process = start(folder, line);
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), line + "\n" + output);
    return output.replaceAll("(?m)^Picked up \\w+_OPTIONS.*\n", "");
  }
}
