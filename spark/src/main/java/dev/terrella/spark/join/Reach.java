package dev.terrella.spark.join;

import dev.terrella.Window;
import dev.terrella.spark.place.Item;
import dev.terrella.spark.place.Sampler;

/** Tells how far from an item's box its partners may be. Each task has its own copy. */
interface Reach extends java.io.Serializable {
  double gap(Item item, Window window);

  static Reach of(Sampler.Gaps gaps) {
    return (item, window) -> gaps.of(item.metres);
  }
}
