package dev.terrella.read;

import dev.terrella.FeatureId;
import dev.terrella.Overview;
import dev.terrella.query.table.Grid;
import dev.terrella.query.table.ShapeTable;
import dev.terrella.rtree.Node;
import dev.terrella.source.LayerSource;
import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.exact.Vertex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/** Descends the R-tree only until boxes are too small to see into, and takes their totals. */
public final class OverviewSearch {
  private static final int MOST_CLUSTERS = 12_000;

  /** Once the sketches hold so many vertices, the smaller features are clustered. */
  private static final int MOST_VERTICES = 150_000;

  /** How many times finer than a cluster a sketch is. */
  private static final int SKETCH_DETAIL = 3;

  private static final int SMALL_GRAINS = 8;

  private record Large(Node leaf, int slot, int sideSteps) {}

  private final ShapeTable table;
  private final Vertex centre;
  private final double reachChordSquared;
  private final int grainSteps;
  private final int mostSketches;
  private final Clusters clusters;
  private final PriorityQueue<Large> largest =
      new PriorityQueue<>(Comparator.comparingInt(Large::sideSteps));

  private OverviewSearch(
      ShapeTable table, Vertex centre, double reachRadians, double grainRadians, int mostSketches) {
    this.table = table;
    this.centre = centre;
    this.mostSketches = mostSketches;
    reachChordSquared = Math.pow(Cap.chordOf(reachRadians) + Cap.PADDING, 2);
    grainSteps = (int) Math.max(2 * Grid.SLACK_STEPS + 1, Cap.chordOf(grainRadians) * Grid.STEPS);
    clusters = new Clusters(grainSteps, MOST_CLUSTERS);
  }

  public static Overview of(
      LayerSource source, Vertex centre, double reachRadians, double grainRadians, int most) {
    ShapeTable table = source.table();
    OverviewSearch search = new OverviewSearch(table, centre, reachRadians, grainRadians, most);
    if (!table.tree.isEmpty()) {
      search.visit(table.tree.root(), false);
    }
    Sketcher sketcher = new Sketcher(centre, reachRadians, grainRadians / SKETCH_DETAIL);
    List<Large> bySize = new ArrayList<>(search.largest);
    bySize.sort(Comparator.comparingInt(Large::sideSteps).reversed());
    Map<FeatureId, Overview.Sketch> sketches = new LinkedHashMap<>();
    long vertices = 0;
    for (Large large : bySize) {
      if (vertices > MOST_VERTICES) {
        search.cluster(large);
        continue;
      }
      Overview.Sketch sketch = sketcher.of(table.shape(large.leaf, large.slot));
      vertices += sketch.parts().getNumPoints();
      sketches.put(source.layer.id(large.leaf, large.slot), sketch);
    }
    return new Overview(search.clusters.toList(), sketches);
  }

  /**
   * The groups of a crowded node are taken whole, as they already give about a dot for each cell.
   */
  private void visit(Node node, boolean isCrowded) {
    for (int group = 0; group < node.groupCount(); group++) {
      int box = Node.FIRST_GROUP + group;
      if (!isInView(node, box)) {
        continue;
      }
      int first = group * Node.GROUP_SLOTS;
      int end = Math.min(node.size(), first + Node.GROUP_SLOTS);
      int side = sideSteps(node, box);
      if (isCrowded || side <= clusters.sideSteps()) {
        cluster(node, box, total(node, first, end));
        continue;
      }
      // What a small group has out of view is near it, and not worth a test.
      boolean isSmall = side <= SMALL_GRAINS * (long) grainSteps;
      for (int slot = first; slot < end; slot++) {
        if (isSmall || isInView(node, slot)) {
          visit(node, slot);
        }
      }
    }
  }

  private void visit(Node node, int slot) {
    int side = sideSteps(node, slot);
    if (side <= clusters.sideSteps()) {
      cluster(node, slot, total(node, slot, slot + 1));
    } else if (node.level() > 0) {
      Node child = table.tree.child(node, slot);
      double cells = side / clusters.sideSteps();
      visit(child, cells * cells <= child.groupCount());
    } else {
      largest.add(new Large(node, slot, side));
      if (largest.size() > mostSketches) {
        cluster(largest.remove());
      }
    }
  }

  private boolean isInView(Node node, int box) {
    return Grid.chordSquared(node, box, centre) <= reachChordSquared;
  }

  private static int sideSteps(Node node, int box) {
    int side = 0;
    for (int axis = 0; axis < 3; axis++) {
      side = Math.max(side, node.max(box, axis) - node.min(box, axis));
    }
    return side;
  }

  private static long total(Node node, int first, int end) {
    if (node.level() == 0) {
      return (long) end - first;
    }
    long total = 0;
    for (int slot = first; slot < end; slot++) {
      total += node.total(slot);
    }
    return total;
  }

  /** The middle of a large box is deep in the globe, so one of the shape's points stands for it. */
  private void cluster(Large large) {
    Vertex point = ShapeTable.anchor(large.leaf, large.slot);
    clusters.add(point.x * Grid.STEPS, point.y * Grid.STEPS, point.z * Grid.STEPS, 1);
  }

  private void cluster(Node node, int box, long count) {
    clusters.add(middle(node, box, 0), middle(node, box, 1), middle(node, box, 2), (double) count);
  }

  private static double middle(Node node, int box, int axis) {
    return 0.5 * node.min(box, axis) + 0.5 * node.max(box, axis);
  }
}
