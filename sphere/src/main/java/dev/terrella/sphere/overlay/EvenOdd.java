package dev.terrella.sphere.overlay;

import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.locate.RayCast;
import dev.terrella.sphere.locate.Shape;
import java.util.function.IntPredicate;

/**
 * The regions of two shapes. Each polygon has a key of 64 well-mixed bits, and a label is the
 * exclusive or of the keys of the polygons around a point. So a label is one word however many
 * overlap. The keys of one or two never cancel, and those of more do by a chance of 2^-64.
 */
final class EvenOdd implements Regions {
  private final Shape[] shapes;
  private final IntPredicate outlines;

  EvenOdd(Shape[] shapes, IntPredicate outlines) {
    this.shapes = shapes;
    this.outlines = outlines;
  }

  /** The finaliser of SplitMix64, which is one to one and gives zero only for zero. */
  private static long key(int polygon) {
    long key = (polygon + 1L) * 0x9E3779B97F4A7C15L;
    key = (key ^ (key >>> 30)) * 0xBF58476D1CE4E5B9L;
    key = (key ^ (key >>> 27)) * 0x94D049BB133111EBL;
    return key ^ (key >>> 31);
  }

  @Override
  public long step(int part) {
    return key(Segments.polygon(part));
  }

  @Override
  public long after(long label, long step, boolean backward) {
    return label ^ step;
  }

  @Override
  public boolean isInside(long label) {
    return label != 0;
  }

  /** A probe close by has few segments to pass. */
  @Override
  public Vertex probe(Vertex vertex, double clearChord, int attempt) {
    return Vector.of(vertex).aside(Math.min(0.1, 4096 * clearChord * (1 + attempt)), attempt);
  }

  @Override
  public long labelAt(int operand, Vertex probe) {
    long label = 0;
    for (int polygon : RayCast.of(shapes[operand], probe).polygons()) {
      label ^= key(polygon);
    }
    return label;
  }

  @Override
  public boolean leavesOutline(int part) {
    return outlines.test(part);
  }
}
