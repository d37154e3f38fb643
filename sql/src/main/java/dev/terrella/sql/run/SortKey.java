package dev.terrella.sql.run;

import dev.terrella.sql.value.Ordering;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One key of an order. */
public record SortKey(Expr value, boolean descending, boolean nullsFirst) {
  public SortKey on(Expr other) {
    return new SortKey(other, descending, nullsFirst);
  }

  public static List<Expr> values(List<SortKey> keys) {
    return keys.stream().map(SortKey::value).toList();
  }

  public int compare(@Nullable Object one, @Nullable Object other) {
    int order = Ordering.compare(one, other);
    return ((one == null || other == null) ? nullsFirst : descending) ? -order : order;
  }

  /** Compares rows that have the keys' values from some column on. */
  public static Comparator<@Nullable Object[]> comparator(List<SortKey> keys, int from, Run run) {
    return (one, other) -> {
      run.check();
      int order = 0;
      for (int i = 0; i < keys.size() && order == 0; i++) {
        order = keys.get(i).compare(one[from + i], other[from + i]);
      }
      return order;
    };
  }

  @Override
  public String toString() {
    return value
        + (descending ? " DESC" : "")
        + (nullsFirst == descending ? "" : nullsFirst ? " NULLS FIRST" : " NULLS LAST");
  }
}
