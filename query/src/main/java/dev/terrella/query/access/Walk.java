package dev.terrella.query.access;

import dev.terrella.query.table.Hits;

/** Features in the order of one key. */
public interface Walk extends Hits {
  /** Values whose sort keys share so many bytes may come in any order. */
  int ORDERED_BYTES = 128;

  /**
   * Tells whether the current feature surely stands where its whole value, and then its id, say.
   */
  default boolean isInPlace() {
    return true;
  }
}
