package dev.terrella.storage.btree;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A B+tree node that a transaction has changed and not yet written. It may be over-full. Its keys
 * lie end to end, as on its page, so that reading and writing it are bulk copies.
 */
final class BTreeNode {
  private static final int SPARE_SLOTS = 32;

  final int level;
  int size;
  long[] values;

  /** The changed children. Where there is one, the value is out of date. */
  @Nullable BTreeNode[] children;

  private byte[] keys;

  /** Where each key starts, and then where the last one ends. */
  private int[] starts;

  BTreeNode(int level) {
    this(level, 0, new byte[0]);
  }

  private BTreeNode(int level, int size, byte[] keys) {
    this.level = level;
    this.size = size;
    this.keys = keys;
    values = new long[size + SPARE_SLOTS];
    starts = new int[values.length + 1];
    children = new BTreeNode[level == 0 ? 0 : values.length];
  }

  static BTreeNode of(BTreePage page) {
    BTreeNode node = new BTreeNode(page.level, page.size, page.keys());
    for (int slot = 0; slot < page.size; slot++) {
      node.values[slot] = page.value(slot);
      node.starts[slot + 1] = node.starts[slot] + page.keyLength(slot);
    }
    return node;
  }

  ByteBuffer encode() {
    return BTreePage.encode(level, size, keys, starts, values);
  }

  /** Returns the room that the entries take on a page. */
  int bytes() {
    return bytesBefore(size);
  }

  private int bytesBefore(int slot) {
    return slot * BTreePage.ENTRY_BYTES + starts[slot];
  }

  byte[] key(int slot) {
    return Arrays.copyOfRange(keys, starts[slot], starts[slot + 1]);
  }

  /** Searches as {@link Arrays#binarySearch(int[], int)} does. */
  int search(byte[] key) {
    int low = 0;
    int high = size - 1;
    // Keys often arrive in order, so the last is tried first.
    for (int middle = high; low <= high; middle = (low + high) >>> 1) {
      int order = compare(middle, key);
      if (order == 0) {
        return middle;
      } else if (order < 0) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -low - 1;
  }

  /** Most keys have a few bytes, too few for {@link Arrays#compareUnsigned} to pay its way. */
  private int compare(int slot, byte[] key) {
    int start = starts[slot];
    int length = starts[slot + 1] - start;
    for (int i = 0; i < length && i < key.length; i++) {
      if (keys[start + i] != key[i]) {
        return Byte.compareUnsigned(keys[start + i], key[i]);
      }
    }
    return length - key.length;
  }

  void insert(int slot, byte[] key, long value, @Nullable BTreeNode child) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size * 2);
      starts = Arrays.copyOf(starts, size * 2 + 1);
      children = Arrays.copyOf(children, level == 0 ? 0 : size * 2);
    }
    if (starts[size] + key.length > keys.length) {
      keys = Arrays.copyOf(keys, (starts[size] + key.length) * 3 / 2);
    }
    shift(slot, slot + 1, key.length);
    System.arraycopy(key, 0, keys, starts[slot], key.length);
    values[slot] = value;
    if (level > 0) {
      children[slot] = child;
    }
  }

  void remove(int slot) {
    shift(slot + 1, slot, starts[slot] - starts[slot + 1]);
  }

  /** Moves the entries from one slot onward to another, and their keys by so many bytes. */
  private void shift(int from, int to, int keyBytes) {
    int count = size - from;
    System.arraycopy(
        keys, starts[from], keys, starts[from] + keyBytes, starts[size] - starts[from]);
    System.arraycopy(starts, from, starts, to, count + 1);
    System.arraycopy(values, from, values, to, count);
    if (level > 0) {
      System.arraycopy(children, from, children, to, count);
    }
    size = to + count;
    for (int slot = to; slot <= size; slot++) {
      starts[slot] += keyBytes;
    }
  }

  /** Moves the entries of another node, from a slot onward, to the end of this one. */
  void takeFrom(BTreeNode other, int first) {
    for (int slot = first; slot < other.size; slot++) {
      insert(size, other.key(slot), other.values[slot], level > 0 ? other.children[slot] : null);
    }
    other.size = first;
  }

  /** Keeps the entries that fit in a number of bytes, and returns a node with the rest. */
  BTreeNode split(int keptBytes) {
    int kept = 0;
    while (bytesBefore(kept + 1) <= keptBytes) {
      kept++;
    }
    BTreeNode right = new BTreeNode(level);
    right.takeFrom(this, kept);
    return right;
  }
}
