package dev.terrella.sql.function;

import dev.terrella.Window;
import dev.terrella.formats.Windows;
import dev.terrella.sql.value.Geography;
import dev.terrella.sql.value.SqlError;
import dev.terrella.sql.value.Texts;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.WKBWriter;

/** Shapes from numbers, text and bytes, and back. */
final class ShapeConstructors {
  private static final int MOST_DIGITS = 15;

  private ShapeConstructors() {}

  static void addTo(Functions table) {
    table.add(
        "ST_Point(double, double, bigint?) geography",
        a ->
            a.size() < 3 || a.whole(2) == Geography.SRID
                ? Geography.of(Window.point(a.real(0), a.real(1)))
                : inSystem("POINT(" + Texts.of(a.real(0)) + " " + Texts.of(a.real(1)) + ")", a, 2));
    table.add(
        "ST_MakePoint(double, double) geography",
        a -> Geography.of(Window.point(a.real(0), a.real(1))));
    table.add(
        "ST_MakeEnvelope(double, double, double, double, bigint?) geography",
        a -> {
          expectDegrees(a, 4);
          return Geography.of(Window.box(a.real(0), a.real(1), a.real(2), a.real(3)));
        });
    table.add(
        "ST_GeomFromText ST_GeogFromText ST_GeographyFromText ST_GeomFromEWKT(text, bigint?) geography",
        a -> inSystem(a.text(0), a, 1));
    table.add(
        "ST_GeomFromWKB ST_GeogFromWKB ST_GeomFromEWKB(bytea, bigint?) geography",
        a -> Geography.ofBinary((byte[]) a.value(0), a.size() > 1 ? a.small(1) : 0));
    table.add(
        "ST_GeomFromGeoJSON(text) geography", a -> Geography.of(Windows.parseGeoJson(a.text(0))));
    table.add("geography geometry ST_Force2D(geography) geography", a -> a.shape(0));
    table.add(
        "ST_SetSRID ST_Transform(geography, bigint) geography",
        a -> {
          expectDegrees(a, 1);
          return a.shape(0);
        });
    table.add(
        "ST_MakeLine(geography, geography) geography",
        a -> Gathered.of(List.of(a.shape(0), a.shape(1))).line());
    table.add("ST_MakeLine(geography[]) geography", a -> Gathered.of(a.list(0)).line());
    table.addTakingNulls(
        "ST_Collect(geography, geography) geography",
        a -> Gathered.of(Arrays.asList(a.orNull(0), a.orNull(1))).collection());
    table.add("ST_Collect(geography[]) geography", a -> Gathered.of(a.list(0)).collection());
    table.add("ST_MakePolygon(geography, geography[]?) geography", ShapeConstructors::polygon);
    table.add(
        "ST_Multi(geography) geography",
        a ->
            a.geometry(0) instanceof GeometryCollection
                ? a.shape(0)
                : a.shape(0).part(Gathered.multi(List.of(a.geometry(0)))));

    table.add("ST_AsText(geography, bigint?) text", a -> Geography.text(rounded(a)));
    table.add("ST_AsEWKT(geography, bigint?) text", a -> "SRID=4326;" + Geography.text(rounded(a)));
    table.add("ST_AsGeoJSON(geography, bigint?) text", a -> Windows.toGeoJson(rounded(a)));
    table.add("ST_AsBinary(geography) bytea", a -> a.shape(0).binary());
    table.add(
        "ST_AsEWKB(geography) bytea",
        a -> {
          Geometry labelled = a.geometry(0).copy();
          labelled.setSRID(Geography.SRID);
          return new WKBWriter(2, ByteOrderValues.LITTLE_ENDIAN, true).write(labelled);
        });
  }

  private static Geography inSystem(String text, Arguments a, int srid) {
    boolean degrees = srid >= a.size() || a.whole(srid) == 0 || a.whole(srid) == Geography.SRID;
    return Geography.parse(degrees ? text : "SRID=" + a.whole(srid) + ";" + text);
  }

  private static void expectDegrees(Arguments a, int srid) {
    if (srid < a.size() && a.whole(srid) != 0 && a.whole(srid) != Geography.SRID) {
      throw SqlError.State.UNSUPPORTED.error(
          "every shape is in SRID 4326, not "
              + a.whole(srid)
              + ", and measures are already in metres; to read another system, give its SRID to ST_Point or ST_GeomFromText");
    }
  }

  private static Geography polygon(Arguments a) {
    List<?> holes = a.size() > 1 ? a.list(1) : List.of();
    return Geography.checked(
        Geography.FACTORY.createPolygon(
            ring(a.shape(0)),
            holes.stream()
                .filter(Objects::nonNull)
                .map(hole -> ring((Geography) hole))
                .toArray(LinearRing[]::new)));
  }

  private static LinearRing ring(Geography shape) {
    if (!(shape.plain() instanceof LineString line)
        || !line.isClosed()
        || line.getNumPoints() < 4) {
      throw SqlError.State.BAD_VALUE.error(
          "ST_MakePolygon takes closed lines of at least four points");
    }
    return Geography.FACTORY.createLinearRing(line.getCoordinateSequence());
  }

  private static Geometry rounded(Arguments a) {
    if (a.size() < 2 || a.whole(1) > MOST_DIGITS) {
      return a.geometry(0);
    }
    int digits = Math.max(0, a.small(1));
    Geometry copy = a.geometry(0).copy();
    copy.apply(
        new CoordinateSequenceFilter() {
          @Override
          public void filter(CoordinateSequence vertices, int index) {
            for (int axis = 0; axis < 2; axis++) {
              BigDecimal exact = BigDecimal.valueOf(vertices.getOrdinate(index, axis));
              vertices.setOrdinate(
                  index, axis, exact.setScale(digits, RoundingMode.HALF_EVEN).doubleValue());
            }
          }

          @Override
          public boolean isDone() {
            return false;
          }

          @Override
          public boolean isGeometryChanged() {
            return true;
          }
        });
    return copy;
  }
}
