package dev.terrella.query.access;

import java.util.function.Supplier;

/** What a hash index can do for one test of one property. */
public sealed interface HashLookup {
  /** No index can be used, for a reason that a plan can print. */
  record Unavailable(String reason) implements HashLookup {}

  /**
   * An index can be used.
   *
   * @param estimate at least the number of matches
   * @param records reads the addresses of exactly the records that match, in the order of their ids
   */
  record Found(long estimate, Supplier<long[]> records) implements HashLookup {}
}
