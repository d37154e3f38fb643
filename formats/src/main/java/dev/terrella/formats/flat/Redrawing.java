package dev.terrella.formats.flat;

import dev.terrella.ShapeRules;
import dev.terrella.formats.geometry.Geometries;
import dev.terrella.formats.io.BadRow;
import dev.terrella.outline.Arc;
import dev.terrella.outline.Stroke;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Redraws a geometry so that its straight lines on the flat map mean what it means on the globe.
 */
public final class Redrawing {
  /** A redrawn line is within a metre of its arc. */
  private static final double MARGIN_DEGREES = 1e-5;

  private final ShapeRules rules;

  /** Its methods throw {@link BadRow} for a geometry that is not on the globe. */
  public Redrawing(ShapeRules rules) {
    this.rules = rules;
  }

  /** Returns the geometry cut at 180°, closed over the poles, and wound as RFC 7946 asks. */
  public Geometry of(Geometry geometry) {
    if (geometry.isEmpty()) {
      return geometry;
    }
    List<Geometry> parts = new ArrayList<>();
    if (geometry.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        parts.add(of(geometry.getGeometryN(i)));
      }
      return Geometries.collection(parts);
    }
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      addPart(geometry.getGeometryN(i), parts);
    }
    parts.removeIf(Geometry::isEmpty);
    if (parts.isEmpty()) {
      return geometry.getFactory().createEmpty(geometry.getDimension());
    }
    if (parts.size() == 1 && !(geometry instanceof GeometryCollection)) {
      return parts.get(0);
    }
    Geometry several = Geometries.several(parts);
    return several instanceof MultiPolygon && !several.isValid()
        ? Geometries.several(woundParts(OverlayNGRobust.union(parts).norm()))
        : several;
  }

  private static List<Geometry> woundParts(Geometry polygons) {
    List<Geometry> parts = new ArrayList<>();
    for (int i = 0; i < polygons.getNumGeometries(); i++) {
      parts.add(wound((Polygon) polygons.getGeometryN(i), false));
    }
    return parts;
  }

  /** Returns a flat box that holds a geometry's coordinates, and all that it means. */
  public Envelope extent(Geometry geometry) {
    Envelope box = aroundVertices(geometry);
    if (geometry instanceof GeometryCollection) {
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        box.expandToInclude(extent(geometry.getGeometryN(i)));
      }
    } else if (geometry.getDimension() > 0 && !isPlain(geometry)) {
      Envelope drawn = of(geometry).getEnvelopeInternal();
      drawn.expandBy(0, MARGIN_DEGREES);
      box.expandToInclude(drawn.intersection(new Envelope(-180, 180, -90, 90)));
    } else if (geometry instanceof Polygon polygon && !rules.straightEdges()) {
      for (int i = 0; i < Geometries.ringCount(polygon); i++) {
        addBulges(Geometries.ringAt(polygon, i), box);
      }
    } else if (geometry instanceof LineString line && !rules.straightEdges()) {
      addBulges(line.getCoordinateSequence(), box);
    }
    return box;
  }

  /** A hole may reach outside its shell. */
  private static Envelope aroundVertices(Geometry geometry) {
    Envelope box = geometry.getEnvelopeInternal();
    for (int i = 0; geometry instanceof Polygon polygon && i < polygon.getNumInteriorRing(); i++) {
      box.expandToInclude(polygon.getInteriorRingN(i).getEnvelopeInternal());
    }
    return box;
  }

  private static void addBulges(CoordinateSequence at, Envelope box) {
    double north = box.getMaxY();
    double south = -box.getMinY();
    for (int i = 1; i < at.size(); i++) {
      north = new Arc(at.getX(i - 1), at.getY(i - 1), at.getX(i), at.getY(i)).northOf(north);
      south = new Arc(at.getX(i - 1), -at.getY(i - 1), at.getX(i), -at.getY(i)).northOf(south);
    }
    if (at.size() > 0) {
      box.init(box.getMinX(), box.getMaxX(), -south, north);
    }
  }

  private void addPart(Geometry part, List<Geometry> parts) {
    if (isPlain(part)) {
      Geometry drawn =
          part instanceof LineString line
              ? Geometries.line(traced(line.getCoordinateSequence()))
              : part instanceof Polygon polygon ? wound(polygon, !rules.straightEdges()) : part;
      // Arcs that are apart may cross once they are straight.
      if (!(drawn instanceof Polygon) || drawn.isValid()) {
        parts.add(drawn);
        return;
      }
    }
    List<Stroke> strokes = strokes(part);
    if (strokes.get(0).ring()) {
      Geometry faces = Faces.of(strokes);
      parts.addAll(woundParts(faces));
      if (!faces.isEmpty()) {
        return;
      }
    }
    for (Stroke stroke : strokes) {
      CoordinateSequence at = stroke.vertices();
      parts.addAll(
          at.size() == 1 ? List.of(Geometries.point(at.getX(0), at.getY(0))) : Tracing.of(stroke));
    }
  }

  private List<Stroke> strokes(Geometry part) {
    try {
      return Stroke.of(part, rules.straightEdges(), rules.oriented());
    } catch (IllegalArgumentException offTheGlobe) {
      throw new BadRow(String.valueOf(offTheGlobe.getMessage()));
    }
  }

  /** Tells whether a point, line or polygon lies on the flat map as it is, but for its arcs. */
  private boolean isPlain(Geometry part) {
    if (rules.oriented()
        && part instanceof Polygon
        && strokes(part).stream().anyMatch(Stroke::holdsTop)) {
      return false;
    }
    Envelope box = aroundVertices(part);
    double reach = Math.max(-box.getMinY(), box.getMaxY());
    return box.isNull()
        || (box.getMinX() >= -180
            && box.getMaxX() <= 180
            && ((rules.straightEdges() || part instanceof Point)
                ? reach <= 90
                : reach < 90 && box.getWidth() < 179));
  }

  private double[] traced(CoordinateSequence vertices) {
    return rules.straightEdges() ? ordinates(vertices) : Tracing.ofPlain(vertices);
  }

  private static double[] ordinates(CoordinateSequence vertices) {
    double[] xy = new double[2 * vertices.size()];
    Arrays.setAll(xy, i -> vertices.getOrdinate(i / 2, i % 2));
    return xy;
  }

  /** The shell runs counterclockwise, and the holes clockwise. */
  private static Polygon wound(Polygon polygon, boolean arcs) {
    List<LinearRing> rings = new ArrayList<>();
    for (int i = 0; i < Geometries.ringCount(polygon); i++) {
      CoordinateSequence vertices = Geometries.ringAt(polygon, i);
      LinearRing ring = Geometries.ring(arcs ? Tracing.ofPlain(vertices) : ordinates(vertices));
      double clockwiseArea = Area.ofRingSigned(ring.getCoordinateSequence());
      rings.add((i == 0 ? clockwiseArea > 0 : clockwiseArea < 0) ? ring.reverse() : ring);
    }
    return Geometries.polygon(rings);
  }
}
