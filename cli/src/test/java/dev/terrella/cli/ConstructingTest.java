package dev.terrella.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Earth;
import dev.terrella.formats.Windows;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstructingTest {
  private static final String SQUARE = "POLYGON((0 0, 2 0, 2 2, 0 2, 0 0))";

  private static Run construct(String words) {
    return Run.of((Object[]) ("construct;" + words.replace("SQUARE", SQUARE)).split(";", -1));
  }

  private static double area(String shape) {
    return Windows.parse(shape).squareMetres(Earth.WGS84);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          intersection;SQUARE;POLYGON((2 0, 4 0, 4 2, 2 2, 2 0)) | LINESTRING (2 0, 2 2)
          intersection;SQUARE;POLYGON((2 2, 4 2, 4 4, 2 2))      | POINT (2 2)
          intersection;SQUARE;9,9                                | POINT EMPTY
          difference;LINESTRING(-1 0, 3 0);SQUARE                | MULTILINESTRING ((-1 0, 0 0), (2 0, 3 0))
          symdifference;MULTIPOINT(1 1, 2 2);2,2                 | POINT (1 1)
          union;1,1;0.1234567890123456,-1;1,1                    | MULTIPOINT ((1 1), (0.1234567890123456 -1))
          union;BOX(-180 -90, 180 0);BOX(-180 0, 180 90)         | POLYGON ((-180 -90, 180 -90, 180 90, -180 90, -180 -90))
          valid;POLYGON((0 0, 2 0, 5 0, 2 0, 2 2, 0 2, 0 0))     | POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0))
          valid;POLYGON((170 0, 180 0, 180 9, 170 0))            | POLYGON ((170 0, 180 0, 180 9, 170 0))
          boundary;LINESTRING(0 0, 1 1, 2 0)                     | MULTIPOINT ((0 0), (2 0))
          boundary;BOX(-180 -90, 180 90)                         | LINESTRING EMPTY
          hull;MULTIPOINT(0 0, 1 0, 2 0, 0 0)                    | LINESTRING (2 0, 0 0)
          centroid;MULTIPOINT(170 0, -170 0)                     | POINT (-180 0)
          point-on-surface;LINESTRING(0 0, 1 1, 2 0)             | POINT (1 1)
          simplify;LINESTRING(0 0, 1 0.001, 2 0);--distance;1km  | LINESTRING (0 0, 2 0)
          buffer;SQUARE;--distance;-200km                        | POLYGON EMPTY
          extent;BOX(170 40, -170 50)                            | BOX(170 40, -170 50)
          closest-points;1,3;MULTIPOINT(1 1, 1 2)                | MULTIPOINT ((1 3), (1 2))
          point-along;LINESTRING(0 0, 5 5);--fraction;1          | POINT (5 5)
          fraction-along;LINESTRING(0 0, 2 0);3,1                | 1
          azimuth;0,0;-1,0                                       | 270
          destination;0,0;--azimuth;0;--distance;0m              | POINT (0 0)
          """)
  void anOperationPrintsItsResultWithEveryDigit(String words, String expected) {
    assertEquals(List.of(expected), construct(words).lines());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bufer;SQUARE                                  | 2 | did you mean 'buffer'?
          buffer;SQUARE                                 | 2 | buffer needs --distance
          buffer;SQUARE;--distance;5                    | 2 | has no unit
          buffer;SQUARE;--distance;5m;--tolerance;0m    | 2 | tolerance
          hull;SQUARE;--distance;5m                     | 2 | hull takes no --distance
          intersection;SQUARE                           | 2 | takes 2 shapes, not 1
          simplify;SQUARE;--distance;-5m                | 2 | negative
          densify;SQUARE;--distance;0m                  | 2 | at least
          point-along;LINESTRING(0 0, 1 1);--fraction;2 | 2 | from 0 to 1
          point-along;SQUARE;--fraction;0               | 1 | has a polygon
          centroid;MULTIPOINT(0 0, 180 0)               | 1 | no centroid
          hull;MULTIPOINT(0 0, 120 0, -120 0)           | 1 | hemisphere
          hull;BOX(-180 -60, 180 90)                    | 1 | hemisphere
          densify;SQUARE;--distance;0.01m               | 1 | the limit is 10000000
          """)
  void aRequestWithNoAnswerIsRefusedInOneLine(String words, int code, String phrase) {
    construct(words).assertRefused(code, phrase);
  }

  @Test
  void aNegativeBufferUndoesAPositiveOneOnAConvexShape() {
    String grown = construct("buffer;SQUARE;--distance;10km;--tolerance;1m").lines().get(0);
    String back = construct("buffer;" + grown + ";--distance;-10km;--tolerance;1m").lines().get(0);
    assertEquals(area(SQUARE), area(back), 2 * 4 * 222_000);
  }

  @Test
  void aResultCanBeWrittenAsAFeature(@TempDir Path folder) {
    Path file = folder.resolve("out.geojson");
    construct("valid;SQUARE;--output;" + file).lines();
    assertEquals(area(SQUARE), Windows.read(file).squareMetres(Earth.WGS84));
    assertTrue(construct("centroid;1,2;--format;ndjson").out().contains("[1,2]"));
  }

  @Test
  void aQueryClipsWhatCrossesItsWindowAndLeavesTheRestAsStored(@TempDir Path folder) {
    Path db = folder.resolve("db.terrella");
    Run.of("put", db, "roads", "long", "LINESTRING(170 0, -170 0)").lines();
    Run.of("put", db, "roads", "short", "LINESTRING(181 1, 182 1, 181 1)").lines();
    String box = "BOX(175 -5, -175 5)";
    String rows =
        Run.of("query", db, "roads", "intersects", box, "--clip", "--format", "csv").out();
    assertTrue(rows.contains("LINESTRING (175 0, 180 0, -175 0)"), rows);
    assertTrue(rows.contains("LINESTRING (181 1, 182 1, 181 1)"), rows);
    Run.of("query", db, "roads", "--clip").assertRefused(2, "--clip needs a RELATION");
    Run.of("query", db, "roads", "near", "0,0", "--distance", "1km", "--clip")
        .assertRefused(2, "circle or a buffer");
  }
}
