package dev.terrella.sphere.build;

import dev.terrella.sphere.exact.Degrees;
import java.util.Arrays;

/**
 * Finds by how much a ring's even-odd area differs from its signed area, in which lobes of opposite
 * turn cancel and loops count twice. It samples both along some meridians, so the difference is an
 * estimate, and is exactly zero for a ring that does not cross itself.
 */
final class Sweep {
  /** What the ring is drawn on. */
  enum Surface {
    /** Edges are straight, and longitudes from -360 to 360 are all different. */
    FLAT_MAP,

    /** Edges are arcs, and longitudes are wrapped. */
    GLOBE
  }

  private static final int MOST_MERIDIANS = 720;

  /** A ring of many long edges gets fewer meridians, to keep its crossings near this number. */
  private static final int MOST_CROSSINGS = 1 << 20;

  /** Keeps the meridians off round longitudes, as a share of the step between them. */
  private static final double OFFSET = 0.381966;

  /** The depth of the south pole below the north pole. */
  private static final long BOTTOM = 1L << 30;

  private final Surface surface;
  private final int meridians;

  /** Each is a meridian's number, then 31 bits of depth, then 1 if the edge runs eastward. */
  private long[] crossings = new long[64];

  private int count;

  /** Takes the sum of the degrees of longitude that the ring's edges span. */
  Sweep(Surface surface, double travelledDegrees) {
    this.surface = surface;
    meridians =
        (int) Math.max(1, Math.min(MOST_MERIDIANS, MOST_CROSSINGS * 360 / travelledDegrees));
  }

  /** Adds an edge that runs some degrees eastward, or westward if they are negative. */
  void add(double fromLon, double fromLat, double toLon, double toLat, double span) {
    int turns = (int) Math.rint((span - (toLon - fromLon)) / 360);
    int from = meridianWestOf(fromLon);
    int to = meridianWestOf(toLon) + turns * meridians;
    for (int meridian = Math.min(from, to) + 1; meridian <= Math.max(from, to); meridian++) {
      double along = (meridian - OFFSET) * 360 / meridians - fromLon;
      long depth = (long) ((1 - sineOfLatitude(fromLat, toLat, along, span)) / 2 * BOTTOM);
      long number = surface == Surface.GLOBE ? Math.floorMod(meridian, meridians) : meridian;
      if (count == crossings.length) {
        crossings = Arrays.copyOf(crossings, 2 * count);
      }
      crossings[count++] = number << 32 | depth << 1 | (to > from ? 1 : 0);
    }
  }

  private int meridianWestOf(double lon) {
    return (int) Math.floor(lon * meridians / 360 + OFFSET);
  }

  private double sineOfLatitude(double fromLat, double toLat, double along, double span) {
    if (surface == Surface.FLAT_MAP || Math.abs(fromLat) == 90) {
      return Degrees.sin(fromLat + (toLat - fromLat) * along / span);
    }
    double fromWeight = Degrees.sin(span - along) * Degrees.cos(toLat);
    double toWeight = Degrees.sin(along) * Degrees.cos(fromLat);
    double up = fromWeight * Degrees.sin(fromLat) + toWeight * Degrees.sin(toLat);
    double out = Degrees.sin(span) * Degrees.cos(fromLat) * Degrees.cos(toLat);
    return Math.signum(span) * up / Math.sqrt(up * up + out * out);
  }

  /** Returns the even-odd area less the size of the signed one, as a share of the globe. */
  double correction() {
    Arrays.sort(crossings, 0, count);
    long evenOdd = 0;
    long signed = 0;
    int winding = 0;
    for (int i = 0; i < count; i++) {
      boolean last = i + 1 == count || crossings[i + 1] >> 32 != crossings[i] >> 32;
      long height = (last ? BOTTOM : depth(i + 1)) - depth(i);
      winding += (crossings[i] & 1) == 1 ? 1 : -1;
      evenOdd += (winding & 1) * height;
      signed += winding * height;
      winding = last ? 0 : winding;
    }
    return (double) (evenOdd - Math.abs(signed)) / BOTTOM / meridians;
  }

  private long depth(int crossing) {
    return (crossings[crossing] & 0xFFFF_FFFFL) >> 1;
  }
}
