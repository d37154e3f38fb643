package dev.terrella.sphere.locate;

import dev.terrella.sphere.exact.Longitudes;
import dev.terrella.sphere.shape.Chain;
import dev.terrella.sphere.shape.Coordinates;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The longitudes at which some of a shape's edges along parallels are to get a vertex. */
final class Cuts {
  final Shape shape;

  /** By the first vertex of the edge, in the order in which the edge meets them. */
  private final NavigableMap<Integer, Set<Double>> longitudes = new TreeMap<>();

  private int count;

  Cuts(Shape shape) {
    this.shape = shape;
  }

  /** Adds a cut between the ends of an edge, and tells whether it is new. */
  boolean add(int edge, double lon) {
    boolean added = longitudes.computeIfAbsent(edge, this::inOrderAlong).add(lon);
    count += added ? 1 : 0;
    return added;
  }

  private Set<Double> inOrderAlong(int edge) {
    Coordinates coordinates = shape.coordinates();
    int eastward = Longitudes.turn(coordinates.lon(edge), coordinates.lon(edge + 1));
    return new TreeSet<>((one, other) -> eastward * Longitudes.turn(other, one));
  }

  /** Returns the same set of points, drawn with the new vertices. */
  Shape apply() {
    if (count == 0) {
      return shape;
    }
    Coordinates coordinates = shape.coordinates();
    double[] pairs = new double[2 * (shape.vertexCount() + count)];
    List<Chain> chains = new ArrayList<>(shape.chains().size());
    Map.Entry<Integer, Set<Double>> next = longitudes.firstEntry();
    int at = 0;
    for (Chain chain : shape.chains()) {
      int first = at / 2;
      for (int vertex = chain.first(); vertex <= chain.last(); vertex++) {
        double lat = coordinates.lat(vertex);
        pairs[at++] = coordinates.lon(vertex);
        pairs[at++] = lat;
        if (next != null && next.getKey() == vertex) {
          for (double lon : next.getValue()) {
            pairs[at++] = lon;
            pairs[at++] = lat;
          }
          next = longitudes.higherEntry(vertex);
        }
      }
      int last = at / 2 - 1;
      chains.add(
          new Chain(
              chain.kind(), first, last, chain.polygon(), chain.holdsTop(), chain.unbounded()));
    }
    return Shape.straight(new Coordinates(pairs), chains);
  }
}
