package dev.terrella.tests.properties;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Points with whole coordinates in a gnomonic projection, each with its longitude and latitude.
 *
 * <p>Points line up only in ways that survive rounding: on a meridian, on the equator, or by
 * symmetry. So shapes of these points have the same matrix on the plane as on the globe.
 */
final class Chart {
  /** Coordinates are at most this far from zero. */
  static final int REACH = 1 << 28;

  private final Dice dice;
  private final Map<Coordinate, Coordinate> onGlobe = new LinkedHashMap<>();

  /** The tangent of the angle that one unit spans at the centre. */
  private final double unit;

  private final Coordinate centre;

  private Chart(Dice dice) {
    this.dice = dice;
    unit = (dice.oneIn(3) ? dice.between(0.5, 4) : dice.scale(1e-5, 0.5)) / REACH;
    Coordinate landmark = Region.landmark(dice);
    centre = new Coordinate(shiftable(landmark.x), landmark.y);
  }

  /** Returns a chart of a few points, so that random shapes share many of them. */
  static Chart sparse(Dice dice) {
    Chart chart = new Chart(dice);
    switch (dice.below(5)) {
      case 0 -> chart.scatter();
      case 1 -> chart.aroundPole();
      case 2 -> chart.mirrored();
      default -> chart.onMeridians();
    }
    return chart;
  }

  /** Returns a chart of a square lattice, row by row. Its rows are ragged; its columns may be. */
  static Chart lattice(Dice dice, int side) {
    Chart chart = new Chart(dice);
    boolean meridians = dice.oneIn(2);
    int step = 2 * (REACH / (side + 1));
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        double x = (double) (column - side / 2) * step + (meridians ? 0 : dice.below(step / 4));
        double y = (double) (row - side / 2) * step + dice.below(step / 4);
        chart.add(x, y, meridians ? at -> chart.upright(at, 0) : chart::tilted);
      }
    }
    return chart;
  }

  /** Rounds so that adding up to a turn is exact. */
  static double shiftable(double degrees) {
    return Math.scalb(Math.rint(Math.scalb(degrees, 43)), -43);
  }

  private double whole(int bound) {
    return dice.sign() * (1.0 + dice.below(bound));
  }

  private void add(double x, double y, UnaryOperator<Coordinate> projection) {
    Coordinate at = new Coordinate(x + 0.0, y + 0.0);
    onGlobe.put(at, projection.apply(at));
  }

  private Coordinate tilted(Coordinate at) {
    return Geo.travel(centre, Math.atan2(at.y, at.x), Math.atan(Math.hypot(at.x, at.y) * unit));
  }

  /** Projects from a centre on the equator, where a meridian is a vertical line. */
  private Coordinate upright(Coordinate at, double northward) {
    double lon = Math.atan(at.x * unit);
    return new Coordinate(
        centre.x + shiftable(Math.toDegrees(lon)),
        Math.toDegrees(Math.atan((at.y * unit + northward) * Math.cos(lon))));
  }

  private void scatter() {
    for (int i = dice.below(4); i < 8; i++) {
      add(whole(REACH), whole(REACH), this::tilted);
    }
  }

  private void onMeridians() {
    double northward = dice.oneIn(2) ? 0 : dice.between(-2, 2);
    for (int meridian = 0; meridian < 3; meridian++) {
      double x = meridian == 0 ? 0 : whole(REACH);
      for (int i = dice.below(2); i < 4; i++) {
        add(x, i == 3 && northward == 0 ? 0 : whole(REACH), at -> upright(at, northward));
      }
    }
  }

  /** Slanted edges here meet exactly on the axes, which only high precision can tell. */
  private void mirrored() {
    add(0, 0, at -> upright(at, 0));
    for (int i = 0; i < 3; i++) {
      double x = i == 2 && dice.oneIn(2) ? 0 : whole(REACH);
      double y = whole(REACH);
      for (int corner = 0; corner < 4; corner++) {
        add(corner % 2 == 0 ? x : -x, corner < 2 ? y : -y, at -> upright(at, 0));
      }
    }
  }

  private void aroundPole() {
    int pole = dice.sign();
    add(0, 0, at -> new Coordinate(0, 90 * pole));
    for (int line = 0; line < 3; line++) {
      double x = Math.abs(whole(1 << 14));
      double y = line == 0 ? 0 : whole(1 << 14);
      double lon = shiftable(Math.toDegrees(Math.atan2(y, x)));
      for (int i = 0; i < 3; i++) {
        double times = whole(1 << 14);
        double lat =
            pole * (90 - Math.toDegrees(Math.atan(Math.hypot(x, y) * Math.abs(times) * unit)));
        add(x * times, y * times, at -> new Coordinate(times > 0 ? lon : lon + 180, lat));
      }
    }
  }

  List<Coordinate> points() {
    return new ArrayList<>(onGlobe.keySet());
  }

  /** Returns a shape of the chart's points in longitude and latitude, in any of their spellings. */
  Geometry lift(Geometry planar) {
    double west = dice.pick(-180, -180, 0, -360);
    double antimeridian = dice.pick(-180, 180);
    return Geo.moved(
        planar,
        vertex -> {
          Coordinate at = onGlobe.get(vertex);
          if (Math.abs(at.y) == 90) {
            return new Coordinate(dice.pick(0, 180, -180, 45, dice.between(-180, 180)), at.y);
          }
          double lon = at.x - 360 * Math.floor((at.x - west) / 360);
          boolean exact = at.x == shiftable(at.x);
          return new Coordinate(lon == -180 ? antimeridian : exact ? lon : at.x, at.y);
        });
  }
}
