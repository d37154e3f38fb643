package dev.terrella.cli;

import dev.terrella.TerrellaException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.zip.GZIPInputStream;

/** The command {@code demo}: unpacks a sample, and shows other commands at work on it. */
final class Demo {
  private static final String CITIES = "cities.csv";
  private static final String COUNTRIES = "countries.geojson";
  private static final String WINDOW = "eurasia.geojson";
  private static final String DATABASE = "world.terrella";
  private static final String MAP = "demo.svg";
  private static final List<String> SAMPLE = List.of(CITIES, COUNTRIES, WINDOW);
  private static final List<String> FILES = List.of(CITIES, COUNTRIES, WINDOW, DATABASE, MAP);

  private final Path folder;
  private final Terminal terminal;

  private Demo(Path folder, Terminal terminal) {
    this.folder = folder;
    this.terminal = terminal;
  }

  static void run(Arguments arguments, Terminal terminal) {
    new Demo(unpack(arguments), terminal).show();
  }

  private static Path unpack(Arguments arguments) {
    try {
      Path folder =
          arguments.size() == 0
              ? Files.createTempDirectory("terrella-demo-")
              : Files.createDirectories(Path.of(arguments.operand(0)));
      for (String name : FILES) {
        if (Files.exists(folder.resolve(name))) {
          throw new TerrellaException(
              folder.resolve(name) + " is there already; name another folder, or none");
        }
      }
      for (String name : SAMPLE) {
        InputStream packed = Demo.class.getResourceAsStream("sample/" + name + ".gz");
        try (InputStream in = new GZIPInputStream(Objects.requireNonNull(packed))) {
          Files.copy(in, folder.resolve(name));
        }
      }
      return folder.toAbsolutePath().normalize();
    } catch (IOException e) {
      throw new TerrellaException(
          "cannot write the sample (name a folder that can be written): " + e.getMessage(), e);
    }
  }

  private void show() {
    terminal.println("A sample of Natural Earth (public domain) is in " + folder);
    step("Load it.", "load", DATABASE, "cities", CITIES);
    step("", "load", DATABASE, "countries", COUNTRIES);
    step(
        "The window outlines Europe and Asia, across 180°. Its holes are the landlocked countries.",
        ("query " + DATABASE + " cities within " + WINDOW + " --limit 8 --format table")
            .split(" ", -1));
    step(
        "Count them all, and see what each filter did.",
        ("query " + DATABASE + " cities within " + WINDOW + " --count --explain --map " + MAP)
            .split(" ", -1));
    terminal.println("\nOpen the picture in a browser: " + folder.resolve(MAP));
  }

  /** Prints a command as it would be typed in the folder, and runs it. */
  private void step(String remark, String... words) {
    terminal.print(remark.isEmpty() ? "" : "\n# " + remark + "\n");
    terminal.println("$ terrella " + String.join(" ", words));
    terminal.flush();
    List<String> placed = new ArrayList<>();
    for (String word : words) {
      placed.add(FILES.contains(word) ? folder.resolve(word).toString() : word);
    }
    Terminal transcript = new Terminal(terminal.in, terminal.out, terminal.out, true, false);
    Main.dispatch(placed, transcript);
    transcript.flush();
  }
}
