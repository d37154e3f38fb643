package dev.terrella.formats.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.formats.geometry.Geometries;
import dev.terrella.formats.geometry.TypeCodes;
import dev.terrella.formats.geometry.VertexBuffer;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Notices;
import dev.terrella.formats.value.DoubleScanner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Reads the geometry of one placemark. */
final class KmlGeometry {
  private final Xml xml;
  private final Notices notices;
  private final TypeCodes types;
  private final VertexBuffer vertices = new VertexBuffer();
  private final DoubleScanner numbers = new DoubleScanner();

  KmlGeometry(Xml xml, Notices notices) {
    this.xml = xml;
    this.notices = notices;
    types = new TypeCodes(notices);
  }

  /** Reads the element that was just entered, or gives null if it is no geometry. */
  @Nullable Geometry read(String name) throws IOException {
    return switch (name) {
      case "Point", "Model" -> types.ofVertices(TypeCodes.POINT, positions());
      case "LineString", "LinearRing", "Track" -> types.ofVertices(TypeCodes.LINE, positions());
      case "Polygon" -> polygon();
      case "MultiGeometry", "MultiTrack", "MultiPoint", "MultiLineString", "MultiPolygon" -> {
        List<Geometry> parts = new ArrayList<>();
        int depth = xml.depth();
        for (String child = xml.child(depth); child != null; child = xml.child(depth)) {
          Geometry part = read(child);
          if (part != null) {
            parts.add(part);
          }
        }
        yield Geometries.several(parts);
      }
      default -> null;
    };
  }

  private Geometry polygon() throws IOException {
    List<Geometry> rings = new ArrayList<>();
    int shells = 0;
    int depth = xml.depth();
    for (String side = xml.child(depth); side != null; side = xml.child(depth)) {
      for (String ring = xml.child(depth + 1); ring != null; ring = xml.child(depth + 1)) {
        if (ring.equals("LinearRing")) {
          rings.add(
              side.equals("outerBoundaryIs") ? shells++ : rings.size(), types.ring(positions()));
        }
      }
    }
    if (shells != Math.min(1, rings.size())) {
      throw new BadRow("a polygon has " + shells + " outer boundaries");
    }
    return types.ofParts(TypeCodes.POLYGON, rings);
  }

  private double[] positions() throws IOException {
    int depth = xml.depth();
    for (String name = xml.child(depth); name != null; name = xml.child(depth)) {
      if (name.equals("coordinates")) {
        addTuples(xml.text());
      } else if (name.equals("coord")) {
        addTuples(xml.text().replaceAll("[\\s,]+", ","));
      } else if (name.equals("Location")) {
        Map<String, @Nullable Object> location = new HashMap<>();
        xml.addLeaves(location);
        addTuples(location.get("longitude") + "," + location.get("latitude"));
      }
    }
    return vertices.drain();
  }

  /** Spaces part the positions, unless they are beside a comma, where people also put them. */
  private void addTuples(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    double[] tuple = new double[3];
    for (int at = 0; at < bytes.length; ) {
      int start = at;
      int count = 0;
      for (boolean more = true; more; count++) {
        int end = numbers.scan(bytes, at);
        if (end == at
            || count == tuple.length
            || (end < bytes.length && bytes[end] > ' ' && bytes[end] != ',')) {
          throw notAPosition(bytes, start);
        }
        tuple[count] = numbers.value();
        at = afterSpace(bytes, end);
        more = at < bytes.length && bytes[at] == ',';
        at = more ? afterSpace(bytes, at + 1) : at;
        more &= at < bytes.length;
      }
      if (count == 1) {
        throw notAPosition(bytes, start);
      } else if (count == 3 && tuple[2] != 0) {
        notices.droppedOrdinates();
      }
      vertices.add(tuple[0], tuple[1]);
    }
  }

  private static int afterSpace(byte[] bytes, int from) {
    int at = from;
    while (at < bytes.length && bytes[at] >= 0 && bytes[at] <= ' ') {
      at++;
    }
    return at;
  }

  private static BadRow notAPosition(byte[] bytes, int at) {
    String rest = new String(bytes, at, Math.min(40, bytes.length - at), UTF_8);
    return new BadRow(
        "the coordinates "
            + Failures.quote(rest)
            + " are not longitude,latitude and perhaps ,altitude");
  }
}
