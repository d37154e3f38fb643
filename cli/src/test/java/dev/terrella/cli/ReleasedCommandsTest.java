package dev.terrella.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every command line that a release took is still taken. */
class ReleasedCommandsTest {
  private static final Path RECORD = Path.of("src/released/commands.txt");

  /** A flag is its name and, if it takes a value, a label or its choices between bars. */
  record Released(String name, String operands, List<List<String>> flags) {
    @Override
    public String toString() {
      return name;
    }

    List<String> fewestOperands() {
      return words(operands.replaceAll("\\[.*", "").replace("...", ""));
    }

    List<String> mostOperands() {
      return words(operands.replaceAll("[\\[\\]]", "").replace("...", " MORE MORE"));
    }
  }

  private static List<String> words(String text) {
    return Stream.of(text.split(" ", -1)).filter(word -> !word.isEmpty()).toList();
  }

  static List<Released> released() throws IOException {
    List<Released> commands = new ArrayList<>();
    for (String line : Files.readAllLines(RECORD)) {
      if (line.startsWith(" ")) {
        commands.get(commands.size() - 1).flags().add(words(line));
      } else if (!line.startsWith("#")) {
        String name = words(line).get(0);
        commands.add(new Released(name, line.substring(name.length()), new ArrayList<>()));
      }
    }
    return commands;
  }

  @ParameterizedTest
  @MethodSource("released")
  void aCommandTakesAsFewAndAsManyOperandsAsItDid(Released released) {
    for (List<String> operands : List.of(released.fewestOperands(), released.mostOperands())) {
      assertEquals(
          operands, Grammar.parse(Command.named(released.name()), operands).operandsFrom(0));
    }
  }

  @ParameterizedTest
  @MethodSource("released")
  void aCommandTakesEachFlagWithEachValueThatItDid(Released released) {
    assertFalse(released.flags().isEmpty());
    for (List<String> flag : released.flags()) {
      if (flag.size() == 1) {
        assertTakes(released, flag);
      } else {
        for (String value : flag.get(1).split("\\|", -1)) {
          assertTakes(released, List.of(flag.get(0), value));
        }
      }
    }
  }

  /** The flag comes first, so that one that has lost or gained a value miscounts the operands. */
  private static void assertTakes(Released released, List<String> flag) {
    List<String> line = new ArrayList<>(flag);
    line.addAll(released.mostOperands());
    Arguments parsed = Grammar.parse(Command.named(released.name()), line);
    assertEquals(released.mostOperands(), parsed.operandsFrom(0), line.toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "intersects",
        "disjoint",
        "within",
        "contains",
        "coveredby",
        "covers",
        "touches",
        "equals",
        "crosses",
        "overlaps",
        "inside",
        "encloses",
        "inside-touching",
        "encloses-touching",
        "near"
      })
  void aRelationKeepsItsName(String name) {
    assertTrue(Arguments.relationNames().contains(name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-h", "--help", "-V", "--version", "--verbose --version", "query -h"})
  void aFlagThatNeedsNoOperandsStillAnswers(String line) {
    assertFalse(Run.of(words(line).toArray()).lines().isEmpty());
  }
}
