package dev.terrella.formats.map;

import org.locationtech.jts.geom.Coordinate;

/** An orthographic projection onto a square frame. Pixels count from its middle, right and down. */
final class View {
  final double lon;
  final double lat;

  /** The radius of the globe. */
  final double globePixels;

  /** Half the frame's side. */
  final double halfPixels;

  private final Direction east;
  private final Direction north;
  private final Direction centre;

  View(double lon, double lat, double globePixels, double halfPixels) {
    // A Sketch asks what lies opposite the centre. Less than a pixel keeps that off round numbers,
    // where edges and seams run.
    double nudge = Math.toDegrees(0.0137 / globePixels);
    this.lon = lon + (Math.abs(lat) == 90 ? 0.0071 : 0.71 * nudge);
    this.lat = lat - Math.copySign(nudge, lat);
    this.globePixels = globePixels;
    this.halfPixels = halfPixels;
    east = Direction.of(this.lon + 90, 0);
    north = Direction.of(this.lon, this.lat + 90);
    centre = Direction.of(this.lon, this.lat);
  }

  /** Returns a direction as x to the right, y up and z toward the viewer. */
  Direction turn(Direction onGlobe) {
    return new Direction(east.dot(onGlobe), north.dot(onGlobe), centre.dot(onGlobe));
  }

  Direction turn(double pointLon, double pointLat) {
    return turn(Direction.of(pointLon, pointLat));
  }

  /** Returns the point of the near side that turns to this x and y. */
  Direction turnBack(double x, double y) {
    double z = Math.sqrt(Math.max(0, 1 - x * x - y * y));
    return Direction.NONE.plus(x, east).plus(y, north).plus(z, centre);
  }

  Coordinate pixel(Direction turned) {
    return new Coordinate(turned.x() * globePixels, -turned.y() * globePixels);
  }

  /** Returns the radius of a circle that holds all that can be seen. */
  double seenPixels() {
    return Math.min(globePixels, Math.sqrt(2) * halfPixels);
  }

  /** Returns the angle from the centre to the farthest point that can be seen. */
  double seenRadians() {
    return Math.asin(seenPixels() / globePixels);
  }

  double pixels(double degrees) {
    return Math.toRadians(degrees) * globePixels;
  }
}
