package dev.terrella.formats;

import static dev.terrella.formats.Fixtures.wkt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Earth;
import dev.terrella.Feature;
import dev.terrella.ShapeRules;
import dev.terrella.Window;
import dev.terrella.formats.flat.Redrawing;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/** A redrawn shape, read by JTS on the plane, is the shape that the kernel reads on the globe. */
class FlatMapTest {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private static Geometry flat(String shape, ShapeRules rules) {
    return FlatMap.redraw(Feature.of(1, wkt(shape)).withRules(rules)).geometry();
  }

  private static Coordinate[] corners(Random random, int count) {
    double lon = random.nextDouble(-180, 180);
    double width = random.nextBoolean() ? 40 : 180;
    Coordinate[] corners = new Coordinate[count];
    for (int i = 0; i < count; i++) {
      double x =
          random.nextInt(8) == 0
              ? 180 - 360 * random.nextInt(2)
              : lon + random.nextDouble(-width, width);
      double y =
          i == 1 && random.nextInt(5) == 0
              ? 90 - 180 * random.nextInt(2)
              : random.nextDouble(-89, 89);
      corners[i] = new Coordinate(random.nextInt(4) > 0 ? Math.IEEEremainder(x, 360) : x, y);
    }
    return corners;
  }

  private static LinearRing ring(Random random) {
    Coordinate[] corners = corners(random, 4 + random.nextInt(3));
    corners[corners.length - 1] = corners[0];
    return FACTORY.createLinearRing(corners);
  }

  @Property(seed = "1", tries = 40, shrinking = ShrinkingMode.OFF)
  void anyPolygonHoldsTheSamePointsOnTheFlatMap(@ForAll long seed) {
    Random random = new Random(seed);
    ShapeRules rules =
        ShapeRules.DEFAULT
            .withStraightEdges(random.nextInt(4) == 0)
            .withOriented(random.nextBoolean());
    LinearRing[] holes = random.nextInt(3) == 0 ? new LinearRing[] {ring(random)} : null;
    Polygon polygon = FACTORY.createPolygon(ring(random), holes);
    Window globe = Window.of(polygon, rules);
    Geometry flat = FlatMap.redraw(Feature.of(1, polygon).withRules(rules)).geometry();
    Envelope extent = new Redrawing(rules).extent(polygon);
    assertTrue(new Envelope(-180, 180, -90, 90).covers(flat.getEnvelopeInternal()));
    IndexedPointInAreaLocator plane = new IndexedPointInAreaLocator(flat);
    for (int i = 0; i < 200; i++) {
      Coordinate at = new Coordinate(random.nextDouble(-180, 180), random.nextDouble(-90, 90));
      boolean inside = Window.point(at.x, at.y).relate(globe).startsWith("0");
      assertEquals(
          inside,
          plane.locate(at) == Location.INTERIOR,
          () -> at + " in " + polygon + ", " + rules);
      assertTrue(!inside || extent.covers(at));
    }
  }

  @Property(seed = "2", tries = 10, shrinking = ShrinkingMode.OFF)
  void aLineStaysWithinAMetreOfItsArcsAndInsideItsExtent(@ForAll long seed) {
    Random random = new Random(seed);
    LineString line = FACTORY.createLineString(corners(random, 3));
    Window globe = Window.of(line);
    Geometry flat = FlatMap.redraw(Feature.of(1, line)).geometry();
    Envelope extent = new Redrawing(ShapeRules.DEFAULT).extent(line);
    extent.expandBy(1e-9);
    assertTrue(extent.covers(flat.getEnvelopeInternal()));
    for (int i = 0; i < 100; i++) {
      Coordinate[] piece =
          flat.getGeometryN(random.nextInt(flat.getNumGeometries())).getCoordinates();
      int edge = random.nextInt(piece.length - 1);
      Coordinate on = new LineSegment(piece[edge], piece[edge + 1]).pointAlong(random.nextDouble());
      assertTrue(
          globe.metresTo(Window.point(on.x, on.y), Earth.WGS84).orElseThrow() < 1, line::toString);
    }
    double metres = globe.lengthMetres(Earth.WGS84);
    assertEquals(metres, Window.of(flat).lengthMetres(Earth.WGS84), 1e-5 * metres);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          POINT (200 5)                                      | POINT (-160 5)
          LINESTRING (170 0, -170 0)                         | MULTILINESTRING ((170 0, 180 0), (-180 0, -170 0))
          LINESTRING (180 0, -170 0)                         | LINESTRING (-180 0, -170 0)
          POLYGON ((0 0, 0 0.01, 0.01 0, 0 0))               | POLYGON ((0 0, 0.01 0, 0 0.01, 0 0))
          POLYGON ((-180 -90, 180 -90, 180 90, -180 90, -180 -90)) | POLYGON ((-180 -90, 180 -90, 180 90, -180 90, -180 -90))
          POLYGON ((0 0, 120 0, -120 0, 0 0))                | POLYGON ((-180 0, 180 0, 180 90, -180 90, -180 0))
          """)
  void shapesAreCutClosedAndOtherwiseLeftAlone(String shape, String expected) {
    Geometry flat = flat(shape, ShapeRules.DEFAULT);
    assertEquals(wkt(expected).getGeometryType(), flat.getGeometryType());
    assertTrue(wkt(expected).equalsTopo(flat), flat::toString);
    assertTrue(flat.getNumPoints() < 20, flat::toString);
  }

  @Test
  void shellsRunCounterclockwiseAndHolesClockwise() {
    for (String shape :
        List.of(
            "POLYGON ((0 0, 0 9, 9 0, 0 0), (1 1, 2 1, 1 2, 1 1))",
            "POLYGON ((0 -70, -120 -70, 120 -70, 0 -70), (1 -85, 2 -85, 1 -84, 1 -85))")) {
      Polygon flat = (Polygon) flat(shape, ShapeRules.DEFAULT);
      assertTrue(flat.isValid() && Orientation.isCCW(flat.getExteriorRing().getCoordinates()));
      assertFalse(Orientation.isCCW(flat.getInteriorRingN(0).getCoordinates()));
    }
  }

  @Test
  void anArcThatTwoShapesShareStaysShared() {
    Geometry south = flat("POLYGON ((170.3 40, -165.1 47, 179 10, 170.3 40))", ShapeRules.DEFAULT);
    Geometry north = flat("POLYGON ((170.3 40, 179 60, -165.1 47, 170.3 40))", ShapeRules.DEFAULT);
    assertEquals("FF2F11212", south.relate(north).toString());
  }

  @Test
  void whatIsValidOnlyOnTheGlobeBecomesValidOnTheMap() {
    // In each, a vertex on the parallel lies just under the arc between the two beside it.
    for (String text :
        List.of(
            "POLYGON ((0.05 30, 0 30, 0.01 29.9, 0.03 30, 0.04 29.9, 0.05 30))",
            "MULTIPOLYGON (((0 30, 0.04 30, 0.02 30.1, 0 30)), ((0.01 30, 0.02 29.9, 0.03 30, 0.01 30)))")) {
      Geometry given = Fixtures.wkt(text);
      Geometry drawn = FlatMap.redraw(Feature.of(1, given)).geometry();
      assertEquals(List.of(false, true), List.of(given.isValid(), drawn.isValid()), text);
      assertEquals(given.getArea(), drawn.getArea(), 1e-12);
    }
  }
}
