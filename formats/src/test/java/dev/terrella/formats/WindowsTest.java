package dev.terrella.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Earth;
import dev.terrella.InvalidDataException;
import dev.terrella.ShapeRules;
import dev.terrella.Window;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WindowsTest {
  private static boolean holds(Window window, double lon, double lat) {
    return Window.point(lon, lat).relate(window).startsWith("0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"BOX(170 -5, -170 5)", " box ( 170 -5,-170 5 ) ", "170,-5,-170,5"})
  void aBoxIsReadInEachSpelling(String text) {
    assertEquals("2FFF1FFF2", Windows.parse(text).relate(Window.box(170, -5, -170, 5)));
  }

  @Test
  void aCircleIsMeasuredOnTheGivenEarth() {
    // A degree of the equator is 111,319 m on WGS84, and 111,195 m on the sphere.
    String text = "CIRCLE(0 0, 111.25km)";
    assertFalse(holds(Windows.parse(text), 1, 0));
    assertTrue(holds(Windows.parse(text, ShapeRules.DEFAULT, Earth.SPHERE), 1, 0));
  }

  @Test
  void wellKnownTextInAnotherSystemIsReprojected() {
    Window point = Windows.parse("SRID=3857;POINT(111319.49079327357 0)");
    assertEquals(0, point.metresTo(Window.point(1, 0), Earth.WGS84).orElseThrow(), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "BOX(1 2, 3)", "BOX(1 2, 3 4", "CIRCLE(1, 5km)", "1,2,3", "POINT(0 91)", "x"})
  void malformedTextIsRefused(String text) {
    assertThrows(InvalidDataException.class, () -> Windows.parse(text));
  }

  @Test
  void aFileIsTheUnionOfItsGeometries(@TempDir Path folder) throws IOException {
    String halves = "POLYGON((0 0, 1 0, 1 1, 0 0))\nPOLYGON((1 0, 2 0, 1 1, 1 0))\n";
    Window union = Windows.read(Files.writeString(folder.resolve("halves.wkt"), halves));
    assertTrue(holds(union, 1, 0.5));
  }
}
