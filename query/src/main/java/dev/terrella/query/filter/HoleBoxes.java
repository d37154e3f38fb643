package dev.terrella.query.filter;

import dev.terrella.rtree.IntBox;
import dev.terrella.rtree.Node;
import java.util.Arrays;
import java.util.List;

/** The boxes of some holes, sorted along the axis on which they spread most. Immutable. */
final class HoleBoxes {
  /** The lower bounds on x, y and z, the upper ones, and the highest bound so far on the axis. */
  private static final int FIELDS = 7;

  private static final int REACH = 6;

  private final int axis;
  private final int[] boxes;

  HoleBoxes(List<IntBox> holes) {
    IntBox all = holes.get(0);
    for (IntBox hole : holes) {
      all = all.union(hole);
    }
    int[] extent = fields(all);
    int widest = 0;
    for (int other = 1; other < 3; other++) {
      if (extent[other + 3] - extent[other] > extent[widest + 3] - extent[widest]) {
        widest = other;
      }
    }
    axis = widest;
    long[] order = new long[holes.size()];
    for (int i = 0; i < order.length; i++) {
      order[i] = (long) fields(holes.get(i))[axis] << Integer.SIZE | i;
    }
    Arrays.sort(order);
    boxes = new int[FIELDS * order.length];
    int reach = Integer.MIN_VALUE;
    for (int i = 0; i < order.length; i++) {
      System.arraycopy(fields(holes.get((int) order[i])), 0, boxes, FIELDS * i, REACH);
      reach = Math.max(reach, boxes[FIELDS * i + 3 + axis]);
      boxes[FIELDS * i + REACH] = reach;
    }
  }

  private static int[] fields(IntBox box) {
    return new int[] {box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ()};
  }

  int size() {
    return boxes.length / FIELDS;
  }

  /** Tells whether any hole's box meets that of a slot or a group. */
  boolean meet(Node node, int box) {
    int low = 0;
    for (int high = size(), end = node.max(box, axis); low < high; ) {
      int middle = (low + high) >>> 1;
      if (boxes[FIELDS * middle + axis] <= end) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    int start = node.min(box, axis);
    for (int at = FIELDS * (low - 1); at >= 0 && boxes[at + REACH] >= start; at -= FIELDS) {
      if (overlaps(node, box, at, 0) && overlaps(node, box, at, 1) && overlaps(node, box, at, 2)) {
        return true;
      }
    }
    return false;
  }

  private boolean overlaps(Node node, int box, int at, int along) {
    return boxes[at + along] <= node.max(box, along)
        && boxes[at + 3 + along] >= node.min(box, along);
  }
}
