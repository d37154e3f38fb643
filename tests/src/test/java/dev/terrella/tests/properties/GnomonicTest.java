package dev.terrella.tests.properties;

import static net.jqwik.api.ShrinkingMode.OFF;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Earth;
import dev.terrella.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.IntersectionMatrix;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.relateng.RelateNG;

/** Great circles are straight in a gnomonic projection, so planar geometry is an oracle there. */
@PropertyDefaults(shrinking = OFF)
class GnomonicTest {
  /** RelateNG 1.20 misses a few line ends. Exact fractions must confirm each such miss. */
  @Property(seed = "201", tries = 20)
  void validShapesThatShareVerticesAndEdgesRelateAsInRelateNg(@ForAll long seed) {
    Dice dice = new Dice(seed);
    int misses = 0;
    for (int i = 0; i < 200; i++) {
      Chart chart = Chart.sparse(dice);
      Doodler doodler = new Doodler(dice, chart);
      Geometry a = doodler.valid();
      Geometry b = doodler.valid();
      IntersectionMatrix expected = RelateNG.relate(withoutRepeats(a), withoutRepeats(b));
      if (!expected.toString().equals(Window.of(chart.lift(a)).relate(Window.of(chart.lift(b))))) {
        misses++;
        expected = PlanarOverlay.matrix(a, b);
      }
      check(expected, chart.lift(a), chart.lift(b));
    }
    assertTrue(misses <= 10, misses + " of 200 differ from RelateNG");
  }

  /** RelateNG can throw on a repeated vertex. */
  private static Geometry withoutRepeats(Geometry geometry) {
    return Geo.redrawn(
        geometry,
        (chain, ring) -> {
          List<Coordinate> kept =
              new ArrayList<>(new CoordinateList(chain.toArray(Coordinate[]::new), false));
          return ring && kept.get(0).equals(kept.get(kept.size() - 1))
              ? kept.subList(1, kept.size())
              : kept;
        });
  }

  @Property(seed = "202", tries = 1000)
  void shapesThatCrossAndRetraceThemselvesRelateByTheEvenOddRule(@ForAll long seed) {
    Dice dice = new Dice(seed);
    Chart chart = Chart.sparse(dice);
    Doodler doodler = new Doodler(dice, chart);
    Geometry a = doodler.any();
    Geometry b = doodler.any();
    check(PlanarOverlay.matrix(a, b), chart.lift(a), chart.lift(b));
  }

  @Property(seed = "203", tries = 10)
  void largeShapesWithManyTouchingHolesRelateAsInRelateNgHoweverTheyAreCut(@ForAll long seed) {
    Dice dice = new Dice(seed);
    int side = (int) dice.scale(4, 45);
    Chart chart = Chart.lattice(dice, side);
    List<LinearRing> cells = cells(chart.points(), side);
    double filled = dice.between(0.3, 0.9);
    boolean[] inFirst = new boolean[cells.size()];
    for (int i = 0; i < inFirst.length; i++) {
      inFirst[i] = i == 0 || (i > 1 && dice.between(0, 1) < filled);
    }
    // The same cells or the others, and perhaps one cell that differs.
    boolean others = dice.oneIn(2);
    int changed = dice.oneIn(3) ? -1 : 2 + dice.below(cells.size() - 2);
    List<LinearRing> first = select(cells, i -> inFirst[i]);
    List<LinearRing> second = select(cells, i -> inFirst[i] ^ others ^ (i == changed));
    Geometry a = OverlayNGRobust.union(parts(first));
    Geometry b = OverlayNGRobust.union(parts(second));
    check(RelateNG.relate(a, b), chart.lift(a), chart.lift(b));
    check(RelateNG.relate(a, b), chart.lift(parts(first)), chart.lift(rings(second)));
    check(RelateNG.relate(a, b), chart.lift(rings(first)), chart.lift(b));
    Geometry line = Geo.line(List.of(dice.pick(cells).getCoordinates()).subList(0, 3));
    check(RelateNG.relate(line, a), chart.lift(line), chart.lift(rings(first)));
  }

  private static List<LinearRing> cells(List<Coordinate> lattice, int side) {
    List<LinearRing> cells = new ArrayList<>();
    for (int i = 0; i + side + 1 < lattice.size(); i++) {
      if ((i + 1) % side != 0) {
        List<Integer> corners = List.of(i, i + 1, i + side + 1, i + side);
        cells.add(Geo.ring(corners.stream().map(lattice::get).toList()));
      }
    }
    return cells;
  }

  private static List<LinearRing> select(List<LinearRing> cells, IntPredicate chosen) {
    return IntStream.range(0, cells.size()).filter(chosen).mapToObj(cells::get).toList();
  }

  /** Makes each cell a polygon, to be united. */
  private static Geometry parts(List<LinearRing> cells) {
    return Geo.FACTORY.createMultiPolygon(
        cells.stream().map(Geo.FACTORY::createPolygon).toArray(Polygon[]::new));
  }

  /** Makes each cell a ring of one polygon, whose shared edges cancel. */
  private static Geometry rings(List<LinearRing> cells) {
    return Geo.polygon(cells.get(0), cells.subList(1, cells.size()));
  }

  private static void check(IntersectionMatrix expected, Geometry a, Geometry b) {
    Supplier<String> shapes = () -> Geo.text(a) + " and " + Geo.text(b);
    Window first = Window.of(a);
    Window second = Window.of(b);
    assertEquals(expected.toString(), first.relate(second), shapes);
    assertEquals(Meanings.transposed(expected).toString(), second.relate(first), shapes);
    assertEquals(
        expected.isIntersects(), first.metresTo(second, Earth.SPHERE).orElseThrow() == 0, shapes);
  }
}
