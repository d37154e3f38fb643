package dev.terrella.formats.map;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Earth;
import dev.terrella.ShapeRules;
import dev.terrella.Window;
import dev.terrella.formats.Windows;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads the paths back, and fills them with the JDK's even-odd rule. */
class SketchTest {
  private static final int HALF = 370;
  private static final Pattern PATH = Pattern.compile("<path([^>]*) d=\"([^\"]*)\"");
  private static final Pattern STEP = Pattern.compile("(m?) ?(-?\\d+) ?(-\\d+|(?<= )\\d+)(z?)");

  private static String svg(Window window, View view) {
    Sketch sketch = new Sketch(view);
    sketch.add(window);
    return sketch.svg("", 1, Integer.MAX_VALUE);
  }

  private static List<Path2D> fills(String svg) {
    List<Path2D> fills = new ArrayList<>();
    for (MatchResult element : PATH.matcher(svg).results().toList()) {
      if (element.group(2).endsWith("z")) {
        fills.add(path(element.group(2)));
      }
    }
    return fills;
  }

  private static Path2D path(String data) {
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    path.moveTo(0, 0);
    for (MatchResult step : STEP.matcher(data).results().toList()) {
      double x = path.getCurrentPoint().getX() + pixels(step.group(2));
      double y = path.getCurrentPoint().getY() + pixels(step.group(3));
      if (step.group(1).isEmpty()) {
        path.lineTo(x, y);
      } else {
        path.moveTo(x, y);
      }
      if (!step.group(4).isEmpty()) {
        path.closePath();
      }
    }
    return path;
  }

  private static double pixels(String units) {
    return Double.parseDouble(units) / PathData.UNITS_PER_PIXEL;
  }

  /** The inverse orthographic projection, as textbooks give it. */
  private static Window pointAt(View view, double pixelX, double pixelY) {
    double x = pixelX / view.globePixels;
    double y = -pixelY / view.globePixels;
    double z = Math.sqrt(1 - x * x - y * y);
    double lat = Math.toRadians(view.lat);
    double along = z * Math.cos(lat) - y * Math.sin(lat);
    return Window.point(
        Math.IEEEremainder(view.lon + Math.toDegrees(Math.atan2(x, along)), 360),
        Math.toDegrees(Math.atan2(z * Math.sin(lat) + y * Math.cos(lat), Math.hypot(x, along))));
  }

  /**
   * Compares pixels away from the outline with the engine, and returns the share that is filled.
   */
  private static double assertFilledWhereInside(Window window, View view) {
    List<Path2D> fills = fills(svg(window, view));
    int seen = 0;
    int filled = 0;
    for (int x = 7 - HALF; x < HALF; x += 37) {
      for (int y = 9 - HALF; y < HALF; y += 37) {
        boolean inked = false;
        boolean nearOutline = Math.hypot(x, y) > view.globePixels - 2;
        for (Path2D fill : fills) {
          inked |= fill.contains(x, y);
          nearOutline |= fill.intersects(x - 1, y - 1, 2, 2) != fill.contains(x - 1, y - 1, 2, 2);
        }
        if (!nearOutline) {
          boolean inside = pointAt(view, x, y).relate(window).startsWith("0");
          assertEquals(inside, inked, window + " at pixel " + x + " " + y);
          seen++;
          filled += inked ? 1 : 0;
        }
      }
    }
    return (double) filled / seen;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "BOX(170 -25, -170 -10)",
        "BOX(-180 -90, 180 -60)",
        "BOX(-180 -20, 180 20)",
        "CIRCLE(0 90, 500km)",
        "CIRCLE(10 20, 15000km)",
        "CIRCLE(180 0, 1m)",
        "POLYGON((0 80, 120 80, -120 80, 0 80), (0 88, 120 88, -120 88, 0 88))",
        "POLYGON((-180 -90, 180 -90, 180 90, -180 90, -180 -90), (0 0, 40 0, 0 40, 0 0))",
        "POLYGON((-180 -60, 180 -60, 180 70, -180 70, -180 -60))",
        "POLYGON((0 -90, 0 90, 60 0, 0 -90))",
        "POLYGON((0 0, 20 20, 20 0, 0 20, 0 0))",
        "MULTIPOLYGON(((0 0, 20 0, 0 20, 0 0)), ((5 5, 25 5, 5 25, 5 5)))"
      })
  void aWindowFillsMuchOfItsOwnViewAndOnlyItsInsideFromAnySide(String text) {
    Window window = Windows.parse(text);
    double share = assertFilledWhereInside(window, Framing.of(window, 0, HALF));
    assertTrue(share > 0.15, "it fills " + share);
    assertFilledWhereInside(window, new View(180, 0, 350, HALF));
    assertFilledWhereInside(window, new View(0, 90, 350, HALF));
    assertFilledWhereInside(window, new View(0, -90, 900, HALF));
  }

  @Property(tries = 60, seed = "20")
  void anyPolygonIsFilledWhereItsInsideIs(@ForAll Random random) {
    List<String> ring = new ArrayList<>();
    for (int i = 3 + random.nextInt(3); i > 0; i--) {
      ring.add((360 * random.nextDouble() - 180) + " " + (180 * random.nextDouble() - 90));
    }
    ring.add(ring.get(0));
    ShapeRules rules =
        ShapeRules.DEFAULT
            .withStraightEdges(random.nextInt(4) == 0)
            .withOriented(random.nextBoolean());
    Window window = Windows.parse("POLYGON((" + String.join(",", ring) + "))", rules, Earth.WGS84);
    double globePixels = random.nextBoolean() ? 350 : 350 + random.nextInt(2000);
    assertFilledWhereInside(
        window, new View(random.nextInt(360) - 180, random.nextInt(181) - 90, globePixels, HALF));
  }

  @Test
  void aSeamIsNotOutlined() {
    Window cap = Windows.parse("POLYGON((-180 -90, 180 -90, 180 -60, -180 -60, -180 -90))");
    List<String> outlines =
        PATH.matcher(svg(cap, Framing.of(cap, 0, HALF)))
            .results()
            .filter(element -> !element.group(1).contains("stroke=\"none\""))
            .map(element -> element.group(2))
            .toList();
    assertEquals(1, outlines.size());
    Path2D outline = path(outlines.get(0));
    assertTrue(outline.contains(-200, -200, 400, 400), "the outline is the parallel alone");
    assertFalse(outline.contains(0, HALF - 20));
  }
}
