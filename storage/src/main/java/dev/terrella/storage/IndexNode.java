package dev.terrella.storage;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A B+tree node that a transaction has changed and not yet written. It may be over-full. */
final class IndexNode {
  final int level;
  int size;
  int bytes;
  byte[][] keys;
  long[] values;

  /** The changed children. Where there is one, the value is out of date. */
  @Nullable IndexNode[] children;

  IndexNode(int level, int capacity) {
    this.level = level;
    keys = new byte[capacity][];
    values = new long[capacity];
    children = new IndexNode[level == 0 ? 0 : capacity];
  }

  static IndexNode of(IndexPage page) {
    IndexNode node = new IndexNode(page.level, page.size + 8);
    for (int slot = 0; slot < page.size; slot++) {
      node.insert(slot, page.key(slot), page.value(slot), null);
    }
    return node;
  }

  int search(byte[] key) {
    // Keys often arrive in order.
    if (size > 0 && Arrays.compareUnsigned(keys[size - 1], key) < 0) {
      return -size - 1;
    }
    return Arrays.binarySearch(keys, 0, size, key, Arrays::compareUnsigned);
  }

  void insert(int slot, byte[] key, long value, @Nullable IndexNode child) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, size * 2);
      values = Arrays.copyOf(values, size * 2);
      children = Arrays.copyOf(children, level == 0 ? 0 : size * 2);
    }
    shift(slot, slot + 1);
    keys[slot] = key;
    values[slot] = value;
    if (level > 0) {
      children[slot] = child;
    }
    bytes += entryBytes(slot);
  }

  void remove(int slot) {
    bytes -= entryBytes(slot);
    shift(slot + 1, slot);
  }

  private void shift(int from, int to) {
    if (from < size) {
      System.arraycopy(keys, from, keys, to, size - from);
      System.arraycopy(values, from, values, to, size - from);
      if (level > 0) {
        System.arraycopy(children, from, children, to, size - from);
      }
    }
    size += to - from;
  }

  private int entryBytes(int slot) {
    return IndexPage.ENTRY_BYTES + keys[slot].length;
  }

  /** Moves the entries of another node, from a slot onward, to the end of this one. */
  void takeFrom(IndexNode other, int first) {
    for (int slot = first; slot < other.size; slot++) {
      insert(size, other.keys[slot], other.values[slot], level > 0 ? other.children[slot] : null);
      other.bytes -= other.entryBytes(slot);
    }
    other.size = first;
  }

  /** Keeps the entries that fit in a number of bytes, and returns a node with the rest. */
  IndexNode split(int keptBytes) {
    int kept = 0;
    for (int sum = entryBytes(0); sum <= keptBytes; sum += entryBytes(kept)) {
      kept++;
    }
    IndexNode right = new IndexNode(level, size);
    right.takeFrom(this, kept);
    return right;
  }
}
