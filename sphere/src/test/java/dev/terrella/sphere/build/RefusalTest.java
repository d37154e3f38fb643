package dev.terrella.sphere.build;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.terrella.sphere.Samples;
import dev.terrella.sphere.shape.Rules;
import dev.terrella.sphere.shape.ShapeException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class RefusalTest {
  private static String refusal(Executable build) {
    return assertThrows(ShapeException.class, build).getMessage();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          POINT(120 90.001) | latitude 90.001 is outside -90 to 90 at (120 90.001)
          POINT(361 5) | longitude 361 is outside -360 to 360 at (361 5)
          LINESTRING(0 0, 48 -122) | latitude -122 is outside -90 to 90 at (48 -122); the axes look swapped: longitude comes first
          BOX(0 0, 48 122) | latitude 122 is outside -90 to 90 at (48 122); the axes look swapped: longitude comes first
          POINT(500000 4649776) | latitude 4649776 is outside -90 to 90 at (500000 4649776); the numbers look like metres, not degrees: name the file's system with --crs
          POINT(NaN 3) | the coordinates (NaN 3) are not finite numbers
          BOX(0 9, 1 8) | the box's south side, latitude 9, is north of its north side, 8; write BOX(west south, east north)
          """)
  void whatIsOffTheGlobeIsRefusedWithItsPlaceAndAHint(String shape, String message) {
    assertEquals(message, refusal(() -> Samples.figure(shape, Rules.DEFAULT)));
  }

  @ParameterizedTest
  @CsvSource({
    "10 20, -170 -20",
    "0 0, 180 0",
    "-180 0, 0 0",
    "-90 0, 90 0",
    "350 5, 170 -5",
    "-300 5, 240 -5",
    "0.1 33.3, -179.9 -33.3",
    "0 90, 10 -90"
  })
  void anEdgeBetweenAntipodesIsRefusedByName(String from, String to) {
    assertEquals(
        "the edge from (%s) to (%s) joins antipodes, so it has no shorter way; add a vertex between them"
            .formatted(from, to),
        refusal(() -> Samples.figure("LINESTRING(1 1," + from + "," + to + ")", Rules.DEFAULT)));
  }

  @Test
  void collectionsNestedTooDeepAreRefused() {
    Geometry nested = Samples.FACTORY.createPoint(new Coordinate(1, 2));
    for (int depth = 0; depth < ShapeBuilder.MAX_NESTING; depth++) {
      nested = Samples.FACTORY.createGeometryCollection(new Geometry[] {nested});
    }
    assertEquals(1, ShapeBuilder.build(nested, Rules.DEFAULT).vertexCount());
    Geometry deeper = Samples.FACTORY.createGeometryCollection(new Geometry[] {nested});
    assertEquals(
        "collections are nested more than 64 deep",
        refusal(() -> ShapeBuilder.build(deeper, Rules.DEFAULT)));
  }

  @Test
  void aShapeWithTooManyVerticesIsRefusedBeforeItIsBuilt() {
    Coordinate[] vertices = new Coordinate[10_000];
    Arrays.setAll(vertices, i -> new Coordinate(i / 1e3, 0));
    Geometry[] lines = new Geometry[1001];
    Arrays.fill(lines, Samples.FACTORY.createLineString(vertices));
    Geometry all = Samples.FACTORY.createGeometryCollection(lines);
    assertEquals(
        "the shape has 10010000 vertices, and the limit is 10000000",
        refusal(() -> ShapeBuilder.build(all, Rules.DEFAULT)));
  }
}
