package dev.terrella.read;

import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.query.table.Hit;

/** What a result is given as: its id, or the whole feature. */
public interface Projection<T> {
  Projection<FeatureId> ID =
      new Projection<>() {
        @Override
        public FeatureId of(LayerShapes shapes, Hit hit) {
          return shapes.id(hit);
        }
      };

  Projection<Feature> FEATURE =
      new Projection<>() {
        @Override
        public Feature of(LayerShapes shapes, Hit hit) {
          return shapes.layer.feature(hit.record());
        }
      };

  T of(LayerShapes shapes, Hit hit);
}
