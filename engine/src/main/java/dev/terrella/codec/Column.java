package dev.terrella.codec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One property in the records of a {@link Schema}. Each method takes a source at the start of a
 * record's properties, and decodes no other value. Immutable.
 */
public final class Column {
  private final String name;
  private final int number;

  /** The number in each byte of a word, or 0 if it needs more than a byte. */
  private final long repeated;

  /** A bit for each tag that the property may hold. */
  private final int tags;

  Column(String name, int number, int tags) {
    this.name = name;
    this.number = number;
    this.tags = tags;
    repeated = number <= Byte.MAX_VALUE ? number * ByteSource.LOW_BITS : 0;
  }

  public boolean mayHold(int tag) {
    return (tags >> tag & 1) != 0;
  }

  /** Moves to the property's value, and tells whether the record has one. */
  public boolean seek(ByteSource in) {
    int count = in.getCount();
    int index = -1;
    for (int i = 0; i < count; ) {
      int bytes = Math.min(count - i, Long.BYTES);
      long mask = ByteSource.HIGH_BITS >>> (Long.BYTES - bytes) * Byte.SIZE;
      long word = in.hasWord() ? in.peekWord() : 0;
      if (((word | zeroBytes(word)) & mask) == 0) {
        // Each of these references is one byte, so all are compared at once.
        long same = zeroBytes(word ^ repeated) & mask;
        index = same == 0 ? index : i + Long.numberOfTrailingZeros(same) / Byte.SIZE;
        in.skip(bytes);
        i += bytes;
      } else {
        int found = in.getCount();
        index = (found == Schema.INLINE ? in.getText().equals(name) : found == number) ? i : index;
        i++;
      }
    }
    for (int i = 0; i < index; i++) {
      Values.skip(in);
    }
    return index >= 0;
  }

  /** Sets the high bit of a word's first byte that is zero, and of no byte before that. */
  private static long zeroBytes(long word) {
    return (word - ByteSource.LOW_BITS) & ~word;
  }

  /** Returns the value, or null if the record has none. */
  public @Nullable Object value(ByteSource in) {
    return seek(in) ? Values.read(in) : null;
  }

  /** Returns the value's key among {@link ValueKeys}, or null if the record has no value. */
  public byte @Nullable [] key(ByteSource in) {
    return seek(in) ? ValueKeys.read(in) : null;
  }

  /** Tells whether the record has a value with one of the keys. */
  public boolean matches(ByteSource in, List<byte[]> keys) {
    return seek(in) && ValueKeys.matches(in, keys);
  }
}
