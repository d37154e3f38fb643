package dev.terrella.sql.function;

import dev.terrella.sql.value.Geography;
import dev.terrella.sql.value.SqlError;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * Shapes in order, to collect or to join into a line. While all are points, each takes 16 bytes.
 */
final class Gathered {
  private double[] lonLats = new double[4];
  private int ordinates;
  private @Nullable List<Geometry> shapes;

  /** Takes all but the nulls. */
  static Gathered of(List<?> shapes) {
    Gathered all = new Gathered();
    for (Object shape : shapes) {
      if (shape != null) {
        all.add((Geography) shape);
      }
    }
    return all;
  }

  void add(Geography shape) {
    if (shapes == null && shape.geometry() instanceof Point point && !point.isEmpty()) {
      if (ordinates == lonLats.length) {
        lonLats = Arrays.copyOf(lonLats, ordinates + ordinates / 4 * 2);
      }
      lonLats[ordinates++] = point.getX();
      lonLats[ordinates++] = point.getY();
      return;
    }
    shapes = parts();
    shapes.add(shape.plain());
  }

  List<Geometry> parts() {
    if (shapes != null) {
      return shapes;
    }
    List<Geometry> points = new ArrayList<>();
    for (int at = 0; at < ordinates; at += 2) {
      points.add(Geography.FACTORY.createPoint(new Coordinate(lonLats[at], lonLats[at + 1])));
    }
    return points;
  }

  /** Returns the shapes side by side, or null if there are none. */
  @Nullable Geography collection() {
    List<Geometry> parts = parts();
    return parts.isEmpty() ? null : Geography.of(multi(parts));
  }

  static Geometry multi(List<Geometry> parts) {
    GeometryFactory factory = Geography.FACTORY;
    if (parts.stream().allMatch(Point.class::isInstance)) {
      return factory.createMultiPoint(parts.toArray(Point[]::new));
    } else if (parts.stream().allMatch(LineString.class::isInstance)) {
      return factory.createMultiLineString(parts.toArray(LineString[]::new));
    } else if (parts.stream().allMatch(Polygon.class::isInstance)) {
      return factory.createMultiPolygon(parts.toArray(Polygon[]::new));
    }
    return factory.createGeometryCollection(parts.toArray(Geometry[]::new));
  }

  /** Returns the line through the points and lines, or null if there are none. */
  @Nullable Geography line() {
    CoordinateList vertices = new CoordinateList();
    for (Geometry part : parts()) {
      if (part.getDimension() > 1) {
        throw SqlError.State.BAD_VALUE.error(
            "ST_MakeLine takes points and lines, not a " + part.getGeometryType());
      }
      Coordinate[] more = part.getCoordinates();
      for (int i = 0; i < more.length; i++) {
        // A line that starts where the last one ended does not repeat that vertex.
        vertices.add(more[i], i > 0 || part.getDimension() == 0);
      }
    }
    if (vertices.size() == 1) {
      vertices.add(vertices.getCoordinate(0), true);
    }
    return vertices.isEmpty()
        ? null
        : Geography.of(Geography.FACTORY.createLineString(vertices.toCoordinateArray()));
  }
}
