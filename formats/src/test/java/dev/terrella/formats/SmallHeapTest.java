package dev.terrella.formats;

import static dev.terrella.formats.Fixtures.assertOne;
import static dev.terrella.formats.Fixtures.map;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.terrella.Database;
import dev.terrella.FeatureSource;
import dev.terrella.LoadOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What a small heap cannot hold is refused by name. The JVM would exit on running out of memory.
 */
class SmallHeapTest {
  /** Loads each file, skipping bad rows, and prints those and the number loaded. */
  public static void main(String[] files) {
    try (Database db = Database.open(Path.of(files[0] + ".terrella"))) {
      for (String file : files) {
        LoadOptions options =
            LoadOptions.DEFAULT
                .withMode(LoadOptions.Mode.REPLACE)
                .withSkipBad(bad -> System.out.println(bad.getMessage()));
        try (FeatureSource source =
            FeatureFiles.read(Path.of(file), ReadOptions.DEFAULT.withStraightEdges(true))) {
          System.out.println(db.load("a", source, options).loaded());
        }
      }
    }
  }

  @Test
  void aShapeOrARecordThatIsTooLargeIsABadRowWithItsPlace(@TempDir Path folder) throws Exception {
    String point = "\n{\"type\":\"Point\",\"coordinates\":[1,2]}";
    Map<String, Object> files =
        map(
            "vertices.wkt", "LINESTRING (" + "0 0,0 1,".repeat(500_000) + "0 0)\nPOINT (1 2)",
            "edges.wkt", "LINESTRING (" + "-170 50,170 50,".repeat(500) + "0 0)\nPOINT (1 2)",
            "points.ndjson",
                "{\"type\":\"MultiPoint\",\"coordinates\":["
                    + "[1,2],".repeat(400_000)
                    + "[1,2]]}"
                    + point,
            "empty.ndjson",
                "{\"type\":\"MultiPolygon\",\"coordinates\":["
                    + "[],".repeat(1_000_000)
                    + "[]]}"
                    + point,
            "values.ndjson",
                "{\"type\":\"Feature\",\"geometry\":null,\"properties\":{\"a\":["
                    + "{},".repeat(1_500_000)
                    + "1]}}"
                    + point);
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeapTest.class.getName()));
    for (Map.Entry<String, Object> file : files.entrySet()) {
      command.add(
          Files.writeString(folder.resolve(file.getKey()), file.getValue().toString()).toString());
    }
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    List<String> lines =
        new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
    assertEquals(0, process.waitFor(), lines::toString);
    int at = 0;
    for (String name : files.keySet()) {
      assertOne(List.of(lines.get(at++)), name + ", line 1: ", "Java heap");
      assertEquals("1", lines.get(at++));
    }
  }
}
