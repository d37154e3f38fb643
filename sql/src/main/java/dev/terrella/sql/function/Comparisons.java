package dev.terrella.sql.function;

import dev.terrella.sql.value.Ordering;
import dev.terrella.sql.value.SqlError;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What works on any type: comparisons, logic, choices and arrays. */
final class Comparisons {
  private Comparisons() {}

  static void addTo(Functions table) {
    table.add("=(same, same) boolean", a -> order(a) == 0);
    table.add("<>(same, same) boolean", a -> order(a) != 0);
    table.add("<(same, same) boolean", a -> order(a) < 0);
    table.add("<=(same, same) boolean", a -> order(a) <= 0);
    table.add(">(same, same) boolean", a -> order(a) > 0);
    table.add(">=(same, same) boolean", a -> order(a) >= 0);
    table.addTakingNulls("is_distinct_from(same, same) boolean", a -> order(a) != 0);
    table.addTakingNulls("is_null(any) boolean", a -> a.orNull(0) == null);
    table.addTakingNulls("is_true(boolean) boolean", a -> Objects.equals(a.orNull(0), true));
    table.add("not(boolean) boolean", a -> !(Boolean) a.value(0));
    table.addTakingNulls(
        "in(same, same...) boolean", a -> isAmong(a.orNull(0), all(a).subList(1, a.size())));
    table.addTakingNulls(
        "in_array(same, same[]) boolean",
        a -> a.orNull(1) == null ? null : isAmong(a.orNull(0), a.list(1)));
    table.addTakingNulls(
        "not_in_array(same, same[]) boolean",
        a -> {
          Boolean among = a.orNull(1) == null ? null : isAmong(a.orNull(0), a.list(1));
          return among == null ? null : !among;
        });
    table.addTakingNulls("coalesce(same...) same", a -> present(a).findFirst().orElse(null));
    table.addTakingNulls("nullif(same, same) same", a -> order(a) == 0 ? null : a.orNull(0));
    table.addTakingNulls(
        "greatest(same...) same", a -> present(a).max(Ordering::compare).orElse(null));
    table.addTakingNulls(
        "least(same...) same", a -> present(a).min(Ordering::compare).orElse(null));
    table.addTakingNulls("array_of(same...) same[]", Comparisons::all);
    table.add("cardinality(same[]) bigint", a -> (long) a.list(0).size());
    table.add(
        "item(same[], bigint) same",
        a ->
            a.whole(1) < 1 || a.whole(1) > a.list(0).size() ? null : a.list(0).get(a.small(1) - 1));
    table.add(
        "CQL2(text) boolean",
        a -> {
          throw SqlError.State.UNSUPPORTED.error(
              "CQL2 can only be a condition of the WHERE of a query on one table");
        });
  }

  private static int order(Arguments a) {
    return Ordering.compare(a.orNull(0), a.orNull(1));
  }

  private static List<@Nullable Object> all(Arguments a) {
    List<@Nullable Object> values = new ArrayList<>();
    for (int i = 0; i < a.size(); i++) {
      values.add(a.orNull(i));
    }
    return values;
  }

  private static Stream<Object> present(Arguments a) {
    return all(a).stream().filter(Objects::nonNull);
  }

  private static @Nullable Boolean isAmong(@Nullable Object value, List<?> items) {
    boolean unknown = false;
    for (Object item : items) {
      if (value == null || item == null) {
        unknown = true;
      } else if (Ordering.compare(value, item) == 0) {
        return true;
      }
    }
    return unknown ? null : false;
  }
}
