package dev.terrella.sql.operator;

import dev.terrella.sql.value.Ordering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows on the right of IN. */
final class Among {
  private final List<@Nullable Object[]> rows;
  private final List<@Nullable Object[]> withNulls = new ArrayList<>();
  private final Set<@Nullable Object> keys = new HashSet<>();

  Among(List<@Nullable Object[]> rows) {
    this.rows = rows;
    for (@Nullable Object[] row : rows) {
      if (hasNull(row)) {
        withNulls.add(row);
      } else {
        keys.add(Ordering.keyOfRow(row));
      }
    }
  }

  private static boolean hasNull(@Nullable Object[] row) {
    return Arrays.asList(row).contains(null);
  }

  /** Is true if a row equals the values, and else null if one might, but for its nulls. */
  @Nullable Boolean has(@Nullable Object[] values) {
    if (keys.contains(Ordering.keyOfRow(values))) {
      return true;
    }
    for (@Nullable Object[] row : hasNull(values) ? rows : withNulls) {
      if (IntStream.range(0, row.length)
          .allMatch(
              i ->
                  row[i] == null
                      || values[i] == null
                      || Ordering.compare(row[i], values[i]) == 0)) {
        return null;
      }
    }
    return false;
  }
}
