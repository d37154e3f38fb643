package dev.terrella.tests.properties;

import static net.jqwik.api.ShrinkingMode.OFF;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.terrella.Earth;
import dev.terrella.Window;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.IntersectionMatrix;

/** What does not change the matrix, the distance or the area, for shapes of any size. */
@PropertyDefaults(shrinking = OFF, tries = 25)
class InvarianceTest {
  @Property(seed = "211")
  void swappingTwoShapesTransposesTheirMatrix(@ForAll long seed) {
    List<Geometry> shapes = shapes(new Dice(seed));
    for (Geometry a : shapes) {
      for (Geometry b : shapes) {
        IntersectionMatrix matrix = new IntersectionMatrix(Window.of(a).relate(Window.of(b)));
        assertEquals(
            matrix.transpose().toString(),
            Window.of(b).relate(Window.of(a)),
            () -> Geo.text(a) + " and " + Geo.text(b));
      }
    }
  }

  @Property(seed = "212")
  void reversingRingsAndLinesChangesNothing(@ForAll long seed) {
    checkRedrawn(new Dice(seed), Geometry::reverse);
  }

  @Property(seed = "213")
  void startingARingElsewhereChangesNothing(@ForAll long seed) {
    Dice dice = new Dice(seed);
    checkRedrawn(
        dice,
        geometry ->
            Geo.redrawn(
                geometry,
                (chain, ring) -> {
                  Collections.rotate(chain, ring ? dice.below(chain.size()) : 0);
                  return chain;
                }));
  }

  @Property(seed = "214")
  void repeatingVerticesChangesNothing(@ForAll long seed) {
    Dice dice = new Dice(seed);
    checkRedrawn(
        dice,
        geometry ->
            Geo.redrawn(
                geometry,
                (chain, ring) -> {
                  List<Coordinate> repeated = new ArrayList<>();
                  for (Coordinate vertex : chain) {
                    int times = chain.size() == 1 ? 1 : (int) dice.pick(1, 1, 1, 1, 2, 2, 20);
                    repeated.addAll(Collections.nCopies(times, vertex));
                  }
                  return repeated;
                }));
  }

  @Property(seed = "215")
  void shiftingBothShapesInLongitudeChangesNothing(@ForAll long seed) {
    Dice dice = new Dice(seed);
    double shift = dice.pick(-180, -90, 45, Chart.shiftable(dice.between(-180, 100)));
    checkMoved(dice, at -> new Coordinate(at.x + shift, at.y));
  }

  @Property(seed = "216")
  void mirroringBothShapesChangesNothing(@ForAll long seed) {
    Dice dice = new Dice(seed);
    int sign = dice.sign();
    checkMoved(dice, at -> new Coordinate(sign * at.x, -sign * at.y));
  }

  private static List<Geometry> shapes(Dice dice) {
    Sketcher sketcher = new Sketcher(dice, Region.any(dice));
    List<Geometry> shapes = new ArrayList<>(List.of(sketcher.large()));
    while (shapes.size() < 12) {
      shapes.add(sketcher.any());
    }
    shapes.replaceAll(shape -> Geo.moved(shape, at -> new Coordinate(Chart.shiftable(at.x), at.y)));
    return shapes;
  }

  /** Checks a change that leaves each shape the same set of points. */
  private static void checkRedrawn(Dice dice, UnaryOperator<Geometry> change) {
    List<Geometry> shapes = shapes(dice);
    check(shapes, shapes.stream().map(change).toList(), shapes);
  }

  private static void checkMoved(Dice dice, UnaryOperator<Coordinate> motion) {
    List<Geometry> shapes = shapes(dice);
    List<Geometry> moved = shapes.stream().map(shape -> Geo.moved(shape, motion)).toList();
    check(shapes, moved, moved);
  }

  private static void check(List<Geometry> shapes, List<Geometry> firsts, List<Geometry> seconds) {
    List<Window> before = shapes.stream().map(Window::of).toList();
    List<Window> others = seconds.stream().map(Window::of).toList();
    for (int i = 0; i < shapes.size(); i++) {
      Geometry a = shapes.get(i);
      Window after = Window.of(firsts.get(i));
      double area = before.get(i).squareMetres(Earth.WGS84);
      double length = before.get(i).lengthMetres(Earth.WGS84);
      assertEquals(length, after.lengthMetres(Earth.WGS84), 1e-3 + 1e-6 * length, Geo.text(a));
      assertEquals(
          area, after.squareMetres(Earth.WGS84), 1e-3 + 1e-6 * (length + area), Geo.text(a));
      for (int j = 0; j <= i; j++) {
        Geometry b = shapes.get(j);
        Supplier<String> pair = () -> Geo.text(a) + " and " + Geo.text(b);
        assertEquals(before.get(i).relate(before.get(j)), after.relate(others.get(j)), pair);
        double metres = before.get(i).metresTo(before.get(j), Earth.SPHERE).orElseThrow();
        assertEquals(
            metres,
            after.metresTo(others.get(j), Earth.SPHERE).orElseThrow(),
            1e-4 + 1e-6 * metres,
            pair);
      }
    }
  }
}
