package dev.terrella.read;

import dev.terrella.Overview;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.shape.Chain;
import dev.terrella.sphere.shape.Coordinates;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Thins shapes for one view, in one pass. A stretch is left out only if it stays in a circle around
 * the vertex before it, and that circle is either too small to see or wholly out of view. Unlike a
 * clip and a simplification, that needs no valid shape, and no trigonometry for what it drops.
 */
public final class Sketcher {
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final double WIDEST_RADIANS = 0.2;

  private final Vertex centre;
  private final double reachRadians;
  private final double toleranceRadians;

  Sketcher(Vertex centre, double reachRadians, double toleranceRadians) {
    this.centre = centre;
    this.reachRadians = reachRadians;
    this.toleranceRadians = toleranceRadians;
  }

  private record Circle(double lon, double lat, double cosLat, double radiusDegrees) {
    /** The way along the centre's parallel and then a meridian is no shorter than the arc. */
    boolean surelyHolds(Coordinates at, int vertex) {
      return Math.abs(eastward(lon, at.lon(vertex))) * cosLat + Math.abs(at.lat(vertex) - lat)
          <= radiusDegrees;
    }
  }

  /** Thins a shape for any view. */
  public static Overview.Sketch whole(Shape shape, double toleranceRadians) {
    return new Sketcher(new Vertex(0, 0), Math.PI, toleranceRadians).of(shape);
  }

  Overview.Sketch of(Shape shape) {
    Coordinates at = shape.coordinates();
    List<Geometry> parts = new ArrayList<>();
    boolean inverted = false;
    Circle lastDot = null;
    for (Chain chain : shape.chains()) {
      inverted ^= chain.isRing() && chain.unbounded() && isOverHalf(at, chain);
      Circle start = around(at, chain.first());
      Coordinate[] kept = thin(at, chain, start);
      if (chain.isRing() && kept.length > 3) {
        kept[kept.length - 1] = kept[0];
        parts.add(FACTORY.createPolygon(kept));
      } else if (kept.length > (chain.isRing() ? 2 : 1)) {
        parts.add(FACTORY.createLineString(kept));
      } else if (chain.kind() != Chain.Kind.HOLE
          && (lastDot == null || !lastDot.surelyHolds(at, chain.first()))) {
        lastDot = start;
        parts.add(FACTORY.createPoint(kept[0]));
      }
    }
    Geometry all = FACTORY.createGeometryCollection(parts.toArray(new Geometry[0]));
    return new Overview.Sketch(all, inverted);
  }

  private Coordinate[] thin(Coordinates at, Chain chain, Circle start) {
    List<Coordinate> kept = new ArrayList<>();
    Circle circle = start;
    kept.add(new Coordinate(circle.lon, circle.lat));
    for (int i = chain.first() + 1; i <= chain.last(); i++) {
      if (i == chain.last() || !circle.surelyHolds(at, i) || !circle.surelyHolds(at, i + 1)) {
        circle = around(at, i);
        kept.add(new Coordinate(circle.lon, circle.lat));
      }
    }
    return kept.toArray(new Coordinate[0]);
  }

  private Circle around(Coordinates at, int vertex) {
    Vertex point = at.vertex(vertex);
    // A chord is shorter than its arc, so this errs toward the view.
    double beyond = Math.sqrt(centre.chordSquared(point.x, point.y, point.z)) - reachRadians;
    double radians = Math.min(WIDEST_RADIANS, Math.max(toleranceRadians, beyond / 2));
    double cosLat = Math.sqrt(point.x * point.x + point.y * point.y);
    return new Circle(point.lon, point.lat, cosLat, Math.toDegrees(radians));
  }

  /** Adds up the areas between the edges and the south pole: the side without the north one. */
  private static boolean isOverHalf(Coordinates at, Chain ring) {
    double steradians = 0;
    double before = Math.tan(Math.toRadians(at.lat(ring.first())) / 2);
    for (int i = ring.first(); i < ring.last(); i++) {
      double after = Math.tan(Math.toRadians(at.lat(i + 1)) / 2);
      double turn = Math.toRadians(eastward(at.lon(i), at.lon(i + 1)));
      steradians +=
          turn + 2 * Math.atan2(Math.tan(turn / 2) * (before + after), 1 + before * after);
      before = after;
    }
    return (Math.abs(steradians) > 2 * Math.PI) != ring.holdsTop();
  }

  private static double eastward(double fromLon, double toLon) {
    double degrees = toLon - fromLon;
    return degrees > 180 ? degrees - 360 : degrees < -180 ? degrees + 360 : degrees;
  }
}
