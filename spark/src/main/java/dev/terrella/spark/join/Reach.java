package dev.terrella.spark.join;

import dev.terrella.Window;
import dev.terrella.spark.place.Item;
import dev.terrella.spark.place.Sampler;

/** Tells how far from an item's box its partners may be. Each task has its own copy. */
interface Reach extends java.io.Serializable {
  double gap(Item item, Window window);

  /** It is no lambda, which once serialized names its types in a way that shading cannot move. */
  record ByDistance(Sampler.Gaps gaps) implements Reach {
    @Override
    public double gap(Item item, Window window) {
      return gaps.of(item.metres);
    }
  }
}
