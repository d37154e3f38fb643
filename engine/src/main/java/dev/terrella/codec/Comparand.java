package dev.terrella.codec;

import dev.terrella.query.value.Numbers;
import dev.terrella.query.value.Ordering;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A constant that stored values are compared with. Numbers and text are compared where they lie,
 * and all else is decoded first. Immutable.
 */
public final class Comparand {
  private final Object value;
  private final byte @Nullable [] text;

  /** Whether the value is a number that {@link #number} holds exactly. */
  private final boolean isDouble;

  private final double number;

  public Comparand(Object value) {
    this.value = value instanceof Number given ? Numbers.canonical(given) : value;
    text = value instanceof String given ? Text.encode(given) : null;
    isDouble = this.value instanceof Number given && Numbers.isDouble(given);
    number = this.value instanceof Number given ? given.doubleValue() : 0;
  }

  /** Returns the {@link Ordering} of the stored value at a position against this. */
  public int orderOf(ByteBuffer buffer, int at) {
    int tag = buffer.get(at);
    if (tag == Values.TEXT && text != null) {
      return new ByteSource(buffer, at + 1).compareSized(text);
    } else if (tag == Values.DOUBLE && isDouble) {
      return Numbers.compare(buffer.getDouble(at + 1), number);
    } else if (tag == Values.INTEGER && isDouble) {
      long stored = new ByteSource(buffer, at + 1).getSigned();
      return Numbers.isDouble(stored)
          ? Numbers.compare((double) stored, number)
          : Ordering.compare(stored, value);
    }
    return Ordering.compare(Values.read(new ByteSource(buffer, at)), value);
  }
}
