package dev.terrella.query.value;

import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The kinds of value, in the order in which they sort. Values compare only within a kind. */
public enum Kind {
  BOOLEAN(1),
  NUMBER(2),
  TIME(3),
  TEXT(4),
  UUID(5),
  BYTES(6),
  LIST(7),
  MAP(8),
  /** A length of time, which a condition can compute and no property can hold. */
  DURATION(9),
  NULL(0xfe);

  /** The first byte of a value's {@linkplain SortKeys key}, and so part of the file format. */
  final int lead;

  Kind(int lead) {
    this.lead = lead;
  }

  public static Kind of(@Nullable Object value) {
    if (value instanceof Number) {
      return NUMBER;
    } else if (value instanceof String) {
      return TEXT;
    } else if (value == null) {
      return NULL;
    } else if (value instanceof Boolean) {
      return BOOLEAN;
    } else if (value instanceof Temporal) {
      return TIME;
    } else if (value instanceof java.util.UUID) {
      return UUID;
    } else if (value instanceof byte[]) {
      return BYTES;
    } else if (value instanceof List) {
      return LIST;
    } else if (value instanceof Map) {
      return MAP;
    } else if (value instanceof TemporalAmount) {
      return DURATION;
    }
    throw new IllegalArgumentException("no value has the type " + value.getClass().getTypeName());
  }
}
