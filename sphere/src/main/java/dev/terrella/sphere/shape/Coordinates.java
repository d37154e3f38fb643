package dev.terrella.sphere.shape;

import dev.terrella.sphere.exact.Edge;
import dev.terrella.sphere.exact.Longitudes;
import dev.terrella.sphere.exact.Vertex;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A shape's longitudes and latitudes, on the heap or in place in a record. Longitudes are wrapped.
 * One final class serves both, so that the loops over it stay free of virtual calls.
 */
public final class Coordinates {
  /** A scaled coordinate is an int that, divided by this, gives the double back exactly. */
  public static final double SCALE = 1e7;

  private static final double[] NONE = {};

  private final double[] pairs;
  private final @Nullable ByteBuffer bytes;
  private final int offset;
  private final boolean scaled;

  /** Takes over an array of wrapped longitude, latitude, longitude, and so on. */
  public Coordinates(double[] pairs) {
    this.pairs = pairs;
    bytes = null;
    offset = 0;
    scaled = false;
  }

  /** Reads pairs of scaled ints, or of doubles, in place. */
  public Coordinates(ByteBuffer bytes, int offset, boolean scaled) {
    pairs = NONE;
    this.bytes = bytes;
    this.offset = offset;
    this.scaled = scaled;
  }

  public double lon(int vertex) {
    return bytes == null ? pairs[2 * vertex] : Longitudes.wrap(stored(bytes, 2 * vertex));
  }

  public double lat(int vertex) {
    return bytes == null ? pairs[2 * vertex + 1] : stored(bytes, 2 * vertex + 1);
  }

  public Vertex vertex(int vertex) {
    return new Vertex(lon(vertex), lat(vertex));
  }

  /** Returns the edge from a vertex to the next. */
  public Edge edge(int vertex) {
    return new Edge(vertex(vertex), vertex(vertex + 1));
  }

  private double stored(ByteBuffer from, int index) {
    return scaled
        ? from.getInt(offset + index * Integer.BYTES) / SCALE
        : from.getDouble(offset + index * Double.BYTES);
  }
}
