package dev.terrella.tests.benchmark.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Runs other programs. */
public final class Programs {
  /** The launcher of the JVM that runs the benchmark. */
  public static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  private Programs() {}

  /** Runs a command and returns its output, or throws with its messages if it fails. */
  public static String run(Object... command) throws IOException, InterruptedException {
    return runWith(Map.of(), List.of(command));
  }

  /** As {@link #run}, with some variables of the environment set. */
  public static String runWith(Map<String, String> variables, List<?> command)
      throws IOException, InterruptedException {
    List<String> words = command.stream().map(Object::toString).toList();
    Path messages = Files.createTempFile("terrella-benchmark", ".log");
    try {
      ProcessBuilder builder = new ProcessBuilder(words).redirectError(messages.toFile());
      builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
      builder.environment().putAll(variables);
      Process process = builder.start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.waitFor() != 0) {
        throw new IOException(words.get(0) + " failed: " + output + Files.readString(messages));
      }
      return output.strip();
    } finally {
      Files.delete(messages);
    }
  }

  /** Runs a class of the benchmark in a JVM of its own, with a limited heap. */
  public static String runJava(int heapMegabytes, Class<?> main, List<?> arguments)
      throws IOException, InterruptedException {
    List<Object> command = new ArrayList<>(List.of(JAVA, "-Xmx" + heapMegabytes + "m"));
    command.add("-Dfile.encoding=UTF-8");
    command.add("-Dstdout.encoding=UTF-8");
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(arguments);
    return run(command.toArray());
  }

  /** Starts a class of the benchmark in a JVM of its own, to be spoken to through its streams. */
  public static Process startJava(List<String> flags, Class<?> main, Path argument)
      throws IOException {
    List<String> command = new ArrayList<>(flags);
    command.add(0, JAVA.toString());
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), main.getName(), argument.toString()));
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
  }

  /** Tells whether a program is on the search path. */
  public static boolean exists(String program) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .anyMatch(directory -> Files.isExecutable(Path.of(directory, program)));
  }
}
