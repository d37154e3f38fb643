package dev.terrella.sql.value;

import dev.terrella.Construct;
import dev.terrella.ShapeRules;
import dev.terrella.Window;
import dev.terrella.formats.Windows;
import java.util.HexFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;

/** A shape as a value of SQL. It keeps its window, and so the index that relations build in it. */
public final class Geography {
  public static final int SRID = 4326;
  public static final GeometryFactory FACTORY = new GeometryFactory();

  private final ShapeRules rules;

  // At least one is there. Threads that race on the other make equal ones.
  private @Nullable Geometry geometry;
  private @Nullable Window window;

  private Geography(@Nullable Geometry geometry, @Nullable Window window, ShapeRules rules) {
    this.geometry = geometry;
    this.window = window;
    this.rules = rules;
  }

  public static Geography of(Window window) {
    return new Geography(null, window, window.rules());
  }

  /** Takes a geometry that is known to be on the globe. */
  public static Geography of(Geometry geometry) {
    return of(geometry, ShapeRules.DEFAULT);
  }

  public static Geography of(Geometry geometry, ShapeRules rules) {
    return new Geography(geometry, null, rules);
  }

  /** Takes a user's geometry, and checks that it is in degrees. */
  public static Geography checked(Geometry geometry) {
    int srid = geometry.getSRID();
    return srid == 0 || srid == SRID
        ? of(Window.of(geometry))
        : parse("SRID=" + srid + ";" + Windows.toText(geometry));
  }

  /** Reads WKT, a box, a circle, GeoJSON, or WKB in hex. */
  public static Geography parse(String text) {
    String shape = text.strip();
    if (shape.startsWith("{")) {
      return of(Windows.parseGeoJson(shape));
    }
    boolean hex =
        (shape.startsWith("00") || shape.startsWith("01"))
            && shape.length() % 2 == 0
            && shape.chars().allMatch(HexFormat::isHexDigit);
    return hex ? ofBinary(HexFormat.of().parseHex(shape), 0) : of(Windows.parse(shape));
  }

  /** Reads WKB, in the system that it names, or else in the one given, or else in degrees. */
  public static Geography ofBinary(byte[] bytes, int srid) {
    Geometry geometry;
    try {
      geometry = new WKBReader(FACTORY).read(bytes);
    } catch (ParseException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw SqlError.State.BAD_TEXT.error("the bytes are not WKB: " + e.getMessage(), e);
    }
    if (geometry.getSRID() == 0) {
      geometry.setSRID(srid);
    }
    return checked(geometry);
  }

  /** Returns the geometry, which must not be changed. */
  public Geometry geometry() {
    Geometry known = geometry;
    if (known == null) {
      known = window().geometry();
      geometry = known;
    }
    return known;
  }

  public Window window() {
    Window known = window;
    if (known == null) {
      known = Window.of(geometry(), rules);
      window = known;
    }
    return known;
  }

  public ShapeRules rules() {
    return rules;
  }

  public boolean isEmpty() {
    return geometry != null ? geometry.isEmpty() : window().isEmpty();
  }

  /** Returns a part of this shape, which is read by the same rules. */
  public Geography part(Geometry part) {
    return of(part, rules);
  }

  /** Returns a geometry that means this shape by the default rules. */
  public Geometry plain() {
    return rules.equals(ShapeRules.DEFAULT) ? geometry() : Construct.valid(window());
  }

  /** Returns WKT, with no more spaces than PostGIS puts. */
  public static String text(Geometry geometry) {
    return Windows.toText(geometry).replace(" (", "(").replace(", ", ",");
  }

  /** Returns little-endian WKB. */
  public byte[] binary() {
    return new WKBWriter(2, ByteOrderValues.LITTLE_ENDIAN).write(geometry());
  }

  /** Shapes are equal if their coordinates and rules are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Geography that
        && rules.equals(that.rules)
        && geometry().equalsExact(that.geometry());
  }

  @Override
  public int hashCode() {
    Coordinate first = geometry().getCoordinate();
    return first == null
        ? 0
        : Objects.hash(first.getX() + 0.0, first.getY() + 0.0, geometry().getNumPoints());
  }

  @Override
  public String toString() {
    return text(geometry());
  }
}
