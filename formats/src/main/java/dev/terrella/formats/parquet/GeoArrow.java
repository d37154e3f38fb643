package dev.terrella.formats.parquet;

import dev.terrella.formats.geometry.TypeCodes;
import dev.terrella.formats.geometry.VertexBuffer;
import dev.terrella.formats.io.Notices;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A column in one of GeoArrow's encodings: positions, in as many levels of lists as its type has.
 */
final class GeoArrow {
  private static final List<String> ENCODINGS =
      List.of("point", "linestring", "polygon", "multipoint", "multilinestring", "multipolygon");
  private static final int[] LEVELS = {0, 1, 2, 1, 2, 3};

  /** One run of vertices, or a list of parts. It is no geometry yet, so it cannot be invalid. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Nest(double[] xy, List<Nest> parts) {}

  private final Field field;
  private final int type;
  private final Notices notices;
  private final VertexBuffer vertices = new VertexBuffer();

  private GeoArrow(Field field, int type, Notices notices) {
    this.field = field;
    this.type = type;
    this.notices = notices;
  }

  /**
   * Returns null if the encoding is none of GeoArrow's, or the field is not laid out as it asks.
   */
  static @Nullable GeoArrow of(Field field, String encoding, Notices notices) {
    int index = ENCODINGS.indexOf(encoding.toLowerCase(Locale.ROOT).replace("geoarrow.", ""));
    Field inner = index < 0 || field.isRepeated() ? null : field;
    for (int level = 0; inner != null && level < LEVELS[index]; level++) {
      inner = element(inner);
    }
    return inner != null && isPosition(inner) ? new GeoArrow(field, index + 1, notices) : null;
  }

  /** Returns the field of a list's elements, or null if this is no list. */
  private static @Nullable Field element(Field list) {
    Field repeated = list.children().size() == 1 ? list.children().get(0) : null;
    return repeated != null
            && repeated.isRepeated()
            && repeated.children().size() == 1
            && !repeated.children().get(0).isRepeated()
        ? repeated.children().get(0)
        : null;
  }

  /** A position is a struct of x, y and perhaps more, or a list of these. */
  private static boolean isPosition(Field field) {
    Field ordinate = element(field);
    List<String> names = field.children().stream().map(Field::name).toList();
    return (ordinate != null || (names.contains("x") && names.contains("y")))
        && (ordinate != null ? List.of(ordinate) : field.children())
            .stream()
                .allMatch(
                    leaf ->
                        leaf.children().isEmpty()
                            && !leaf.isRepeated()
                            && leaf.physical().isFloating());
  }

  /** Reads a row's value, and returns what makes a geometry of it on any thread. */
  Supplier<@Nullable Geometry> cut(RowGroup row) throws IOException {
    if (row.skipIfAbsent(field)) {
      return () -> null;
    }
    vertices.reset();
    Nest nest = read(row, field, LEVELS[type - 1]);
    return () -> build(nest, type, new TypeCodes(notices));
  }

  private Nest read(RowGroup row, Field list, int levels) throws IOException {
    if (levels == 0) {
      position(row, list);
      return new Nest(vertices.drain(), List.of());
    }
    List<Nest> parts = new ArrayList<>();
    Field repeated = list.children().get(0);
    Field element = repeated.children().get(0);
    for (boolean more = !row.skipIfAbsent(repeated); more; more = row.goesOn(repeated)) {
      if (levels == 1) {
        position(row, element);
      } else {
        parts.add(read(row, element, levels - 1));
      }
    }
    return new Nest(vertices.drain(), parts);
  }

  /** An ordinate that is null or missing is NaN, as in an empty point. */
  private void position(RowGroup row, Field position) throws IOException {
    double[] xy = {Double.NaN, Double.NaN};
    Field first = position.children().get(0);
    int count = 0;
    if (first.isRepeated()) {
      for (boolean more = !row.skipIfAbsent(first); more; more = row.goesOn(first)) {
        keep(xy, count++, row.stored(first.children().get(0)));
      }
    } else {
      for (Field ordinate : position.children()) {
        keep(
            xy,
            ordinate.name().equals("x") ? 0 : ordinate.name().equals("y") ? 1 : 2,
            row.stored(ordinate));
      }
    }
    vertices.add(xy[0], xy[1]);
  }

  private void keep(double[] xy, int axis, @Nullable Object value) {
    if (axis >= xy.length) {
      notices.droppedOrdinates();
    } else if (value instanceof Double ordinate) {
      xy[axis] = ordinate;
    }
  }

  private static Geometry build(Nest nest, int type, TypeCodes types) {
    if (LEVELS[type - 1] < 2) {
      return types.ofVertices(type, nest.xy());
    }
    List<Geometry> parts = new ArrayList<>(nest.parts().size());
    for (Nest part : nest.parts()) {
      parts.add(
          type == TypeCodes.POLYGON
              ? types.ring(part.xy())
              : build(part, TypeCodes.ofPart(type), types));
    }
    return types.ofParts(type, parts);
  }
}
