package dev.terrella.sphere.bound;

import dev.terrella.sphere.exact.Degrees;
import dev.terrella.sphere.exact.Edge;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.shape.Coordinates;

/** The range of some vertices' longitudes and latitudes, taken as plain numbers. */
public record Rect(double west, double south, double east, double north) {
  /** Up to this span, bounds taken from a range alone are nearly as tight as the vertices allow. */
  private static final double COMPACT_DEGREES = 60;

  /** About 2.7 cm. */
  private static final double STEP_DEGREES = 0x1p-22;

  /** A sum with this has one step in its last place, so its low bits count the steps. */
  private static final double ROUNDER = 0x1.8p30;

  /** Rounds degrees to whole steps, whose least and greatest are found without a branch. */
  public static int steps(double degrees) {
    return (int) Double.doubleToRawLongBits(degrees + ROUNDER);
  }

  /** Returns a range that holds all that rounds to the steps between the given ones. */
  public static Rect ofSteps(int west, int south, int east, int north) {
    return new Rect(
        (west - 1) * STEP_DEGREES,
        Math.max(steps(-90), south - 1) * STEP_DEGREES,
        (east + 1) * STEP_DEGREES,
        Math.min(steps(90), north + 1) * STEP_DEGREES);
  }

  /** Returns a range that holds the vertices from first to last, with a step or so to spare. */
  public static Rect around(Coordinates coordinates, int first, int last) {
    Ranges one = new Ranges(1);
    one.set(0, coordinates, first, last);
    return one.union(0, 1);
  }

  public Rect union(Rect other) {
    return new Rect(
        Math.min(west, other.west),
        Math.min(south, other.south),
        Math.max(east, other.east),
        Math.max(north, other.north));
  }

  /** Tells whether the range is small. No edge within it then crosses 180. */
  public boolean isCompact() {
    return east - west <= COMPACT_DEGREES && north - south <= COMPACT_DEGREES;
  }

  /** Tells whether wrapping leaves every longitude of the range as it is. */
  public boolean isWrapped() {
    return west >= -180 && east < 180;
  }

  /** Returns a circle around a compact range, and so around every arc between points of it. */
  public Cap cap() {
    Vertex centre = new Vertex((west + east) / 2, (south + north) / 2);
    double halfHeight = (north - south) * (Degrees.RADIANS / 2);
    double halfWidth = (east - west) * (Degrees.RADIANS / 2);
    double cosLat = Degrees.cos(centre.lat);
    // The haversine formula, with each sine bounded by its angle.
    double chordSquared =
        halfHeight * halfHeight + cosLat * (cosLat + halfHeight) * halfWidth * halfWidth;
    return new Cap(centre.x, centre.y, centre.z, Math.sqrt(chordSquared) + Cap.PADDING);
  }

  /** Returns a box around every arc between points of a compact range. */
  public Box boxOfArcs() {
    double bulge = Edge.bulgeDegrees(west, east);
    return new Rect(west, Math.max(-90, south - bulge), east, Math.min(90, north + bulge)).box();
  }

  /** Returns the box of the region between these meridians and parallels, within -180 to 180. */
  public Box box() {
    double cosSouth = Degrees.cos(south);
    double cosNorth = Degrees.cos(north);
    double narrowest = Math.min(cosSouth, cosNorth);
    double widest = south < 0 && north > 0 ? 1 : Math.max(cosSouth, cosNorth);
    double cosWest = Degrees.cos(west);
    double cosEast = Degrees.cos(east);
    double sinWest = Degrees.sin(west);
    double sinEast = Degrees.sin(east);
    double minCos = Math.min(cosWest, cosEast);
    double maxCos = west < 0 && east > 0 ? 1 : Math.max(cosWest, cosEast);
    double minSin = west < -90 && east > -90 ? -1 : Math.min(sinWest, sinEast);
    double maxSin = west < 90 && east > 90 ? 1 : Math.max(sinWest, sinEast);
    return new Box(
        minCos * (minCos < 0 ? widest : narrowest),
        minSin * (minSin < 0 ? widest : narrowest),
        Degrees.sin(south),
        maxCos * (maxCos > 0 ? widest : narrowest),
        maxSin * (maxSin > 0 ? widest : narrowest),
        Degrees.sin(north));
  }
}
