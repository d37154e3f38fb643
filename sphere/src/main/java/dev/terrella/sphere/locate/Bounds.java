package dev.terrella.sphere.locate;

import dev.terrella.sphere.bound.Box;
import dev.terrella.sphere.bound.Rect;
import dev.terrella.sphere.exact.Edge;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.index.Patch;
import dev.terrella.sphere.shape.Chain;
import java.util.Arrays;

/**
 * The smallest box around a shape's edges and area.
 *
 * @param tight whether the shape touches all six sides. It may not if a cancelled spike set one.
 * @param anchor the number of a vertex that belongs to the shape
 */
public record Bounds(Box box, boolean tight, int anchor) {
  private static final int SIDES = 6;

  /** A rough box is made of circles up to this size. */
  private static final double ROUGH_CHORD = 0.25;

  /** The points where the axes leave the globe, in the order of the sides. */
  private static final Vertex[] AXIS_POINTS = {
    new Vertex(0, 0),
    new Vertex(90, 0),
    new Vertex(0, 90),
    new Vertex(180, 0),
    new Vertex(-90, 0),
    new Vertex(0, -90)
  };

  /** Returns the bounds of a shape that is not empty. It reads every vertex. */
  public static Bounds of(Shape shape) {
    Extremes extremes = new Extremes(shape);
    for (Chain chain : shape.chains()) {
      extremes.add(chain);
    }
    Rect range = shape.range();
    boolean mayHoldAxis =
        shape.hasRings() && (range == null || (range.south() <= 0 && range.north() >= 0));
    double[] reach = extremes.reach;
    boolean tight = true;
    for (int side = 0; side < SIDES; side++) {
      if (mayHoldAxis && RayCast.of(shape, AXIS_POINTS[side]).isInsideArea()) {
        reach[side] = 1;
      } else {
        tight = tight && extremes.isInShape(side);
      }
    }
    Box box = new Box(-reach[3], -reach[4], -reach[5], reach[0], reach[1], reach[2]);
    return new Bounds(box, tight, anchorOf(shape));
  }

  /** Returns a box that holds a shape that is not empty, from the top of its index. */
  public static Box roughly(Shape shape) {
    if (shape.isPoint()) {
      return Box.of(shape.coordinates().vertex(0));
    }
    Rect range = shape.range();
    if (range != null) {
      return range.boxOfArcs();
    }
    Box box = around(shape.root()).grown(shape.strayChord());
    if (shape.hasRings() && shape.root().chord >= ROUGH_CHORD) {
      for (Vertex axis : AXIS_POINTS) {
        box = RayCast.of(shape, axis).isInsideArea() ? box.union(Box.of(axis)) : box;
      }
    }
    return box;
  }

  private static Box around(Patch patch) {
    if (patch.isLeaf() || patch.chord < ROUGH_CHORD) {
      return patch.cap().box();
    }
    Patch[] children = patch.children();
    Box box = around(children[0]);
    for (int i = 1; i < children.length; i++) {
      box = box.union(around(children[i]));
    }
    return box;
  }

  /** Returns the number of a vertex that belongs to a shape that is not empty. */
  public static int anchorOf(Shape shape) {
    for (Chain chain : shape.chains()) {
      for (int vertex = chain.first(); vertex <= chain.last(); vertex++) {
        if (Seams.keepVertex(shape, chain, vertex)) {
          return vertex;
        }
      }
    }
    throw new IllegalArgumentException("an empty shape has no anchor");
  }

  /** How far the edges reach toward each side, and which vertex or edge does. */
  private static final class Extremes {
    /** A shorter edge bulges by less than 1.3e-13. */
    private static final double FLAT_CHORD_SQUARED = 1e-12;

    private final Shape shape;
    private final double[] reach = new double[SIDES];
    private final Chain[] chains = new Chain[SIDES];
    private final int[] vertices = new int[SIDES];
    private final boolean[] bulges = new boolean[SIDES];
    private final boolean[] checked = new boolean[SIDES];

    Extremes(Shape shape) {
      this.shape = shape;
      Arrays.fill(reach, -2);
    }

    void add(Chain chain) {
      Vertex from = null;
      for (int i = chain.first(); i <= chain.last(); i++) {
        Vertex to = shape.coordinates().vertex(i);
        offerBoth(0, to.x, chain, i);
        offerBoth(1, to.y, chain, i);
        offerBoth(2, to.z, chain, i);
        if (from != null && mayTurnBack(from, to)) {
          offerBulges(new Edge(from, to), chain, i - 1);
        }
        from = to;
      }
    }

    /** Along an arc, a coordinate turns back only if it changes by less than the chord squared. */
    private static boolean mayTurnBack(Vertex a, Vertex b) {
      double squared = a.chordSquared(b.x, b.y, b.z);
      return squared > FLAT_CHORD_SQUARED
          && (Math.abs(a.x - b.x) < squared
              || Math.abs(a.y - b.y) < squared
              || Math.abs(a.z - b.z) < squared);
    }

    private void offerBulges(Edge edge, Chain chain, int vertex) {
      for (int side = 0; side < SIDES; side++) {
        Vertex axis = AXIS_POINTS[side];
        double slope = edge.along(edge.a, axis.x, axis.y, axis.z);
        if (slope > 0 && edge.along(edge.b, axis.x, axis.y, axis.z) < 0) {
          double start = edge.a.x * axis.x + edge.a.y * axis.y + edge.a.z * axis.z;
          offer(side, Math.min(1, Math.sqrt(start * start + slope * slope)), chain, vertex, true);
        }
      }
    }

    private void offerBoth(int axis, double value, Chain chain, int vertex) {
      offer(axis, value, chain, vertex, false);
      offer(axis + 3, -value, chain, vertex, false);
    }

    private void offer(int side, double value, Chain chain, int vertex, boolean bulge) {
      if (value > reach[side]) {
        reach[side] = value;
        chains[side] = chain;
        vertices[side] = vertex;
        bulges[side] = bulge;
      }
    }

    boolean isInShape(int side) {
      int vertex = vertices[side];
      for (int earlier = 0; earlier < side; earlier++) {
        if (checked[earlier] && vertices[earlier] == vertex && bulges[earlier] == bulges[side]) {
          return true;
        }
      }
      checked[side] =
          bulges[side]
              ? Seams.keepEdge(shape, chains[side], vertex)
              : Seams.keepVertex(shape, chains[side], vertex);
      return checked[side];
    }
  }
}
