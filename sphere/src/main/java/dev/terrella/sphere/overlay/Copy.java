package dev.terrella.sphere.overlay;

import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.shape.Chain;
import dev.terrella.sphere.shape.Coordinates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Makes a shape out of stretches of the chains of others. */
final class Copy {
  private final List<Chain> chains = new ArrayList<>();
  private double[] pairs = new double[64];
  private int size;
  private int chainStart;

  /** Adds the vertices from first to last to the open chain. */
  void add(Coordinates coordinates, int first, int last) {
    int needed = 2 * (size + last - first + 1);
    if (needed > pairs.length) {
      pairs = Arrays.copyOf(pairs, Math.max(needed, 2 * pairs.length));
    }
    for (int vertex = first; vertex <= last; vertex++, size++) {
      pairs[2 * size] = coordinates.lon(vertex);
      pairs[2 * size + 1] = coordinates.lat(vertex);
    }
  }

  void endChain(Chain like, int polygon, boolean unbounded) {
    chains.add(new Chain(like.kind(), chainStart, size - 1, polygon, like.holdsTop(), unbounded));
    chainStart = size;
  }

  /** Adds a whole shape, with its polygons numbered after those that are there. */
  void addAll(Shape shape) {
    int polygons = chains.isEmpty() ? 0 : chains.get(chains.size() - 1).polygon() + 1;
    for (Chain chain : shape.chains()) {
      add(shape.coordinates(), chain.first(), chain.last());
      endChain(chain, polygons + chain.polygon(), chain.unbounded());
    }
  }

  Shape shape(boolean straight) {
    Coordinates coordinates = new Coordinates(pairs);
    return straight ? Shape.straight(coordinates, chains) : new Shape(coordinates, chains, null);
  }
}
