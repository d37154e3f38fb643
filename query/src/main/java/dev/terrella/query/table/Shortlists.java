package dev.terrella.query.table;

import dev.terrella.rtree.Node;
import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.bound.Rect;
import dev.terrella.sphere.codec.InteriorCells;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.shape.Placement;
import org.jspecify.annotations.Nullable;

/**
 * For each square degree that points are often looked up in, the few entries that may hold one. It
 * spares such a search the descent of the tree, as in "which country is this in".
 *
 * <p>Thread-safe: a race only miscounts, or makes an equal list twice.
 */
public final class Shortlists {
  /** A layer that is asked less often than this is not worth the arrays. */
  private static final int SEARCHES_TO_START = 256;

  private static final int VISITS_TO_LIST = 3;

  /** Where a square has more candidates, the tree is the quicker. */
  private static final int MOST_ENTRIES = 16;

  private static final int COLUMNS = 360;
  private static final int ROWS = 180;

  /**
   * The entries of one leaf that may meet a square, and then those of other leaves.
   *
   * @param around the slots whose polygons have the whole square in their interior
   * @param unsure the other slots
   */
  public record Shortlist(Node leaf, long around, long unsure, @Nullable Shortlist next) {}

  private static final class Squares {
    final @Nullable Shortlist[] lists = new @Nullable Shortlist[ROWS * COLUMNS];
    final byte[] visits = new byte[ROWS * COLUMNS];
  }

  private @Nullable Squares squares;
  private int searches;

  /** Returns the list for a point in a table that is not empty, or null to search its tree. */
  @Nullable Shortlist at(Vertex point, ShapeTable table) {
    Squares known = squares;
    if (known == null) {
      squares = ++searches >= SEARCHES_TO_START ? new Squares() : squares;
      return null;
    }
    int west = (int) Math.floor(point.lon);
    int south = Math.min((int) Math.floor(point.lat), ROWS / 2 - 1);
    int square = (south + ROWS / 2) * COLUMNS + west + COLUMNS / 2;
    Shortlist list = known.lists[square];
    if (list == null && known.visits[square] < VISITS_TO_LIST) {
      if (++known.visits[square] == VISITS_TO_LIST) {
        list = new Lister(table, new Rect(west, south, west + 1, south + 1)).list();
        known.lists[square] = list;
      }
    }
    return list;
  }

  /** Searches the tree for one square. */
  private static final class Lister {
    private final ShapeTable table;
    private final Node.Probe probe;
    private final Cap cap;
    private @Nullable Shortlist list;
    private int entries;

    Lister(ShapeTable table, Rect square) {
      this.table = table;
      probe = Grid.near(Grid.outward(square.box()), 0);
      cap = square.cap();
    }

    @Nullable Shortlist list() {
      Node root = table.tree.root();
      visit(root);
      return entries > MOST_ENTRIES ? null : list != null ? list : new Shortlist(root, 0, 0, null);
    }

    private void visit(Node node) {
      long around = 0;
      long unsure = 0;
      long slots = Slots.matching(node, probe);
      for (long rest = slots; rest != 0 && entries <= MOST_ENTRIES; rest &= rest - 1) {
        int slot = Long.numberOfTrailingZeros(rest);
        if (node.level() > 0) {
          visit(table.tree.child(node, slot));
          continue;
        }
        entries++;
        InteriorCells cells = table.cells(node, slot);
        Placement placement = cells == null ? Placement.UNSURE : cells.place(cap);
        around |= placement == Placement.INSIDE ? 1L << slot : 0;
        unsure |= placement == Placement.UNSURE ? 1L << slot : 0;
      }
      if ((around | unsure) != 0) {
        list = new Shortlist(node, around, unsure, list);
      }
    }
  }
}
