package dev.terrella.query.value;

import java.time.temporal.Temporal;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A list as a set, which finds a value that compares equal to one of its items. Immutable. */
public final class Members {
  private final NavigableSet<Object> items = new TreeSet<>(Ordering::total);

  /** The times that items of text spell. */
  private final NavigableSet<Temporal> spelt = new TreeSet<>(Times::compare);

  private boolean hasNull;
  private boolean hasTime;

  public Members(List<?> list) {
    for (Object item : list) {
      if (item == null) {
        hasNull = true;
        continue;
      }
      items.add(item);
      hasTime |= item instanceof Temporal;
      Temporal time = item instanceof String text ? Times.parse(text) : null;
      if (time != null) {
        spelt.add(time);
      }
    }
  }

  /** Null is a member like any other here. */
  public boolean contains(@Nullable Object value) {
    if (value == null) {
      return hasNull;
    } else if (items.contains(value)) {
      return true;
    } else if (value instanceof Temporal time) {
      return spelt.contains(time);
    }
    Temporal time = hasTime ? Times.of(value) : null;
    return time != null && items.contains(time);
  }

  /** Answers as SQL's IN does, which is unknown for a null, and for a miss beside one. */
  public @Nullable Boolean in(@Nullable Object value) {
    if (value == null) {
      return (items.isEmpty() && !hasNull) ? Boolean.FALSE : null;
    }
    return contains(value) ? Boolean.TRUE : hasNull ? null : Boolean.FALSE;
  }
}
