package dev.terrella.formats.geometry;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Limits;
import dev.terrella.formats.io.Notices;
import dev.terrella.formats.value.DoubleScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/**
 * Reads well-known text, with PostGIS's "SRID=n;" prefix, which becomes the geometry's SRID. Unlike
 * JTS's reader it bounds nesting and vertices, refuses trailing text and packs the coordinates.
 */
public final class WktReader {
  private static final List<String> TYPES =
      List.of(
          "POINT",
          "LINESTRING",
          "POLYGON",
          "MULTIPOINT",
          "MULTILINESTRING",
          "MULTIPOLYGON",
          "GEOMETRYCOLLECTION");

  private final byte[] text;
  private final Notices notices;
  private final DoubleScanner numbers = new DoubleScanner();
  private final VertexBuffer vertices = new VertexBuffer();
  private int at;

  private WktReader(byte[] text, Notices notices) {
    this.text = text;
    this.notices = notices;
  }

  /** Reads text that holds one geometry. */
  public static Geometry read(byte[] text, Notices notices) {
    WktReader reader = new WktReader(text, notices);
    int srid = 0;
    if (reader.takeWord("SRID")) {
      reader.expect('=');
      srid = (int) reader.number();
      reader.expect(';');
    }
    Geometry geometry = reader.tagged(0);
    if (reader.peek() >= 0) {
      throw reader.unexpected("the end of the geometry");
    }
    geometry.setSRID(srid);
    return geometry;
  }

  /** Tells whether text starts as a geometry does. */
  public static boolean looksLike(String text) {
    String start = text.substring(0, Math.min(text.length(), 40)).toUpperCase(Locale.ROOT);
    for (String type : TYPES) {
      if (start.startsWith(type)) {
        String rest = start.substring(type.length()).stripLeading();
        rest = rest.substring(rest.startsWith("Z") ? 1 : 0);
        rest = rest.substring(rest.startsWith("M") ? 1 : 0).stripLeading();
        return rest.startsWith("(") || rest.startsWith("EMPTY");
      }
    }
    return start.startsWith("SRID=");
  }

  private Geometry tagged(int depth) {
    Limits.checkNesting(depth);
    for (String type : TYPES) {
      if (takeWord(type)) {
        takeWord("Z");
        takeWord("M");
        return body(type, depth);
      }
    }
    throw unexpected("POINT, LINESTRING, POLYGON, one of their MULTI forms or GEOMETRYCOLLECTION");
  }

  private Geometry body(String type, int depth) {
    return switch (type) {
      case "POINT" -> point();
      case "LINESTRING" -> Geometries.line(positions(2));
      case "POLYGON" -> polygon();
      case "MULTIPOINT" -> Geometries.multiPoint(parts("POINT", depth));
      case "MULTILINESTRING" -> Geometries.multiLine(parts("LINESTRING", depth));
      case "MULTIPOLYGON" -> Geometries.multiPolygon(parts("POLYGON", depth));
      default -> Geometries.collection(parts("", depth));
    };
  }

  /** Reads a list of bodies of one type, or of tagged geometries if the type is empty. */
  private List<Geometry> parts(String type, int depth) {
    List<Geometry> parts = new ArrayList<>();
    for (boolean more = open(); more; more = more()) {
      if (type.equals("POINT") && peek() != '(' && (peek() | 0x20) != 'e') {
        position();
        parts.add(Geometries.point(vertices.drain()));
      } else {
        parts.add(type.isEmpty() ? tagged(depth + 1) : body(type, depth));
      }
    }
    return parts;
  }

  private Geometry point() {
    if (open()) {
      position();
      expect(')');
    }
    return Geometries.point(vertices.drain());
  }

  private Geometry polygon() {
    List<LinearRing> rings = new ArrayList<>();
    for (boolean more = open(); more; more = more()) {
      rings.add(Geometries.ring(positions(3)));
    }
    return Geometries.polygon(rings);
  }

  private double[] positions(int least) {
    for (boolean more = open(); more; more = more()) {
      position();
    }
    return Geometries.atLeast(least, vertices.drain());
  }

  private void position() {
    vertices.add(number(), number());
    for (int extra = 0; extra < 2 && peek() != ',' && peek() != ')'; extra++) {
      if (!takeWord("NAN")) {
        number();
      }
      notices.droppedOrdinates();
    }
  }

  private double number() {
    peek();
    int end = numbers.scan(text, at);
    // Otherwise 1.2.3 and 1-2 would each pass for two numbers.
    if (end == at || (end < text.length && (text[end] == '.' || text[end] == '-'))) {
      throw unexpected("a number");
    }
    at = end;
    return numbers.value();
  }

  private boolean open() {
    if (takeWord("EMPTY")) {
      return false;
    }
    expect('(');
    return true;
  }

  private boolean more() {
    int c = peek();
    if (c != ',' && c != ')') {
      throw unexpected("',' or ')'");
    }
    at++;
    return c == ',';
  }

  private void expect(char c) {
    if (peek() != c) {
      throw unexpected("'" + c + "'");
    }
    at++;
  }

  private boolean takeWord(String word) {
    peek();
    for (int i = 0; i < word.length(); i++) {
      if (at + i == text.length || (text[at + i] & ~0x20) != word.charAt(i)) {
        return false;
      }
    }
    at += word.length();
    return true;
  }

  private int peek() {
    while (at < text.length && text[at] >= 0 && text[at] <= ' ') {
      at++;
    }
    return at < text.length ? text[at] & 0xff : -1;
  }

  private BadRow unexpected(String wanted) {
    String rest = new String(text, at, Math.min(20, text.length - at), UTF_8);
    String found = rest.isEmpty() ? "the end" : Failures.quote(rest);
    return new BadRow(
        "at character " + (at + 1) + " of the WKT, expected " + wanted + " but found " + found);
  }
}
