package dev.terrella.sql.table;

import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.Layer;
import dev.terrella.LayerSchema;
import dev.terrella.Spelling;
import dev.terrella.sql.value.Geography;
import dev.terrella.sql.value.SqlError;
import dev.terrella.sql.value.SqlType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A layer as a table of id, its properties and geom.
 *
 * @param size the number of rows, for estimates
 */
public record Table(String name, LayerSchema schema, List<Column> columns, long size) {
  public static final String ID = "id";
  public static final String GEOM = "geom";

  public static Table of(Layer layer) {
    LayerSchema schema = layer.schema();
    List<Column> columns = new ArrayList<>();
    columns.add(
        new Column(
            ID,
            null,
            schema.hasStringIds() ? SqlType.TEXT : SqlType.BIGINT,
            schema.hasStringIds() && schema.hasIntegerIds()
                ? Column.Storage.MIXED
                : Column.Storage.FAITHFUL));
    Map<String, Set<Class<?>>> properties = schema.properties();
    Map<String, String> names = columnNames(properties.keySet());
    properties.forEach(
        (property, classes) ->
            columns.add(Column.of(Objects.requireNonNull(names.get(property)), property, classes)));
    columns.add(new Column(GEOM, null, SqlType.GEOGRAPHY, Column.Storage.FAITHFUL));
    return new Table(layer.name(), schema, List.copyOf(columns), layer.size());
  }

  /**
   * Returns each property's column, which has underscores after the name if that is taken. Of names
   * that differ only in case, none keeps its own, lest a query get the other's values.
   */
  public static Map<String, String> columnNames(Collection<String> properties) {
    Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    taken.addAll(List.of(ID, GEOM, ""));
    properties.stream().filter(name -> !seen.add(name)).forEach(taken::add);
    Map<String, String> names = new HashMap<>();
    for (String property : properties) {
      String name = property;
      while (!taken.add(name)) {
        name += "_";
      }
      names.put(property, name);
    }
    return names;
  }

  /**
   * Returns the layers that a name may mean: the one so spelled, or else those in any letter case.
   */
  public static List<String> named(String name, List<String> layers) {
    return layers.contains(name)
        ? List.of(name)
        : layers.stream().filter(name::equalsIgnoreCase).toList();
  }

  public static SqlError missing(String name, List<String> layers) {
    return SqlError.State.NO_TABLE.error(
        "there is no table "
            + SqlError.quote(name)
            + (layers.isEmpty() ? "; the database has none" : Spelling.hint(layers, name)));
  }

  /** Returns the index of a column that must be there. */
  public int expect(String column) {
    int index = indexOf(column);
    if (index < 0) {
      throw SqlError.State.NO_COLUMN.error(
          "there is no column "
              + SqlError.quote(column)
              + " in "
              + SqlError.quote(name)
              + Spelling.hint(columns.stream().map(Column::name).toList(), column));
    }
    return index;
  }

  public int geom() {
    return columns.size() - 1;
  }

  /** Returns the index of a column, in any letter case, or -1. */
  public int indexOf(String column) {
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).name().equalsIgnoreCase(column)) {
        return i;
      }
    }
    return -1;
  }

  /** Tells whether the engine finds a column's values with no scan. */
  public boolean isIndexed(int column) {
    String property = columns.get(column).property();
    return property == null || schema.orderedProperties().contains(property);
  }

  /** Returns the name of a column's index. Names are not stored, so it is PostgreSQL's default. */
  public String indexName(Column column) {
    return name + "_" + column.name() + "_idx";
  }

  public Object shown(FeatureId id) {
    return id.isInteger() && columns.get(0).type() == SqlType.BIGINT
        ? (Object) id.asLong()
        : id.toString();
  }

  public static @Nullable Geography shapeOf(Feature feature) {
    Geometry geometry = feature.geometry();
    return geometry == null ? null : Geography.of(geometry, feature.rules());
  }

  /** Returns the value of a column for a feature. */
  public @Nullable Object value(Feature feature, int index) {
    Column column = columns.get(index);
    return index == 0
        ? shown(feature.id())
        : index == geom()
            ? shapeOf(feature)
            : column.shown(feature.properties().get(column.property()));
  }
}
