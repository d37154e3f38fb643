package dev.terrella.tests.properties;

import static org.locationtech.jts.geom.Location.BOUNDARY;
import static org.locationtech.jts.geom.Location.EXTERIOR;
import static org.locationtech.jts.geom.Location.INTERIOR;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.IntersectionMatrix;
import org.locationtech.jts.geom.Polygon;

/**
 * The matrix of two small planar shapes with whole coordinates, straight from the rules for what a
 * shape means. It cuts every edge by every other in exact fractions, and locates each end, middle
 * and side of each piece. Unlike JTS, it takes shapes that are not valid.
 */
final class PlanarOverlay {
  /** The point (x / w, y / w), with w above zero. */
  private record Spot(BigInteger x, BigInteger y, BigInteger w) {
    static Spot of(Coordinate at) {
      return new Spot(
          BigInteger.valueOf((long) at.x), BigInteger.valueOf((long) at.y), BigInteger.ONE);
    }

    int compareY(Spot other) {
      return y.multiply(other.w).compareTo(other.y.multiply(w));
    }

    int compare(Spot other) {
      int byX = x.multiply(other.w).compareTo(other.x.multiply(w));
      return byX != 0 ? byX : compareY(other);
    }

    /** Returns the mean of this and another, by positive weights. */
    Spot mix(BigInteger weight, Spot other, BigInteger otherWeight) {
      return new Spot(
          x.multiply(weight).add(other.x.multiply(otherWeight)),
          y.multiply(weight).add(other.y.multiply(otherWeight)),
          w.multiply(weight).add(other.w.multiply(otherWeight)));
    }

    /** Moves by far less than any two things in the overlay are apart. */
    Spot nudged(BigInteger dx, BigInteger dy) {
      return new Spot(x.shiftLeft(128).add(dx), y.shiftLeft(128).add(dy), w.shiftLeft(128));
    }
  }

  private record Segment(Spot a, Spot b) {
    BigInteger side(Spot p) {
      return b.x
          .subtract(a.x)
          .multiply(p.y.subtract(a.y.multiply(p.w)))
          .subtract(b.y.subtract(a.y).multiply(p.x.subtract(a.x.multiply(p.w))));
    }

    boolean holds(Spot p) {
      return a.compare(p) * b.compare(p) <= 0 && side(p).signum() == 0;
    }

    boolean passesEastOf(Spot p) {
      return (a.compareY(p) > 0) != (b.compareY(p) > 0) && side(p).signum() == b.compareY(a);
    }
  }

  /** A stretch of an edge that nothing cuts, with a point in it and one on each side. */
  private record Piece(Spot from, Spot to, Spot middle, Spot left, Spot right) {}

  private final List<Spot> points = new ArrayList<>();
  private final List<Spot> lineEnds = new ArrayList<>();
  private final List<Segment> lines = new ArrayList<>();
  private final List<List<Segment>> polygons = new ArrayList<>();
  private final List<Segment> edges = new ArrayList<>();

  private PlanarOverlay(Geometry geometry) {
    add(geometry);
  }

  private void add(Geometry geometry) {
    if (geometry instanceof GeometryCollection) {
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        add(geometry.getGeometryN(i));
      }
      return;
    }
    List<Coordinate[]> chains = Geo.chains(geometry);
    List<Segment> own = chains.stream().flatMap(chain -> segments(chain).stream()).toList();
    edges.addAll(own);
    if (geometry instanceof Polygon
        && pieces(own, List.of()).stream()
            .anyMatch(p -> isOdd(own, p.left) != isOdd(own, p.right))) {
      polygons.add(own);
      return;
    }
    lines.addAll(own);
    // An outline is made of edges; only a shape with none at all is its vertices.
    for (Coordinate[] chain : chains) {
      if (!own.isEmpty() && segments(chain).isEmpty()) {
        continue;
      }
      points.add(Spot.of(chain[0]));
      lineEnds.addAll(List.of(Spot.of(chain[0]), Spot.of(chain[chain.length - 1])));
    }
  }

  private static List<Segment> segments(Coordinate[] chain) {
    List<Segment> segments = new ArrayList<>();
    for (int i = 1; i < chain.length; i++) {
      if (!chain[i].equals2D(chain[i - 1])) {
        segments.add(new Segment(Spot.of(chain[i - 1]), Spot.of(chain[i])));
      }
    }
    return segments;
  }

  private static List<Piece> pieces(List<Segment> edges, List<Spot> points) {
    List<Piece> pieces = new ArrayList<>();
    for (Segment edge : edges) {
      List<Spot> cuts = new ArrayList<>(points);
      for (Segment other : edges) {
        cuts.addAll(List.of(other.a, other.b));
        BigInteger ofA = edge.side(other.a);
        BigInteger ofB = edge.side(other.b);
        if (ofA.signum() * ofB.signum() < 0) {
          cuts.add(other.a.mix(ofB.abs(), other.b, ofA.abs()));
        }
      }
      cuts.removeIf(cut -> !edge.holds(cut));
      cuts.sort(Spot::compare);
      BigInteger dx = edge.b.x.subtract(edge.a.x);
      BigInteger dy = edge.b.y.subtract(edge.a.y);
      for (int i = 1; i < cuts.size(); i++) {
        Spot from = cuts.get(i - 1);
        Spot to = cuts.get(i);
        if (from.compare(to) != 0) {
          Spot middle = from.mix(to.w, to, from.w);
          pieces.add(
              new Piece(
                  from,
                  to,
                  middle,
                  middle.nudged(dy.negate(), dx),
                  middle.nudged(dy, dx.negate())));
        }
      }
    }
    return pieces;
  }

  private static boolean isOdd(List<Segment> rings, Spot spot) {
    return rings.stream().filter(edge -> edge.passesEastOf(spot)).count() % 2 == 1;
  }

  private int ofFace(Spot spot) {
    return polygons.stream().anyMatch(rings -> isOdd(rings, spot)) ? INTERIOR : EXTERIOR;
  }

  private int ofPiece(Piece piece) {
    int left = ofFace(piece.left);
    if (left != ofFace(piece.right)) {
      return BOUNDARY;
    }
    return lines.stream().anyMatch(line -> line.holds(piece.middle)) ? INTERIOR : left;
  }

  private int ofNode(Spot node, List<Piece> around) {
    if (around.stream().anyMatch(piece -> ofPiece(piece) == BOUNDARY)) {
      return BOUNDARY;
    }
    if (ofFace(around.isEmpty() ? node : around.get(0).left) == INTERIOR) {
      return INTERIOR;
    }
    if (lineEnds.stream().filter(end -> end.compare(node) == 0).count() % 2 == 1) {
      return BOUNDARY;
    }
    return points.stream().anyMatch(point -> point.compare(node) == 0)
            || lines.stream().anyMatch(line -> line.holds(node))
        ? INTERIOR
        : EXTERIOR;
  }

  static IntersectionMatrix matrix(Geometry first, Geometry second) {
    PlanarOverlay a = new PlanarOverlay(first);
    PlanarOverlay b = new PlanarOverlay(second);
    PlanarOverlay both =
        new PlanarOverlay(Geo.FACTORY.createGeometryCollection(new Geometry[] {first, second}));
    IntersectionMatrix matrix = new IntersectionMatrix("FFFFFFFF2");
    Map<Spot, List<Piece>> nodes = new TreeMap<>(Spot::compare);
    both.points.forEach(point -> nodes.put(point, new ArrayList<>()));
    for (Piece piece : pieces(both.edges, both.points)) {
      matrix.setAtLeast(a.ofFace(piece.left), b.ofFace(piece.left), 2);
      matrix.setAtLeast(a.ofFace(piece.right), b.ofFace(piece.right), 2);
      matrix.setAtLeast(a.ofPiece(piece), b.ofPiece(piece), 1);
      nodes.computeIfAbsent(piece.from, unused -> new ArrayList<>()).add(piece);
      nodes.computeIfAbsent(piece.to, unused -> new ArrayList<>()).add(piece);
    }
    nodes.forEach(
        (node, around) -> matrix.setAtLeast(a.ofNode(node, around), b.ofNode(node, around), 0));
    return matrix;
  }
}
