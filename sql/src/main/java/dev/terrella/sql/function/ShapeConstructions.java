package dev.terrella.sql.function;

import dev.terrella.Construct;
import dev.terrella.Distance;
import dev.terrella.Earth;
import dev.terrella.sql.value.Geography;
import dev.terrella.sql.value.SqlError;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** New shapes, which the engine's {@link Construct} makes. Every length is in metres. */
final class ShapeConstructions {
  private ShapeConstructions() {}

  static void addTo(Functions table) {
    table.add(
        "ST_Intersection(geography, geography) geography",
        a -> Construct.intersection(a.window(0), a.window(1)));
    table.add(
        "ST_Union(geography, geography) geography", a -> Construct.union(a.window(0), a.window(1)));
    table.add(
        "ST_Union(geography[]) geography",
        a ->
            Construct.union(
                a.list(0).stream()
                    .filter(Objects::nonNull)
                    .map(shape -> ((Geography) shape).window())));
    table.add("ST_UnaryUnion(geography) geography", a -> Construct.union(Stream.of(a.window(0))));
    table.add(
        "ST_Difference(geography, geography) geography",
        a -> Construct.difference(a.window(0), a.window(1)));
    table.add(
        "ST_SymDifference(geography, geography) geography",
        a -> Construct.symmetricDifference(a.window(0), a.window(1)));
    table.add(
        "ST_Buffer(geography, double) geography",
        a -> Construct.buffer(a.window(0), a.real(1), Earth.WGS84));
    table.add(
        "ST_Buffer(geography, double, bigint) geography", a -> bufferOfSegments(a, a.whole(2)));
    table.add(
        "ST_Buffer(geography, double, text) geography",
        a -> {
          if (!a.text(2).matches("quad_segs=\\d{1,9}")) {
            throw SqlError.State.UNSUPPORTED.error(
                "a buffer's ends and corners are round, so its only style is quad_segs=N");
          }
          return bufferOfSegments(a, Long.parseLong(a.text(2).substring("quad_segs=".length())));
        });
    table.add("ST_Centroid(geography, boolean?) geography", a -> Construct.centroid(a.window(0)));
    table.add("ST_PointOnSurface(geography) geography", a -> Construct.pointOnSurface(a.window(0)));
    table.add("ST_ConvexHull(geography) geography", a -> Construct.convexHull(a.window(0)));
    table.add("ST_Boundary(geography) geography", a -> Construct.boundary(a.window(0)));
    table.add("ST_MakeValid(geography) geography", a -> Construct.valid(a.window(0)));
    table.add(
        "ST_Simplify ST_SimplifyPreserveTopology(geography, double) geography",
        a -> Construct.simplify(a.window(0), Distance.ofMetres(a.real(1))));
    table.add(
        "ST_Segmentize(geography, double) geography",
        a -> Construct.densify(a.window(0), Distance.ofMetres(a.real(1))));
    table.add(
        "ST_ClosestPoint(geography, geography, boolean?) geography",
        a -> closest(a).stream().findFirst().orElse(null));
    table.add(
        "ST_ShortestLine(geography, geography, boolean?) geography",
        a -> Gathered.of(closest(a).stream().map(Geography::of).toList()).line());
    table.add(
        "ST_LineInterpolatePoint(geography, double, boolean?) geography",
        a -> Construct.pointAlong(a.window(0), a.real(1), a.earth(2)));
    table.add(
        "ST_Project(geography, double, double) geography",
        a ->
            Construct.destination(
                a.window(0),
                Math.toDegrees(a.real(2)) + (a.real(1) < 0 ? 180 : 0),
                Distance.ofMetres(Math.abs(a.real(1)))));
  }

  private static List<Point> closest(Arguments a) {
    return Construct.closestPoints(a.window(0), a.window(1), a.earth(2));
  }

  /** So many segments to a quarter circle stray from it by the sagitta of one. */
  private static Geometry bufferOfSegments(Arguments a, long segments) {
    double sagitta = Math.abs(a.real(1)) * (1 - Math.cos(Math.PI / (4.0 * Math.max(1, segments))));
    return Construct.buffer(a.window(0), a.real(1), Earth.WGS84, Math.max(1e-6, sagitta));
  }
}
