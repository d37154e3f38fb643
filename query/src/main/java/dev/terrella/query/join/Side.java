package dev.terrella.query.join;

import dev.terrella.query.access.Source;
import dev.terrella.query.table.Hit;
import dev.terrella.query.table.Hits;
import dev.terrella.query.table.ShapeTable;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One layer of a join, with its condition.
 *
 * @param table may have been cut down to the features that meet the condition
 * @param keepsRecord the test that each feature in the table, or not in it, must pass
 * @param chosen the features that meet the condition, if an index or a window finds them
 */
public record Side(
    Source source, ShapeTable table, @Nullable LongPredicate keepsRecord, @Nullable Hits chosen) {

  /** Returns the id of a feature as a value. */
  Object id(Hit hit) {
    return source.idValue(hit);
  }
}
