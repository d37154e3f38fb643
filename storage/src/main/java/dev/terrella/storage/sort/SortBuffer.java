package dev.terrella.storage.sort;

import dev.terrella.storage.page.Block;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The pairs that a sorter holds in memory, packed into chunks with no object for each. */
final class SortBuffer {
  /** Small enough not to be a humongous object for the garbage collector. */
  private static final int CHUNK_BYTES = 256 << 10;

  /** A pair is the length of its key, the length of its value, the key and the value. */
  private static final int LENGTHS_BYTES = 2 * Integer.BYTES;

  private final List<ByteBuffer> chunks = new ArrayList<>();
  private final List<ByteBuffer> spare = new ArrayList<>();
  private long[] prefixes = new long[64];

  /** A chunk's number in the upper half and an offset in the lower. */
  private long[] places = new long[64];

  private int size;
  private long pairBytes;

  void add(long prefix, byte[] key, ByteBuffer value) {
    int bytes = LENGTHS_BYTES + key.length + value.remaining();
    if (chunks.isEmpty() || chunks.get(chunks.size() - 1).remaining() < bytes) {
      pairBytes += chunks.isEmpty() ? 0 : chunks.get(chunks.size() - 1).remaining();
      if (bytes > CHUNK_BYTES) {
        // The spare chunks give way, or they would be memory that nobody counts.
        spare.clear();
      }
      chunks.add(
          spare.isEmpty()
              ? Block.allocate(Math.max(bytes, CHUNK_BYTES))
              : spare.remove(spare.size() - 1).clear());
    }
    if (size == places.length) {
      prefixes = Arrays.copyOf(prefixes, size + size / 2);
      places = Arrays.copyOf(places, size + size / 2);
    }
    ByteBuffer chunk = chunks.get(chunks.size() - 1);
    prefixes[size] = prefix;
    places[size++] = (long) (chunks.size() - 1) << Integer.SIZE | chunk.position();
    chunk.putInt(key.length).putInt(value.remaining()).put(key).put(value.duplicate());
    pairBytes += bytes;
  }

  /** Drops the pairs, and keeps their chunks, which the collector has already paid to move. */
  SortBuffer cleared() {
    chunks.stream().filter(chunk -> chunk.capacity() == CHUNK_BYTES).forEach(spare::add);
    chunks.clear();
    prefixes = new long[64];
    places = new long[64];
    size = 0;
    pairBytes = 0;
    return this;
  }

  /** Includes the room that sorting takes. */
  long memoryBytes() {
    return pairBytes + 2L * Long.BYTES * (places.length + size);
  }

  ExternalSorter.Cursor sorted() {
    sort(Arrays.copyOf(prefixes, size), Arrays.copyOf(places, size), prefixes, places, 0, size);
    return new Pairs();
  }

  /** A stable merge sort into the second pair of arrays. Both pairs start with the same range. */
  private void sort(long[] keys, long[] at, long[] toKeys, long[] toAt, int from, int to) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    sort(toKeys, toAt, keys, at, from, middle);
    sort(toKeys, toAt, keys, at, middle, to);
    if (keys[middle - 1] < keys[middle]) {
      // Ids often arrive in order.
      System.arraycopy(keys, from, toKeys, from, to - from);
      System.arraycopy(at, from, toAt, from, to - from);
      return;
    }
    for (int i = from, left = from, right = middle; i < to; i++) {
      boolean takeLeft =
          right == to
              || (left < middle
                  && (keys[left] == keys[right]
                      ? compareKeys(at[left], at[right]) <= 0
                      : keys[left] < keys[right]));
      int source = takeLeft ? left++ : right++;
      toKeys[i] = keys[source];
      toAt[i] = at[source];
    }
  }

  private int compareKeys(long a, long b) {
    return Arrays.compareUnsigned(
        chunk(a).array(), keyStart(a), keyEnd(a), chunk(b).array(), keyStart(b), keyEnd(b));
  }

  private ByteBuffer chunk(long place) {
    return chunks.get((int) (place >>> Integer.SIZE));
  }

  private static int keyStart(long place) {
    return (int) place + LENGTHS_BYTES;
  }

  private int keyEnd(long place) {
    return keyStart(place) + chunk(place).getInt((int) place);
  }

  private final class Pairs implements ExternalSorter.Cursor {
    private int index = -1;

    @Override
    public boolean next() {
      return ++index < size;
    }

    @Override
    public long key() {
      return prefixes[index];
    }

    @Override
    public byte[] keyBytes() {
      long place = places[index];
      return Arrays.copyOfRange(chunk(place).array(), keyStart(place), keyEnd(place));
    }

    @Override
    public ByteBuffer value() {
      long place = places[index];
      int length = chunk(place).getInt((int) place + Integer.BYTES);
      return chunk(place).slice(keyEnd(place), length).order(ByteOrder.LITTLE_ENDIAN);
    }
  }
}
