package dev.terrella.read;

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
  /** Once the sketches hold so many vertices, the smaller features are clustered. */
  private static final int MOST_VERTICES = 150_000;

  /** How many times finer than a cluster a sketch is. */
  private static final int SKETCH_DETAIL = 3;

  private record Cell(int x, int y, int z) {}

  private record Large(Node leaf, int slot, int sideSteps) {}

  /** The middles of some features, added up. */
  private static final class Sum {
    double x;
    double y;
    double z;
    long count;
  }

  private final ShapeTable table;
  private final Vertex centre;
  private final double reachChordSquared;
  private final int grainSteps;
  private final int mostSketches;
  private final Map<Cell, Sum> cells = new LinkedHashMap<>();
  private final PriorityQueue<Large> largest =
      new PriorityQueue<>(Comparator.comparingInt(Large::sideSteps));

  private OverviewSearch(
      ShapeTable table, Vertex centre, double reachRadians, double grainRadians, int mostSketches) {
    this.table = table;
    this.centre = centre;
    this.mostSketches = mostSketches;
    reachChordSquared = Math.pow(Cap.chordOf(reachRadians) + Cap.PADDING, 2);
    grainSteps = (int) Math.max(2 * Grid.SLACK_STEPS + 1, Cap.chordOf(grainRadians) * Grid.STEPS);
  }

  public static Overview of(
      LayerSource source, Vertex centre, double reachRadians, double grainRadians, int most) {
    ShapeTable table = source.table();
    OverviewSearch search = new OverviewSearch(table, centre, reachRadians, grainRadians, most);
    if (!table.tree.isEmpty()) {
      search.visit(table.tree.root());
    }
    Sketcher sketcher = new Sketcher(centre, reachRadians, grainRadians / SKETCH_DETAIL);
    List<Large> bySize = new ArrayList<>(search.largest);
    bySize.sort(Comparator.comparingInt(Large::sideSteps).reversed());
    List<Overview.Sketch> sketches = new ArrayList<>();
    long vertices = 0;
    for (Large large : bySize) {
      if (vertices > MOST_VERTICES) {
        search.cluster(large);
        continue;
      }
      Overview.Sketch sketch =
          sketcher.of(source.layer.id(large.leaf, large.slot), table.shape(large.leaf, large.slot));
      vertices += sketch.parts().getNumPoints();
      sketches.add(sketch);
    }
    return new Overview(search.clusters(), sketches);
  }

  private void visit(Node node) {
    for (int group = 0; group < node.groupCount(); group++) {
      int box = Node.FIRST_GROUP + group;
      if (!isInView(node, box)) {
        continue;
      }
      int first = group * Node.GROUP_SLOTS;
      int end = Math.min(node.size(), first + Node.GROUP_SLOTS);
      if (sideSteps(node, box) <= grainSteps) {
        cluster(node, box, total(node, first, end));
        continue;
      }
      for (int slot = first; slot < end; slot++) {
        if (isInView(node, slot)) {
          visit(node, slot);
        }
      }
    }
  }

  private void visit(Node node, int slot) {
    int side = sideSteps(node, slot);
    if (side <= grainSteps) {
      cluster(node, slot, total(node, slot, slot + 1));
    } else if (node.level() > 0) {
      visit(table.tree.child(node, slot));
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
    add(point.x * Grid.STEPS, point.y * Grid.STEPS, point.z * Grid.STEPS, 1);
  }

  private void cluster(Node node, int box, long count) {
    add(middle(node, box, 0), middle(node, box, 1), middle(node, box, 2), count);
  }

  private static double middle(Node node, int box, int axis) {
    return 0.5 * node.min(box, axis) + 0.5 * node.max(box, axis);
  }

  private void add(double x, double y, double z, long count) {
    Sum sum = cells.computeIfAbsent(new Cell(cell(x), cell(y), cell(z)), unused -> new Sum());
    sum.x += x * (double) count;
    sum.y += y * (double) count;
    sum.z += z * (double) count;
    sum.count += count;
  }

  /** Spreads a cell's number over the bits, since a record's hash adds small multiples. */
  private int cell(double steps) {
    int spread = (int) Math.floor(steps / grainSteps) * 0x9E3779B9;
    return spread ^ (spread >>> 15);
  }

  private List<Overview.Cluster> clusters() {
    List<Overview.Cluster> clusters = new ArrayList<>(cells.size());
    for (Sum sum : cells.values()) {
      double lon = Math.atan2(sum.y, sum.x);
      double lat = Math.atan2(sum.z, Math.sqrt(sum.x * sum.x + sum.y * sum.y));
      clusters.add(new Overview.Cluster(Math.toDegrees(lon), Math.toDegrees(lat), sum.count));
    }
    return clusters;
  }
}
