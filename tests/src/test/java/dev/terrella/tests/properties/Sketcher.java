package dev.terrella.tests.properties;

import dev.terrella.InvalidFeatureException;
import dev.terrella.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * Draws shapes in a region. Later ones share vertices, edges and rings with earlier ones, or pass
 * within millimetres of them. They need not be valid: every shape has a meaning.
 */
final class Sketcher {
  final Region region;
  private final Dice dice;

  /** Whether coordinates have seven decimals, which are stored as integers. */
  private final boolean decimal;

  private final List<Coordinate[]> drawn = new ArrayList<>();

  Sketcher(Dice dice, Region region) {
    this.dice = dice;
    this.region = region;
    decimal = region.radians() > 1e-5 && dice.oneIn(2);
  }

  /** Returns a polygon that fills much of the region, often with many vertices and holes. */
  Polygon large() {
    Coordinate centre = dice.oneIn(2) ? region.centre() : region.point(dice);
    double radians = region.radians() * dice.between(0.5, 1);
    int vertices = (int) (dice.oneIn(2) ? dice.scale(4, 100) : dice.scale(250, 4000));
    List<LinearRing> holes = new ArrayList<>();
    int count = (int) dice.pick(0, 0, 1, 3, 12, 40, 300);
    for (int i = 0; i < count; i++) {
      boolean central = i == 0 && dice.oneIn(2);
      double away = central ? 0 : radians * Math.sqrt(dice.between(0, 0.6));
      holes.add(
          blob(
              Geo.travel(centre, dice.between(0, 7), away),
              radians * dice.scale(0.05, 0.5) / Math.sqrt(count),
              dice.oneIn(30) ? 300 : 3 + dice.below(9)));
    }
    LinearRing shell =
        region.radians() > 0.8 && dice.oneIn(4) ? frame() : blob(centre, radians, vertices);
    Polygon polygon = Geo.polygon(shell, holes);
    return isAccepted(polygon) ? remember(polygon) : large();
  }

  private LinearRing frame() {
    return Geo.rectangle(-180, dice.pick(-90, -90, 0), 180, 90);
  }

  /** Returns a shape of any kind, most often far smaller than the region. */
  Geometry any() {
    Geometry geometry = dice.oneIn(12) ? several() : single();
    if (!isAccepted(geometry)) {
      return any();
    }
    return dice.oneIn(20) ? remember(geometry) : geometry;
  }

  /** Rounding to a grid can make an edge join antipodes. */
  static boolean isAccepted(Geometry geometry) {
    try {
      return Window.of(geometry).geometry() != null;
    } catch (InvalidFeatureException refused) {
      if (!refused.getMessage().contains("antipodes")) {
        throw refused;
      }
      return false;
    }
  }

  private <T extends Geometry> T remember(T geometry) {
    List<Coordinate[]> chains = Geo.chains(geometry);
    for (int i = 0; i < 12 && i < chains.size(); i++) {
      drawn.add(i % 2 == 0 ? chains.get(0) : dice.pick(chains));
    }
    return geometry;
  }

  private Geometry several() {
    List<Geometry> parts = new ArrayList<>();
    boolean points = dice.oneIn(4);
    for (int i = dice.below(3); i < 4; i++) {
      parts.add(points ? Geo.point(position()) : single());
    }
    return Geo.FACTORY.buildGeometry(parts);
  }

  private Geometry single() {
    double radians = region.radians() * (dice.oneIn(8) ? dice.between(0, 1) : dice.scale(1e-4, .1));
    return switch (dice.below(16)) {
      case 0, 1, 2 -> Geo.line(walk(position(), radians, dice.oneIn(40) ? 300 : 2 + dice.below(5)));
      case 3, 4, 5 -> polygon(blob(position(), radians, dice.oneIn(40) ? 300 : 3 + dice.below(9)));
      case 6 -> polygon(tile());
      case 7 -> drawn.isEmpty() ? single() : borrowed(radians);
      case 8 -> degenerate(radians);
      default -> Geo.point(position());
    };
  }

  private static Polygon polygon(LinearRing shell) {
    return Geo.polygon(shell, List.of());
  }

  /** Returns a point: anywhere, on the grid, at an earlier vertex, or next to an earlier edge. */
  Coordinate position() {
    int choice = dice.below(drawn.isEmpty() ? 7 : 10);
    if (choice < 7) {
      return choice == 0 ? gridPoint() : rounded(region.point(dice));
    }
    Coordinate[] chain = dice.pick(drawn);
    int vertex = dice.below(chain.length);
    if (choice == 7) {
      return chain[vertex];
    }
    Coordinate onEdge =
        Geo.between(chain[vertex], chain[(vertex + 1) % chain.length], dice.between(0, 1));
    return rounded(Geo.travel(onEdge, dice.between(0, 7), dice.scale(1e-12, region.radians() / 9)));
  }

  Coordinate gridPoint() {
    Coordinate near = region.point(dice);
    double step = region.gridStep();
    return new Coordinate(
        Math.rint(near.x / step) * step,
        Math.max(-90, Math.min(90, Math.rint(near.y / step) * step)));
  }

  private Coordinate rounded(Coordinate at) {
    return decimal ? new Coordinate(Math.rint(at.x * 1e7) / 1e7, Math.rint(at.y * 1e7) / 1e7) : at;
  }

  /** Returns a ring that is star-shaped about a centre: round, lobed or jagged. */
  private LinearRing blob(Coordinate centre, double radians, int vertices) {
    double lobes = dice.pick(0, 0.2, 0.6);
    double jags = dice.pick(0, 0.02, 0.3) * Math.min(1, 50.0 / vertices);
    int waves = 2 + dice.below(4);
    double start = dice.between(0, 7);
    double step = dice.sign() * 2 * Math.PI / vertices;
    List<Coordinate> ring = new ArrayList<>();
    for (int i = 0; i < vertices; i++) {
      double share = 1 - lobes * (1 + Math.sin(waves * i * step)) / 2 - dice.between(0, jags);
      ring.add(rounded(Geo.travel(centre, start + i * step, radians * share)));
    }
    return Geo.ring(ring);
  }

  private List<Coordinate> walk(Coordinate start, double radians, int vertices) {
    List<Coordinate> path = new ArrayList<>(List.of(start));
    for (int i = 1; i < vertices; i++) {
      double stride = radians / Math.sqrt(vertices);
      path.add(rounded(Geo.travel(path.get(i - 1), dice.between(0, 5), stride)));
    }
    return path;
  }

  private LinearRing tile() {
    Coordinate corner = gridPoint();
    double step = region.gridStep();
    double north = Math.min(90, corner.y + step * (1 + dice.below(2)));
    return Geo.rectangle(corner.x, corner.y, corner.x + step * (1 + dice.below(2)), north);
  }

  /** Returns an earlier ring, a stretch of it, or a polygon built on that stretch. */
  private Geometry borrowed(double radians) {
    List<Coordinate> chain = Arrays.asList(dice.pick(drawn));
    if (chain.size() < 3) {
      return Geo.point(chain.get(0));
    }
    if (chain.size() < 50 && dice.oneIn(2)) {
      return polygon(Geo.ring(chain));
    }
    int first = dice.below(chain.size() - 1);
    List<Coordinate> stretch =
        new ArrayList<>(chain.subList(first, Math.min(chain.size(), first + 2 + dice.below(3))));
    if (dice.oneIn(2)) {
      return Geo.line(stretch);
    }
    stretch.add(rounded(Geo.travel(stretch.get(0), dice.between(0, 7), radians)));
    return polygon(Geo.ring(stretch));
  }

  /** Returns a line with no length, a polygon with no area, or one with a long spike. */
  private Geometry degenerate(double radians) {
    List<Coordinate> path = walk(position(), radians, 3);
    Coordinate a = path.get(0);
    Coordinate b = path.get(1);
    return switch (dice.below(4)) {
      case 0 -> Geo.line(List.of(a, a));
      case 1 -> polygon(Geo.ring(List.of(a, b, path.get(2), b)));
      case 2 -> polygon(Geo.ring(List.of(a, position(), a, b, path.get(2))));
      default -> polygon(Geo.ring(List.of(position(), a, b, path.get(2), a)));
    };
  }
}
