package dev.terrella.codec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A position in a shared little-endian buffer, which it leaves as it is. Not thread-safe. */
public final class ByteSource {
  private final ByteBuffer buffer;
  private int position;

  public ByteSource(ByteBuffer buffer, int position) {
    this.buffer = buffer;
    this.position = position;
  }

  public ByteSource(byte[] bytes) {
    this(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN), 0);
  }

  public int position() {
    return position;
  }

  public void skip(int bytes) {
    position += bytes;
  }

  public int peekByte() {
    return Byte.toUnsignedInt(buffer.get(position));
  }

  ByteBuffer buffer() {
    return buffer;
  }

  public int getByte() {
    return Byte.toUnsignedInt(buffer.get(position++));
  }

  public long getLong() {
    position += Long.BYTES;
    return buffer.getLong(position - Long.BYTES);
  }

  public long getUnsigned() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = buffer.get(position++);
      value |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  /** Reads an unsigned number that is a count or a length. */
  public int getCount() {
    return (int) getUnsigned();
  }

  public long getSigned() {
    long folded = getUnsigned();
    return folded >>> 1 ^ -(folded & 1);
  }

  public byte[] get(int length) {
    byte[] bytes = new byte[length];
    buffer.get(position, bytes);
    position += length;
    return bytes;
  }

  public byte[] getSized() {
    return get(getCount());
  }

  public String getText() {
    return Text.decode(getSized(), 0);
  }

  /** Compares the sized bytes that come next with others, unsigned, and returns -1, 0 or 1. */
  int compareSized(byte[] other) {
    int length = getCount();
    for (int i = 0; i < length && i < other.length; i++) {
      byte mine = buffer.get(position + i);
      if (mine != other[i]) {
        return Byte.compareUnsigned(mine, other[i]) < 0 ? -1 : 1;
      }
    }
    return Integer.compare(length, other.length);
  }

  /** Tells whether these bytes come next. It reads no further than the first that differs. */
  public boolean isAt(byte[] bytes) {
    for (int i = 0; i < bytes.length; i++) {
      if (buffer.get(position + i) != bytes[i]) {
        return false;
      }
    }
    return true;
  }
}
