package dev.terrella.query.filter;

import dev.terrella.query.question.Nearness;
import dev.terrella.query.question.Topology;
import dev.terrella.query.table.EncodedShape;
import dev.terrella.query.table.ShapeTable;
import dev.terrella.rtree.Node;
import dev.terrella.sphere.codec.InteriorCells;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.relate.Verdict;
import dev.terrella.sphere.shape.Location;
import dev.terrella.sphere.shape.Placement;
import org.jspecify.annotations.Nullable;

/**
 * The second filter: settles subtrees and entries from their boxes, without reading a shape's
 * edges. It may answer "unsure", and never answers wrongly. It uses the ways that the planner gives
 * it, and the cells of large stored polygons. One search owns it.
 */
public final class InteriorCircleFilter {
  private final ShapeTable table;
  private final PreparedWindow window;
  private final Topology topology;
  private final @Nullable Nearness nearness;
  private final CircleOdds odds;

  /** Each way has a field of its own class, so that no call for a candidate is dispatched. */
  private ShrunkCircles shrunk = ShrunkCircles.NONE;

  private @Nullable HoleBoxCircles holeBoxes;
  private @Nullable CandidateCircles perCandidate;

  public InteriorCircleFilter(
      ShapeTable table,
      PreparedWindow window,
      Topology topology,
      @Nullable Nearness nearness,
      CircleOdds odds) {
    this.table = table;
    this.window = window;
    this.topology = topology;
    this.nearness = nearness;
    this.odds = odds;
  }

  /** Uses a way from here on. Circles for each candidate go with either of the others. */
  public void use(CircleWay given) {
    CircleWay way = nearness == null ? given : given.near(nearness);
    if (way instanceof ShrunkCircles circles) {
      shrunk = circles;
    } else if (way instanceof HoleBoxCircles circles) {
      holeBoxes = circles;
    } else {
      perCandidate = (CandidateCircles) way;
    }
  }

  /**
   * Judges all that is under a group of slots, or under a slot of an inner node.
   *
   * @param withOwnCircle whether to centre a circle on it, if the window's leave it unsure
   */
  public Verdict judgeMany(Node node, int box, boolean withOwnCircle) {
    Placement placement = placeInWindowCircles(node, box);
    if (placement == Placement.UNSURE && withOwnCircle && perCandidate != null) {
      placement = perCandidate.place(node, box);
    }
    return topology.when(placement);
  }

  /** Judges an entry, likewise. A point has no extent to draw a circle around. */
  public Verdict judgeEntry(Node leaf, int slot, boolean withOwnCircle) {
    Placement placement = placeInWindowCircles(leaf, slot);
    if (placement != Placement.UNSURE) {
      return topology.when(placement);
    }
    if (ShapeTable.has(leaf, slot, EncodedShape.POINT)) {
      return topology.when(placeInWindowCells(leaf, slot));
    }
    if (withOwnCircle && perCandidate != null) {
      placement = perCandidate.place(leaf, slot);
      if (placement != Placement.UNSURE && nearness == null) {
        Location anchor = placement == Placement.INSIDE ? Location.INTERIOR : Location.EXTERIOR;
        odds.note(topology.whenAnchorIs(anchor) == Verdict.UNSURE);
      }
    }
    return placement != Placement.UNSURE ? topology.when(placement) : judgeByItsCells(leaf, slot);
  }

  private Placement placeInWindowCircles(Node node, int box) {
    return holeBoxes != null ? holeBoxes.place(node, box) : shrunk.place(node, box);
  }

  private Placement placeInWindowCells(Node leaf, int slot) {
    if (window.cells == null) {
      return Placement.UNSURE;
    }
    Vertex point = ShapeTable.anchor(leaf, slot);
    Placement placement = window.cells.place(point.x, point.y, point.z);
    return nearness != null && placement == Placement.OUTSIDE ? Placement.UNSURE : placement;
  }

  /** Works the other way round: places the window among the cells of a large stored polygon. */
  private Verdict judgeByItsCells(Node leaf, int slot) {
    InteriorCells cells = table.cells(leaf, slot);
    if (cells == null) {
      return Verdict.UNSURE;
    }
    Vertex point = window.point;
    Placement placement =
        point != null && nearness == null
            ? cells.place(point.x, point.y, point.z)
            : cells.place(nearness == null ? window.cap() : nearness.reachOf(window.cap()));
    return topology.reversed().when(placement);
  }

  private CircleWay windowWay() {
    return holeBoxes != null ? holeBoxes : shrunk;
  }

  /** Returns the window's circles that are in use. */
  public Circles circles() {
    return windowWay().circles();
  }

  /** Words the ways that are in use. */
  public String describe() {
    if (perCandidate == null) {
      return windowWay().describe();
    }
    return (circles().isEmpty() ? "" : windowWay().describe() + ", then ")
        + perCandidate.describe();
  }
}
