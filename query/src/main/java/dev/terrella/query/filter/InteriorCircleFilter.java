package dev.terrella.query.filter;

import dev.terrella.query.question.Nearness;
import dev.terrella.query.question.Strategy;
import dev.terrella.query.question.Topology;
import dev.terrella.query.table.EncodedShape;
import dev.terrella.query.table.Grid;
import dev.terrella.query.table.ShapeTable;
import dev.terrella.rtree.Node;
import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.codec.InteriorCells;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.figure.BoxFigure;
import dev.terrella.sphere.figure.CircleFigure;
import dev.terrella.sphere.figure.Figure;
import dev.terrella.sphere.figure.ShapeFigure;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.relate.Verdict;
import dev.terrella.sphere.shape.Chain;
import dev.terrella.sphere.shape.Location;
import dev.terrella.sphere.shape.Placement;
import org.jspecify.annotations.Nullable;

/**
 * The second filter: settles subtrees and entries from their boxes, without reading a shape's
 * edges. It may answer "unsure", and never answers wrongly. One search owns it.
 */
public final class InteriorCircleFilter {
  /** Left to itself, the filter starts once the exact tests ahead would cost about this many. */
  private static final int WORTHWHILE_TESTS = 12;

  /** Against this many vertices, finding circles costs little beside preparing the window. */
  private static final int LARGE_WINDOW_VERTICES = 2048;

  /** More holes than this make the sorted boxes slower than a circle for each candidate. */
  private static final int FEW_HOLES = 32;

  /**
   * Among more rings than this, a circle that no edge enters is too small to pay for finding it.
   */
  private static final int CROWDED_CHAINS = 4096;

  private final ShapeTable table;
  private final PreparedWindow window;
  private final Topology topology;
  private final @Nullable Nearness nearness;
  private final Strategy strategy;
  private final CircleOdds odds;

  /** Null until the filter starts. */
  private @Nullable Circles circles;

  private boolean perCandidate;
  private int testsAhead;

  public InteriorCircleFilter(
      ShapeTable table,
      PreparedWindow window,
      Topology topology,
      @Nullable Nearness nearness,
      Strategy strategy,
      CircleOdds odds) {
    this.table = table;
    this.window = window;
    this.topology = topology;
    this.nearness = nearness;
    this.strategy = strategy;
    this.odds = odds;
  }

  /** Learns which slots of a node passed the primary filter, and tells whether to place them. */
  public boolean expect(Node node, long slots) {
    if (circles != null) {
      return true;
    }
    if (strategy == Strategy.NONE || window.point != null) {
      return false;
    }
    int passed = Long.bitCount(slots);
    testsAhead += node.level() == 0 ? passed : passed > 4 ? WORTHWHILE_TESTS : 0;
    if (strategy != Strategy.AUTO || testsAhead >= WORTHWHILE_TESTS || isCheapToStart()) {
      start();
    }
    return circles != null;
  }

  private boolean isCheapToStart() {
    return !(window.figure() instanceof ShapeFigure plain)
        || window.cells != null
        || plain.shape().vertexCount() >= LARGE_WINDOW_VERTICES;
  }

  private void start() {
    Figure figure = window.figure();
    boolean auto = strategy == Strategy.AUTO;
    perCandidate =
        figure instanceof BoxFigure
            || ((auto || strategy == Strategy.PER_CANDIDATE)
                && (nearness != null || !(figure instanceof CircleFigure)));
    Circles found;
    if (auto && (window.cells != null || chainsOf(figure) > CROWDED_CHAINS)) {
      found = Circles.NONE;
    } else if (strategy == Strategy.HOLE_BOXES || (auto && hasFewHoles(figure))) {
      found = window.wholeCircles();
    } else {
      found = window.shrunkCircles();
    }
    perCandidate &= !(auto && nearness == null && found.fillWindow() && !isCheapToStart());
    circles =
        nearness == null
            ? found
            : found.grown(
                nearness.globe().chordSurelyWithin(nearness.metres()),
                nearness.globe().chordSurelyBeyond(nearness.metres()));
  }

  private static int chainsOf(Figure figure) {
    return figure instanceof ShapeFigure plain ? plain.shape().chains().size() : 1;
  }

  private static boolean hasFewHoles(Figure figure) {
    return figure instanceof ShapeFigure plain
        && plain.shape().has(Chain.Kind.HOLE)
        && plain.shape().chains().size() <= FEW_HOLES;
  }

  /** Judges all that is under a group of slots, or under a slot of an inner node. */
  public Verdict judgeMany(Node node, int box) {
    Placement placement = circles == null ? Placement.UNSURE : circles.place(node, box);
    if (placement == Placement.UNSURE && perCandidate && (node.level() > 0 || paysInLeaf())) {
      Cap cap = Grid.cap(node, box);
      placement = placeAlone(cap, node, box);
      if (placement == Placement.UNSURE && nearness != null && isAllNear(nearness, cap)) {
        placement = Placement.INSIDE;
      }
    }
    return topology.when(placement);
  }

  /** Tells whether a circle for a leaf's group or entry is likely to cost less than exact tests. */
  private boolean paysInLeaf() {
    return strategy != Strategy.AUTO
        || odds.areGood()
        || window.cells != null
        || window.figure() instanceof BoxFigure;
  }

  private static int firstSlot(int box) {
    return box < Node.FIRST_GROUP ? box : (box - Node.FIRST_GROUP) * Node.GROUP_SLOTS;
  }

  /** Judges an entry. */
  public Verdict judgeEntry(Node leaf, int slot) {
    Placement placement = circles == null ? Placement.UNSURE : circles.place(leaf, slot);
    if (placement != Placement.UNSURE) {
      return topology.when(placement);
    }
    if (ShapeTable.has(leaf, slot, EncodedShape.POINT)) {
      // A circle of its own would cost a point more than its exact test.
      return topology.when(placePoint(leaf, slot));
    }
    if (perCandidate && paysInLeaf()) {
      placement = placeAlone(Grid.cap(leaf, slot), leaf, slot);
      if (placement != Placement.UNSURE && nearness == null) {
        Location anchor = placement == Placement.INSIDE ? Location.INTERIOR : Location.EXTERIOR;
        odds.note(topology.whenAnchorIs(anchor) == Verdict.UNSURE);
      }
    }
    return placement != Placement.UNSURE || strategy == Strategy.NONE
        ? topology.when(placement)
        : judgeByItsCells(leaf, slot);
  }

  private Placement placePoint(Node leaf, int slot) {
    if (window.cells == null || circles == null) {
      return Placement.UNSURE;
    }
    Vertex point = ShapeTable.anchor(leaf, slot);
    return unlessMerelyOutside(window.cells.place(point.x, point.y, point.z));
  }

  private Placement unlessMerelyOutside(Placement placement) {
    return nearness != null && placement == Placement.OUTSIDE ? Placement.UNSURE : placement;
  }

  /** Centres a circle on the candidate itself. */
  private Placement placeAlone(Cap cap, Node node, int box) {
    Cap reach = withReach(cap);
    Placement placement = window.cells == null ? Placement.UNSURE : window.cells.place(reach);
    boolean isSmall = node.level() == 0 || cap.chord() <= InteriorCells.WIDEST_CHORD;
    if (placement != Placement.UNSURE || (isSmall && prefersCells())) {
      return placement;
    }
    Vertex point = node.level() == 0 ? ShapeTable.anchor(node, firstSlot(box)) : cap.centre();
    return window.figure().place(reach, point);
  }

  /** Cells are about as fine as edges, so a small circle that they cannot place is seldom clear. */
  private boolean prefersCells() {
    return window.cells != null && nearness == null && strategy == Strategy.AUTO;
  }

  private Cap withReach(Cap cap) {
    return nearness == null
        ? cap
        : cap.withChord(cap.chord() + nearness.globe().chordSurelyBeyond(nearness.metres()));
  }

  private boolean isAllNear(Nearness near, Cap cap) {
    double spareMetres = near.metres() - near.globe().mostMetres(cap.chord());
    return spareMetres > 0
        ? window.figure().isWithin(near.globe(), Shape.of(cap.centre()), spareMetres)
        : window.figure().place(cap, cap.centre()) == Placement.INSIDE;
  }

  /** Works the other way round: places the window among the cells of a large stored polygon. */
  private Verdict judgeByItsCells(Node leaf, int slot) {
    InteriorCells cells = table.cells(leaf, slot);
    if (cells == null) {
      return Verdict.UNSURE;
    }
    Vertex point = window.point;
    return topology
        .reversed()
        .when(
            point != null && nearness == null
                ? cells.place(point.x, point.y, point.z)
                : cells.place(withReach(window.cap())));
  }

  /** Returns the circles that the search used. */
  public Circles circles() {
    return circles == null ? Circles.NONE : circles;
  }

  public String describe() {
    if (strategy == Strategy.NONE) {
      return "none, as asked";
    }
    if (circles == null) {
      return "the cells of large stored polygons only; too few candidates to pay for circles";
    }
    if (window.figure() instanceof BoxFigure) {
      return "a circle for each candidate, against the sides of the box";
    }
    if (perCandidate && circles.isEmpty()) {
      return "a circle for each candidate";
    }
    return circles.inside.size()
        + " accepting and "
        + circles.outside.size()
        + " rejecting circles, "
        + (circles.holeCount() > 0
            ? "with the boxes of " + circles.holeCount() + " holes"
            : "shrunk to the nearest edge")
        + (perCandidate ? ", then a circle for each candidate" : "");
  }
}
