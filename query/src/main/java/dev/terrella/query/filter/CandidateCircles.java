package dev.terrella.query.filter;

import dev.terrella.query.question.Nearness;
import dev.terrella.query.table.Grid;
import dev.terrella.query.table.ShapeTable;
import dev.terrella.rtree.Node;
import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.codec.InteriorCells;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.figure.BoxFigure;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.shape.Placement;
import org.jspecify.annotations.Nullable;

/**
 * Per candidate: a circle is centred on the candidate's own box. If no edge of the window enters
 * it, the candidate is wholly where its centre is.
 */
public final class CandidateCircles implements CircleWay {
  private final PreparedWindow window;
  private final @Nullable Nearness nearness;
  private final boolean leavesSmallToCells;

  /**
   * Makes circles for a window.
   *
   * @param leavesSmallToCells whether a small circle that the window's cells cannot place is left
   *     unsure, without a look at the edges
   */
  public CandidateCircles(PreparedWindow window, boolean leavesSmallToCells) {
    this(window, null, leavesSmallToCells);
  }

  private CandidateCircles(
      PreparedWindow window, @Nullable Nearness nearness, boolean leavesSmallToCells) {
    this.window = window;
    this.nearness = nearness;
    this.leavesSmallToCells = leavesSmallToCells;
  }

  @Override
  public Placement place(Node node, int box) {
    Cap cap = Grid.cap(node, box);
    Placement placement = place(cap, node, box);
    boolean holdsMany = node.level() > 0 || box >= Node.FIRST_GROUP;
    return placement == Placement.UNSURE
            && holdsMany
            && nearness != null
            && isAllNear(nearness, cap)
        ? Placement.INSIDE
        : placement;
  }

  private Placement place(Cap cap, Node node, int box) {
    Cap reach = nearness == null ? cap : nearness.reachOf(cap);
    Placement placement = window.cells == null ? Placement.UNSURE : window.cells.place(reach);
    boolean isSmall = node.level() == 0 || cap.chord() <= InteriorCells.WIDEST_CHORD;
    if (placement != Placement.UNSURE || (isSmall && leavesSmallToCells)) {
      return placement;
    }
    Vertex point = node.level() == 0 ? ShapeTable.anchor(node, firstSlot(box)) : cap.centre();
    return window.figure().place(reach, point);
  }

  private static int firstSlot(int box) {
    return box < Node.FIRST_GROUP ? box : (box - Node.FIRST_GROUP) * Node.GROUP_SLOTS;
  }

  private boolean isAllNear(Nearness near, Cap cap) {
    double spareMetres = near.metres() - near.globe().mostMetres(cap.chord());
    return spareMetres > 0
        ? window.figure().isWithin(near.globe(), Shape.of(cap.centre()), spareMetres)
        : window.figure().place(cap, cap.centre()) == Placement.INSIDE;
  }

  @Override
  public CircleWay near(Nearness near) {
    return new CandidateCircles(window, near, leavesSmallToCells);
  }

  @Override
  public Circles circles() {
    return Circles.NONE;
  }

  @Override
  public String describe() {
    return window.figure() instanceof BoxFigure
        ? "a circle for each candidate, against the sides of the box"
        : "a circle for each candidate";
  }
}
