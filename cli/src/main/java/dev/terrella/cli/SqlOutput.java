package dev.terrella.cli;

import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.ShapeRules;
import dev.terrella.TerrellaException;
import dev.terrella.Window;
import dev.terrella.formats.Windows;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Prints a result, or writes it as a file of features. */
final class SqlOutput {
  private final Output output;
  private final Terminal terminal;
  private boolean used;

  SqlOutput(Output output, Terminal terminal) {
    this.output = output;
    this.terminal = terminal;
  }

  void print(ResultSet results) throws SQLException {
    if (used && output.isFile()) {
      throw new TerrellaException("--output takes one result, and here is a second");
    }
    used = true;
    ResultSetMetaData columns = results.getMetaData();
    List<String> names = new ArrayList<>();
    List<Class<?>> classes = new ArrayList<>();
    for (int i = 1; i <= columns.getColumnCount(); i++) {
      names.add(columns.getColumnLabel(i));
      classes.add(classOf(columns, i));
    }
    Stream<List<@Nullable Object>> rows =
        Stream.generate(() -> next(results, classes)).takeWhile(row -> !row.isEmpty());
    int id = names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList().indexOf("id");
    if (output.wantsIds()) {
      rows.forEachOrdered(
          row ->
              terminal.println(
                  Text.harmless(Objects.toString(plain(row.get(Math.max(0, id))), ""))));
    } else if (output.isDelimited()) {
      output.rows(names, rows.map(row -> row.stream().map(SqlOutput::plain).toList()).iterator());
    } else {
      try (Spool spool = new Spool(rows.iterator(), output.isTable() ? -1 : id)) {
        int shape = output.isTable() ? -1 : classes.indexOf(Window.class);
        output.result(
            () -> spool.rows().map(row -> feature(names, row, spool.hasKey() ? id : -1, shape)));
      }
    }
  }

  void expectWritten() {
    if (output.isFile() && !used) {
      terminal.note("warning: no statement gave a result, so --output wrote nothing");
    }
  }

  private static Class<?> classOf(ResultSetMetaData columns, int index) throws SQLException {
    return switch (columns.getColumnType(index)) {
      case Types.DATE -> LocalDate.class;
      case Types.TIMESTAMP -> LocalDateTime.class;
      case Types.ARRAY -> String.class;
      default -> columns.getColumnTypeName(index).equals("geography") ? Window.class : Object.class;
    };
  }

  /** Returns the next row, or an empty one at the end. */
  private static List<@Nullable Object> next(ResultSet results, List<Class<?>> classes) {
    try {
      if (!results.next()) {
        return List.of();
      }
      List<@Nullable Object> row = new ArrayList<>(classes.size());
      for (Class<?> type : classes) {
        Object value = results.getObject(row.size() + 1, type);
        row.add(
            value instanceof Window shape
                ? new Spool.Shape(
                    shape.geometry(), shape.rules().straightEdges(), shape.rules().oriented())
                : value);
      }
      return row;
    } catch (SQLException e) {
      throw new TerrellaException(String.valueOf(e.getMessage()), e);
    }
  }

  private static @Nullable Object plain(@Nullable Object value) {
    return value instanceof Spool.Shape shape ? shape.geometry() : value;
  }

  /** The first shape is the feature's, and any other is text. */
  private Feature feature(List<String> names, List<?> row, int id, int shape) {
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      if (i != id && i != shape) {
        Object value = plain(row.get(i));
        Output.putUnderFreeName(
            properties,
            names.get(i),
            value instanceof Geometry other && !output.isTable() ? Windows.toText(other) : value);
      }
    }
    Spool.Shape own = shape < 0 ? null : (Spool.Shape) row.get(shape);
    Geometry geometry = own == null ? null : own.geometry();
    Feature feature =
        id < 0
            ? Feature.withoutId(geometry, properties)
            : Feature.of(
                row.get(id) instanceof Long number
                    ? FeatureId.of(number)
                    : FeatureId.of(String.valueOf(row.get(id))),
                geometry,
                properties);
    return own == null
        ? feature
        : feature.withRules(
            ShapeRules.DEFAULT.withStraightEdges(own.straightEdges()).withOriented(own.oriented()));
  }
}
