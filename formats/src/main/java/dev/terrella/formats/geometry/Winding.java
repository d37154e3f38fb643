package dev.terrella.formats.geometry;

import dev.terrella.ShapeRules;
import dev.terrella.outline.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;

/** Which way a ring of degrees runs around what it encloses on a map that goes on past 180°. */
public enum Winding {
  COUNTERCLOCKWISE,
  CLOCKWISE,
  /** It goes around a pole, so it encloses nothing on the map. */
  AROUND_A_POLE,
  NO_AREA;

  public static Winding of(CoordinateSequence ring, boolean straightEdges) {
    Route route = new Route(ring, true, straightEdges);
    double travelledDegrees = 0;
    double areaAboveEquator = 0;
    for (int i = 0; i + 1 < ring.size(); i++) {
      double span = ring.getX(i + 1) - ring.getX(i);
      double from = ring.getY(i);
      double to = ring.getY(i + 1);
      double mean = Math.toRadians(from + to) / 2;
      double halfRise = Math.toRadians(to - from) / 2;
      if (route.isStraight(i)) {
        double sinc = halfRise == 0 ? 1 : Math.sin(halfRise) / halfRise;
        areaAboveEquator += Math.toRadians(span) * Math.sin(mean) * sinc;
      } else if (Math.abs(from) == 90 || Math.abs(to) == 90) {
        areaAboveEquator += Math.toRadians(span) * Math.signum(mean);
      } else {
        span = Math.abs(span) > 180 ? Math.IEEEremainder(span, 360) : span;
        double tangent = Math.tan(Math.toRadians(span) / 2);
        areaAboveEquator += 2 * Math.atan(tangent * Math.sin(mean) / Math.cos(halfRise));
      }
      travelledDegrees += span;
    }
    if (Math.abs(travelledDegrees) > 180) {
      return AROUND_A_POLE;
    }
    return areaAboveEquator == 0 ? NO_AREA : areaAboveEquator < 0 ? COUNTERCLOCKWISE : CLOCKWISE;
  }

  /** Tells whether any of a geometry's shells runs this way. */
  public boolean isOfAShell(Geometry geometry, boolean straightEdges) {
    return any(
        geometry,
        polygon -> of(polygon.getExteriorRing().getCoordinateSequence(), straightEdges) == this);
  }

  /** Tells whether any of a geometry's holes runs this way. */
  public boolean isOfAHole(Geometry geometry, boolean straightEdges) {
    return any(
        geometry,
        polygon -> {
          for (int i = 1; i < Geometries.ringCount(polygon); i++) {
            if (of(Geometries.ringAt(polygon, i), straightEdges) == this) {
              return true;
            }
          }
          return false;
        });
  }

  private static boolean any(Geometry geometry, Predicate<Polygon> test) {
    if (geometry instanceof GeometryCollection) {
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        if (any(geometry.getGeometryN(i), test)) {
          return true;
        }
      }
    }
    return geometry instanceof Polygon polygon && test.test(polygon);
  }

  /**
   * Makes a geometry from a format whose shells run clockwise mean the same under oriented rules.
   * Many writers get the winding backwards, or wind a ring across 180° as if it went the long way,
   * so the format is taken at its word only for a ring around a pole.
   */
  public static Geometry fromClockwise(Geometry geometry, ShapeRules rules) {
    if (!rules.oriented() || geometry.getDimension() < 2) {
      return geometry;
    } else if (geometry instanceof Polygon polygon) {
      List<LinearRing> rings = new ArrayList<>();
      for (int i = 0; i < Geometries.ringCount(polygon); i++) {
        LinearRing ring = i == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i - 1);
        Winding wanted = i == 0 ? COUNTERCLOCKWISE : CLOCKWISE;
        boolean right = of(ring.getCoordinateSequence(), rules.straightEdges()) == wanted;
        rings.add(right ? ring : ring.reverse());
      }
      return Geometries.polygon(rings);
    }
    List<Geometry> parts = new ArrayList<>();
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      parts.add(fromClockwise(geometry.getGeometryN(i), rules));
    }
    return geometry instanceof MultiPolygon
        ? Geometries.multiPolygon(parts)
        : Geometries.collection(parts);
  }
}
