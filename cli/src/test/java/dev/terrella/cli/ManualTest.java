package dev.terrella.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
  private static final Path PAGE = Path.of("../docs/command-line.md");

  /** A command after a prompt, and what follows it in its block. */
  private static final Pattern EXAMPLE =
      Pattern.compile("^\\$ ([^\n]*)\n(.*?)(?=^\\$ |^```)", Pattern.MULTILINE | Pattern.DOTALL);

  @TempDir Path folder;

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void eachExampleInTheManualPrintsWhatItShows() throws Exception {
    List<String> run = new ArrayList<>();
    for (Matcher example = EXAMPLE.matcher(Files.readString(PAGE)); example.find(); ) {
      String output = Shell.run(folder, example.group(1));
      String shown = Pattern.quote(example.group(2)).replace("...", "\\E.*\\Q");
      assertTrue(output.matches("(?s)" + shown), example.group() + "but it printed\n" + output);
      run.add(example.group(1));
    }
    for (Command command : Command.values()) {
      assertTrue(
          command == Command.HELP
              || command == Command.SERVE
              || run.stream().anyMatch(line -> line.contains("terrella " + command.word())),
          command + " has no example");
    }
  }

  @Test
  void theManualNamesEveryFlag() throws IOException {
    String page = Files.readString(PAGE);
    for (Option option : Option.values()) {
      assertTrue(page.contains(option.flag), option.flag);
    }
  }

  @Test
  void theHelpOfEachCommandHasExamplesThatWorkOnTheDemo() {
    for (Command command : Command.values()) {
      List<String> help = Run.of(command.word(), "--help").lines();
      assertEquals(help, Run.of("help", command.word()).lines());
      List<String> examples = help.subList(help.indexOf("Examples:") + 1, help.size());
      assertFalse(examples.isEmpty());
      // A server never ends, so ServingTest runs it.
      for (String example : command == Command.SERVE ? List.<String>of() : examples) {
        Run run = Run.of(wordsInFolder(example));
        assertEquals(0, run.code(), example + "\n" + run.err());
      }
    }
  }

  private Object[] wordsInFolder(String example) {
    return Pattern.compile("'([^']*)'|\\S+")
        .matcher(example.replaceFirst("terrella", "").replaceFirst(" > .*", ""))
        .results()
        .map(word -> word.group(1) == null ? word.group() : word.group(1))
        .map(word -> word.matches("\\.|\\w+\\.[a-z]+") ? folder.resolve(word) : word)
        .toArray();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void bashCompletesCommandsRelationsAndChoices() throws Exception {
    Files.writeString(folder.resolve("script"), Run.of("completion").out());
    String offers =
        """
        source ./script
        offer() {
          COMP_WORDS=(terrella "$@") COMP_CWORD=$# COMP_LINE="terrella $*" COMPREPLY=()
          _terrella
          echo "${COMPREPLY[*]}"
        }
        offer nea; offer query db layer wi; offer load --pa; offer load --pack s
        offer load --pack = h; offer join --count db --distance 1km a wi; offer query db wi
        """;
    assertEquals("nearest\nwithin\n--pack\nstr\nhilbert\nwithin\n\n", Shell.run(folder, offers));
  }

  @Test
  void theDemoReplacesNoFile() throws IOException {
    Path mine = Files.writeString(folder.resolve("world.terrella"), "mine");
    Run.of("demo", folder).assertRefused(1, "world.terrella is there already");
    assertEquals("mine", Files.readString(mine));
    assertFalse(Files.exists(folder.resolve("cities.csv")));
  }
}
