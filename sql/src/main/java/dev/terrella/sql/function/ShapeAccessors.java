package dev.terrella.sql.function;

import dev.terrella.Construct;
import dev.terrella.Extent;
import dev.terrella.sql.value.Casts;
import dev.terrella.sql.value.Geography;
import dev.terrella.sql.value.SqlError;
import dev.terrella.sql.value.SqlType;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** The parts of a shape, as it was written. Places count from 1. */
final class ShapeAccessors {
  private ShapeAccessors() {}

  static void addTo(Functions table) {
    table.add("ST_X(geography) double", a -> ordinate(a, Point::getX));
    table.add("ST_Y(geography) double", a -> ordinate(a, Point::getY));
    table.add("ST_SRID(geography) bigint", a -> (long) Geography.SRID);
    table.add("GeometryType(geography) text", a -> typeOf(a).toUpperCase(Locale.ROOT));
    table.add("ST_GeometryType(geography) text", a -> "ST_" + typeOf(a));
    table.add(
        "ST_Dimension(geography) bigint", a -> (long) Math.max(0, a.geometry(0).getDimension()));
    table.add("ST_IsEmpty(geography) boolean", a -> a.shape(0).isEmpty());
    table.add(
        "ST_IsClosed(geography) boolean",
        a ->
            pieces(a.geometry(0))
                .allMatch(piece -> !(piece instanceof LineString line) || line.isClosed()));
    table.add("ST_NPoints(geography) bigint", a -> (long) a.geometry(0).getNumPoints());
    table.add(
        "ST_NumPoints(geography) bigint",
        a -> a.geometry(0) instanceof LineString line ? (Object) (long) line.getNumPoints() : null);
    table.add("ST_NumGeometries(geography) bigint", a -> (long) members(a.geometry(0)));
    table.add(
        "ST_GeometryN(geography, bigint) geography",
        a -> nth(a, a.whole(1), members(a.geometry(0)), a.geometry(0)::getGeometryN));
    table.add("ST_PointN(geography, bigint) geography", a -> vertex(a, a.whole(1)));
    table.add("ST_StartPoint(geography) geography", a -> vertex(a, 1));
    table.add("ST_EndPoint(geography) geography", a -> vertex(a, -1));
    table.add(
        "ST_ExteriorRing(geography) geography",
        a ->
            a.geometry(0) instanceof Polygon polygon
                ? a.shape(0).part(line(polygon.getExteriorRing()))
                : null);
    table.add(
        "ST_NumInteriorRings(geography) bigint",
        a ->
            a.geometry(0) instanceof Polygon polygon
                ? (Object) (long) polygon.getNumInteriorRing()
                : null);
    table.add(
        "ST_InteriorRingN(geography, bigint) geography",
        a ->
            a.geometry(0) instanceof Polygon polygon
                ? nth(
                    a,
                    a.whole(1),
                    polygon.getNumInteriorRing(),
                    i -> line(polygon.getInteriorRingN(i)))
                : null);
    table.add(
        "ST_Dump(geography) geography[]",
        a -> pieces(a.geometry(0)).map(a.shape(0)::part).toList());
    table.add(
        "ST_CollectionExtract(geography, bigint) geography",
        a -> {
          if (a.whole(1) < 1 || a.whole(1) > 3) {
            throw SqlError.State.BAD_VALUE.error(
                "ST_CollectionExtract takes 1 for points, 2 for lines or 3 for polygons");
          }
          return only(a.shape(0), a.small(1) - 1);
        });
    table.add(
        "ST_Reverse(geography) geography",
        a ->
            a.shape(0).rules().oriented()
                ? a.shape(0).plain().reverse()
                : a.shape(0).part(a.geometry(0).reverse()));
    table.add("Box2D(geography) box2d", a -> Construct.extent(a.window(0)).orElse(null));
    table.add(
        "ST_Envelope(geography) geography",
        a ->
            a.shape(0).isEmpty()
                ? a.shape(0)
                : Casts.to(SqlType.GEOGRAPHY, Casts.to(SqlType.BOX, a.shape(0))));
    side(table, "ST_XMin", Extent::west);
    side(table, "ST_YMin", Extent::south);
    side(table, "ST_XMax", Extent::east);
    side(table, "ST_YMax", Extent::north);
  }

  private static void side(Functions table, String name, Function<Extent, Double> side) {
    table.add(
        name + "(geography) double", a -> Construct.extent(a.window(0)).map(side).orElse(null));
    table.add(name + "(box2d) double", a -> side.apply((Extent) a.value(0)));
  }

  private static @Nullable Double ordinate(Arguments a, Function<Point, Double> axis) {
    if (!(a.geometry(0) instanceof Point point)) {
      throw SqlError.State.BAD_VALUE.error("ST_X and ST_Y take a point, not a " + typeOf(a));
    }
    return point.isEmpty() ? null : axis.apply(point);
  }

  private static String typeOf(Arguments a) {
    return a.geometry(0) instanceof LinearRing
        ? Geometry.TYPENAME_LINESTRING
        : a.geometry(0).getGeometryType();
  }

  private static int members(Geometry geometry) {
    return geometry.isEmpty() ? 0 : geometry.getNumGeometries();
  }

  private static LineString line(LinearRing ring) {
    return Geography.FACTORY.createLineString(ring.getCoordinateSequence());
  }

  private static @Nullable Geography vertex(Arguments a, long place) {
    return a.geometry(0) instanceof LineString line
        ? nth(
            a,
            place < 0 ? line.getNumPoints() + 1 + place : place,
            line.getNumPoints(),
            line::getPointN)
        : null;
  }

  private static @Nullable Geography nth(
      Arguments a, long place, int size, IntFunction<Geometry> part) {
    return place < 1 || place > size ? null : a.shape(0).part(part.apply((int) place - 1));
  }

  /** Returns the points, lines and polygons, from any depth. */
  private static Stream<Geometry> pieces(Geometry geometry) {
    return geometry instanceof GeometryCollection
        ? IntStream.range(0, geometry.getNumGeometries())
            .mapToObj(geometry::getGeometryN)
            .flatMap(ShapeAccessors::pieces)
        : Stream.of(geometry).filter(piece -> !piece.isEmpty());
  }

  /** Returns the pieces of one dimension. */
  static Geography only(Geography shape, int dimension) {
    Geometry all = shape.geometry();
    if (all.getDimension() == dimension && all.getClass() != GeometryCollection.class) {
      return shape;
    }
    List<Geometry> pieces = pieces(all).filter(piece -> piece.getDimension() == dimension).toList();
    return shape.part(
        pieces.isEmpty() ? Geography.FACTORY.createEmpty(dimension) : Gathered.multi(pieces));
  }
}
