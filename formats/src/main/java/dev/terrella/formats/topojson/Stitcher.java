package dev.terrella.formats.topojson;

import dev.terrella.formats.geometry.Quantum;
import dev.terrella.formats.geometry.TypeCodes;
import dev.terrella.formats.geometry.VertexBuffer;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Notices;
import dev.terrella.formats.value.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Makes one geometry of a TopoJSON object, by joining its arcs. */
final class Stitcher {
  private final ArcStore arcs;
  private final @Nullable Quantum quantum;
  private final Notices notices;
  private final TypeCodes types;
  private final VertexBuffer vertices = new VertexBuffer();

  Stitcher(ArcStore arcs, @Nullable Quantum quantum, Notices notices) {
    this.arcs = arcs;
    this.quantum = quantum;
    this.notices = notices;
    types = new TypeCodes(notices);
  }

  /** Returns null for an object of no type. */
  @Nullable Geometry geometry(@Nullable Object object) throws IOException {
    Object name = Json.member(object, "type");
    if (name == null && object instanceof Map<?, ?> members && members.containsKey("type")) {
      return null;
    }
    int type = TypeCodes.of(String.valueOf(name));
    if (type < TypeCodes.POINT || type > TypeCodes.COLLECTION) {
      throw new BadRow(
          Failures.quote(String.valueOf(name)) + " is not a type of TopoJSON geometry");
    }
    boolean points = type == TypeCodes.POINT || type == TypeCodes.MULTI_POINT;
    return of(
        type,
        Json.member(
            object, points ? "coordinates" : type == TypeCodes.COLLECTION ? "geometries" : "arcs"));
  }

  private Geometry of(int type, @Nullable Object value) throws IOException {
    if (type == TypeCodes.POINT || type == TypeCodes.LINE) {
      return types.ofVertices(
          type, type == TypeCodes.POINT ? position(list(value)) : joined(list(value)));
    }
    List<Geometry> parts = new ArrayList<>();
    for (Object each : list(value)) {
      Geometry part =
          switch (type) {
            case TypeCodes.POLYGON -> types.ring(joined(list(each)));
            case TypeCodes.COLLECTION -> geometry(each);
            default -> of(TypeCodes.ofPart(type), each);
          };
      if (part != null) {
        parts.add(part);
      }
    }
    return types.ofParts(type, parts);
  }

  private double[] position(List<?> numbers) {
    if (numbers.size() > 1
        && numbers.get(0) instanceof Number x
        && numbers.get(1) instanceof Number y) {
      if (numbers.size() > 2) {
        notices.droppedOrdinates();
      }
      return placed(new double[] {x.doubleValue(), y.doubleValue()});
    } else if (!numbers.isEmpty()) {
      throw new BadRow("a position needs two numbers");
    }
    return new double[0];
  }

  /** A negative index is the complement of that of an arc which is walked backward. */
  private double[] joined(List<?> indexes) throws IOException {
    double lastX = Double.NaN;
    double lastY = Double.NaN;
    for (Object each : indexes) {
      if (!(each instanceof Long index)) {
        throw new BadRow("the 'arcs' are nested too deeply for their type, or are not integers");
      }
      double[] xy = placed(arcs.get(index < 0 ? ~index : index));
      for (int i = 0; i < xy.length; i += 2) {
        int at = index < 0 ? xy.length - 2 - i : i;
        if (i > 0 || xy[at] != lastX || xy[at + 1] != lastY) {
          vertices.add(xy[at], xy[at + 1]);
        }
        lastX = xy[at];
        lastY = xy[at + 1];
      }
    }
    return vertices.drain();
  }

  private double[] placed(double[] xy) {
    return quantum == null ? xy : quantum.place(xy);
  }

  private static List<?> list(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list;
    }
    throw new BadRow(
        "the geometry lacks an array of 'arcs', 'coordinates' or 'geometries' that its type needs");
  }
}
