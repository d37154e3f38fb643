package dev.terrella.sql.pushed;

import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.Layer;
import dev.terrella.Query;
import dev.terrella.sql.table.Table;
import dev.terrella.sql.value.Geography;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Asks the engine for some columns of a table, and puts what it gives in rows. */
final class Decoder {
  /** In a larger layer, a shape seldom comes twice before it would be dropped. */
  private static final long MOST_SHARED = 250_000;

  /** At about 100 bytes a vertex, with its index, the kept shapes take an eighth of the heap. */
  private static final long MOST_VERTICES = Runtime.getRuntime().maxMemory() / 800;

  private static final int VERTICES_PER_SHAPE = 8;

  private final Table table;
  private final Layer layer;
  private final int[] columns;
  private final boolean keepsShapes;
  private final Map<FeatureId, Optional<Geography>> shapes = new LinkedHashMap<>(16, 0.75f, true);
  private long vertices;

  /** If features repeat, their shapes are kept: a large one is slow to decode and to index. */
  Decoder(Table table, BitSet needed, Layer layer, boolean repeats) {
    this.table = table;
    this.layer = layer;
    keepsShapes = repeats && needed.get(table.geom()) && table.size() <= MOST_SHARED;
    columns = new int[needed.cardinality() - (keepsShapes ? 1 : 0)];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = needed.nextSetBit(i == 0 ? 0 : columns[i - 1] + 1);
    }
  }

  boolean needsOnlyIds() {
    return columns.length == 0 || (columns.length == 1 && columns[0] == 0);
  }

  Query select(Query query) {
    List<String> properties = new ArrayList<>();
    boolean withGeometry = false;
    for (int index : columns) {
      String property = table.columns().get(index).property();
      if (property != null) {
        properties.add(property);
      }
      withGeometry |= index == table.geom();
    }
    return withGeometry ? query.select(properties) : query.select(properties).withoutGeometry();
  }

  /** Fills a row from some column on, with a feature or an id, and returns it. */
  @Nullable Object[] fill(Object found, @Nullable Object[] row, int from) {
    FeatureId id = found instanceof Feature feature ? feature.id() : (FeatureId) found;
    for (int index : columns) {
      row[from + index] = index == 0 ? table.shown(id) : table.value((Feature) found, index);
    }
    if (keepsShapes) {
      row[from + table.geom()] = shape(id).orElse(null);
    }
    return row;
  }

  private Optional<Geography> shape(FeatureId id) {
    Optional<Geography> shape = shapes.get(id);
    if (shape == null) {
      shape = layer.get(id).map(Table::shapeOf);
      vertices += weight(shape);
      for (Iterator<Optional<Geography>> oldest = shapes.values().iterator();
          vertices > MOST_VERTICES && oldest.hasNext();
          oldest.remove()) {
        vertices -= weight(oldest.next());
      }
      shapes.put(id, shape);
    }
    return shape;
  }

  private static int weight(Optional<Geography> shape) {
    return VERTICES_PER_SHAPE + shape.map(known -> known.geometry().getNumPoints()).orElse(0);
  }
}
