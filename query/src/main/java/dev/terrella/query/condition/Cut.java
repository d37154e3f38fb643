package dev.terrella.query.condition;

import dev.terrella.query.value.Kind;
import dev.terrella.query.value.SortKeys;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A place in the order of all values: just before or just after a value, or a whole kind. */
public final class Cut {
  public final Kind kind;

  /** Null for a cut at either end of the kind. */
  public final @Nullable Object value;

  public final boolean after;

  /** Sort keys are before the cut if they are below this. */
  private final byte[] key;

  private Cut(Kind kind, @Nullable Object value, boolean after) {
    this.kind = kind;
    this.value = value;
    this.after = after;
    byte[] own = value == null ? SortKeys.first(kind) : SortKeys.of(value);
    key = after ? SortKeys.past(own) : own;
  }

  public static Cut before(@Nullable Object value) {
    return new Cut(Kind.of(value), value, false);
  }

  public static Cut after(@Nullable Object value) {
    return new Cut(Kind.of(value), value, true);
  }

  public static Cut start(Kind kind) {
    return new Cut(kind, null, false);
  }

  public static Cut end(Kind kind) {
    return new Cut(kind, null, true);
  }

  /** Returns the bytes that the sort keys of all earlier values are below, and no others. */
  public byte[] key() {
    return key.clone();
  }

  static int order(Cut one, Cut other) {
    return Arrays.compareUnsigned(one.key, other.key);
  }

  static Cut earlier(Cut one, Cut other) {
    return order(one, other) <= 0 ? one : other;
  }

  static Cut later(Cut one, Cut other) {
    return order(one, other) >= 0 ? one : other;
  }
}
