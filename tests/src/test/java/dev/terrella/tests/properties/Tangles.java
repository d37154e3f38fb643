package dev.terrella.tests.properties;

import static org.junit.jupiter.api.Assertions.assertNull;

import com.google.common.geometry.S2;
import com.google.common.geometry.S2Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsValidOp;

/** Shapes that are hard to overlay: they share edges, nearly share them, or miss by a last bit. */
record Tangles(Region region, List<Geometry> shapes) {
  static Tangles of(Dice dice, int count) {
    Region region = Region.any(dice);
    Sketcher sketcher = new Sketcher(dice, region);
    Chart chart = dice.oneIn(3) ? Chart.sparse(dice) : null;
    Doodler doodler = chart == null ? null : new Doodler(dice, chart);
    List<Geometry> shapes = new ArrayList<>();
    while (shapes.size() < count) {
      Geometry shape;
      if (!shapes.isEmpty() && dice.oneIn(3)) {
        shape = shaken(dice, dice.pick(shapes));
      } else if (doodler != null) {
        shape = chart.lift(doodler.any());
      } else {
        shape = shapes.isEmpty() || dice.oneIn(4) ? sketcher.large() : sketcher.any();
      }
      if (shape.getNumPoints() < 1500 && Sketcher.isAccepted(shape)) {
        shapes.add(shape);
      }
    }
    return new Tangles(region, shapes);
  }

  /** Moves vertices by a few last bits, or by about the overlay's snap, and splits some edges. */
  private static Geometry shaken(Dice dice, Geometry shape) {
    double degrees = dice.pick(0, 0, 3e-13, 1e-12, 3e-12, 1e-10);
    return Geo.redrawn(
        shape,
        (chain, ring) -> {
          List<Coordinate> shaken = new ArrayList<>();
          for (int i = 0; i < chain.size(); i++) {
            Coordinate at = chain.get(i);
            if (i > 0 && dice.oneIn(5)) {
              shaken.add(Geo.between(chain.get(i - 1), at, dice.between(0, 1)));
            }
            shaken.add(
                new Coordinate(
                    shaken(dice, at.x, degrees),
                    Math.max(-90, Math.min(90, shaken(dice, at.y, degrees)))));
          }
          return shaken;
        });
  }

  /** Zero stays, since a neighbour of it would need thousands of bits of any exact test. */
  private static double shaken(Dice dice, double value, double degrees) {
    return value == 0
        ? 0
        : value + (dice.below(3) - 1) * Math.ulp(value) + dice.between(-degrees, degrees);
  }

  /** Returns a point anywhere in the region, or at any scale of distance from an edge. */
  Coordinate probe(Dice dice) {
    if (dice.oneIn(5)) {
      return dice.oneIn(2)
          ? region.point(dice)
          : Geo.travel(region.centre(), 1, dice.between(0, 4));
    }
    Coordinate[] chain = dice.pick(Geo.chains(dice.pick(shapes)));
    int vertex = dice.below(chain.length);
    Coordinate onEdge =
        Geo.between(chain[vertex], chain[(vertex + 1) % chain.length], dice.pick(0, 0.3, 0.9));
    return Geo.travel(onEdge, dice.between(0, 7), dice.scale(1e-11, 1));
  }

  /** Asks JTS, in a projection that keeps arcs straight, about what fits in one. */
  static void checkValid(Geometry result, Supplier<String> what) {
    if (result.isEmpty()) {
      return;
    }
    S2Point centre = Geo.vector(result.getCoordinate());
    if (Arrays.stream(result.getCoordinates()).allMatch(at -> Geo.vector(at).angle(centre) < 1.2)) {
      S2Point across = S2.ortho(centre);
      S2Point up = centre.crossProd(across);
      Geometry flat =
          Geo.moved(
              result,
              at -> {
                double lon = Math.abs(at.y) == 90 || at.x == 180 ? -180 : at.x;
                S2Point point = Geo.vector(new Coordinate(lon, at.y));
                double height = point.dotProd(centre);
                return new Coordinate(point.dotProd(across) / height, point.dotProd(up) / height);
              });
      Geometry polygons = Geo.FACTORY.buildGeometry(polygons(flat));
      assertNull(new IsValidOp(polygons).getValidationError(), what);
    }
  }

  private static List<Geometry> polygons(Geometry geometry) {
    return IntStream.range(0, geometry.getNumGeometries())
        .mapToObj(geometry::getGeometryN)
        .filter(part -> part instanceof Polygon)
        .toList();
  }
}
