package dev.terrella.tests.properties;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/** Joins a chart's points at random into small planar shapes of every type. */
final class Doodler {
  private final Dice dice;
  private final List<Coordinate> points;

  Doodler(Dice dice, Chart chart) {
    this.dice = dice;
    points = chart.points();
  }

  /** Returns a shape that may cross, retrace or overlap itself, or have no length or area. */
  Geometry any() {
    int choice = dice.below(10);
    return choice < 6 ? part((choice + 1) / 2) : several(choice - 6);
  }

  /** Returns a shape that is valid by the OGC's rules. */
  Geometry valid() {
    int choice = dice.below(10);
    while (true) {
      Geometry geometry = choice < 6 ? part((choice + 1) / 2) : several(choice - 6);
      if (geometry.isValid()) {
        return geometry;
      }
      choice = dice.oneIn(30) ? dice.below(10) : choice;
    }
  }

  /** Returns parts of one dimension, or from 3 up of any. */
  private Geometry several(int dimension) {
    List<Geometry> parts = new ArrayList<>();
    for (int i = dice.below(2); i < 3; i++) {
      parts.add(part(dimension < 3 ? dimension : dice.below(3)));
    }
    return dimension < 3
        ? Geo.FACTORY.buildGeometry(parts)
        : Geo.FACTORY.createGeometryCollection(parts.toArray(Geometry[]::new));
  }

  private Geometry part(int dimension) {
    if (dimension < 2) {
      return dimension == 0 ? Geo.point(dice.pick(points)) : Geo.line(path(2 + dice.below(4)));
    }
    List<LinearRing> holes = new ArrayList<>();
    while (holes.size() < 2 && dice.oneIn(3)) {
      holes.add(Geo.ring(path(3 + dice.below(2))));
    }
    return Geo.polygon(Geo.ring(path(3 + dice.below(4))), holes);
  }

  private List<Coordinate> path(int vertices) {
    List<Coordinate> path = new ArrayList<>();
    while (path.size() < vertices) {
      path.add(dice.pick(points));
    }
    return path;
  }
}
