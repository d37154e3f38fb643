package dev.terrella.tests.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each page's Java examples in order, in a JVM with no flags, beside two small files. */
class ExamplesTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final Pattern EXAMPLE = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
  private static final Pattern PRINTS = Pattern.compile("// prints (.*)");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:|#)([^)#]+)");

  private static final String CITIES =
      """
      {"type":"FeatureCollection","features":[
      {"type":"Feature","id":1,"properties":{"name":"Oslo","people":700000,"capital":true},
       "geometry":{"type":"Point","coordinates":[10.75,59.91]}},
      {"type":"Feature","id":2,"properties":{"name":"Stockholm","people":980000,"capital":true},
       "geometry":{"type":"Point","coordinates":[18.07,59.33]}},
      {"type":"Feature","id":3,"properties":{"name":"Suva","people":94000,"capital":true},
       "geometry":{"type":"Point","coordinates":[178.44,-18.14]}},
      {"type":"Feature","id":4,"properties":{"name":"Nadi","people":42000,"capital":false},
       "geometry":{"type":"Point","coordinates":[177.42,-17.8]}}]}
      """;

  private static final String REGIONS =
      """
      {"type":"FeatureCollection","features":[
      {"type":"Feature","properties":{"code":"FJ"},"geometry":{"type":"Polygon",
       "coordinates":[[[176,-20],[-178,-20],[-178,-15],[176,-15],[176,-20]]]}},
      {"type":"Feature","properties":{"code":"IS"},"geometry":{"type":"Polygon",
       "coordinates":[[[-25,63],[-13,63],[-13,67],[-25,67],[-25,63]]]}}]}
      """;

  private static final String PROGRAM =
      """
      import dev.terrella.*;
      import dev.terrella.formats.*;
      import dev.terrella.server.*;
      import java.nio.file.*;
      import java.sql.*;
      import java.util.*;
      import org.locationtech.jts.geom.*;
      import org.locationtech.jts.io.WKTReader;

      public class Examples {
        public static void main(String[] args) throws Exception {
          %s
        }
      }
      """;

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md"))
          // Its example needs Spark, so that module runs it.
          .filter(page -> !page.endsWith("spark.md"))
          .toList();
    }
  }

  static Stream<Path> pagesWithExamples() throws IOException {
    Stream.Builder<Path> found = Stream.builder();
    for (Path page : pages()) {
      if (EXAMPLE.matcher(Files.readString(page)).find()) {
        found.add(page);
      }
    }
    return found.build();
  }

  @ParameterizedTest
  @MethodSource("pagesWithExamples")
  void examplesCompileAndPrintWhatTheySay(Path page, @TempDir Path folder) throws Exception {
    StringBuilder body = new StringBuilder();
    EXAMPLE.matcher(Files.readString(page)).results().forEach(m -> body.append(wrap(m.group(1))));
    Files.writeString(folder.resolve("cities.geojson"), CITIES);
    Files.writeString(folder.resolve("regions.geojson"), REGIONS);
    Files.writeString(folder.resolve("Examples.java"), PROGRAM.formatted(body));

    Process run =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dfile.encoding=UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                "Examples.java")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(run.getInputStream().readAllBytes(), UTF_8);

    assertEquals(0, run.waitFor(), output);
    List<String> promised = PRINTS.matcher(body).results().map(m -> m.group(1)).toList();
    assertFalse(promised.isEmpty(), "no example says what it prints");
    for (String text : promised) {
      assertTrue(output.contains(text), "'" + text + "' is not in:\n" + output);
    }
  }

  /**
   * An example that uses a database and opens none is given the one that the page's first example
   * made.
   */
  private static String wrap(String example) {
    return example.contains("Database.open") || !example.matches("(?s).*\\b(db|cities)\\b.*")
        ? "{\n" + example + "}\n"
        : "try (Database db = Database.open(Path.of(\"world.terrella\"))) {\n"
            + "Layer cities = db.layer(\"cities\");\n"
            + example
            + "}\n";
  }

  @Test
  void everyLinkBetweenPagesLeadsToAFile() throws IOException {
    for (Path page : pages()) {
      for (String link :
          LINK.matcher(Files.readString(page)).results().map(m -> m.group(1)).toList()) {
        assertTrue(Files.exists(page.resolveSibling(link)), page + " links to " + link);
      }
    }
  }
}
