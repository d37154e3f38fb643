package dev.terrella.formats.parquet;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Parquet's hybrid of runs and packed bits, which holds levels, booleans and dictionary indexes.
 */
final class Runs {
  private final ByteBuffer in;
  private final int width;
  private @Nullable ByteBuffer packed;
  private long length;
  private long index;
  private int repeated;

  Runs(ByteBuffer in, int width) {
    this.in = in;
    this.width = width;
  }

  int next() {
    if (width == 0) {
      return 0;
    }
    while (index == length) {
      long header = Bits.varint(in) & 0xffff_ffffL;
      index = 0;
      if ((header & 1) == 0) {
        length = header >> 1;
        repeated = (int) Bits.unpack(Bits.take(in, (width + 7) / 8), 0, width);
        packed = null;
      } else {
        length = (header >> 1) * 8;
        // Some writers leave out the padding of the last group.
        packed = Bits.take(in, Math.min((header >> 1) * width, in.remaining()));
      }
    }
    index++;
    return packed == null ? repeated : (int) Bits.unpack(packed, index - 1, width);
  }
}
