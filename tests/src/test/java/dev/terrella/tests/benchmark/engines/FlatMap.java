package dev.terrella.tests.benchmark.engines;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Redraws areas for the planar peers: cut at 180°, and closed around a pole. */
public final class FlatMap {
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final Geometry WORLD = FACTORY.toGeometry(new Envelope(-180, 180, -90, 90));

  private FlatMap() {}

  /** Returns the polygons that draw an area. One that needs no cut is left as it is. */
  static List<Polygon> cut(Geometry area) {
    List<Polygon> pieces = new ArrayList<>();
    for (Polygon polygon : polygons(area)) {
      if (!jumps(polygon.getExteriorRing().getCoordinates())) {
        pieces.add(polygon);
        continue;
      }
      Geometry rest = fill(polygon.getExteriorRing());
      List<Geometry> holes = new ArrayList<>();
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        holes.addAll(polygons(fill(polygon.getInteriorRingN(i))));
      }
      if (!holes.isEmpty()) {
        rest = OverlayNGRobust.overlay(rest, OverlayNGRobust.union(holes), OverlayNG.DIFFERENCE);
      }
      pieces.addAll(polygons(rest));
    }
    return pieces;
  }

  /** As {@link #cut}, and makes each polygon valid. */
  static List<Polygon> repair(Geometry area) {
    return cut(area).stream()
        .flatMap(piece -> polygons(piece.isValid() ? piece : GeometryFixer.fix(piece)).stream())
        .toList();
  }

  /** Returns the pieces of {@link #cut} as one geometry. */
  public static Geometry drawn(Geometry area) {
    return FACTORY.buildGeometry(cut(area));
  }

  static List<Polygon> polygons(Geometry geometry) {
    List<?> found = PolygonExtracter.getPolygons(geometry);
    return found.stream().map(Polygon.class::cast).filter(each -> !each.isEmpty()).toList();
  }

  /** An edge from one side of the map to the other is its frame, and no jump. */
  private static boolean jumps(Coordinate[] ring) {
    for (int i = 1; i < ring.length; i++) {
      double step = Math.abs(ring[i].x - ring[i - 1].x);
      if (step > 180 && step < 360) {
        return true;
      }
    }
    return false;
  }

  private static Geometry fill(LineString ring) {
    CoordinateList path = new CoordinateList();
    Coordinate first = ring.getCoordinateN(0);
    double lon = first.x;
    for (Coordinate vertex : ring.getCoordinates()) {
      lon = vertex.x + 360 * Math.rint((lon - vertex.x) / 360);
      path.add(new Coordinate(lon, vertex.y), true);
    }
    if (lon != first.x) {
      double pole = Math.copySign(90, first.y);
      path.add(new Coordinate(lon, pole), true);
      path.add(new Coordinate(first.x, pole), true);
      path.closeRing();
    }
    Geometry unwrapped = GeometryFixer.fix(FACTORY.createPolygon(path.toCoordinateArray()));
    List<Polygon> pieces = new ArrayList<>();
    for (int shift = -360; shift <= 360; shift += 360) {
      Geometry moved = AffineTransformation.translationInstance(shift, 0).transform(unwrapped);
      pieces.addAll(polygons(OverlayNGRobust.overlay(moved, WORLD, OverlayNG.INTERSECTION)));
    }
    return OverlayNGRobust.union(FACTORY.buildGeometry(pieces));
  }
}
