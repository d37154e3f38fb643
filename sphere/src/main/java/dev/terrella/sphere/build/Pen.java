package dev.terrella.sphere.build;

import dev.terrella.sphere.bound.Rect;
import dev.terrella.sphere.exact.Degrees;
import dev.terrella.sphere.exact.Longitudes;
import dev.terrella.sphere.shape.Coordinates;
import dev.terrella.sphere.shape.ShapeException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;

/**
 * Draws edges as the vertices of a {@link dev.terrella.sphere.shape.Chain}: it splits what passes
 * over a pole, and follows parallels and straight edges with short arcs.
 */
public final class Pen {
  /** Arcs of this many degrees stay within 7.4 mm of a parallel. */
  public static final double CENTIMETRE_STEP = 0x1p-7;

  /** Arcs of this many degrees stay within 0.48 m of a parallel. */
  private static final double METRE_STEP = 0x1p-4;

  private static final double STRAIGHT_ERROR_RADIANS = 0.9 / 6.4e6;

  /** Ends this close to opposite were meant as antipodes: rounding would pick their edge. */
  private static final double ANTIPODAL_DEGREES = 1e-12;

  private static final int MAX_VERTICES = 3 * ShapeBuilder.MAX_VERTICES;

  /** A vertex takes up to 64 bytes while its shape is drawn, indexed and encoded. */
  private static final long HEAP_VERTICES = Runtime.getRuntime().maxMemory() / 64;

  private double[] pairs;
  private int size;
  private double lon;
  private double lat;

  Pen(int expectedVertices) {
    checkHeap(expectedVertices);
    pairs = new double[2 * expectedVertices];
  }

  int size() {
    return size;
  }

  /** Returns a view of what is drawn so far. */
  Coordinates coordinates() {
    return new Coordinates(pairs);
  }

  /** Tells whether the vertices from one on are more than one point. */
  boolean hasLengthFrom(int first) {
    boolean atPole = Math.abs(pairs[2 * first + 1]) == 90;
    for (int at = 2 * first + 2; at < 2 * size; at += 2) {
      if (pairs[at + 1] != pairs[2 * first + 1] || (!atPole && pairs[at] != pairs[2 * first])) {
        return true;
      }
    }
    return false;
  }

  /** Forgets the vertices from one on. */
  void cutAt(int vertex) {
    size = vertex;
  }

  /** Adds a vertex as it is. */
  void put(double toLon, double toLat) {
    if (2 * size == pairs.length) {
      grow(size + 1);
    }
    pairs[2 * size] = Longitudes.wrap(toLon);
    pairs[2 * size + 1] = toLat;
    size++;
    lon = toLon;
    lat = toLat;
  }

  /**
   * Adds vertices as they are, and returns their range; or null if one is a pole or off the map.
   */
  @Nullable Rect copy(CoordinateSequence sequence) {
    int count = sequence.size();
    if (2 * (size + count) > pairs.length) {
      grow(size + count);
    }
    double[] to = pairs;
    int west = Integer.MAX_VALUE;
    int south = Integer.MAX_VALUE;
    int east = Integer.MIN_VALUE;
    int north = Integer.MIN_VALUE;
    for (int i = 0, at = 2 * size; i < count; i++, at += 2) {
      double x = sequence.getX(i);
      double y = sequence.getY(i);
      if (!(Math.abs(x) <= 360 && Math.abs(y) < 90)) {
        return null;
      }
      to[at] = Longitudes.wrap(x);
      to[at + 1] = y;
      west = Math.min(west, Rect.steps(x));
      east = Math.max(east, Rect.steps(x));
      south = Math.min(south, Rect.steps(y));
      north = Math.max(north, Rect.steps(y));
    }
    size += count;
    return Rect.ofSteps(west, south, east, north);
  }

  private void grow(int needed) {
    if (needed > MAX_VERTICES) {
      throw new ShapeException(
          "following the shape's straight edges takes more than " + MAX_VERTICES + " vertices");
    }
    // Room that is grown ahead is held beside the old, and beside the encoded shape.
    checkHeap(needed + needed / 2);
    pairs = Arrays.copyOf(pairs, 2 * Math.min(MAX_VERTICES, needed + needed / 2));
  }

  private static void checkHeap(long vertices) {
    if (vertices > HEAP_VERTICES) {
      throw new ShapeException(
          "following the shape's edges takes too many vertices for a Java heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MiB; allow more with -Xmx");
    }
  }

  void arcTo(double toLon, double toLat) {
    boolean fromPole = Math.abs(lat) == 90;
    if (fromPole && toLat == -lat) {
      if (Longitudes.wrap(lon) != Longitudes.wrap(toLon)) {
        throw antipodes(toLon, toLat);
      }
      put(lon, 0);
      arcTo(toLon, toLat);
    } else if (fromPole) {
      alongPoleTo(toLon);
      if (toLat != lat) {
        put(toLon, toLat);
      }
    } else if (Math.abs(toLat) == 90) {
      put(lon, toLat);
      alongPoleTo(toLon);
    } else {
      if (Math.abs(toLon - lon) > 179) {
        passPoleIfOpposite(toLon, toLat);
      }
      put(toLon, toLat);
    }
  }

  private void passPoleIfOpposite(double toLon, double toLat) {
    double from = Longitudes.wrap(lon);
    double to = Longitudes.wrap(toLon);
    if (Math.abs(Math.abs(to - from) - 180) < ANTIPODAL_DEGREES
        && Math.abs(lat + toLat) < ANTIPODAL_DEGREES) {
      throw antipodes(toLon, toLat);
    }
    if (Longitudes.opposite(from, to)) {
      put(lon, Math.copySign(90, lat + toLat));
      alongPoleTo(toLon);
    }
  }

  private ShapeException antipodes(double toLon, double toLat) {
    return new ShapeException(
        "the edge from "
            + Positions.words(lon, lat)
            + " to "
            + Positions.words(toLon, toLat)
            + " joins antipodes, so it has no shorter way; add a vertex between them");
  }

  /** Runs along the top or bottom of the map as drawn, in steps too short to count as jumps. */
  private void alongPoleTo(double toLon) {
    while (Math.abs(toLon - lon) >= 179) {
      put(lon + Math.copySign(90, toLon - lon), lat);
    }
    if (toLon != lon) {
      put(toLon, lat);
    }
  }

  /** Follows the parallel. Its vertices are on a grid, so shapes that share it share them. */
  void parallelTo(double toLon, double stepDegrees) {
    if (Math.abs(lat) == 90) {
      alongPoleTo(toLon);
      return;
    }
    double step = Math.copySign(lat == 0 ? 90 : stepDegrees, toLon - lon);
    for (double line = Math.floor(lon / step) + 1; line < toLon / step; line++) {
      put(line * step, lat);
    }
    put(toLon, lat);
  }

  /** Follows a straight line of the flat map, by the same vertices in either direction. */
  void straightTo(double toLon, double toLat) {
    if (toLat == lat) {
      parallelTo(toLon, METRE_STEP);
      return;
    }
    boolean eastward = lon < toLon;
    double westLon = Longitudes.wrap(eastward ? lon : toLon);
    double westLat = eastward ? lat : toLat;
    double width = Math.abs(toLon - lon);
    double rise = eastward ? toLat - lat : lat - toLat;
    // The line's acceleration across the globe is at most width² / 2 + 2 width rise.
    double bend = (width / 2 + 2 * Math.abs(rise)) * width * Degrees.RADIANS * Degrees.RADIANS;
    int fewest = Math.abs(rise) == 180 ? 2 : 1;
    int steps = Math.max(fewest, (int) Math.ceil(Math.sqrt(bend / (8 * STRAIGHT_ERROR_RADIANS))));
    for (int i = 1; i < steps; i++) {
      double share = (double) (eastward ? i : steps - i) / steps;
      stepTo(Math.IEEEremainder(westLon + share * width, 360), westLat + share * rise);
    }
    stepTo(toLon, toLat);
  }

  /** Takes a short step, whichever way its longitude is spelled. */
  private void stepTo(double toLon, double toLat) {
    if (Math.abs(lat) == 90) {
      put(toLon, lat);
    } else if (Math.abs(toLat) == 90) {
      put(lon, toLat);
    }
    put(toLon, toLat);
  }
}
