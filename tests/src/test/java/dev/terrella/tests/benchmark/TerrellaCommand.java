package dev.terrella.tests.benchmark;

import dev.terrella.tests.benchmark.harness.Programs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The project's own {@code ./terrella}. */
final class TerrellaCommand {
  private static final Path SCRIPT = Benchmark.PROJECT.resolve("terrella");

  private TerrellaCommand() {}

  /** Has the launcher build whatever is stale, so that no timed run does. */
  static void build() throws IOException, InterruptedException {
    run("--version");
  }

  static String run(Object... arguments) throws IOException, InterruptedException {
    return runWithFlags("", arguments);
  }

  static String runWithFlags(String jvmFlags, Object... arguments)
      throws IOException, InterruptedException {
    return launch(SCRIPT, jvmFlags, arguments);
  }

  /** Runs the command of another release. */
  static String runOther(Path script, Object... arguments)
      throws IOException, InterruptedException {
    return launch(script, "", arguments);
  }

  private static String launch(Path script, String jvmFlags, Object... arguments)
      throws IOException, InterruptedException {
    List<Object> command = Stream.concat(Stream.of(script), Stream.of(arguments)).toList();
    return Programs.runWith(Map.of("JAVA_OPTS", "", "TERRELLA_OPTS", jvmFlags), command);
  }
}
