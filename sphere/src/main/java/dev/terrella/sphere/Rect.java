package dev.terrella.sphere;

/** The range of some vertices' longitudes and latitudes, taken as plain numbers. */
public record Rect(double west, double south, double east, double north) {
  /** Up to this span, bounds taken from a range alone are nearly as tight as the vertices allow. */
  private static final double COMPACT_DEGREES = 60;

  /** Returns the range of the vertices from first to last. */
  public static Rect of(Coordinates coordinates, int first, int last) {
    double west = coordinates.lon(first);
    double east = west;
    double south = coordinates.lat(first);
    double north = south;
    for (int i = first + 1; i <= last; i++) {
      double lon = coordinates.lon(i);
      double lat = coordinates.lat(i);
      west = lon < west ? lon : west;
      east = lon > east ? lon : east;
      south = lat < south ? lat : south;
      north = lat > north ? lat : north;
    }
    return new Rect(west, south, east, north);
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
