package dev.terrella.read;

import dev.terrella.FeatureId;
import dev.terrella.layer.EncodedFeature;
import dev.terrella.layer.FeatureRecord;
import dev.terrella.layer.LayerState;
import dev.terrella.query.table.Hit;
import dev.terrella.query.table.ShapeCache;
import dev.terrella.query.table.ShapeTable;
import dev.terrella.sphere.codec.StoredShape;
import java.util.Comparator;

/** Shows a pinned layer to the query module, and names and orders what that finds. */
final class LayerShapes implements ShapeTable.Records, Comparator<Hit> {
  final LayerState layer;
  final ShapeTable table;

  LayerShapes(LayerState layer) {
    this.layer = layer;
    table = new ShapeTable(layer.tree(), this, cacheOf(layer));
  }

  private static ShapeCache cacheOf(LayerState layer) {
    if (layer.cache().get() instanceof ShapeCache known) {
      return known;
    }
    ShapeCache cache = new ShapeCache();
    layer.cache().set(cache);
    return cache;
  }

  @Override
  public StoredShape shape(long record) {
    FeatureRecord found = layer.record(record);
    return new StoredShape(found.buffer(), found.shapeOffset());
  }

  FeatureId id(Hit hit) {
    return (hit.flags() & EncodedFeature.INTEGER_ID) != 0
        ? FeatureId.of(hit.id())
        : layer.record(hit.record()).id();
  }

  @Override
  public int compare(Hit one, Hit other) {
    return id(one).compareTo(id(other));
  }
}
