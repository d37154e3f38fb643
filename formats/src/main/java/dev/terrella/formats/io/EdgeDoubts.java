package dev.terrella.formats.io;

import dev.terrella.outline.Arc;
import dev.terrella.outline.Route;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Finds an edge whose meaning depends on --edges enough for the user to be told. */
final class EdgeDoubts {
  private static final double APART_METRES = 2000;

  private EdgeDoubts() {}

  /** Words the first such edge of a geometry, or gives null. */
  static @Nullable String first(Geometry geometry, boolean straight) {
    String doubt = null;
    if (geometry instanceof LineString line) {
      Route route = new Route(line.getCoordinateSequence(), line instanceof LinearRing, false);
      for (int edge = 0; doubt == null && edge + 1 < line.getNumPoints(); edge++) {
        doubt = of(route, edge, straight);
      }
    } else if (geometry instanceof Polygon polygon) {
      doubt = first(polygon.getExteriorRing(), straight);
      for (int i = 0; doubt == null && i < polygon.getNumInteriorRing(); i++) {
        doubt = first(polygon.getInteriorRingN(i), straight);
      }
    } else if (geometry instanceof GeometryCollection) {
      for (int i = 0; doubt == null && i < geometry.getNumGeometries(); i++) {
        doubt = first(geometry.getGeometryN(i), straight);
      }
    }
    return doubt;
  }

  private static @Nullable String of(Route route, int edge, boolean straight) {
    CoordinateSequence at = route.vertices();
    Arc arc = new Arc(at.getX(edge), at.getY(edge), at.getX(edge + 1), at.getY(edge + 1));
    double span = Math.abs(arc.toLon() - arc.fromLon());
    if (span <= 180) {
      return straight || !isOnGlobe(arc) || !arc.straysBeyond(APART_METRES)
          ? null
          : words(arc)
              + " is read as a great-circle arc, kilometres from the straight line of a flat map;"
              + " give --edges straight for that, or --edges geodesic if arcs are meant";
    }
    boolean alongParallel = arc.fromLat() == arc.toLat();
    if (!isOnGlobe(arc)
        || route.isStraight(edge)
        || (alongParallel && (Math.abs(arc.fromLat()) == 90 || (straight && span == 360)))) {
      return null;
    }
    return words(arc)
        + (straight
            ? " is straight, so it goes the long way around the globe; give --edges geodesic if it"
                + " should cross 180°"
            : " is read as the short way, across 180°; give --edges straight if it goes around the"
                + " other side of the globe, or --edges geodesic if not");
  }

  /** Any other edge is refused when it is stored. */
  private static boolean isOnGlobe(Arc arc) {
    return Math.max(Math.abs(arc.fromLon()), Math.abs(arc.toLon())) <= 360
        && Math.max(Math.abs(arc.fromLat()), Math.abs(arc.toLat())) <= 90;
  }

  private static String words(Arc arc) {
    return ("the edge from (" + rounded(arc.fromLon()) + " " + rounded(arc.fromLat()) + ")")
        + (" to (" + rounded(arc.toLon()) + " " + rounded(arc.toLat()) + ")");
  }

  private static String rounded(double degrees) {
    return BigDecimal.valueOf(Math.round(degrees * 1e6), 6).stripTrailingZeros().toPlainString();
  }
}
