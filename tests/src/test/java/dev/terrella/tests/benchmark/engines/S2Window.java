package dev.terrella.tests.benchmark.engines;

import com.google.common.geometry.S2Cap;
import com.google.common.geometry.S2CellId;
import com.google.common.geometry.S2CellUnion;
import com.google.common.geometry.S2ContainsPointQuery;
import com.google.common.geometry.S2EdgeQuery;
import com.google.common.geometry.S2Iterator;
import com.google.common.geometry.S2Point;
import com.google.common.geometry.S2RegionCoverer;
import com.google.common.geometry.S2ShapeIndex;
import com.google.common.geometry.S2ShapeUtil;
import java.util.ArrayList;

/**
 * A polygon prepared by S2. Its Java version has no boolean operation, so this combines queries.
 */
final class S2Window {
  private static final S2RegionCoverer COVERER = S2RegionCoverer.builder().setMaxCells(4).build();

  final S2Cap bound;
  private final S2Chains polygon;
  private final S2ShapeIndex index = new S2ShapeIndex();
  private final S2ContainsPointQuery points;
  private final S2EdgeQuery edges;

  S2Window(S2Chains.Source source) {
    polygon = new S2Chains(source);
    bound = polygon.bound();
    index.add(polygon);
    points = new S2ContainsPointQuery(index);
    edges = new S2EdgeQuery(index);
  }

  /** Returns a few cells that cover a cap. */
  static S2CellUnion cover(S2Cap cap) {
    ArrayList<S2CellId> cells = new ArrayList<>();
    COVERER.getFastCovering(cap, cells);
    S2CellUnion union = new S2CellUnion();
    union.initSwap(cells);
    return union;
  }

  /**
   * Returns the cells of the index, which leave out the inside of large holes, within the bound.
   */
  S2CellUnion covering() {
    ArrayList<S2CellId> cells = new ArrayList<>();
    for (S2Iterator<S2ShapeIndex.Cell> cell = index.iterator(); !cell.done(); cell.next()) {
      cells.add(cell.id());
    }
    S2CellUnion indexed = new S2CellUnion();
    indexed.initSwap(cells);
    S2CellUnion covering = new S2CellUnion();
    covering.getIntersection(indexed, cover(bound));
    return covering;
  }

  boolean holds(S2Point point) {
    return bound.contains(point) && points.contains(point);
  }

  boolean meets(S2Chains shape, S2Cap shapeBound) {
    if (!bound.interiorIntersects(shapeBound)) {
      return false;
    }
    if (holds(shape.start(0))) {
      return true;
    }
    for (int edge = 0; edge < shape.numEdges(); edge++) {
      S2Point start = shape.start(edge);
      S2Point end = shape.end(edge);
      // S2 reports an edge of no length as crossing every edge near it.
      if (!start.equalsPoint(end) && !edges.getCrossings(start, end, polygon).isEmpty()) {
        return true;
      }
    }
    S2Point corner = polygon.start(0);
    return shape.hasInterior()
        && shapeBound.contains(corner)
        && S2ShapeUtil.containsBruteForce(shape, corner);
  }
}
