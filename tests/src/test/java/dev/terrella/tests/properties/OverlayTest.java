package dev.terrella.tests.properties;

import static net.jqwik.api.ShrinkingMode.OFF;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Construct;
import dev.terrella.Distance;
import dev.terrella.Earth;
import dev.terrella.Relation;
import dev.terrella.Window;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Overlays of tangled shapes, against the exact point location and area of their inputs. */
@PropertyDefaults(shrinking = OFF, tries = 20)
class OverlayTest {
  private static final Relation WITHIN_ROUNDING = Relation.near(Distance.ofMetres(1e-5));

  private record Operation(
      String name,
      BiFunction<Window, Window, Geometry> make,
      BiPredicate<Boolean, Boolean> keeps) {}

  private static final List<Operation> OPERATIONS =
      List.of(
          new Operation("intersection", Construct::intersection, (a, b) -> a && b),
          new Operation("union", Construct::union, (a, b) -> a || b),
          new Operation("difference", Construct::difference, (a, b) -> a && !b),
          new Operation("symmetric difference", Construct::symmetricDifference, (a, b) -> a ^ b));

  private interface PairCheck {
    void check(Window a, Window b, Supplier<String> pair);
  }

  private static void forPairs(Tangles tangles, PairCheck check) {
    List<Geometry> shapes = tangles.shapes();
    for (int i = 1; i < shapes.size(); i++) {
      for (int j = 0; j < i; j++) {
        Geometry a = shapes.get((i + j) % 2 == 0 ? i : j);
        Geometry b = shapes.get((i + j) % 2 == 0 ? j : i);
        check.check(Window.of(a), Window.of(b), () -> Geo.text(a) + " and " + Geo.text(b));
      }
    }
  }

  private static double area(Geometry geometry) {
    return Window.of(geometry).squareMetres(Earth.SPHERE);
  }

  /** A boundary may move by the snap, which is a tenth of a micrometre. */
  private static double areaError(Window a, Window b) {
    return 1e-9 * (a.squareMetres(Earth.SPHERE) + b.squareMetres(Earth.SPHERE))
        + 4e-7 * (a.lengthMetres(Earth.SPHERE) + b.lengthMetres(Earth.SPHERE));
  }

  @Property(seed = "1501")
  void areasAddUp(@ForAll long seed) {
    forPairs(
        Tangles.of(new Dice(seed), 4),
        (a, b, pair) -> {
          double ofA = a.squareMetres(Earth.SPHERE);
          double ofB = b.squareMetres(Earth.SPHERE);
          double shared = area(Construct.intersection(a, b));
          double error = areaError(a, b);
          assertEquals(ofA, shared + area(Construct.difference(a, b)), error, pair);
          assertEquals(ofA + ofB - shared, area(Construct.union(a, b)), error, pair);
          assertEquals(
              ofA + ofB - 2 * shared, area(Construct.symmetricDifference(a, b)), error, pair);
        });
  }

  @Property(seed = "1502")
  void aPointIsInAValidResultJustWhenTheOperationSaysSo(@ForAll long seed) {
    Dice dice = new Dice(seed);
    Tangles tangles = Tangles.of(dice, 4);
    forPairs(
        tangles,
        (a, b, pair) -> {
          Operation operation = dice.pick(OPERATIONS);
          Geometry made = operation.make.apply(a, b);
          Tangles.checkValid(made, () -> operation.name + " of " + pair.get());
          Window result = Window.of(made);
          for (int i = 0; i < 60; i++) {
            Coordinate at = tangles.probe(dice);
            Window point = Window.point(at.x, at.y);
            boolean expected = operation.keeps.test(holds(a, point), holds(b, point));
            assertTrue(
                expected == holds(result, point) || isOnEdge(a, point) || isOnEdge(b, point),
                () -> at + " in the " + operation.name + " of " + pair.get());
          }
        });
  }

  private static boolean holds(Window shape, Window point) {
    return Relation.INTERSECTS.holds(point, shape);
  }

  private static boolean isOnEdge(Window shape, Window point) {
    return Geo.chains(shape.geometry()).stream()
        .map(chain -> chain.length == 1 ? Geo.point(chain[0]) : Geo.line(List.of(chain)))
        .anyMatch(chain -> WITHIN_ROUNDING.holds(point, Window.of(chain)));
  }

  @Property(seed = "1503")
  void aResultThatIsFedBackSettles(@ForAll long seed) {
    forPairs(
        Tangles.of(new Dice(seed), 3),
        (a, b, pair) -> {
          Window shared = Window.of(Construct.intersection(a, b));
          Window rest = Window.of(Construct.difference(a, b));
          assertEquals(0, area(Construct.difference(shared, a)), areaError(a, b), pair);
          assertEquals(0, area(Construct.intersection(shared, rest)), areaError(a, b), pair);
          Geometry whole = Construct.union(shared, rest);
          assertEquals(a.squareMetres(Earth.SPHERE), area(whole), areaError(a, b), pair);
          Geometry again = whole;
          int[] vertices = new int[6];
          for (int round = 0; round < vertices.length; round++) {
            again = Construct.union(Window.of(Construct.intersection(Window.of(again), a)), rest);
            vertices[round] = again.getNumPoints();
          }
          assertTrue(vertices[5] <= vertices[3], () -> Arrays.toString(vertices) + pair.get());
          assertTrue(Construct.difference(Window.of(whole), Window.of(whole)).isEmpty(), pair);
        });
  }

  @Property(seed = "1504")
  void theUnionOfAStreamHoldsWhatAnyOfItsShapesHolds(@ForAll long seed) {
    Dice dice = new Dice(seed);
    Tangles tangles = Tangles.of(dice, 1 + dice.below(20));
    List<Window> shapes = tangles.shapes().stream().map(Window::of).toList();
    Geometry made = Construct.union(shapes.stream());
    Tangles.checkValid(made, () -> Geo.text(made));
    Window union = Window.of(made);
    for (int i = 0; i < 100; i++) {
      Coordinate at = tangles.probe(dice);
      Window point = Window.point(at.x, at.y);
      assertTrue(
          shapes.stream().anyMatch(shape -> holds(shape, point)) == holds(union, point)
              || shapes.stream().anyMatch(shape -> isOnEdge(shape, point)),
          at::toString);
    }
  }

  @Property(seed = "1505", tries = 300)
  void linesAndPointsComeOutAsJtsGivesThemOnThePlane(@ForAll long seed) {
    Dice dice = new Dice(seed);
    Chart chart = Chart.sparse(dice);
    Doodler doodler = new Doodler(dice, chart);
    Geometry a = doodler.valid();
    Geometry b = doodler.valid();
    if (a.getClass() == GeometryCollection.class || b.getClass() == GeometryCollection.class) {
      return;
    }
    Geometry planar = OverlayNGRobust.overlay(a, b, OverlayNG.INTERSECTION);
    Geometry first = chart.lift(a);
    Geometry second = chart.lift(b);
    Geometry round = Construct.intersection(Window.of(first), Window.of(second));
    Supplier<String> pair = () -> Geo.text(first) + " and " + Geo.text(second) + ": " + round;
    assertEquals(count(planar, 0), count(round, 0), pair);
    assertEquals(count(planar, 1) > 0, count(round, 1) > 0, pair);
    assertEquals(count(planar, 2), count(round, 2), pair);
  }

  private static long count(Geometry geometry, int dimension) {
    return IntStream.range(0, geometry.getNumGeometries())
        .mapToObj(geometry::getGeometryN)
        .filter(part -> !part.isEmpty() && part.getDimension() == dimension)
        .count();
  }
}
