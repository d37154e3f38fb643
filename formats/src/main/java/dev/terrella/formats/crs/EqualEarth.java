package dev.terrella.formats.crs;

import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;

/** The Equal Earth projection of Šavrič, Patterson and Jenny, which Proj4J lacks. */
final class EqualEarth extends Projection {
  private static final long serialVersionUID = 1;

  private static final double A1 = 1.340264;
  private static final double A2 = -0.081106;
  private static final double A3 = 0.000893;
  private static final double A4 = 0.003796;
  private static final double SINE_AT_POLE = Math.sqrt(3) / 2;

  /** Both iterations at least double their digits in a step, or gain two. */
  private static final int STEPS = 8;

  /** Takes the ellipsoid, origin and unit of another projection. */
  EqualEarth(Projection like) {
    setEllipsoid(like.getEllipsoid());
    setProjectionLongitude(like.getProjectionLongitude());
    setFalseEasting(like.getFalseEasting());
    setFalseNorthing(like.getFalseNorthing());
    setFromMetres(like.getFromMetres());
    initialize();
  }

  @Override
  protected ProjCoordinate project(double lon, double lat, ProjCoordinate out) {
    double angle = Math.asin(SINE_AT_POLE * area(Math.sin(lat)) / area(1));
    out.x = radius() * lon * Math.cos(angle) / (SINE_AT_POLE * slope(angle));
    out.y = radius() * height(angle);
    return out;
  }

  @Override
  protected ProjCoordinate projectInverse(double x, double y, ProjCoordinate out) {
    double angle = y / radius();
    for (int i = 0; i < STEPS; i++) {
      angle -= (height(angle) - y / radius()) / slope(angle);
    }
    double share = Math.sin(angle) / SINE_AT_POLE;
    double sine = share;
    for (int i = 0; i < STEPS; i++) {
      sine += share - area(sine) / area(1);
    }
    out.x = x / radius() * SINE_AT_POLE * slope(angle) / Math.cos(angle);
    out.y = Math.asin(Math.max(-1, Math.min(1, sine)));
    return out;
  }

  /** Returns the radius of the sphere with the ellipsoid's area. */
  private double radius() {
    return Math.sqrt(area(1) / 2);
  }

  /** Returns the area from the equator to the latitude of a sine, over π. */
  private double area(double sine) {
    return e == 0
        ? 2 * sine
        : one_es
            * (sine / (1 - es * sine * sine) + Math.log((1 + e * sine) / (1 - e * sine)) / (2 * e));
  }

  private static double height(double angle) {
    double square = angle * angle;
    return angle * (A1 + A2 * square + square * square * square * (A3 + A4 * square));
  }

  private static double slope(double angle) {
    double square = angle * angle;
    return A1 + 3 * A2 * square + square * square * square * (7 * A3 + 9 * A4 * square);
  }
}
