package dev.terrella.sphere.relate;

import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.index.Contacts;
import dev.terrella.sphere.index.Patch;
import dev.terrella.sphere.locate.Aligned;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.locate.Star;
import dev.terrella.sphere.shape.Chain;
import dev.terrella.sphere.shape.Location;
import org.jspecify.annotations.Nullable;

/**
 * Relates two shapes by looking at both around each node of their overlay.
 *
 * <p>Every stretch of edge and every face of the overlay is next to a node: a contact between the
 * shapes, the start of a chain, the end of a line, or a contact of a shape with itself. The last
 * kind matters only where seams or overlapping parts hid something from the others. Nodes that
 * cannot add a wanted bit are skipped, and the search stops when no bit is wanted.
 */
public final class Relate {
  private static final Vertex ANYWHERE = new Vertex(0, 0);

  private final Shape first;
  private final Shape second;
  private final @Nullable Condition condition;
  private final int possible;
  private final Evidence evidence = new Evidence();
  private int wanted;

  private Relate(Aligned shapes, @Nullable Condition condition) {
    first = shapes.first();
    second = shapes.second();
    this.condition = condition;
    possible = Matrix.rowsOf(first) & Matrix.columnsOf(second);
    updateWanted();
  }

  /** Returns the whole matrix. */
  public static int matrix(Shape first, Shape second) {
    return new Relate(Aligned.of(first, second), null).run();
  }

  /** Tests the matrix, finding no more of it than the condition needs. */
  public static boolean holds(Shape first, Shape second, Condition condition) {
    return holds(Aligned.of(first, second), condition);
  }

  /** Tests the matrix of shapes that are aligned already. */
  public static boolean holds(Aligned shapes, Condition condition) {
    return condition.matches(new Relate(shapes, condition).run());
  }

  private int run() {
    if (first.isEmpty() && second.isEmpty()) {
      visit(ANYWHERE);
    } else if (first.isEmpty() || second.isEmpty()) {
      visitEnds(first.isEmpty() ? Side.SECOND : Side.FIRST);
    } else {
      Side smaller = first.root().chord <= second.root().chord ? Side.FIRST : Side.SECOND;
      visitEnds(smaller);
      if (wanted != 0) {
        visitNear(smaller);
      }
    }
    if ((wanted & evidence.columnsEntered) != 0 && first.hasRings()) {
      visitSelfContacts(Side.FIRST);
    }
    if ((wanted & evidence.rowsEntered) != 0 && second.hasRings()) {
      visitSelfContacts(Side.SECOND);
    }
    return evidence.found;
  }

  private enum Side {
    FIRST,
    SECOND
  }

  private Shape shape(Side side) {
    return side == Side.FIRST ? first : second;
  }

  private Shape other(Side side) {
    return side == Side.FIRST ? second : first;
  }

  /** Returns the bits that one shape can set where the other has a given location. */
  private static int bitsWhereOtherIs(Side side, Location location) {
    return side == Side.FIRST ? Matrix.column(location) : Matrix.row(location);
  }

  /**
   * Visits the contacts and the ends of the larger shape. Most often only those near can matter.
   */
  private void visitNear(Side smaller) {
    Side larger = smaller == Side.FIRST ? Side.SECOND : Side.FIRST;
    Patch small = shape(smaller).root();
    Patch[] near = shape(larger).patchesIn(small.cap(), shape(smaller).coordinates().vertex(0));
    Contacts.Listener listener = (point, i, j) -> visit(point);
    for (Patch patch : near) {
      if (smaller == Side.FIRST
          ? Contacts.find(small, patch, listener)
          : Contacts.find(patch, small, listener)) {
        return;
      }
    }
    if ((wanted & bitsWhereOtherIs(larger, Location.EXTERIOR)) != 0) {
      visitEnds(larger);
      return;
    }
    for (Patch patch : near) {
      visitEnds(larger, patch);
    }
  }

  private void visitEnds(Side side) {
    if (wanted != 0) {
      visitEnds(side, shape(side).root());
    }
  }

  private void visitEnds(Side side, Patch patch) {
    Shape other = other(side);
    if (wanted == 0
        || ((wanted & bitsWhereOtherIs(side, Location.EXTERIOR)) == 0
            && (other.isEmpty() || !patch.meets(other.root())))) {
      return;
    }
    Chain chain = patch.chain;
    if (chain == null) {
      for (Patch child : patch.children()) {
        visitEnds(side, child);
      }
      return;
    }
    if (patch.first == chain.first()) {
      visitEnd(side, shape(side).coordinates().vertex(chain.first()));
    }
    if (patch.last == chain.last() && chain.kind() == Chain.Kind.LINE && wanted != 0) {
      visitEnd(side, shape(side).coordinates().vertex(chain.last()));
    }
  }

  private void visitEnd(Side side, Vertex point) {
    Star ofOther = Star.of(other(side), point);
    int mayAdd =
        bitsWhereOtherIs(side, ofOther.centre()) | bitsWhereOtherIs(side, ofOther.firstSector());
    if ((wanted & mayAdd) != 0 || !ofOther.spokes().isEmpty()) {
      Star own = Star.of(shape(side), point);
      evidence.add(point, side == Side.FIRST ? own : ofOther, side == Side.FIRST ? ofOther : own);
      updateWanted();
    }
  }

  /** Visits where a shape meets itself, other than where one edge simply follows another. */
  private void visitSelfContacts(Side side) {
    Patch root = shape(side).root();
    Contacts.findWithin(root, (point, i, j) -> visit(point));
  }

  /** Tells whether nothing more is wanted. */
  private boolean visit(Vertex point) {
    evidence.add(point, Star.of(first, point), Star.of(second, point));
    updateWanted();
    return wanted == 0;
  }

  private void updateWanted() {
    wanted =
        condition == null ? possible & ~evidence.found : condition.wanted(evidence.found, possible);
  }
}
