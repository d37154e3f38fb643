package dev.terrella.tests.durability;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The program that tests/soak starts. It ends at the first fault, and then keeps its files. */
public final class Soak {
  private static final String USAGE =
      """
      usage: tests/soak [crashes=N] [damage=N] [kills=N] [seed=N]
      With no part named, it runs crashes=100000 damage=10000 kills=1000.
      """;

  private Soak() {}

  public static void main(String[] arguments) throws Exception {
    Map<String, Integer> parts = new LinkedHashMap<>();
    for (String argument : arguments) {
      if (!argument.matches("(crashes|damage|kills|seed)=[0-9]{1,9}")) {
        System.err.print(USAGE);
        System.exit(argument.equals("--help") ? 0 : 2);
      }
      parts.put(argument.replaceAll("=.*", ""), Integer.valueOf(argument.replaceAll(".*=", "")));
    }
    int seed = parts.getOrDefault("seed", 1);
    parts.remove("seed");
    if (parts.isEmpty()) {
      parts.put("crashes", 100_000);
      parts.put("damage", 10_000);
      parts.put("kills", 1000);
    }
    Path directory = Files.createTempDirectory("terrella-soak");
    System.out.println("seed " + seed + ", in " + directory);
    for (Map.Entry<String, Integer> part : parts.entrySet()) {
      long start = System.nanoTime();
      String outcome =
          switch (part.getKey()) {
            case "crashes" -> CrashSoak.run(directory, part.getValue(), seed);
            case "damage" -> DamageSoak.run(directory, part.getValue(), seed);
            default -> KillSoak.run(directory, part.getValue(), seed);
          };
      System.out.println(outcome + " (" + (System.nanoTime() - start) / 1_000_000_000 + " s)");
    }
    try (Stream<Path> files = Files.walk(directory)) {
      files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    }
  }
}
