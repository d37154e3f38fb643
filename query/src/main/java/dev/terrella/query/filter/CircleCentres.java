package dev.terrella.query.filter;

import dev.terrella.sphere.exact.Orientation;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.shape.Chain;
import java.util.ArrayList;
import java.util.List;

/**
 * Where to try interior circles: the centroid, and along and across the main shell's longest span.
 */
final class CircleCentres {
  private static final int SAMPLES = 32;

  /** A shell narrower than this share of its length gets all of its circles along its span. */
  private static final double NARROW = 0.3;

  private CircleCentres() {}

  /** Returns up to 12 centres for a shape that has rings. Any point would be safe as a centre. */
  static List<Vertex> of(Shape shape) {
    Vertex[] rim = sample(shape);
    double x = 0;
    double y = 0;
    double z = 0;
    for (Vertex vertex : rim) {
      x += vertex.x;
      y += vertex.y;
      z += vertex.z;
    }
    Vertex centroid = Vertex.toward(x, y, z);
    Vertex start = farthest(rim, centroid);
    Vertex end = farthest(rim, start);
    Vertex left = rim[0];
    Vertex right = rim[0];
    for (Vertex vertex : rim) {
      left = offset(start, end, vertex) > offset(start, end, left) ? vertex : left;
      right = offset(start, end, vertex) < offset(start, end, right) ? vertex : right;
    }
    double width = offset(start, end, left) - offset(start, end, right);
    boolean narrow = width < NARROW * start.chordSquared(end.x, end.y, end.z);
    List<Vertex> centres = new ArrayList<>(List.of(centroid));
    spread(start, end, narrow ? 11 : 7, centres);
    spread(left, right, narrow ? 0 : 3, centres);
    return centres;
  }

  private static Vertex[] sample(Shape shape) {
    Chain main = shape.chains().get(0);
    for (Chain chain : shape.chains()) {
      if (chain.kind() == Chain.Kind.SHELL
          && (!main.isRing() || chain.last() - chain.first() > main.last() - main.first())) {
        main = chain;
      }
    }
    long edges = Math.max(1, main.last() - main.first());
    Vertex[] rim = new Vertex[(int) Math.min(SAMPLES, edges)];
    for (int i = 0; i < rim.length; i++) {
      rim[i] = shape.coordinates().vertex(main.first() + (int) (i * edges / rim.length));
    }
    return rim;
  }

  private static Vertex farthest(Vertex[] rim, Vertex from) {
    Vertex farthest = from;
    double most = 0;
    for (Vertex vertex : rim) {
      double squared = from.chordSquared(vertex.x, vertex.y, vertex.z);
      if (squared > most) {
        most = squared;
        farthest = vertex;
      }
    }
    return farthest;
  }

  /** Returns how far a point is to the left of a span, times the span's length. */
  private static double offset(Vertex start, Vertex end, Vertex point) {
    return Orientation.determinant(start, end, point);
  }

  private static void spread(Vertex from, Vertex to, int count, List<Vertex> centres) {
    for (int i = 1; i <= count; i++) {
      double share = i / (count + 1.0);
      centres.add(
          Vertex.toward(
              from.x + share * (to.x - from.x),
              from.y + share * (to.y - from.y),
              from.z + share * (to.z - from.z)));
    }
  }
}
