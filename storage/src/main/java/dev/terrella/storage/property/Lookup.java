package dev.terrella.storage.property;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** What an index says of one value. */
public sealed interface Lookup {
  /** The index cannot answer, for a reason that a plan can print. */
  record Declined(String reason) implements Lookup {}

  /**
   * The index can answer.
   *
   * @param estimate at least the number of matches
   * @param ids reads the ids, in any order and perhaps repeated, among which are all that match. It
   *     gives nothing if the index has been closed for a rebuild since.
   */
  record Hits(long estimate, Supplier<Optional<List<byte[]>>> ids) implements Lookup {}
}
