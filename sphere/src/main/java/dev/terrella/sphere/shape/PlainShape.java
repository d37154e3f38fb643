package dev.terrella.sphere.shape;

import java.util.List;

/**
 * A closed set of points of the globe: the union of points, lines and polygons, each polygon the
 * even-odd combination of its rings. This is all that a shape is; an index adds only speed.
 * Thread-safe.
 */
public class PlainShape {
  private static final int UNKNOWN = -1;

  private final Coordinates coordinates;
  private final List<Chain> chains;
  private int kinds = UNKNOWN;

  /** Takes chains that follow one another in the coordinates. */
  public PlainShape(Coordinates coordinates, List<Chain> chains) {
    this.coordinates = coordinates;
    this.chains = chains;
  }

  public final Coordinates coordinates() {
    return coordinates;
  }

  public final List<Chain> chains() {
    return chains;
  }

  public final boolean isEmpty() {
    return chains.isEmpty();
  }

  /** Tells whether the shape is a single point. */
  public final boolean isPoint() {
    return vertexCount() == 1;
  }

  public final int vertexCount() {
    return isEmpty() ? 0 : chains.get(chains.size() - 1).last() + 1;
  }

  public final boolean hasRings() {
    return has(Chain.Kind.SHELL) || has(Chain.Kind.HOLE);
  }

  public final boolean has(Chain.Kind kind) {
    int known = kinds;
    if (known == UNKNOWN) {
      known = 0;
      for (Chain chain : chains) {
        known |= 1 << chain.kind().code;
      }
      kinds = known;
    }
    return (known & (1 << kind.code)) != 0;
  }
}
