package dev.terrella.storage.btree;

import dev.terrella.storage.page.Block;
import dev.terrella.storage.page.PageReader;
import java.nio.ByteBuffer;

/**
 * A view of one B+tree node, and the only class that knows its layout: the level, the number of
 * entries, each entry's value, where each entry's key ends, and then the keys.
 *
 * <p>In an inner node a value is a child's page, and its key is the least that the child may hold.
 */
public final class BTreePage {
  private static final int LEVEL = PageReader.HEADER_BYTES;
  private static final int SIZE = LEVEL + Short.BYTES;
  private static final int VALUES = SIZE + Short.BYTES;

  /** The bytes that a node has for entries. */
  public static final int ROOM = PageReader.PAGE_BYTES - VALUES;

  /** The bytes that an entry takes besides its key. */
  public static final int ENTRY_BYTES = Long.BYTES + Short.BYTES;

  public final int level;
  public final int size;

  private final ByteBuffer bytes;
  private final int base;

  public BTreePage(PageReader pages, long page) {
    bytes = pages.buffer(page);
    base = pages.offset(page);
    level = bytes.getShort(base + LEVEL);
    size = bytes.getShort(base + SIZE);
  }

  /** Lays out a node from its keys end to end, and the offset of each key and of their end. */
  static ByteBuffer encode(int level, int size, byte[] keys, int[] starts, long[] values) {
    ByteBuffer page = Block.allocate(PageReader.PAGE_BYTES);
    page.putShort(LEVEL, (short) level).putShort(SIZE, (short) size);
    int firstKey = VALUES + size * ENTRY_BYTES;
    for (int i = 0; i < size; i++) {
      page.putLong(VALUES + i * Long.BYTES, values[i]);
      page.putShort(
          VALUES + size * Long.BYTES + i * Short.BYTES, (short) (firstKey + starts[i + 1]));
    }
    return page.put(firstKey, keys, 0, starts[size]);
  }

  public long value(int slot) {
    return bytes.getLong(base + VALUES + slot * Long.BYTES);
  }

  public byte[] key(int slot) {
    return key(slot, 0);
  }

  byte[] key(int slot, int start) {
    return copy(keyEnd(slot - 1) + start, keyEnd(slot));
  }

  /** Returns all keys, end to end. */
  byte[] keys() {
    return copy(keyEnd(-1), keyEnd(size - 1));
  }

  int keyLength(int slot) {
    return keyEnd(slot) - keyEnd(slot - 1);
  }

  private byte[] copy(int from, int to) {
    byte[] copy = new byte[to - from];
    bytes.get(base + from, copy);
    return copy;
  }

  private int keyEnd(int slot) {
    return slot < 0
        ? VALUES + size * ENTRY_BYTES
        : bytes.getShort(base + VALUES + size * Long.BYTES + slot * Short.BYTES);
  }

  /** Searches as {@link java.util.Arrays#binarySearch(int[], int)} does. */
  int search(byte[] key) {
    int low = 0;
    int high = size - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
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

  /** Turns the result of a search in an inner node into the slot of the child to follow. */
  static int childSlot(int found) {
    return found >= 0 ? found : -found - 2;
  }

  private int compare(int slot, byte[] key) {
    int start = keyEnd(slot - 1);
    int length = keyEnd(slot) - start;
    for (int i = 0; i < Math.min(length, key.length); i++) {
      int order = Byte.compareUnsigned(bytes.get(base + start + i), key[i]);
      if (order != 0) {
        return order;
      }
    }
    return length - key.length;
  }
}
