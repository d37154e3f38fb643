package dev.terrella.codec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A growing array of little-endian bytes, which a {@link ByteSource} reads. Not thread-safe. */
public final class ByteSink {
  private byte[] bytes = new byte[64];
  private int size;

  public int size() {
    return size;
  }

  public ByteSink clear() {
    size = 0;
    return this;
  }

  public ByteSink putByte(int value) {
    reserve(1);
    bytes[size++] = (byte) value;
    return this;
  }

  public ByteSink putLong(long value) {
    reserve(Long.BYTES);
    for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
      bytes[size++] = (byte) (value >> shift);
    }
    return this;
  }

  /** Writes seven bits a byte, lowest first, with the top bit set on all bytes but the last. */
  public ByteSink putUnsigned(long value) {
    long rest = value;
    while ((rest & ~0x7fL) != 0) {
      putByte((int) rest | 0x80);
      rest >>>= 7;
    }
    return putByte((int) rest);
  }

  /** Writes 0, -1, 1, -2 and so on as the unsigned 0, 1, 2, 3. */
  public ByteSink putSigned(long value) {
    return putUnsigned(value << 1 ^ value >> (Long.SIZE - 1));
  }

  public ByteSink put(byte[] source) {
    reserve(source.length);
    System.arraycopy(source, 0, bytes, size, source.length);
    size += source.length;
    return this;
  }

  public ByteSink put(ByteBuffer source, int offset, int length) {
    reserve(length);
    source.get(offset, bytes, size, length);
    size += length;
    return this;
  }

  /** Writes a length, then the bytes. */
  public ByteSink putSized(byte[] source) {
    return putUnsigned(source.length).put(source);
  }

  public ByteSink putText(String text) {
    return putSized(Text.encode(text));
  }

  public byte[] toArray() {
    return Arrays.copyOf(bytes, size);
  }

  /** Returns the bytes in place, valid until the next change. */
  public ByteBuffer view() {
    return ByteBuffer.wrap(bytes, 0, size).order(ByteOrder.LITTLE_ENDIAN);
  }

  private void reserve(int more) {
    if (more > bytes.length - size) {
      bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(size, more), size + size / 2));
    }
  }
}
