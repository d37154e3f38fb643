package dev.terrella.tests.properties;

import org.locationtech.jts.geom.Coordinate;

/**
 * The part of the globe in which one try draws, from a metre across to nearly all of it. Most are
 * on a pole, on 180, on an axis or on a corner of the cube.
 */
record Region(Coordinate centre, double radians) {
  private static final double CUBE_CORNER_LAT = 35.264389682754654;

  static Region any(Dice dice) {
    double radians =
        switch (dice.below(6)) {
          case 0 -> dice.scale(1e-7, 1e-4);
          case 1, 2 -> dice.between(0.8, 2.8);
          default -> dice.scale(1e-4, 0.8);
        };
    Coordinate centre = landmark(dice);
    return new Region(
        dice.oneIn(2) ? centre : Geo.travel(centre, dice.between(0, 7), dice.between(0, radians)),
        radians);
  }

  static Coordinate landmark(Dice dice) {
    double lat = Math.toDegrees(Math.asin(dice.between(-1, 1)));
    return switch (dice.below(7)) {
      case 0, 1 -> new Coordinate(dice.between(-180, 180), 90 * dice.sign());
      case 2, 3 -> new Coordinate(180 * dice.sign(), lat);
      case 4 ->
          dice.oneIn(2)
              ? new Coordinate(dice.pick(-90, 0, 90, 180), 0)
              : new Coordinate(dice.pick(-135, -45, 45, 135), CUBE_CORNER_LAT * dice.sign());
      default -> new Coordinate(dice.between(-180, 180), lat);
    };
  }

  /** Returns a point of the region, or of its surroundings. */
  Coordinate point(Dice dice) {
    return Geo.travel(centre, dice.between(0, 7), 1.2 * radians * Math.sqrt(dice.between(0, 1)));
  }

  /** Returns the step in degrees of a grid of a few lines across the region. */
  double gridStep() {
    return Math.scalb(1.0, Math.getExponent(Math.toDegrees(radians) / 3));
  }
}
