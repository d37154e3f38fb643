package dev.terrella.sphere.overlay;

import dev.terrella.sphere.exact.Orientation;
import dev.terrella.sphere.exact.Vertex;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.LongStream;

/**
 * Where each edge of a graph lies in one operand. One probe is located for each connected piece,
 * and all else follows from the steps across edges. So the labels agree with the noded edges,
 * however rounding has moved them.
 */
final class Labels {
  /** One or two nearly always do, so this only turns a fault into an error. */
  private static final int MOST_PROBES = 100_000;

  private final Regions regions;
  private final long[] steps;
  private final long[] lefts;
  private final BitSet lines = new BitSet();

  private Labels(Regions regions, int edges) {
    this.regions = regions;
    steps = new long[edges];
    lefts = new long[edges];
  }

  /** Returns the labels of both operands. */
  static Labels[] of(Graph graph, Noder.Result noded, Regions regions) {
    Labels[] both = {new Labels(regions, graph.edgeCount), new Labels(regions, graph.edgeCount)};
    Segments segments = graph.segments;
    BitSet bounded = partsWithBoundary(graph);
    for (int i = 0; i < segments.count; i++) {
      int part = segments.part[i];
      Labels own = both[Segments.operand(part)];
      int edge = graph.halves[i] >> 1;
      if (Segments.isLine(part) || (!bounded.get(part) && regions.leavesOutline(part))) {
        own.lines.set(edge);
      } else {
        own.steps[edge] =
            regions.after(own.steps[edge], regions.step(part), (graph.halves[i] & 1) == 1);
      }
    }
    boolean[] seen = new boolean[segments.vertexCount];
    int[] stack = new int[segments.vertexCount];
    for (int edge = 0; edge < graph.edgeCount; edge++) {
      if (!seen[graph.origin(2 * edge)]) {
        stack[0] = seed(graph, noded, both, graph.origin(2 * edge));
        spread(graph, both, stack, seen);
      }
    }
    return both;
  }

  /** Returns the parts that run along some edge an odd number of times. */
  private static BitSet partsWithBoundary(Graph graph) {
    Segments segments = graph.segments;
    int[] uses = new int[graph.edgeCount];
    for (int half : graph.halves) {
      uses[half >> 1]++;
    }
    BitSet bounded = new BitSet();
    for (int i = 0; i < segments.count; i++) {
      if (uses[graph.halves[i] >> 1] == 1) {
        bounded.set(segments.part[i]);
      }
    }
    LongStream.Builder unsure = LongStream.builder();
    boolean any = false;
    for (int i = 0; i < segments.count; i++) {
      if (!bounded.get(segments.part[i])) {
        unsure.add((long) (graph.halves[i] >> 1) << Integer.SIZE | segments.part[i]);
        any = true;
      }
    }
    long[] sorted = any ? unsure.build().sorted().toArray() : new long[0];
    for (int i = 0; i < sorted.length; i++) {
      if (i + 1 < sorted.length && sorted[i] == sorted[i + 1]) {
        i++;
      } else {
        bounded.set((int) sorted[i]);
      }
    }
    return bounded;
  }

  /** Labels one half that leaves a vertex, and returns it. */
  private static int seed(Graph graph, Noder.Result noded, Labels[] both, int vertex) {
    Segments segments = graph.segments;
    Regions regions = both[0].regions;
    Vertex target = segments.vertices[vertex];
    double clear = 2 * noded.driftChord();
    for (int attempt = 0; attempt < MOST_PROBES; attempt++) {
      Vertex probe = regions.probe(target, clear, attempt);
      long[] labels = new long[2];
      IntPredicate passes =
          segment -> {
            Vertex a = segments.start(segment);
            Vertex b = segments.end(segment);
            if (isOpposite(a, target) || isOpposite(b, target)) {
              return true;
            }
            Vector normal = Vector.normal(a, b);
            double off = normal.dot(Vector.between(a, probe));
            if (Math.abs(off) <= clear * normal.length()) {
              return false;
            }
            int part = segments.part[segment];
            if (segments.from[segment] == vertex
                || segments.to[segment] == vertex
                || Segments.isLine(part)) {
              return true;
            }
            int ofStart = Orientation.of(probe, target, a);
            int ofEnd = Orientation.of(probe, target, b);
            if (ofStart == -ofEnd && ofEnd * off > 0 && Orientation.of(a, b, target) == ofStart) {
              int operand = Segments.operand(part);
              labels[operand] = regions.after(labels[operand], regions.step(part), off > 0);
            }
            return ofStart != 0 && ofEnd != 0;
          };
      if (noded.tree().allNear(probe, target, clear, passes)) {
        int half = graph.halfBefore(vertex, probe);
        for (int operand = 0; operand < 2; operand++) {
          both[operand].setLeft(
              half, regions.after(regions.labelAt(operand, probe), labels[operand], false));
        }
        return half;
      }
    }
    throw new IllegalStateException("no probe reaches " + target.lon + " " + target.lat);
  }

  /** Such an end is in line with every probe, and its segment is too short to come near any. */
  private static boolean isOpposite(Vertex end, Vertex target) {
    return end.chordSquared(target.x, target.y, target.z) > 3.99;
  }

  /** The stack holds labelled halves whose origins are still to be walked around. */
  private static void spread(Graph graph, Labels[] both, int[] stack, boolean[] seen) {
    Labels first = both[0];
    Labels second = both[1];
    seen[graph.origin(stack[0])] = true;
    for (int size = 1; size > 0; ) {
      int half = stack[--size];
      int start = graph.starts[graph.origin(half)];
      int end = graph.starts[graph.origin(half) + 1];
      int place = graph.placeOf(half);
      for (int i = start; i < end; i++) {
        place = place + 1 == end ? start : place + 1;
        int next = graph.around[place];
        first.setLeft(next ^ 1, first.left(half));
        second.setLeft(next ^ 1, second.left(half));
        half = next;
        if (!seen[graph.origin(next ^ 1)]) {
          seen[graph.origin(next ^ 1)] = true;
          stack[size++] = next ^ 1;
        }
      }
    }
  }

  private long left(int half) {
    int edge = half >> 1;
    return (half & 1) == 0 ? lefts[edge] : regions.after(lefts[edge], steps[edge], true);
  }

  private void setLeft(int half, long label) {
    int edge = half >> 1;
    lefts[edge] = (half & 1) == 0 ? label : regions.after(label, steps[edge], false);
  }

  boolean hasAreaOnLeft(int half) {
    return regions.isInside(left(half));
  }

  /** Tells whether the operand has the edge itself: in its area, on its boundary or as a line. */
  boolean holds(int half) {
    return hasAreaOnLeft(half) || hasAreaOnLeft(half ^ 1) || lines.get(half >> 1);
  }
}
