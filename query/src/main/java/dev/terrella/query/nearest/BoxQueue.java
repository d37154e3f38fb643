package dev.terrella.query.nearest;

import dev.terrella.rtree.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Boxes of R-tree nodes, least key first. Each is one long of a binary heap: a key rounded down to
 * a float, whose bits sort as an int, above the node's number and the box's.
 */
final class BoxQueue {
  private static final int BOX_BITS = 7;

  private final List<Node> nodes = new ArrayList<>();
  private long[] heap = new long[128];
  private int size;

  /** Returns the number by which a node's boxes are added. */
  int register(Node node) {
    nodes.add(node);
    return nodes.size() - 1;
  }

  /** Adds a box with a key that is not negative. */
  void add(double key, int node, int box) {
    long bits = bitsOf(key);
    long item = bits << Integer.SIZE | Integer.toUnsignedLong(node << BOX_BITS | box);
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, 2 * size);
    }
    int at = size++;
    for (; at > 0 && heap[(at - 1) / 2] > item; at = (at - 1) / 2) {
      heap[at] = heap[(at - 1) / 2];
    }
    heap[at] = item;
  }

  private static int bitsOf(double key) {
    return Math.max(0, Float.floatToRawIntBits((float) key) - 1);
  }

  /** Returns a key as the queue would give it back. */
  static double rounded(double key) {
    return Float.intBitsToFloat(bitsOf(key));
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** Returns a number no greater than any key. */
  double leastKey() {
    return Float.intBitsToFloat((int) (heap[0] >>> Integer.SIZE));
  }

  int firstNodeNumber() {
    return (int) heap[0] >>> BOX_BITS;
  }

  Node node(int number) {
    return nodes.get(number);
  }

  int firstBox() {
    return (int) heap[0] & ((1 << BOX_BITS) - 1);
  }

  void removeFirst() {
    long item = heap[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && heap[child + 1] < heap[child]) {
        child++;
      }
      if (heap[child] >= item) {
        break;
      }
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = item;
  }
}
