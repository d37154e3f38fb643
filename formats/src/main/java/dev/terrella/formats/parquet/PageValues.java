package dev.terrella.formats.parquet;

import dev.terrella.formats.io.BadFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Supplier;

/** Reads the values of a page one by one, in any encoding but a dictionary's. */
final class PageValues {
  static final int PLAIN = 0;
  static final int RLE = 3;
  private static final int DELTA_BINARY_PACKED = 5;
  private static final int DELTA_LENGTH_BYTE_ARRAY = 6;
  private static final int DELTA_BYTE_ARRAY = 7;
  private static final int BYTE_STREAM_SPLIT = 9;

  private PageValues() {}

  static Supplier<Object> of(int encoding, ByteBuffer in, Physical type, int fixedLength) {
    return switch (encoding) {
      case PLAIN -> type == Physical.BOOLEAN ? bits(in) : () -> type.read(in, fixedLength);
      case RLE -> {
        Runs runs = new Runs(Bits.take(in, in.getInt()), 1);
        yield () -> runs.next() != 0;
      }
      case DELTA_BINARY_PACKED -> {
        Deltas deltas = new Deltas(in);
        yield () -> type == Physical.INT32 ? (long) (int) deltas.next() : deltas.next();
      }
      case DELTA_LENGTH_BYTE_ARRAY -> {
        Deltas lengths = Deltas.take(in);
        yield () -> Bits.bytes(in, lengths.next());
      }
      case DELTA_BYTE_ARRAY -> prefixed(in);
      case BYTE_STREAM_SPLIT ->
          of(PLAIN, interleaved(in, type.bytes(fixedLength)), type, fixedLength);
      default -> throw new BadFile("a page has the unknown encoding " + encoding);
    };
  }

  private static Supplier<Object> bits(ByteBuffer in) {
    ByteBuffer packed = in.slice();
    long[] index = {0};
    return () -> Bits.unpack(packed, index[0]++, 1) != 0;
  }

  /** Each value starts with some bytes of the one before it. */
  private static Supplier<Object> prefixed(ByteBuffer in) {
    Deltas prefixes = Deltas.take(in);
    Deltas suffixes = Deltas.take(in);
    byte[][] last = {{}};
    return () -> {
      ByteBuffer prefix = Bits.take(ByteBuffer.wrap(last[0]), prefixes.next());
      ByteBuffer suffix = Bits.take(in, suffixes.next());
      last[0] =
          ByteBuffer.allocate(prefix.limit() + suffix.limit()).put(prefix).put(suffix).array();
      return last[0];
    };
  }

  /** All first bytes come first, then all second bytes, and so on. */
  private static ByteBuffer interleaved(ByteBuffer in, int width) {
    int count = in.remaining() / width;
    byte[] plain = new byte[count * width];
    for (int i = 0; i < plain.length; i++) {
      plain[i % count * width + i / count] = in.get();
    }
    return ByteBuffer.wrap(plain).order(ByteOrder.LITTLE_ENDIAN);
  }
}
