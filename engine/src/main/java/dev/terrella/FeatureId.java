package dev.terrella;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The key of a feature in its layer: an integer or a string. Integers sort before strings. The
 * integer 7 and the string "7" are different ids. Immutable.
 */
public final class FeatureId implements Comparable<FeatureId> {
  private final long number;
  private final @Nullable String text;

  private FeatureId(long number, @Nullable String text) {
    this.number = number;
    this.text = text;
  }

  /** Returns an integer id. */
  public static FeatureId of(long number) {
    return new FeatureId(number, null);
  }

  /** Returns a string id. */
  public static FeatureId of(String text) {
    return new FeatureId(0, Objects.requireNonNull(text));
  }

  /** Returns an integer id if the text is exactly how one prints (7, not 007), else a string id. */
  public static FeatureId parse(String text) {
    char first = text.isEmpty() ? ' ' : text.charAt(0);
    if (first != '-' && !Character.isDigit(first)) {
      return of(text);
    }
    try {
      long number = Long.parseLong(text);
      return Long.toString(number).equals(text) ? of(number) : of(text);
    } catch (NumberFormatException notAnInteger) {
      return of(text);
    }
  }

  /** Tells an integer id from a string id. */
  public boolean isInteger() {
    return text == null;
  }

  /**
   * Returns the value of an integer id.
   *
   * @throws IllegalStateException if this is a string id
   */
  public long asLong() {
    if (text != null) {
      throw new IllegalStateException("id '" + text + "' is a string, not an integer");
    }
    return number;
  }

  @Override
  public int compareTo(FeatureId other) {
    if (text == null) {
      return other.text == null ? Long.compare(number, other.number) : -1;
    }
    return other.text == null ? 1 : text.compareTo(other.text);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FeatureId id && number == id.number && Objects.equals(text, id.text);
  }

  @Override
  public int hashCode() {
    return text == null ? Long.hashCode(number) : text.hashCode();
  }

  /** Returns the string, or the integer's digits. */
  @Override
  public String toString() {
    return text == null ? Long.toString(number) : text;
  }
}
