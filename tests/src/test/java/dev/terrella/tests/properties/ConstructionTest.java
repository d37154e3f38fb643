package dev.terrella.tests.properties;

import static net.jqwik.api.ShrinkingMode.OFF;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.geometry.S2ConvexHullQuery;
import com.google.common.geometry.S2Loop;
import com.google.common.geometry.S2Point;
import dev.terrella.Construct;
import dev.terrella.Distance;
import dev.terrella.Earth;
import dev.terrella.Extent;
import dev.terrella.Relation;
import dev.terrella.Window;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.sf.geographiclib.Geodesic;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** What is made from one tangled shape, against distances and relations to that shape. */
@PropertyDefaults(shrinking = OFF, tries = 20)
class ConstructionTest {
  private static double metres(Window one, Window other, Earth earth) {
    return one.metresTo(other, earth).orElse(Double.POSITIVE_INFINITY);
  }

  private static Window point(Coordinate at) {
    return Window.point(at.x, at.y);
  }

  @Property(seed = "1511")
  void aBufferHoldsWhatIsNearerThanItsDistanceAndNothingFarther(@ForAll long seed) {
    Dice dice = new Dice(seed);
    Tangles tangles = Tangles.of(dice, 2);
    for (Geometry geometry : tangles.shapes()) {
      Window shape = Window.of(geometry);
      Earth earth = dice.pick(List.of(Earth.values()));
      double size = Math.max(10, shape.lengthMetres(earth));
      double metres = dice.oneIn(8) ? dice.between(1e6, 2e7) : size * dice.scale(1e-4, 0.3);
      double tolerance = metres * dice.pick(0.001, 0.001, 0.05, 0.0002);
      boolean inward = geometry.getDimension() == 2 && dice.oneIn(2);
      Supplier<String> what =
          () -> (inward ? -metres : metres) + " ± " + tolerance + earth + Geo.text(geometry);
      Geometry made = Construct.buffer(shape, inward ? -metres : metres, earth, tolerance);
      Tangles.checkValid(made, what);
      Window buffer = Window.of(made);
      Window from = inward ? Window.of(Construct.difference(world(), shape)) : shape;
      List<Coordinate[]> rims = Geo.chains(made);
      for (int i = 0; i < 40; i++) {
        Coordinate near = rims.isEmpty() || i % 2 == 0 ? tangles.probe(dice) : on(dice, rims);
        double away = (i % 2 == 0 ? metres : 2 * tolerance) * dice.between(0, 1.2);
        Window point = point(Geo.travel(near, dice.between(0, 7), away / Geo.SPHERE_METRES));
        double apart = metres(from, point, earth);
        assertTrue(
            Math.abs(apart - metres) <= tolerance
                || Relation.INTERSECTS.holds(point, buffer) == (apart < metres != inward),
            () -> point + " is " + apart + " from " + what.get());
      }
    }
  }

  private static Window world() {
    return Window.box(-180, -90, 180, 90);
  }

  private static Coordinate on(Dice dice, List<Coordinate[]> chains) {
    Coordinate[] chain = dice.pick(chains);
    int vertex = dice.below(chain.length - 1);
    return Geo.between(chain[vertex], chain[vertex + 1], dice.pick(0, 0.5));
  }

  @Property(seed = "1512")
  void aSimplifiedShapeIsValidAndNearAndKeepsEveryRing(@ForAll long seed) {
    Dice dice = new Dice(seed);
    for (Geometry geometry : Tangles.of(dice, 3).shapes()) {
      Window shape = Window.of(geometry);
      double metres = shape.lengthMetres(Earth.WGS84) * dice.scale(1e-4, 0.3);
      Supplier<String> what = () -> metres + " m of " + Geo.text(geometry);
      Geometry valid = Construct.valid(shape);
      Geometry simple = Construct.simplify(shape, Distance.ofMetres(metres));
      Tangles.checkValid(simple, what);
      assertEquals(valid.getNumGeometries(), simple.getNumGeometries(), what);
      assertEquals(
          Construct.boundary(Window.of(valid)).getDimension() == 1,
          Construct.boundary(Window.of(simple)).getDimension() == 1,
          what);
      if (simple.getDimension() == 2) {
        assertEquals(offPoles(simple), offPoles(Construct.valid(Window.of(simple))), what);
      }
      Window outline =
          Window.of(
              Geo.FACTORY.buildGeometry(
                  Geo.chains(simple).stream()
                      .map(c -> c.length == 1 ? Geo.point(c[0]) : Geo.line(List.of(c)))
                      .toList()));
      for (int i = 0; i < 30; i++) {
        Window vertex = point(dice.pick(List.of(valid.getCoordinates())));
        assertTrue(
            metres(vertex, outline, Earth.WGS84) <= metres + 1e-6
                || Math.abs(vertex.geometry().getCoordinate().y) == 90,
            what);
      }
    }
  }

  /** An edge that passes over a pole gains a vertex there when it is read. */
  private static long offPoles(Geometry geometry) {
    return Geo.chains(geometry).stream()
        .flatMap(chain -> Arrays.stream(chain).skip(1))
        .filter(at -> Math.abs(at.y) < 90)
        .count();
  }

  @Property(seed = "1513")
  void aDensifiedShapeHasShortEdgesAndTheSameSize(@ForAll long seed) {
    Dice dice = new Dice(seed);
    for (Geometry geometry : Tangles.of(dice, 2).shapes()) {
      Window shape = Window.of(geometry);
      double length = shape.lengthMetres(Earth.SPHERE);
      double metres = Math.max(1e-3, length * dice.scale(0.003, 0.3));
      Geometry dense = Construct.densify(shape, Distance.ofMetres(metres));
      double area = shape.squareMetres(Earth.SPHERE);
      assertEquals(
          area,
          Window.of(dense).squareMetres(Earth.SPHERE),
          1e-9 * area + 4e-7 * length,
          () -> Geo.text(geometry));
      for (Coordinate[] chain : Geo.chains(dense)) {
        boolean frame = Arrays.stream(chain).allMatch(at -> Math.abs(at.y) == 90);
        for (int i = 1; i < chain.length && !frame; i++) {
          Coordinate a = chain[i - 1];
          assertTrue(Geodesic.WGS84.Inverse(a.y, a.x, chain[i].y, chain[i].x).s12 < metres + 1e-4);
        }
      }
    }
  }

  @Property(seed = "1514")
  void closestPointsAreOnTheirShapesAndTheDistanceApart(@ForAll long seed) {
    Dice dice = new Dice(seed);
    Window a = Window.of(dice.pick(Tangles.of(dice, 3).shapes()));
    for (Geometry geometry : Tangles.of(new Dice(dice.oneIn(2) ? seed : ~seed), 4).shapes()) {
      Window b = Window.of(geometry);
      Earth earth = dice.pick(List.of(Earth.values()));
      List<Window> ends = Construct.closestPoints(a, b, earth).stream().map(Window::of).toList();
      Supplier<String> pair = () -> earth + Geo.text(a.geometry()) + " and " + Geo.text(geometry);
      double apart = metres(a, b, earth);
      assertEquals(0, metres(ends.get(0), a, earth), 1e-5, pair);
      assertEquals(0, metres(ends.get(1), b, earth), 1e-5, pair);
      assertEquals(apart, metres(ends.get(0), ends.get(1), earth), 1e-3 + 1e-6 * apart, pair);
    }
  }

  @Property(seed = "1515")
  void theHullAndTheExtentHoldAShapeAndItHoldsItsPointOnSurface(@ForAll long seed) {
    Dice dice = new Dice(seed);
    for (Geometry geometry : Tangles.of(dice, 4).shapes()) {
      Window shape = Window.of(geometry);
      Supplier<String> what = () -> Geo.text(geometry);
      Window onSurface = Window.of(Construct.pointOnSurface(shape));
      assertEquals(0, metres(onSurface, shape, Earth.SPHERE), 1e-6, what);
      Extent extent = Construct.extent(shape).orElseThrow();
      Window box = Window.box(extent.west(), extent.south(), extent.east(), extent.north());
      List<Coordinate[]> chains = Geo.chains(Construct.valid(shape));
      chains.removeIf(
          chain -> chain.length < 2 || Math.abs(chain[0].y - chain[2 % chain.length].y) == 180);
      for (int i = 0; i < 30 && !chains.isEmpty(); i++) {
        assertEquals(0, metres(point(on(dice, chains)), box, Earth.SPHERE), 1e-6, what);
      }
      S2ConvexHullQuery peer = new S2ConvexHullQuery();
      chains.forEach(chain -> Arrays.stream(chain).map(Geo::vector).forEach(peer::addPoint));
      if (geometry instanceof Polygon
          && !chains.isEmpty()
          && peer.getCapBound().angle().radians() < 1.5
          && shape.squareMetres(Earth.SPHERE) < 2.5e14) {
        Window hull = Window.of(Construct.convexHull(shape));
        double expected = peer.getConvexHull().getArea() * Geo.SPHERE_METRES * Geo.SPHERE_METRES;
        assertEquals(expected, hull.squareMetres(Earth.SPHERE), 1 + 1e-7 * expected, what);
        assertFalse(Construct.difference(shape, hull).getArea() > 1e-9, what);
      }
    }
  }

  @Property(seed = "1516", tries = 100)
  void aCentroidIsThatOfS2(@ForAll long seed) {
    Dice dice = new Dice(seed);
    Polygon polygon = new Sketcher(dice, Region.any(dice)).large();
    Polygon shell = Geo.polygon(polygon.getExteriorRing(), List.of());
    for (S2Loop loop : S2Peer.of(shell).map(S2Peer::loops).orElse(List.of())) {
      double radians = Math.sqrt(loop.getArea());
      if (radians > 1e-4 && radians < 3) {
        S2Point ours = Geo.vector(Construct.centroid(Window.of(shell)).getCoordinate());
        assertEquals(0, ours.angle(loop.getCentroid().normalize()), 1e-5 * radians);
      }
    }
  }

  @Property(seed = "1517", tries = 100)
  void aPointAlongALineIsFoundAtItsFraction(@ForAll long seed) {
    Dice dice = new Dice(seed);
    Region region = Region.any(dice);
    Coordinate start = region.point(dice);
    Window line = Window.of(Geo.line(List.of(start, region.point(dice))));
    Earth earth = dice.pick(List.of(Earth.values()));
    double fraction = dice.between(0, 1);
    double length = line.lengthMetres(earth);
    Window point = Window.of(Construct.pointAlong(line, fraction, earth));
    assertEquals(0, metres(point, line, earth), 1e-6);
    assertEquals(fraction * length, metres(point(start), point, earth), 1e-3);
    assertEquals(fraction * length, Construct.fractionAlong(line, point, earth) * length, 1e-3);
  }
}
