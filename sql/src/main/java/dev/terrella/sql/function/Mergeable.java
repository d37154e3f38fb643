package dev.terrella.sql.function;

import java.util.List;

/** An accumulator whose group may be gathered in pieces, on several machines. */
public interface Mergeable extends Accumulator {
  /** Returns first arguments, as few as it can, that stand for all its rows in another's. */
  List<?> summary();
}
