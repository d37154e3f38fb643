package dev.terrella.query.filter;

import dev.terrella.query.question.Topology;
import dev.terrella.query.table.EncodedShape;
import dev.terrella.query.table.Grid;
import dev.terrella.query.table.ShapeTable;
import dev.terrella.query.table.Slots;
import dev.terrella.rtree.IntBox;
import dev.terrella.rtree.Node;
import dev.terrella.sphere.bound.Box;
import dev.terrella.sphere.index.Slivers;
import dev.terrella.sphere.locate.Bounds;
import org.jspecify.annotations.Nullable;

/** The first filter: which boxes can stand in the asked relation to the window's box. */
public final class PrimaryFilter {
  /**
   * Covers the rounding of two boxes, the centimetre by which a curved window's shape strays, and
   * the bulge of the arcs that stand for a straight edge along a parallel.
   */
  private static final int SLACK_STEPS =
      Grid.SLACK_STEPS + 2 + (int) (Slivers.DEEPEST_CHORD * Grid.STEPS);

  public static final PrimaryFilter EVERYTHING =
      new PrimaryFilter(Node.Probe.meeting(IntBox.ALL), false, null);

  /** No box of unit vectors is this large. */
  public static final PrimaryFilter NOTHING =
      new PrimaryFilter(Node.Probe.holding(IntBox.ALL), false, null);

  private final Node.Probe probe;
  private final boolean holding;

  /** A box that the box of a shape within the window cannot leave. */
  private final @Nullable IntBox limit;

  private PrimaryFilter(Node.Probe probe, boolean holding, @Nullable IntBox limit) {
    this.probe = probe;
    this.holding = holding;
    this.limit = limit;
  }

  /** Returns the filter for a relation, on a box that holds the window. */
  public static PrimaryFilter of(Topology topology, PreparedWindow window, IntBox box) {
    IntBox limit = topology.needsWithin ? Grid.grown(box, SLACK_STEPS) : null;
    if (!topology.reversed().needsWithin || window.point != null) {
      return new PrimaryFilter(Node.Probe.meeting(box), false, limit);
    }
    Bounds bounds = window.bounds();
    Box part =
        bounds.tight()
            ? bounds.box()
            : Box.of(window.figure().shape().coordinates().vertex(bounds.anchor()));
    return new PrimaryFilter(
        Node.Probe.holding(Grid.grown(Grid.outward(part), -SLACK_STEPS)), true, limit);
  }

  /** Returns the filter for the shapes within a chord of a box. */
  public static PrimaryFilter near(IntBox box, double chord) {
    return new PrimaryFilter(Grid.near(box, chord), false, null);
  }

  /** Returns a bit for each slot of a node that passes. */
  public long match(Node node) {
    long slots = Slots.matching(node, probe);
    return limit == null || node.level() > 0 ? slots : within(limit, node, slots);
  }

  /** Tells whether one slot may pass. */
  public boolean mayPass(Node node, int slot) {
    return node.matches(slot, probe);
  }

  private static long within(IntBox limit, Node leaf, long slots) {
    long kept = slots;
    for (long rest = slots; rest != Slots.NONE; rest = Slots.withoutFirst(rest)) {
      int slot = Slots.first(rest);
      if (ShapeTable.has(leaf, slot, EncodedShape.TIGHT) && !limit.holds(leaf.box(slot))) {
        kept = Slots.without(kept, Slots.only(slot));
      }
    }
    return kept;
  }

  public String describe() {
    if (limit == null) {
      return holding ? "boxes that hold the window's box" : "boxes that meet the window's box";
    }
    return holding ? "boxes that match the window's box" : "boxes within the window's box";
  }
}
