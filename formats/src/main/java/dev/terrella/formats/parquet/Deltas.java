package dev.terrella.formats.parquet;

import dev.terrella.formats.io.BadFile;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;

/** Parquet's DELTA_BINARY_PACKED: blocks of differences, in miniblocks that each have a width. */
final class Deltas {
  private final ByteBuffer in;
  private final long miniblocks;
  private final long perMiniblock;
  private long left;
  private long value;
  private boolean started;
  private long leastDelta;
  private ByteBuffer widths = ByteBuffer.allocate(0);
  private ByteBuffer packed = widths;
  private int width;
  private long index;

  Deltas(ByteBuffer in) {
    this.in = in;
    long perBlock = Bits.varint(in);
    miniblocks = Bits.varint(in);
    left = Bits.varint(in);
    value = Bits.zigzag(in);
    if (miniblocks <= 0
        || perBlock < miniblocks * 8
        || perBlock > Integer.MAX_VALUE
        || miniblocks > perBlock) {
      throw new BadFile("a page of differences is damaged");
    }
    perMiniblock = perBlock / miniblocks;
    index = perMiniblock;
  }

  /** Returns the differences at the buffer's position, and moves that past them. */
  static Deltas take(ByteBuffer in) {
    Deltas deltas = new Deltas(in.duplicate());
    Deltas skipper = new Deltas(in);
    for (long unread = skipper.left - 1; unread > 0; unread -= skipper.perMiniblock) {
      skipper.nextMiniblock();
    }
    return deltas;
  }

  long next() {
    if (left-- <= 0) {
      throw new BufferUnderflowException();
    } else if (started) {
      if (index == perMiniblock) {
        nextMiniblock();
      }
      value += leastDelta + Bits.unpack(packed, index++, width);
    }
    started = true;
    return value;
  }

  private void nextMiniblock() {
    if (!widths.hasRemaining()) {
      leastDelta = Bits.zigzag(in);
      widths = Bits.take(in, miniblocks);
    }
    width = widths.get() & 0xff;
    packed = Bits.take(in, Math.min(perMiniblock * width / 8, in.remaining()));
    index = 0;
  }
}
