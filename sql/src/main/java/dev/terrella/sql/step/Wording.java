package dev.terrella.sql.step;

import java.util.List;
import java.util.stream.Collectors;

/** Lists for EXPLAIN. */
public final class Wording {
  private Wording() {}

  public static String list(List<?> items, String between) {
    return items.stream().map(String::valueOf).collect(Collectors.joining(between));
  }

  /** Returns nothing for no items. */
  public static String clause(String lead, List<?> items, String between) {
    return items.isEmpty() ? "" : lead + list(items, between);
  }
}
