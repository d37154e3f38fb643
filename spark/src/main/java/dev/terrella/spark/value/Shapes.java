package dev.terrella.spark.value;

import dev.terrella.Construct;
import dev.terrella.Relation;
import dev.terrella.Window;
import dev.terrella.sql.value.Geography;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.GeographyType;
import org.apache.spark.sql.types.GeometryType;
import org.apache.spark.unsafe.types.BinaryView;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.GeometryEditor;

/** Shapes as Spark holds them: GEOGRAPHY, which is an SRID and then WKB; or WKB alone. */
public final class Shapes {
  public static final DataType TYPE = GeographyType.apply(Geography.SRID);

  private static final int SRID_BYTES = Integer.BYTES;
  private static final int POINT_BYTES = 21;
  private static final int POINT_X = 5;

  private Shapes() {}

  public static boolean isShape(DataType type) {
    return type instanceof GeographyType || type instanceof GeometryType;
  }

  /** Returns the WKB of a GEOGRAPHY or a GEOMETRY, in degrees on WGS84. */
  public static byte[] wkb(BinaryView value) {
    ByteBuffer bytes = value.toByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
    int srid = bytes.getInt();
    byte[] wkb = new byte[bytes.remaining()];
    bytes.get(wkb);
    return srid == 0 || srid == Geography.SRID ? wkb : wkb(Geography.ofBinary(wkb, srid));
  }

  /** Returns WKB that means a shape by the default rules, with longitudes that Spark accepts. */
  public static byte[] wkb(Geography shape) {
    Geometry geometry = shape.plain();
    if (geometry instanceof Point point && !point.isEmpty()) {
      ByteBuffer bytes = ByteBuffer.allocate(POINT_BYTES).order(ByteOrder.LITTLE_ENDIAN);
      return bytes
          .put((byte) 1)
          .putInt(1)
          .putDouble(wrapped(point.getX()))
          .putDouble(clamped(point.getY()))
          .array();
    }
    Envelope range = geometry.getEnvelopeInternal();
    boolean inRange =
        range.getMinX() >= -180
            && range.getMaxX() <= 180
            && range.getMinY() >= -90
            && range.getMaxY() <= 90;
    return Geography.of(inRange ? geometry : inRange(geometry)).binary();
  }

  /** An edge that went the long way round may turn back when its ends are respelled. */
  private static Geometry inRange(Geometry geometry) {
    Geometry respelled = respelled(geometry);
    Window meant = Window.of(geometry);
    return Relation.EQUALS.holds(Window.of(respelled), meant)
        ? respelled
        : respelled(Construct.valid(meant));
  }

  private static Geometry respelled(Geometry geometry) {
    return new GeometryEditor(Geography.FACTORY)
        .edit(
            geometry,
            new GeometryEditor.CoordinateOperation() {
              @Override
              public Coordinate[] edit(Coordinate[] vertices, Geometry part) {
                return Arrays.stream(vertices)
                    .map(vertex -> new Coordinate(wrapped(vertex.x), clamped(vertex.y)))
                    .toArray(Coordinate[]::new);
              }
            });
  }

  private static double wrapped(double lon) {
    return lon > 180 ? lon - 360 : lon < -180 ? lon + 360 : lon;
  }

  private static double clamped(double lat) {
    return Math.max(-90, Math.min(90, lat));
  }

  public static BinaryView toSpark(byte[] wkb) {
    ByteBuffer bytes = ByteBuffer.allocate(SRID_BYTES + wkb.length).order(ByteOrder.LITTLE_ENDIAN);
    return BinaryView.fromBytes(bytes.putInt(Geography.SRID).put(wkb).array());
  }

  /** Returns the longitude and latitude in the usual WKB of one point, and null for any other. */
  public static double @Nullable [] lonLat(byte[] wkb) {
    ByteBuffer bytes = ByteBuffer.wrap(wkb).order(ByteOrder.LITTLE_ENDIAN);
    return wkb.length == POINT_BYTES
            && wkb[0] == 1
            && bytes.getInt(1) == 1
            && !Double.isNaN(bytes.getDouble(POINT_X))
        ? new double[] {bytes.getDouble(POINT_X), bytes.getDouble(POINT_X + Double.BYTES)}
        : null;
  }

  /** Returns a geometry that may be off the globe, which a load or a window then refuses. */
  public static Geometry geometry(byte[] wkb) {
    double[] point = lonLat(wkb);
    return point != null
        ? Geography.FACTORY.createPoint(new Coordinate(point[0], point[1]))
        : Geography.ofBinary(wkb, 0).geometry();
  }

  public static Geography read(byte[] wkb) {
    return lonLat(wkb) != null ? Geography.checked(geometry(wkb)) : Geography.ofBinary(wkb, 0);
  }

  public static Window window(byte[] wkb) {
    double[] point = lonLat(wkb);
    return point != null ? Window.point(point[0], point[1]) : read(wkb).window();
  }
}
