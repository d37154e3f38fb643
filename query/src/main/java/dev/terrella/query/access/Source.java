package dev.terrella.query.access;

import dev.terrella.query.condition.Rows;
import dev.terrella.query.condition.Term;
import dev.terrella.query.table.Hit;
import dev.terrella.query.table.Hits;
import dev.terrella.query.table.ShapeTable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One version of a layer, with every way in that the planner may choose. */
public interface Source {
  ShapeTable table();

  Rows rows();

  long features();

  long vertices();

  /** Returns a feature's id, as a {@code Long} or a {@code String}. */
  Object idValue(Hit hit);

  /** Compares the ids of two features. */
  int compareIds(Hit one, Hit other);

  /** Returns the features that are not in the tree, in the order of their ids. */
  Hits unplaced();

  /** Returns how many those are. */
  long unplacedCount();

  /** Returns the ordered index of a property or of the id, or null if the term has none. */
  @Nullable OrderedIndex orderedIndex(Term key);

  /** Returns the test that a hash index can serve in place of "equals one of these", if any. */
  Term.@Nullable Holds hashable(String property, List<?> values);

  /** Asks a property's hash index, in place of a scan of some candidates. */
  HashLookup hashIndex(Term.Holds holds, long candidates);
}
