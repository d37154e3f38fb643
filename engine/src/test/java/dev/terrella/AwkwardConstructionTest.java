package dev.terrella;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Shapes that random ones seldom resemble. */
class AwkwardConstructionTest {
  private static Window shape(String wkt) throws ParseException {
    return Window.of(new WKTReader().read(wkt));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POLYGON((0 90, 0 -90, 40 30, 0 90))",
        "POLYGON((0 90, 0 -90, 45 45, 0 90))",
        "POLYGON((0 0, 90 40, 180 0, 90 -40, 0 0))",
        "POLYGON((10 20, 100 30, -170 -20, 100 -30, 10 20))"
      })
  void aShapeWithOppositeVerticesKeepsItsArea(String wkt) throws ParseException {
    double area = shape(wkt).squareMetres(Earth.SPHERE);
    Window valid = Window.of(Construct.valid(shape(wkt)));
    assertEquals(area, valid.squareMetres(Earth.SPHERE), 1e-9 * area);
  }

  @Test
  void aBufferAndAHullReachASpikeThatIsThinnerThanTheSnap() throws ParseException {
    Window spiked = shape("POLYGON((0 0, 0.001 0, 0.001 0.001, 0.002 0.002, 0 0))");
    Window buffer = Window.of(Construct.buffer(spiked, 10, Earth.WGS84));
    Window beyond = Window.point(0.003, 0.003);
    assertEquals(
        beyond.metresTo(spiked, Earth.WGS84).orElseThrow() - 10,
        beyond.metresTo(buffer, Earth.WGS84).orElseThrow(),
        0.01);
    Window hull = Window.of(Construct.convexHull(spiked));
    assertEquals(0, Window.point(0.002, 0.002).metresTo(hull, Earth.WGS84).orElseThrow());
  }

  @Test
  void aBufferLeavesOutASpikeThatIsASeam() throws ParseException {
    Window seamed = shape("POLYGON((0 0, 1 0, 2 0, 1 0, 1 1, 0 0))");
    Window buffer = Window.of(Construct.buffer(seamed, 10, Earth.WGS84));
    assertTrue(Window.point(2, 0).metresTo(buffer, Earth.WGS84).orElseThrow() > 100_000);
  }

  @Test
  void aBoxWiderThanAHemisphereHasNoHull() {
    assertThrows(
        InvalidDataException.class, () -> Construct.convexHull(Window.box(-100, -38, 100, 9)));
  }
}
