package dev.terrella.read;

import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.codec.Schema;
import dev.terrella.layer.FeatureRecord;
import dev.terrella.query.table.Hit;
import dev.terrella.source.LayerSource;
import dev.terrella.sphere.figure.Figure;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a result is given as: its id, or the feature. */
public interface Projection<T> {
  Projection<FeatureId> ID =
      new Projection<>() {
        @Override
        public FeatureId of(LayerSource source, Selection selection, Hit hit) {
          return source.id(hit);
        }
      };

  Projection<Feature> FEATURE =
      new Projection<>() {
        @Override
        public Feature of(LayerSource source, Selection selection, Hit hit) {
          Schema schema = source.layer.stored().schema();
          FeatureRecord record = source.layer.record(hit.record());
          List<String> names = selection.properties();
          Map<String, @Nullable Object> properties =
              names == null ? schema.read(record.properties()) : record.properties(schema, names);
          Figure clip = selection.clip();
          if (clip != null && selection.geometry()) {
            return Clipping.of(record, properties, clip);
          }
          return selection.geometry()
              ? record.feature(properties)
              : Feature.of(source.id(hit), null, properties);
        }
      };

  T of(LayerSource source, Selection selection, Hit hit);
}
