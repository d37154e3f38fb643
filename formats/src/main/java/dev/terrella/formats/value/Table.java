package dev.terrella.formats.value;

import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Limits;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** What a format with a header must know of the features before it writes the first. */
public final class Table {
  private final Map<String, ColumnType> columns = new LinkedHashMap<>();
  private final Set<String> notOnlyText = new HashSet<>();
  private final Set<String> geometryTypes = new HashSet<>();
  private final Envelope extent = new Envelope();
  private ColumnType idType = ColumnType.NULL;
  private boolean idsAreRowNumbers = true;
  private long count;

  private Table() {}

  /** Makes one pass over the features. */
  public static Table of(Supplier<Stream<Feature>> features) {
    return of(features, feature -> {});
  }

  /** Makes one pass over the features, which another survey shares. */
  public static Table of(Supplier<Stream<Feature>> features, Consumer<Feature> other) {
    Table table = new Table();
    try (Stream<Feature> stream = features.get()) {
      stream.forEachOrdered(other.andThen(table::add));
    }
    return table;
  }

  private void add(Feature feature) {
    count++;
    Object id = idOf(feature);
    idType = idType.with(ColumnType.of(id));
    idsAreRowNumbers &= id instanceof Long number && number >= 0;
    feature.properties().forEach(this::addValue);
    if (columns.size() > Limits.COLUMNS - 2) {
      throw new BadRow("the features need more than the limit of " + Limits.COLUMNS + " columns");
    }
    Geometry geometry = feature.geometry();
    if (geometry != null) {
      geometryTypes.add(geometry.getGeometryType());
      extent.expandToInclude(geometry.getEnvelopeInternal());
    }
  }

  private void addValue(String name, @Nullable Object value) {
    ColumnType type = ColumnType.of(value);
    columns.merge(name, type, ColumnType::with);
    if (type != ColumnType.TEXT && type != ColumnType.NULL) {
      notOnlyText.add(name);
    }
  }

  /** Tells whether every value of a property is text or null. */
  public boolean isOnlyText(String name) {
    return !notOnlyText.contains(name);
  }

  /** Returns a feature's id as a Long or a String, or null if it has none. */
  public static @Nullable Object idOf(Feature feature) {
    if (!feature.hasId()) {
      return null;
    }
    FeatureId id = feature.id();
    return id.isInteger() ? (Object) id.asLong() : id.toString();
  }

  /** Returns the properties' columns, in order of first appearance. */
  public Map<String, ColumnType> columns() {
    return Collections.unmodifiableMap(columns);
  }

  /** Returns the type of a column of the ids. */
  public ColumnType idType() {
    return idType;
  }

  /** Tells whether every feature has an id that is an integer and not negative. */
  public boolean idsAreRowNumbers() {
    return idsAreRowNumbers;
  }

  /** Returns JTS's name for the type of all geometries, or "Geometry" if they have no one type. */
  public String geometryType() {
    String type = geometryTypes.size() == 1 ? geometryTypes.iterator().next() : "Geometry";
    return type.equals(Geometry.TYPENAME_LINEARRING) ? Geometry.TYPENAME_LINESTRING : type;
  }

  /** Returns the flat box around all coordinates. */
  public Envelope extent() {
    return extent;
  }

  public long count() {
    return count;
  }

  /** Returns a name with more leading underscores than any property that is otherwise the same. */
  public String freeName(String name) {
    int underscores = 0;
    for (String column : columns.keySet()) {
      underscores = Math.max(underscores, underscoresBefore(name, column) + 1);
    }
    return "_".repeat(underscores) + name;
  }

  /** Counts the underscores that turn a name into a column's, in any case, or gives -1. */
  public static int underscoresBefore(String name, String column) {
    int count = 0;
    while (count < column.length() && column.charAt(count) == '_') {
      count++;
    }
    return column.substring(count).equalsIgnoreCase(name) ? count : -1;
  }

  /** Refuses a feature that the first pass cannot have seen. */
  public void check(Feature feature) {
    for (Map.Entry<String, @Nullable Object> property : feature.properties().entrySet()) {
      ColumnType type = columns.get(property.getKey());
      if (type == null || type.with(ColumnType.of(property.getValue())) != type) {
        throw new BadRow(
            "property " + Failures.quote(property.getKey()) + " changed between the two passes");
      }
    }
    if (idType.with(ColumnType.of(idOf(feature))) != idType) {
      throw new BadRow("the ids changed between the two passes");
    }
  }
}
