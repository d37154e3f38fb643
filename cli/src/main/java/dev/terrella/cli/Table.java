package dev.terrella.cli;

import dev.terrella.Feature;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** Prints features under a header: in aligned columns for people, or between tabs for programs. */
final class Table {
  /** A longer table is read twice, first to measure it, so that memory stays bounded. */
  private static final int ROWS_HELD = 1000;

  private static final int WIDEST_CELL = 48;

  /** What follows the id. */
  enum Cells {
    ALL,
    PROPERTIES,
    WHOLE_PROPERTIES
  }

  private final Cells cells;
  private final boolean aligned;
  private final Column id = new Column("id");
  private final Map<String, Column> properties = new LinkedHashMap<>();
  private final Column geometry = new Column("geometry");
  private boolean hasIds;

  private Table(Cells cells, boolean aligned) {
    this.cells = cells;
    this.aligned = aligned;
  }

  /** Returns the number of rows. */
  static long print(
      Supplier<Stream<Feature>> features, Cells cells, boolean aligned, Terminal terminal) {
    Table table = new Table(cells, aligned);
    List<Feature> held = new ArrayList<>();
    long rows = 0;
    try (Stream<Feature> stream = features.get()) {
      for (Iterator<Feature> each = stream.iterator(); each.hasNext(); ) {
        Feature feature = each.next();
        table.measure(feature);
        if (++rows <= ROWS_HELD) {
          held.add(feature);
        }
      }
    }
    if (rows == 0) {
      if (terminal.showsResults) {
        terminal.note("no results");
      }
      return 0;
    }
    terminal.println(table.line(null));
    try (Stream<Feature> stream = rows <= ROWS_HELD ? held.stream() : features.get()) {
      for (Iterator<Feature> each = stream.iterator(); each.hasNext(); ) {
        terminal.println(table.line(each.next()));
      }
    }
    return rows;
  }

  private void measure(Feature feature) {
    if (feature.hasId()) {
      hasIds = true;
      id.measure(feature.id().isInteger() ? feature.id().asLong() : feature.id());
    }
    for (Map.Entry<String, @Nullable Object> property : feature.properties().entrySet()) {
      Column column = properties.get(property.getKey());
      if (column == null) {
        column = new Column(property.getKey());
        properties.put(property.getKey(), column);
      }
      column.measure(property.getValue());
    }
  }

  /** Returns a feature's row, or the header for null. */
  private String line(@Nullable Feature feature) {
    StringBuilder line = new StringBuilder();
    if (hasIds) {
      id.append(line, feature == null ? id.name : feature.id());
    }
    for (Column column : properties.values()) {
      column.append(line, feature == null ? column.name : feature.properties().get(column.name));
    }
    if (cells != Cells.ALL) {
      return aligned
          ? line.toString().stripTrailing()
          : line.substring(0, Math.max(0, line.length() - 1));
    }
    return line.append(feature == null ? geometry.name : summary(feature.geometry())).toString();
  }

  /** Bytes are shown as base64, at any depth. */
  private static @Nullable Object printable(@Nullable Object value) {
    if (value instanceof Geometry shape) {
      return summary(shape);
    } else if (value instanceof List<?> items) {
      return items.stream().map(Table::printable).toList();
    } else if (value instanceof Map<?, ?> members) {
      Map<Object, @Nullable Object> shown = new LinkedHashMap<>();
      members.forEach((name, member) -> shown.put(name, printable(member)));
      return shown;
    }
    return value instanceof byte[] bytes ? Base64.getEncoder().encodeToString(bytes) : value;
  }

  private static String summary(@Nullable Geometry geometry) {
    if (geometry == null) {
      return "none";
    } else if (geometry instanceof Point point && !point.isEmpty()) {
      return "POINT(" + Text.plain(point.getX()) + ' ' + Text.plain(point.getY()) + ')';
    }
    String size = geometry.isEmpty() ? "empty" : Text.counted(geometry.getNumPoints(), "point");
    return geometry.getGeometryType() + ", " + size;
  }

  private final class Column {
    final String name;
    private int width;
    private boolean numeric = true;

    Column(String name) {
      this.name = name;
      width = Text.width(cell(name));
    }

    void measure(@Nullable Object value) {
      if (aligned && value != null) {
        width = Math.max(width, Text.width(cell(value)));
        numeric &= value instanceof Number;
      }
    }

    void append(StringBuilder line, @Nullable Object value) {
      String cell = cell(value);
      if (!aligned) {
        line.append(cell).append('\t');
        return;
      }
      String padding = " ".repeat(Math.max(0, width - Text.width(cell)));
      line.append(numeric ? padding + cell : cell + padding).append("  ");
    }

    private String cell(@Nullable Object value) {
      String text;
      if (value instanceof BigDecimal decimal && Math.abs(decimal.scale()) < WIDEST_CELL) {
        text = decimal.toPlainString();
      } else if (value instanceof Double number && Math.abs(Math.getExponent(number)) < 64) {
        text = Text.plain(number);
      } else {
        text = value == null ? "" : Text.harmless(String.valueOf(printable(value)));
      }
      return aligned && cells != Cells.WHOLE_PROPERTIES ? Text.clipped(text, WIDEST_CELL) : text;
    }
  }
}
