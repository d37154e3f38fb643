package dev.terrella.formats.parquet;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The small integer encodings that Parquet's larger ones are made of. */
final class Bits {
  private Bits() {}

  static long varint(ByteBuffer in) {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = in.get();
      value |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  static void writeVarint(long value, ByteArrayOutputStream out) {
    long rest = value;
    for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
      out.write((int) rest | 0x80);
    }
    out.write((int) rest);
  }

  static long zigzag(ByteBuffer in) {
    long value = varint(in);
    return (value >>> 1) ^ -(value & 1);
  }

  /** Takes the next bytes as a little-endian buffer of their own. */
  static ByteBuffer take(ByteBuffer in, long length) {
    if (length < 0 || length > in.remaining()) {
      throw new BufferUnderflowException();
    }
    ByteBuffer taken = in.slice(in.position(), (int) length).order(ByteOrder.LITTLE_ENDIAN);
    in.position(in.position() + (int) length);
    return taken;
  }

  static byte[] bytes(ByteBuffer in, long length) {
    ByteBuffer taken = take(in, length);
    byte[] bytes = new byte[taken.limit()];
    taken.get(bytes);
    return bytes;
  }

  /** Returns one of the values that are packed from the lowest bit up. */
  static long unpack(ByteBuffer packed, long index, int width) {
    long value = 0;
    long bit = index * width;
    for (int done = 0; done < width; ) {
      int shift = (int) ((bit + done) & 7);
      value |= (long) ((packed.get((int) ((bit + done) >> 3)) & 0xff) >> shift) << done;
      done += 8 - shift;
    }
    return width == Long.SIZE ? value : value & ((1L << width) - 1);
  }

  /** Returns the number of bits that hold every value up to this one. */
  static int widthOf(int most) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(most);
  }
}
