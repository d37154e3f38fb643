package dev.terrella.index;

import java.util.function.Supplier;

/** What a property index can do for one filter on one pinned layer. */
public sealed interface IndexLookup {
  /** No index can be used, for a reason that a plan can print. */
  record Unavailable(String reason) implements IndexLookup {}

  /**
   * An index can be used.
   *
   * @param estimate at least the number of matches
   */
  record Hits(long estimate, Supplier<long[]> reader) implements IndexLookup {
    /** Reads the addresses of exactly the records that match, in the order of their ids. */
    public long[] records() {
      return reader.get();
    }
  }
}
