package dev.terrella.sql.session;

import dev.terrella.sql.run.Rows;
import dev.terrella.sql.value.SqlType;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows under their columns' names and types. The rows must be closed. */
public record Result(List<String> names, List<SqlType> types, Rows rows) {
  /** Returns rows that are in memory. */
  public static Result of(List<String> names, List<SqlType> types, List<@Nullable Object[]> rows) {
    Iterator<@Nullable Object[]> each = rows.iterator();
    return new Result(names, types, () -> each.hasNext() ? each.next() : null);
  }
}
