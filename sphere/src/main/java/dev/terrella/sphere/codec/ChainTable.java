package dev.terrella.sphere.codec;

import dev.terrella.sphere.shape.Chain;
import java.nio.ByteBuffer;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** A shape's chains, read in place. Each is its last vertex, then its part above four flag bits. */
final class ChainTable extends AbstractList<Chain> implements RandomAccess {
  static final int BYTES_EACH = 2 * Integer.BYTES;

  private static final Chain.Kind[] KINDS = Chain.Kind.values();
  private static final int KIND_MASK = 3;
  private static final int HOLDS_TOP = 4;
  private static final int UNBOUNDED = 8;
  private static final int FLAG_BITS = 4;

  private final ByteBuffer bytes;
  private final int offset;
  private final int size;

  ChainTable(ByteBuffer bytes, int offset, int size) {
    this.bytes = bytes;
    this.offset = offset;
    this.size = size;
  }

  static void write(ByteBuffer to, List<Chain> chains) {
    for (Chain chain : chains) {
      int flags = (chain.holdsTop() ? HOLDS_TOP : 0) | (chain.unbounded() ? UNBOUNDED : 0);
      to.putInt(chain.last()).putInt(chain.polygon() << FLAG_BITS | flags | chain.kind().code);
    }
  }

  @Override
  public Chain get(int index) {
    int at = offset + index * BYTES_EACH;
    int bits = bytes.getInt(at + Integer.BYTES);
    return new Chain(
        KINDS[bits & KIND_MASK],
        index == 0 ? 0 : bytes.getInt(at - BYTES_EACH) + 1,
        bytes.getInt(at),
        bits >>> FLAG_BITS,
        (bits & HOLDS_TOP) != 0,
        (bits & UNBOUNDED) != 0);
  }

  @Override
  public int size() {
    return size;
  }
}
