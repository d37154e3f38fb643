package dev.terrella.query.nearest;

import java.util.Arrays;

/**
 * The best so many of the shapes that were measured, as a heap with the worst on top. It tells a
 * search how far to reach, and which of those that tie cannot win.
 */
final class Shortest {
  private final long wanted;
  private double[] metres = new double[8];

  /** Integer ids. A string comes after all of them, and is taken to tie with any other. */
  private long[] ids = new long[8];

  private int size;

  Shortest(long wanted) {
    this.wanted = wanted;
  }

  /** Returns the greatest distance that a result can have. */
  double limitMetres() {
    return size < wanted ? Double.POSITIVE_INFINITY : metres[0];
  }

  /** Tells whether a shape at this distance or more is worse than all that are wanted. */
  boolean excludes(double leastMetres, long id) {
    return size >= wanted && isWorse(leastMetres, id, 0);
  }

  private boolean isWorse(double given, long id, int at) {
    return given > metres[at] || (given == metres[at] && id > ids[at]);
  }

  /** Takes a shape that is not excluded. */
  void add(double found, long id) {
    int at = size < wanted ? rise(found, id) : sink(found, id);
    metres[at] = found;
    ids[at] = id;
  }

  private int rise(double found, long id) {
    if (size == metres.length) {
      metres = Arrays.copyOf(metres, 2 * size);
      ids = Arrays.copyOf(ids, 2 * size);
    }
    int at = size++;
    while (at > 0 && isWorse(found, id, (at - 1) / 2)) {
      at = move((at - 1) / 2, at);
    }
    return at;
  }

  private int sink(double found, long id) {
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && isWorse(metres[child + 1], ids[child + 1], child)) {
        child++;
      }
      if (isWorse(found, id, child)) {
        break;
      }
      at = move(child, at);
    }
    return at;
  }

  private int move(int from, int to) {
    metres[to] = metres[from];
    ids[to] = ids[from];
    return from;
  }
}
