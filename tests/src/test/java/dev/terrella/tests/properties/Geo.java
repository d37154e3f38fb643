package dev.terrella.tests.properties;

import com.google.common.geometry.S2LatLng;
import com.google.common.geometry.S2Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryEditor;

/** Makes and takes apart JTS geometries, with S2's vectors for what is not on the flat map. */
final class Geo {
  static final GeometryFactory FACTORY = new GeometryFactory();
  static final double SPHERE_METRES = 6_371_008.8;

  private Geo() {}

  static Point point(Coordinate at) {
    return FACTORY.createPoint(at.copy());
  }

  static LineString line(List<Coordinate> vertices) {
    return FACTORY.createLineString(
        vertices.stream().map(Coordinate::copy).toArray(Coordinate[]::new));
  }

  /** Closes a ring. */
  static LinearRing ring(List<Coordinate> vertices) {
    List<Coordinate> closed = new ArrayList<>(vertices);
    closed.add(vertices.get(0));
    return FACTORY.createLinearRing(line(closed).getCoordinates());
  }

  static LinearRing rectangle(double west, double south, double east, double north) {
    return ring(
        List.of(
            new Coordinate(west, south),
            new Coordinate(east, south),
            new Coordinate(east, north),
            new Coordinate(west, north)));
  }

  static Polygon polygon(LinearRing shell, List<LinearRing> holes) {
    return FACTORY.createPolygon(shell, holes.toArray(LinearRing[]::new));
  }

  /** Returns the vertices of each point, line and ring. */
  static List<Coordinate[]> chains(Geometry geometry) {
    List<Coordinate[]> chains = new ArrayList<>();
    geometry.apply(
        (GeometryComponentFilter)
            part -> {
              if ((part instanceof Point || part instanceof LineString) && !part.isEmpty()) {
                chains.add(part.getCoordinates());
              }
            });
    return chains;
  }

  /**
   * Returns a copy in which each chain is changed. A ring comes and goes without its last vertex.
   */
  static Geometry redrawn(
      Geometry geometry, BiFunction<List<Coordinate>, Boolean, List<Coordinate>> change) {
    return new GeometryEditor()
        .edit(
            geometry,
            new GeometryEditor.CoordinateOperation() {
              @Override
              public Coordinate[] edit(Coordinate[] vertices, Geometry part) {
                boolean ring = part instanceof LinearRing;
                List<Coordinate> open = List.of(vertices).subList(ring ? 1 : 0, vertices.length);
                List<Coordinate> changed = change.apply(new ArrayList<>(open), ring);
                return ring ? ring(changed).getCoordinates() : changed.toArray(Coordinate[]::new);
              }
            });
  }

  static Geometry moved(Geometry geometry, UnaryOperator<Coordinate> motion) {
    return redrawn(geometry, (chain, ring) -> chain.stream().map(motion).toList());
  }

  static S2Point vector(Coordinate at) {
    return S2LatLng.fromDegrees(at.y, at.x).toPoint();
  }

  static Coordinate coordinate(S2Point vector) {
    S2LatLng position = new S2LatLng(vector);
    return new Coordinate(position.lngDegrees(), position.latDegrees());
  }

  /** Returns a point of the arc between two others. */
  static Coordinate between(Coordinate from, Coordinate to, double share) {
    return coordinate(vector(from).mul(1 - share).add(vector(to).mul(share)));
  }

  /** Goes from a point by an angle, at a bearing anticlockwise from east. */
  static Coordinate travel(Coordinate from, double bearing, double radians) {
    double lon = Math.toRadians(from.x);
    S2Point start = vector(from);
    S2Point east = new S2Point(-Math.sin(lon), Math.cos(lon), 0);
    S2Point way = east.mul(Math.cos(bearing)).add(start.crossProd(east).mul(Math.sin(bearing)));
    return coordinate(start.mul(Math.cos(radians)).add(way.mul(Math.sin(radians))));
  }

  /** Returns a geometry's text with every digit, or the start of it if it is long. */
  static String text(Geometry geometry) {
    StringBuilder text = new StringBuilder(geometry.getGeometryType());
    for (Coordinate[] chain : chains(geometry)) {
      for (int i = 0; i < chain.length && text.length() < 2000; i++) {
        text.append(i == 0 ? " (" : ", ").append(chain[i].x).append(' ').append(chain[i].y);
        text.append(i == chain.length - 1 ? ")" : "");
      }
    }
    return text.toString();
  }
}
