package dev.terrella.query.table;

import dev.terrella.sphere.bound.Rect;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.jspecify.annotations.Nullable;

/**
 * One index of cells over a whole layer, so that "which country is this in" is a lookup. It starts
 * from square degrees, and a cell divides four by four where points often find it unsure, down to
 * 430 m. Nothing is built for a place that nobody asks about.
 *
 * <p>Thread-safe. A reader may see an older tree, or miscount visits, and any list that it finds is
 * true of its point.
 */
final class MapCells {
  /** A layer that is asked less often than this is not worth the arrays. */
  private static final int SEARCHES_TO_START = 256;

  /** Listing a cell costs about as much as this many exact tests. */
  private static final int VISITS_TO_LIST = 6;

  private static final int COLUMNS = 360;
  private static final int ROWS = 180;
  private static final int CHILDREN = 16;

  /** A degree is this many bits of the smallest cells across. Each level uses two. */
  private static final int BITS = 8;

  private static final int SMALLEST_PER_DEGREE = 1 << BITS;

  /** With these, the index takes at most about 25 MB. */
  private static final int MOST_CELLS = 1 << 22;

  private static final int MOST_LISTS = 1 << 15;

  /**
   * A cell is the complement of its first child's index, or else the number of a list that was made
   * for it or for a larger cell. List 0 is "ask the tree".
   */
  private static final class Tree {
    final AtomicIntegerArray cells;
    final byte[] visits;
    final @Nullable Shortlist[] lists;

    Tree(int capacity, @Nullable Shortlist[] lists) {
      cells = new AtomicIntegerArray(capacity);
      visits = new byte[capacity];
      this.lists = lists;
    }
  }

  private volatile @Nullable Tree tree;
  private int searches;

  /** These two are guarded by the monitor. */
  private final Map<Shortlist, Integer> numbers = new HashMap<>();

  private int size = ROWS * COLUMNS;

  /**
   * Returns the list for a vertex's coordinates, or null to search the tree, which is not empty.
   */
  @Nullable Shortlist at(double lon, double lat, ShapeTable table) {
    Tree known = tree;
    if (known == null) {
      if (++searches >= SEARCHES_TO_START) {
        start();
      }
      return null;
    }
    // Scaling by a power of two is exact, so the point is surely in its cell.
    int column = (int) Math.floor(lon * SMALLEST_PER_DEGREE) + COLUMNS / 2 * SMALLEST_PER_DEGREE;
    int row = (int) Math.floor(lat * SMALLEST_PER_DEGREE) + ROWS / 2 * SMALLEST_PER_DEGREE;
    row = Math.min(row, ROWS * SMALLEST_PER_DEGREE - 1);
    int shift = BITS;
    int index = (row >> shift) * COLUMNS + (column >> shift);
    int cell = known.cells.get(index);
    while (cell < 0) {
      shift -= 2;
      index = ~cell + 4 * ((row >> shift) & 3) + ((column >> shift) & 3);
      cell = known.cells.get(index);
    }
    Shortlist list = known.lists[cell];
    boolean settled = list != null && list.unsure.length == 0;
    if (!settled
        && known.visits[index] < VISITS_TO_LIST
        && ++known.visits[index] == VISITS_TO_LIST) {
      refine(index, cell, new Lister(table, rect(column, row, shift)).list(list), shift);
    }
    return list;
  }

  private static Rect rect(int column, int row, int shift) {
    double side = (double) (1 << shift) / SMALLEST_PER_DEGREE;
    double west = (column >> shift) * side - COLUMNS / 2.0;
    double south = (row >> shift) * side - ROWS / 2.0;
    return new Rect(west, south, west + side, south + side);
  }

  private synchronized void start() {
    if (tree == null) {
      tree = new Tree(2 * size, new @Nullable Shortlist[MOST_LISTS]);
    }
  }

  /** Gives a cell its own list, and children that start from it unless that settles all. */
  private synchronized void refine(int index, int was, @Nullable Shortlist list, int shift) {
    Tree known = Objects.requireNonNull(tree);
    if (known.cells.get(index) != was || numbers.size() + 1 == MOST_LISTS) {
      return;
    }
    int number = list == null ? 0 : numbers.computeIfAbsent(list, unused -> numbers.size() + 1);
    known.lists[number] = list;
    if (shift == 0 || (list != null && list.unsure.length == 0) || size + CHILDREN > MOST_CELLS) {
      known.cells.set(index, number);
      return;
    }
    if (size + CHILDREN > known.cells.length()) {
      known = grown(known);
    }
    for (int child = 0; child < CHILDREN; child++) {
      known.cells.setPlain(size + child, number);
    }
    known.cells.set(index, ~size);
    size += CHILDREN;
    tree = known;
  }

  private Tree grown(Tree small) {
    Tree large = new Tree(Math.min(MOST_CELLS, 2 * size), small.lists);
    for (int i = 0; i < size; i++) {
      large.cells.setPlain(i, small.cells.get(i));
    }
    System.arraycopy(small.visits, 0, large.visits, 0, size);
    return large;
  }
}
