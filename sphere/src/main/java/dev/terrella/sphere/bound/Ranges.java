package dev.terrella.sphere.bound;

import dev.terrella.sphere.shape.Coordinates;

/** An array of ranges of longitude and latitude, in the whole steps of {@link Rect#steps}. */
public final class Ranges {
  private static final int SIDES = 4;

  private final int[] sides;

  public Ranges(int size) {
    sides = new int[SIDES * size];
  }

  /** Sets a range to that of the vertices from first to last. */
  public void set(int index, Coordinates coordinates, int first, int last) {
    int west = Integer.MAX_VALUE;
    int south = Integer.MAX_VALUE;
    int east = Integer.MIN_VALUE;
    int north = Integer.MIN_VALUE;
    for (int i = first; i <= last; i++) {
      int lon = Rect.steps(coordinates.lon(i));
      int lat = Rect.steps(coordinates.lat(i));
      west = Math.min(west, lon);
      east = Math.max(east, lon);
      south = Math.min(south, lat);
      north = Math.max(north, lat);
    }
    set(index, west, south, east, north);
  }

  public void set(int index, int west, int south, int east, int north) {
    sides[SIDES * index] = west;
    sides[SIDES * index + 1] = south;
    sides[SIDES * index + 2] = east;
    sides[SIDES * index + 3] = north;
  }

  public void set(int index, Ranges from, int other) {
    set(index, from.west(other), from.south(other), from.east(other), from.north(other));
  }

  public int west(int index) {
    return sides[SIDES * index];
  }

  public int south(int index) {
    return sides[SIDES * index + 1];
  }

  public int east(int index) {
    return sides[SIDES * index + 2];
  }

  public int north(int index) {
    return sides[SIDES * index + 3];
  }

  /** Returns a range that holds those from one index up to another, which is left out. */
  public Rect union(int from, int to) {
    int west = west(from);
    int south = south(from);
    int east = east(from);
    int north = north(from);
    for (int i = from + 1; i < to; i++) {
      west = Math.min(west, west(i));
      south = Math.min(south, south(i));
      east = Math.max(east, east(i));
      north = Math.max(north, north(i));
    }
    return Rect.ofSteps(west, south, east, north);
  }
}
