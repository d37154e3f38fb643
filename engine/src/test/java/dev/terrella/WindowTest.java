package dev.terrella;

import static dev.terrella.Samples.wkt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.locationtech.jts.geom.Geometry;

class WindowTest {
  @Test
  void everyKindOfWindowRefusesWhatIsOffTheGlobe() {
    for (Executable make :
        List.<Executable>of(
            () -> Window.point(35, 139),
            () -> Window.of(wkt("POINT(35 139)")),
            () -> Window.of(wkt("LINESTRING(0 0,35 139)")),
            () -> Window.box(0, 0, 35, 139),
            () -> Window.circle(35, 139, Distance.ofMetres(1)))) {
      String message = assertThrows(InvalidFeatureException.class, make).getMessage();
      assertTrue(message.startsWith("latitude 139 is outside -90 to 90"), message);
    }
  }

  @Test
  void changingAGeometryDoesNotChangeItsWindow() {
    Geometry line = wkt("LINESTRING(0 0,0 9)");
    Window window = Window.of(line);
    line.getCoordinates()[1].y = 1;
    assertEquals("0FFFFF102", Window.point(0, 5).relate(window));
  }

  @Test
  void theGeometryOfAWindowMeansThatWindow() {
    for (Window window :
        List.of(
            Window.point(3, 4),
            Window.box(170, 10, -175, 20),
            Window.box(5, -90, 5, 90),
            Window.box(5, 6, 7, 6),
            Window.circle(0, 89.9, Distance.ofKilometres(50)),
            Window.circle(1, 2, Distance.ofMetres(0)),
            Window.of(wkt("POLYGON((0 0,0 4,4 0,0 0))"), ShapeRules.DEFAULT.withOriented(true)))) {
      Window again = Window.of(window.geometry(), window.rules());
      assertEquals(window.relate(window), again.relate(window), window.toString());
    }
  }

  @Test
  void anEmptyWindowHasNoDistanceAreaOrLength() {
    Window empty = Window.of(wkt("POINT EMPTY"));
    assertEquals(OptionalDouble.empty(), empty.metresTo(Window.point(0, 0), Earth.WGS84));
    assertEquals(OptionalDouble.empty(), Window.box(0, 0, 1, 1).metresTo(empty, Earth.SPHERE));
    assertEquals(0, empty.squareMetres(Earth.WGS84));
    assertEquals(0, empty.lengthMetres(Earth.WGS84));
  }

  @Test
  void measuresAreOnTheSurfaceThatIsAskedFor() {
    Window meridian = Window.box(0, 0, 0, 90);
    assertEquals(10_001_965.729, meridian.lengthMetres(Earth.WGS84), 1e-3);
    assertEquals(6_371_008.8 * Math.PI / 2, meridian.lengthMetres(Earth.SPHERE), 1e-3);
    assertEquals(510_065_621.724e6, Window.box(-180, -90, 180, 90).squareMetres(Earth.WGS84), 1e3);
    assertEquals(
        6_378_137 * Math.PI / 180,
        meridian.metresTo(Window.point(-1, 0), Earth.WGS84).orElseThrow(),
        1e-3);
  }

  @Test
  void aPointGivesBackItsCoordinatesAsTheyWereWritten() {
    assertEquals(wkt("POINT (180 10)"), Window.point(180, 10).geometry());
    assertEquals(wkt("POINT (10 90)"), Window.point(10, 90).geometry());
    assertEquals(wkt("POINT (190 5)"), Window.point(190, 5).geometry());
    assertEquals(wkt("POINT (1 2)"), Window.point(1, 2).geometry());
  }

  @Test
  void aSearchForNeighboursDoesNotDependOnTheOrderOfItsCalls() {
    Nearest any = Nearest.to(Window.point(0, 0));
    for (Distance reach : List.of(Distance.ofDegrees(1), Distance.ofMetres(5))) {
      for (Earth earth : Earth.values()) {
        assertEquals(any.on(earth).within(reach), any.within(reach).on(earth));
      }
    }
    assertEquals(Earth.SPHERE, any.within(Distance.ofDegrees(1)).on(Earth.WGS84).earth);
  }
}
