package dev.terrella.codec;

import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One property in the records of a {@link Schema}. Each method starts where a record's properties
 * do, and decodes no other value. Immutable.
 */
public final class Column {
  /** Stands for the position of a value that a record lacks. */
  public static final int ABSENT = -1;

  /** The lowest bit of each byte in a word, and the highest, which says that a number goes on. */
  private static final long LOW_BITS = 0x0101_0101_0101_0101L;

  private static final long HIGH_BITS = LOW_BITS << 7;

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
    repeated = number <= Byte.MAX_VALUE ? number * LOW_BITS : 0;
  }

  /** Returns its place in the schema, counted from 1, or 0 if it has none. */
  public int number() {
    return number;
  }

  public boolean mayExist() {
    return tags != 0;
  }

  public boolean mayHold(int tag) {
    return (tags >> tag & 1) != 0;
  }

  /** Moves to the property's value, and tells whether the record has one. */
  public boolean seek(ByteSource in) {
    int found = find(in.buffer(), in.position());
    in.skip(found - in.position());
    return found != ABSENT;
  }

  /**
   * Returns where the value starts, given where a record's properties do, or {@link #ABSENT}. A
   * scan spends its time here, so it reads a word at a time while each reference is one byte.
   */
  public int find(ByteBuffer buffer, int start) {
    int count = buffer.get(start);
    int end = start + 1 + count;
    if (count < 0 || end > buffer.limit() - Long.BYTES) {
      return findAny(new ByteSource(buffer, start));
    }
    int index = -1;
    for (int i = 0; i < count; i += Long.BYTES) {
      long mask = HIGH_BITS >>> (Math.max(0, i + Long.BYTES - count) * Byte.SIZE);
      long word = buffer.getLong(start + 1 + i);
      if (((word | zeroBytes(word)) & mask) != 0) {
        return findAny(new ByteSource(buffer, start));
      }
      long same = zeroBytes(word ^ repeated) & mask;
      index = same == 0 ? index : i + Long.numberOfTrailingZeros(same) / Byte.SIZE;
    }
    int at = end;
    for (int i = 0; i < index; i++) {
      at = afterValue(buffer, at);
    }
    return index < 0 ? ABSENT : at;
  }

  /** The usual values show their length in their first eight bytes. */
  private static int afterValue(ByteBuffer buffer, int at) {
    long word = at <= buffer.limit() - Long.BYTES ? buffer.getLong(at) : -1;
    int tag = (int) word & 0xff;
    // The index of the last byte of the number that follows the tag, or 8 if that is farther.
    int last = Long.numberOfTrailingZeros(~word & HIGH_BITS << Byte.SIZE) / Byte.SIZE;
    if (tag == Values.DOUBLE) {
      return at + 1 + Long.BYTES;
    } else if (tag == Values.TEXT && last == 1) {
      return at + 2 + ((int) word >> Byte.SIZE & 0xff);
    } else if ((tag == Values.INTEGER || tag == Values.DATE) && last < Long.BYTES) {
      return at + 1 + last;
    }
    ByteSource in = new ByteSource(buffer, at);
    Values.skip(in);
    return in.position();
  }

  private int findAny(ByteSource in) {
    int count = in.getCount();
    int index = -1;
    for (int i = 0; i < count; i++) {
      int found = in.getCount();
      if (found == Schema.INLINE ? in.getText().equals(name) : found == number) {
        index = i;
      }
    }
    for (int i = 0; i < index; i++) {
      Values.skip(in);
    }
    return index < 0 ? ABSENT : in.position();
  }

  /** Sets the high bit of a word's first byte that is zero, and of no byte before that. */
  private static long zeroBytes(long word) {
    return (word - LOW_BITS) & ~word;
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
