package dev.terrella.rtree;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A node in memory, on its way to a page. It has room for one slot too many, which is how a node
 * overflows. A leaf's slot has an id for its key and a record for its link; an inner node's has a
 * total and a page, or a draft in place of the page.
 */
final class Draft {
  private static final int BOUNDS = 6;
  private static final int KEY = 0;
  private static final int LINK = 1;
  private static final int LON = 2;
  private static final int LAT = 3;
  private static final int FLAGS = 4;

  private final int level;
  private final int stride;
  private final int[] boxes;
  private final long[] values;
  private final @Nullable Draft[] children;
  private int size;

  Draft(int level) {
    this(level, Node.CAPACITY + 1);
  }

  Draft(int level, int room) {
    this.level = level;
    stride = level == 0 ? FLAGS + 1 : LINK + 1;
    boxes = new int[room * BOUNDS];
    values = new long[room * stride];
    children = new Draft[level == 0 ? 0 : room];
  }

  /** Copies a page, keeping the order of its slots. */
  static Draft of(Node node) {
    Draft draft = new Draft(node.level());
    draft.size = node.size();
    for (int slot = 0; slot < draft.size; slot++) {
      for (int axis = 0; axis < 3; axis++) {
        draft.boxes[slot * BOUNDS + axis] = node.min(slot, axis);
        draft.boxes[slot * BOUNDS + 3 + axis] = node.max(slot, axis);
      }
      int at = slot * draft.stride;
      if (draft.level == 0) {
        draft.values[at + KEY] = node.id(slot);
        draft.values[at + LINK] = node.record(slot);
        draft.values[at + LON] = Double.doubleToRawLongBits(node.lon(slot));
        draft.values[at + LAT] = Double.doubleToRawLongBits(node.lat(slot));
        draft.values[at + FLAGS] = node.flags(slot);
      } else {
        draft.values[at + KEY] = node.total(slot);
        draft.values[at + LINK] = node.childPage(slot);
      }
    }
    return draft;
  }

  int level() {
    return level;
  }

  int size() {
    return size;
  }

  int min(int slot, int axis) {
    return boxes[slot * BOUNDS + axis];
  }

  int max(int slot, int axis) {
    return boxes[slot * BOUNDS + 3 + axis];
  }

  /** Returns twice the centre of a slot's box on an axis. */
  int doubledCentre(int slot, int axis) {
    return min(slot, axis) + max(slot, axis);
  }

  IntBox box(int slot) {
    int at = slot * BOUNDS;
    return new IntBox(
        boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3], boxes[at + 4], boxes[at + 5]);
  }

  /** Tells, with a single branch for the caller, whether a slot's box holds the given one. */
  boolean holds(int slot, IntBox box) {
    int at = slot * BOUNDS;
    int below =
        (box.minX() - boxes[at]) | (box.minY() - boxes[at + 1]) | (box.minZ() - boxes[at + 2]);
    int above =
        (boxes[at + 3] - box.maxX()) | (boxes[at + 4] - box.maxY()) | (boxes[at + 5] - box.maxZ());
    return (below | above) >= 0;
  }

  /** Returns the union of the boxes of a draft that is not empty. */
  IntBox bounds() {
    return bounds(SlotOrder.UNCHANGED, 0, size);
  }

  /** Returns the union of the boxes of the slots that a range of an order names. */
  IntBox bounds(int[] order, int from, int to) {
    int minX = Integer.MAX_VALUE;
    int minY = Integer.MAX_VALUE;
    int minZ = Integer.MAX_VALUE;
    int maxX = Integer.MIN_VALUE;
    int maxY = Integer.MIN_VALUE;
    int maxZ = Integer.MIN_VALUE;
    for (int i = from; i < to; i++) {
      int at = order[i] * BOUNDS;
      minX = Math.min(minX, boxes[at]);
      minY = Math.min(minY, boxes[at + 1]);
      minZ = Math.min(minZ, boxes[at + 2]);
      maxX = Math.max(maxX, boxes[at + 3]);
      maxY = Math.max(maxY, boxes[at + 4]);
      maxZ = Math.max(maxZ, boxes[at + 5]);
    }
    return new IntBox(minX, minY, minZ, maxX, maxY, maxZ);
  }

  long key(int slot) {
    return values[slot * stride + KEY];
  }

  long link(int slot) {
    return values[slot * stride + LINK];
  }

  double lon(int slot) {
    return Double.longBitsToDouble(values[slot * stride + LON]);
  }

  double lat(int slot) {
    return Double.longBitsToDouble(values[slot * stride + LAT]);
  }

  int flags(int slot) {
    return (int) values[slot * stride + FLAGS];
  }

  /** Returns the number of leaf entries in or under a slot. */
  long total(int slot) {
    return level == 0 ? 1 : key(slot);
  }

  long total() {
    if (level == 0) {
      return size;
    }
    long total = 0;
    for (int slot = 0; slot < size; slot++) {
      total += key(slot);
    }
    return total;
  }

  /** Returns the draft under a slot of an inner node, or null if the child is on its page. */
  @Nullable Draft child(int slot) {
    return children[slot];
  }

  void setChild(int slot, Draft child) {
    children[slot] = child;
  }

  void setChildPage(int slot, long page) {
    children[slot] = null;
    setLink(slot, page);
  }

  void setLink(int slot, long link) {
    values[slot * stride + LINK] = link;
  }

  void add(Entry entry) {
    set(size++, entry);
  }

  void add(IntBox box, long page, long total) {
    setBox(size, box);
    values[size * stride + KEY] = total;
    setChildPage(size++, page);
  }

  void add(Draft child) {
    children[size] = child;
    refresh(size++);
  }

  /** Adds a copy of a slot of another draft of this level. */
  void add(Draft other, int slot) {
    copy(other, slot, size++);
  }

  /** Adds copies of all slots of another leaf to a leaf. */
  void addAll(Draft leaf) {
    System.arraycopy(leaf.boxes, 0, boxes, size * BOUNDS, leaf.size * BOUNDS);
    System.arraycopy(leaf.values, 0, values, size * stride, leaf.size * stride);
    size += leaf.size;
  }

  void set(int slot, Entry entry) {
    setBox(slot, entry.box());
    int at = slot * stride;
    values[at + KEY] = entry.id();
    values[at + LINK] = entry.record();
    values[at + LON] = Double.doubleToRawLongBits(entry.lon());
    values[at + LAT] = Double.doubleToRawLongBits(entry.lat());
    values[at + FLAGS] = entry.flags();
  }

  /** Removes a slot, whose place the last one takes. */
  void remove(int slot) {
    copy(this, --size, slot);
  }

  /** Accounts for entries that are about to be added under a slot. */
  void grow(int slot, IntBox box, long entries) {
    setBox(slot, box(slot).union(box));
    values[slot * stride + KEY] += entries;
  }

  /** Takes a slot's box and total afresh from the draft under it. */
  void refresh(int slot) {
    Draft child = Objects.requireNonNull(children[slot]);
    setBox(slot, child.bounds());
    values[slot * stride + KEY] = child.total();
  }

  /** Moves the slots that an order names from some index on into a new draft with so much room. */
  Draft cutOff(int[] order, int from, int room) {
    Draft cut = new Draft(level, room);
    boolean[] gone = new boolean[size];
    for (int i = from; i < size; i++) {
      cut.add(this, order[i]);
      gone[order[i]] = true;
    }
    for (int slot = size - 1; slot >= 0; slot--) {
      if (gone[slot]) {
        remove(slot);
      }
    }
    return cut;
  }

  private void copy(Draft source, int from, int to) {
    System.arraycopy(source.boxes, from * BOUNDS, boxes, to * BOUNDS, BOUNDS);
    System.arraycopy(source.values, from * stride, values, to * stride, stride);
    if (level > 0) {
      children[to] = source.children[from];
    }
  }

  private void setBox(int slot, IntBox box) {
    int at = slot * BOUNDS;
    boxes[at] = box.minX();
    boxes[at + 1] = box.minY();
    boxes[at + 2] = box.minZ();
    boxes[at + 3] = box.maxX();
    boxes[at + 4] = box.maxY();
    boxes[at + 5] = box.maxZ();
  }
}
