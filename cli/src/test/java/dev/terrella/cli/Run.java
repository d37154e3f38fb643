package dev.terrella.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;

/** What one command did, in this process. */
record Run(int code, String out, String err) {
  static Run of(Object... words) {
    return with("", false, words);
  }

  static Run with(String input, boolean onTerminal, Object... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, onTerminal, onTerminal);
    int code = Main.run(Arrays.stream(words).map(String::valueOf).toList(), terminal);
    return new Run(code, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Returns the results of a command that must have succeeded. */
  List<String> lines() {
    assertEquals(0, code, err);
    return out.lines().toList();
  }

  List<String> sorted() {
    return lines().stream().sorted().toList();
  }

  /** Asserts an exit code, no results, and one line of error that has each of some phrases. */
  void assertRefused(int expectedCode, String... phrases) {
    assertEquals(expectedCode, code, err);
    assertEquals("", out);
    assertEquals(1, err.lines().count(), err);
    for (String phrase : phrases) {
      assertTrue(err.contains(phrase), err);
    }
  }
}
