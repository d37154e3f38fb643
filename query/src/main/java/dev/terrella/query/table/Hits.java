package dev.terrella.query.table;

/** Features, one at a time, however they are found. Not thread-safe. */
public interface Hits {
  /** Moves to the next feature, and tells whether there is one. */
  boolean next();

  /** Returns the address of the current feature's record. */
  long record();

  /** Returns the current feature, with its id if that is at hand. */
  default Hit hit() {
    return new Hit(0, record(), 0);
  }

  /** Counts the features, in place of visiting them. */
  default long count() {
    long count = 0;
    while (next()) {
      count++;
    }
    return count;
  }
}
