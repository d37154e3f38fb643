package dev.terrella.query.access;

import dev.terrella.query.condition.Ranges;
import dev.terrella.query.value.Kind;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All of a layer's features in the order of one key, and then of their ids. */
public interface OrderedIndex {
  /** Returns the kinds of value that the key may have. */
  Set<Kind> kinds();

  Slice slice(Ranges ranges);

  /** The features whose keys are in some ranges. */
  interface Slice {
    /** Tells whether it has no other feature. An index cuts long values short. */
    boolean isExact();

    long estimate();

    /** Returns the features in order, leaving out those that are surely before a start. */
    Walk walk(boolean descending, boolean nullsFirst, @Nullable Place start);
  }

  /** A place among the features. */
  interface Place {
    /** Returns the value's sort key. */
    byte[] valueKey();

    /** Returns the id's key in the file, or no bytes to stand for all features with the value. */
    byte[] idKey();
  }
}
