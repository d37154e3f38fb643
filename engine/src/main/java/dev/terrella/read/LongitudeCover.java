package dev.terrella.read;

import dev.terrella.Extent;
import dev.terrella.rtree.IntBox;
import java.util.Arrays;

/**
 * The longitudes that a set of shapes reaches. Each whole degree keeps the least and the greatest
 * longitude met in it, so a gap that spans a degree has exact ends.
 */
public final class LongitudeCover {
  private static final int DEGREES = 360;

  /** Far more than the rounding of a box's longitudes. */
  private static final double SLACK_DEGREES = 1e-9;

  private final double[] least = new double[DEGREES];
  private final double[] greatest = new double[DEGREES];
  private int reached;

  public LongitudeCover() {
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    Arrays.fill(greatest, Double.NEGATIVE_INFINITY);
  }

  /** Adds the longitudes between two that lie in [-180, 180). */
  public void addShorterWay(double from, double to) {
    double lower = Math.min(from, to);
    double upper = Math.max(from, to);
    if (upper - lower <= 180) {
      add(lower, upper);
    } else {
      add(upper, 180);
      add(-180, lower);
    }
  }

  public void addAll() {
    add(-180, 180);
  }

  private void add(double west, double east) {
    for (int degree = degree(west); degree <= degree(east); degree++) {
      reached += isReached(degree) ? 0 : 1;
      least[degree] = Math.min(least[degree], Math.max(west, degree - 180));
      greatest[degree] = Math.max(greatest[degree], Math.min(east, degree - 179));
    }
  }

  private static int degree(double lon) {
    return Math.min(DEGREES - 1, (int) Math.floor(lon) + 180);
  }

  private boolean isReached(int degree) {
    int wrapped = Math.floorMod(degree, DEGREES);
    return least[wrapped] <= greatest[wrapped];
  }

  /** Tells whether nothing in a box can move the end of a gap. */
  public boolean surrounds(IntBox box) {
    if (reached == DEGREES) {
      return true;
    }
    if (box.minX() <= 0 && box.maxX() >= 0 && box.minY() <= 0 && box.maxY() >= 0) {
      return false;
    }
    // Clear of the axis, the box spans under 180°, between two of its corners.
    double first = Math.toDegrees(Math.atan2(box.minY(), box.minX()));
    double west = first;
    double east = first;
    for (int corner = 1; corner < 4; corner++) {
      int x = corner % 2 == 0 ? box.minX() : box.maxX();
      int y = corner < 2 ? box.minY() : box.maxY();
      double turn = Math.toDegrees(Math.atan2(y, x)) - first;
      double lon = first + turn - DEGREES * Math.rint(turn / DEGREES);
      west = Math.min(west, lon);
      east = Math.max(east, lon);
    }
    return holds(west - SLACK_DEGREES, east + SLACK_DEGREES);
  }

  /** Only the side of a degree that faces an empty one can be the end of a gap. */
  private boolean holds(double west, double east) {
    for (int lon = (int) Math.floor(west); lon <= Math.floor(east); lon++) {
      int degree = Math.floorMod(lon + 180, DEGREES);
      int turns = lon + 180 - degree;
      if (!isReached(degree)
          || (!isReached(degree - 1) && west < least[degree] + turns)
          || (!isReached(degree + 1) && east > greatest[degree] + turns)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the extent that leaves out the widest gap. */
  public Extent extent(double south, double north) {
    double west = -180;
    double east = 180;
    double widest = 0;
    for (int before = 0; before < DEGREES; before++) {
      if (isReached(before) && !isReached(before + 1)) {
        int after = before + 2;
        while (!isReached(after)) {
          after++;
        }
        double gap = least[after % DEGREES] + (after < DEGREES ? 0 : DEGREES) - greatest[before];
        if (gap > widest) {
          widest = gap;
          west = least[after % DEGREES];
          east = greatest[before];
        }
      }
    }
    return new Extent(west, south, east == -180 && west != -180 ? 180 : east, north);
  }
}
