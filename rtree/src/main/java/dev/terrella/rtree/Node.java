package dev.terrella.rtree;

import dev.terrella.storage.page.PageReader;
import java.nio.ByteBuffer;

/**
 * A view of one node's page, and the only class that knows its layout.
 *
 * <p>A node has up to 64 slots in groups of 8 consecutive ones. Each group has a box of its own, so
 * a page is searched as two levels of fan-out 8. That pays only if neighbours in space are
 * neighbours in slot order, which is the writer's job.
 *
 * <p>Boxes are numbered: those of the slots from 0, those of the groups from {@link #FIRST_GROUP}.
 */
public final class Node {
  /** The most slots in a node. */
  public static final int CAPACITY = 64;

  /** The slots in a group. */
  public static final int GROUP_SLOTS = 8;

  /** The number of the first group's box. */
  public static final int FIRST_GROUP = CAPACITY;

  private static final int GROUPS = CAPACITY / GROUP_SLOTS;
  private static final int BOX_BYTES = 6 * Integer.BYTES;

  private static final int LEVEL = PageReader.HEADER_BYTES;
  private static final int SIZE = LEVEL + Short.BYTES;
  private static final int BOXES = 64;
  private static final int KEYS = BOXES + (CAPACITY + GROUPS) * BOX_BYTES;
  private static final int LINKS = KEYS + CAPACITY * Long.BYTES;
  private static final int POINTS = LINKS + CAPACITY * Long.BYTES;
  private static final int FLAGS = POINTS + CAPACITY * 2 * Double.BYTES;

  /**
   * A box is six lanes, {@code BIAS + min} for x, y, z and then {@code BIAS - max}. Each has its
   * top bit clear, so two are compared in one 64-bit subtraction, and all in the same direction.
   */
  private static final int BIAS = 1 << 30;

  private static final long TOP_BITS = 0x8000_0000_8000_0000L;

  private static final byte[] BLANK = new byte[PageReader.PAGE_BYTES];

  private final ByteBuffer bytes;
  private final int base;

  Node(ByteBuffer bytes, int base) {
    this.bytes = bytes;
    this.base = base;
  }

  /** A box made ready to be tested against many. */
  public static final class Probe {
    private final long first;
    private final long second;
    private final long third;

    /** A box passes if it starts at or before the first corner and ends at or after the second. */
    private Probe(int x1, int y1, int z1, int x2, int y2, int z2) {
      first = lanes(BIAS + x1, BIAS + y1) | TOP_BITS;
      second = lanes(BIAS + z1, BIAS - x2) | TOP_BITS;
      third = lanes(BIAS - y2, BIAS - z2) | TOP_BITS;
    }

    /** Returns a probe for the boxes that meet the given one. */
    public static Probe meeting(IntBox box) {
      return new Probe(box.maxX(), box.maxY(), box.maxZ(), box.minX(), box.minY(), box.minZ());
    }

    /** Returns a probe for the boxes that hold the given one. */
    public static Probe holding(IntBox box) {
      return new Probe(box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ());
    }
  }

  private static long lanes(int low, int high) {
    return (long) high << 32 | low;
  }

  /** Returns the height above the leaves: 0 for a leaf. */
  public int level() {
    return bytes.getShort(base + LEVEL);
  }

  /** Returns the number of slots in use. */
  public int size() {
    return bytes.getShort(base + SIZE);
  }

  /** Returns the number of groups in use. */
  public int groupCount() {
    return (size() + GROUP_SLOTS - 1) / GROUP_SLOTS;
  }

  /** Returns a bit for each group in which a slot may pass the probe. */
  public int matchGroups(Probe probe) {
    return match(FIRST_GROUP, probe);
  }

  /** Returns a bit for each slot of the group, counted from its first, that passes the probe. */
  public int matchSlots(int group, Probe probe) {
    return match(group * GROUP_SLOTS, probe);
  }

  /** Tells whether one slot passes the probe. */
  public boolean matches(int slot, Probe probe) {
    return passes(boxAt(slot), probe) != 0;
  }

  private int match(int firstBox, Probe probe) {
    int at = boxAt(firstBox);
    int matches = 0;
    for (int i = 0; i < GROUP_SLOTS; i++) {
      matches |= passes(at + i * BOX_BYTES, probe) << i;
    }
    return matches & usedMask(firstBox);
  }

  /** Returns 1 if the box at an offset passes, and otherwise 0. */
  private int passes(int at, Probe probe) {
    long lanes =
        (probe.first - bytes.getLong(at))
            & (probe.second - bytes.getLong(at + Long.BYTES))
            & (probe.third - bytes.getLong(at + 2 * Long.BYTES));
    return (int) ((lanes & (lanes << 32)) >>> 63);
  }

  private int usedMask(int firstBox) {
    int used = firstBox == FIRST_GROUP ? groupCount() : Math.min(GROUP_SLOTS, size() - firstBox);
    return (1 << used) - 1;
  }

  private int boxAt(int box) {
    return base + BOXES + box * BOX_BYTES;
  }

  /** Returns a box's lower bound on axis 0, 1 or 2. */
  public int min(int box, int axis) {
    return bytes.getInt(boxAt(box) + axis * Integer.BYTES) - BIAS;
  }

  /** Returns a box's upper bound on axis 0, 1 or 2. */
  public int max(int box, int axis) {
    return BIAS - bytes.getInt(boxAt(box) + (3 + axis) * Integer.BYTES);
  }

  /** Returns the box of a slot or a group. */
  public IntBox box(int box) {
    return new IntBox(min(box, 0), min(box, 1), min(box, 2), max(box, 0), max(box, 1), max(box, 2));
  }

  /** Returns the number of leaf entries under a slot of an inner node. */
  public long total(int slot) {
    return bytes.getLong(base + KEYS + slot * Long.BYTES);
  }

  long childPage(int slot) {
    return bytes.getLong(base + LINKS + slot * Long.BYTES);
  }

  /** Returns {@link Entry#id} of a leaf's slot. */
  public long id(int slot) {
    return bytes.getLong(base + KEYS + slot * Long.BYTES);
  }

  /** Returns {@link Entry#record} of a leaf's slot. */
  public long record(int slot) {
    return bytes.getLong(base + LINKS + slot * Long.BYTES);
  }

  /** Returns {@link Entry#lon} of a leaf's slot. */
  public double lon(int slot) {
    return bytes.getDouble(base + POINTS + slot * 2 * Double.BYTES);
  }

  /** Returns {@link Entry#lat} of a leaf's slot. */
  public double lat(int slot) {
    return bytes.getDouble(base + POINTS + (slot * 2 + 1) * Double.BYTES);
  }

  /** Returns {@link Entry#flags} of a leaf's slot. */
  public int flags(int slot) {
    return bytes.getChar(base + FLAGS + slot * Character.BYTES);
  }

  /** Returns all of a leaf's slot. */
  public Entry entry(int slot) {
    return new Entry(box(slot), id(slot), record(slot), lon(slot), lat(slot), flags(slot));
  }

  /** Lays out a node in a little-endian page, with its slots in the given order. */
  static void write(ByteBuffer page, Draft draft, int[] order) {
    page.put(0, BLANK);
    page.putShort(LEVEL, (short) draft.level()).putShort(SIZE, (short) draft.size());
    for (int slot = 0; slot < draft.size(); slot++) {
      int from = order[slot];
      writeBox(page, slot, draft.box(from));
      page.putLong(KEYS + slot * Long.BYTES, draft.key(from));
      page.putLong(LINKS + slot * Long.BYTES, draft.link(from));
      if (draft.level() == 0) {
        page.putDouble(POINTS + slot * 2 * Double.BYTES, draft.lon(from));
        page.putDouble(POINTS + (slot * 2 + 1) * Double.BYTES, draft.lat(from));
        page.putChar(FLAGS + slot * Character.BYTES, (char) draft.flags(from));
      }
    }
    for (int first = 0; first < draft.size(); first += GROUP_SLOTS) {
      int end = Math.min(draft.size(), first + GROUP_SLOTS);
      writeBox(page, FIRST_GROUP + first / GROUP_SLOTS, draft.bounds(order, first, end));
    }
  }

  private static void writeBox(ByteBuffer page, int number, IntBox box) {
    int at = BOXES + number * BOX_BYTES;
    page.putLong(at, lanes(BIAS + box.minX(), BIAS + box.minY()));
    page.putLong(at + Long.BYTES, lanes(BIAS + box.minZ(), BIAS - box.maxX()));
    page.putLong(at + 2 * Long.BYTES, lanes(BIAS - box.maxY(), BIAS - box.maxZ()));
  }
}
