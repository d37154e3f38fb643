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

/**
 * Reads well-known text, with PostGIS's "SRID=n;" prefix, which becomes the geometry's SRID. Unlike
 * JTS's reader it bounds nesting and vertices, refuses trailing text and packs the coordinates.
 */
public final class WktReader {
  private static final List<String> TYPES =
      TypeCodes.NAMES.stream().map(name -> name.toUpperCase(Locale.ROOT)).toList();

  private final byte[] text;
  private final Notices notices;
  private final DoubleScanner numbers = new DoubleScanner();
  private final VertexBuffer vertices = new VertexBuffer();
  private final TypeCodes types;
  private int at;

  private WktReader(byte[] text, Notices notices) {
    this.text = text;
    this.notices = notices;
    types = new TypeCodes(notices);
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
    Geometry geometry = reader.tagged(0, 0);
    if (reader.peek() >= 0) {
      throw reader.unexpected("the end of the geometry");
    }
    geometry.setSRID(srid);
    return geometry;
  }

  /** Tells whether text starts as a geometry does. */
  public static boolean looksLike(String text) {
    String start = text.substring(0, Math.min(text.length(), 40)).toUpperCase(Locale.ROOT);
    for (int type = 0; type < TYPES.size(); type++) {
      if (TypeCodes.isKnown(type) && start.startsWith(TYPES.get(type))) {
        String rest = start.substring(TYPES.get(type).length()).stripLeading();
        rest = rest.substring(rest.startsWith("Z") ? 1 : 0);
        rest = rest.substring(rest.startsWith("M") ? 1 : 0).stripLeading();
        return rest.startsWith("(") || rest.startsWith("EMPTY");
      }
    }
    return start.startsWith("SRID=");
  }

  /** Reads a geometry, which is of the implied type if it names none. */
  private Geometry tagged(int implied, int depth) {
    Limits.checkNesting(depth);
    boolean mayBeNamed = implied == 0 || peek() >= 'A';
    for (int type = 0; mayBeNamed && type < TYPES.size(); type++) {
      if (TypeCodes.isKnown(type) && takeWord(TYPES.get(type))) {
        takeWord("Z");
        takeWord("M");
        return body(type, depth);
      }
    }
    if (implied == 0) {
      throw unexpected(
          "POINT, LINESTRING, POLYGON, one of their MULTI forms or GEOMETRYCOLLECTION");
    }
    return body(implied, depth);
  }

  private Geometry body(int type, int depth) {
    if (type == TypeCodes.POINT) {
      if (open()) {
        position();
        expect(')');
      }
      return types.ofVertices(type, vertices.drain());
    } else if (TypeCodes.hasVertices(type)) {
      return types.ofVertices(type, positions(2));
    }
    List<Geometry> parts = new ArrayList<>();
    for (boolean more = open(); more; more = more()) {
      if (TypeCodes.hasRings(type)) {
        parts.add(types.ring(positions(3)));
      } else if (type == TypeCodes.MULTI_POINT && peek() != '(' && (peek() | 0x20) != 'e') {
        position();
        parts.add(types.ofVertices(TypeCodes.POINT, vertices.drain()));
      } else if (type < TypeCodes.COLLECTION) {
        parts.add(body(TypeCodes.ofPart(type), depth));
      } else {
        parts.add(tagged(TypeCodes.ofPart(type), depth + 1));
      }
    }
    return types.ofParts(type, parts);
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
