package dev.terrella.sql.function;

import org.jspecify.annotations.Nullable;

/** Gathers the rows of one group for an aggregate. */
public interface Accumulator {
  /** Takes a row, whose first argument is null only if the aggregate takes nulls. */
  void add(Arguments row);

  /** Returns the value so far. More may be added afterwards. */
  @Nullable Object result();
}
