package dev.terrella.formats.geometry;

import dev.terrella.formats.io.Limits;
import java.util.Arrays;

/** Gathers the vertices of one line or ring after another, and counts those of a geometry. */
public final class VertexBuffer {
  private double[] xy = new double[64];
  private int size;
  private int inGeometry;
  private int runs;

  /** Starts a new geometry. */
  public void reset() {
    size = 0;
    inGeometry = 0;
    runs = 0;
  }

  public void add(double x, double y) {
    Limits.checkVertices(++inGeometry);
    if (size == xy.length) {
      xy = Arrays.copyOf(xy, Math.min(2 * size, 2 * Limits.VERTICES));
    }
    xy[size++] = x;
    xy[size++] = y;
  }

  /** Returns the vertices added since the last call. */
  public double[] drain() {
    Limits.checkParts(++runs);
    double[] drained = Arrays.copyOf(xy, size);
    size = 0;
    return drained;
  }
}
