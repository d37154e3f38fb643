package dev.terrella.read;

import dev.terrella.Extent;
import dev.terrella.layer.FeatureRecord;
import dev.terrella.layer.LayerState;
import dev.terrella.rtree.IntBox;
import dev.terrella.rtree.Node;
import dev.terrella.rtree.RTree;
import dev.terrella.sphere.codec.StoredShape;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.shape.Chain;
import dev.terrella.sphere.shape.Coordinates;
import dev.terrella.sphere.shape.Location;
import org.jspecify.annotations.Nullable;

/** Finds a layer's extent, and reads only the shapes whose boxes could widen it. */
public final class ExtentSearch {
  /** A box's bound is a unit vector's coordinate times this, rounded outward by a unit or two. */
  private static final double SCALE = 1e9;

  private static final int ROUNDING = 3;

  private final LayerState state;
  private final RTree tree;
  private final IntBox all;
  private final LongitudeCover longitudes = new LongitudeCover();
  private double south = 90;
  private double north = -90;

  private ExtentSearch(LayerState state, RTree tree) {
    this.state = state;
    this.tree = tree;
    all = bounds(tree.root());
  }

  private static IntBox bounds(Node root) {
    IntBox box = root.box(Node.FIRST_GROUP);
    for (int group = 1; group < root.groupCount(); group++) {
      box = box.union(root.box(Node.FIRST_GROUP + group));
    }
    return box;
  }

  public static @Nullable Extent of(LayerState state) {
    RTree tree = state.tree();
    if (tree.isEmpty()) {
      return null;
    }
    ExtentSearch search = new ExtentSearch(state, tree);
    search.visit(tree.root());
    return search.longitudes.extent(
        -reach(-search.south, -search.all.minZ()), reach(search.north, search.all.maxZ()));
  }

  /** Returns the latitude of the highest vertex, unless the boxes show an edge bulging above it. */
  private static double reach(double vertexLat, int maxZ) {
    return Math.sin(Math.toRadians(vertexLat)) * SCALE >= maxZ - ROUNDING
        ? vertexLat
        : Math.toDegrees(Math.asin(Math.min(1, maxZ / SCALE)));
  }

  private void visit(Node node) {
    for (int slot = 0; slot < node.size(); slot++) {
      IntBox box = node.box(slot);
      if (box.maxZ() < all.maxZ() - ROUNDING
          && box.minZ() > all.minZ() + ROUNDING
          && longitudes.surrounds(box)) {
        continue;
      }
      if (node.level() > 0) {
        visit(tree.child(node, slot));
      } else {
        FeatureRecord record = state.record(node.record(slot));
        add(new StoredShape(record.buffer(), record.shapeOffset()).shape(), box);
      }
    }
  }

  private void add(Shape shape, IntBox box) {
    Coordinates at = shape.coordinates();
    for (Chain chain : shape.chains()) {
      double before = Double.NaN;
      for (int i = chain.first(); i <= chain.last(); i++) {
        south = Math.min(south, at.lat(i));
        north = Math.max(north, at.lat(i));
        // A pole has no longitude, but an edge from pole to pole has.
        if (Math.abs(at.lat(i)) == 90) {
          if (i > chain.first() && at.lat(i - 1) == -at.lat(i)) {
            longitudes.addShorterWay(at.lon(i), at.lon(i));
          }
          before = Double.NaN;
        } else {
          longitudes.addShorterWay(Double.isNaN(before) ? at.lon(i) : before, at.lon(i));
          before = at.lon(i);
        }
      }
    }
    if (box.maxZ() >= SCALE && holdsPole(shape, 90)) {
      north = 90;
      longitudes.addAll();
    }
    if (box.minZ() <= -SCALE && holdsPole(shape, -90)) {
      south = -90;
      longitudes.addAll();
    }
    // Only in a shape that reaches both poles can a meridian be inside without meeting an edge.
    if (box.maxZ() >= SCALE && box.minZ() <= -SCALE && shape.hasRings()) {
      for (int degree = -180; degree < 180; degree++) {
        if (shape.locate(new Vertex(degree + 0.5, 0)) == Location.INTERIOR) {
          longitudes.addShorterWay(degree + 0.5, degree + 0.5);
        }
      }
    }
  }

  private static boolean holdsPole(Shape shape, double lat) {
    return shape.hasRings() && shape.locate(new Vertex(0, lat)) == Location.INTERIOR;
  }
}
