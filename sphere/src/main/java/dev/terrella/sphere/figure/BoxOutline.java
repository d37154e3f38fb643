package dev.terrella.sphere.figure;

import dev.terrella.sphere.build.Pen;
import java.util.Arrays;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/** Draws a box with great-circle arcs. */
final class BoxOutline {
  static final GeometryFactory FACTORY = new GeometryFactory();

  /** Divides 90, so that the equator and the poles can keep just those stops. */
  private static final double COARSE_STEP = 30;

  private BoxOutline() {}

  static CoordinateSequence sequence(double... pairs) {
    return new PackedCoordinateSequence.Double(pairs, 2, 0);
  }

  static LineString meridian(double lon, double south, double north) {
    return FACTORY.createLineString(sequence(lon, south, lon, north));
  }

  static Geometry sides(BoxFigure box) {
    return FACTORY.createMultiLineString(
        new LineString[] {
          meridian(box.west, box.south, box.north), meridian(box.east, box.south, box.north)
        });
  }

  /** The whole globe, less what a ring encloses if one is given. */
  static Geometry world(LinearRing... holes) {
    return FACTORY.createPolygon(
        FACTORY.createLinearRing(sequence(-180, -90, 180, -90, 180, 90, -180, 90, -180, -90)),
        holes);
  }

  /**
   * Returns the meridians of the fine grid from one at or west of a longitude to one at or east of
   * another.
   */
  static double[] fineMeridians(double west, double east) {
    double first = Math.floor(west / Pen.CENTIMETRE_STEP);
    double[] meridians = new double[(int) (Math.ceil(east / Pen.CENTIMETRE_STEP) - first) + 1];
    for (int i = 0; i < meridians.length; i++) {
      meridians[i] = (first + i) * Pen.CENTIMETRE_STEP;
    }
    return meridians;
  }

  /**
   * Draws a box whose parallels have a vertex on each of some meridians, and on a fine or a coarse
   * grid. A box across 180 is drawn as its two halves, so that no longitude is ever shifted and
   * rounded; the cut between them is a seam.
   */
  static Geometry of(BoxFigure box, boolean fine, double[] meridians) {
    double step = fine ? Pen.CENTIMETRE_STEP : COARSE_STEP;
    double[][] stretches;
    if (box.isBand()) {
      stretches = new double[][] {stops(-180, 180, step, meridians)};
    } else if (box.west < box.east || box.east == -180) {
      double east = box.east == -180 ? 180 : box.east;
      stretches = new double[][] {stops(box.west, east, step, meridians)};
    } else {
      stretches =
          new double[][] {
            stops(box.west, 180, step, meridians), stops(-180, box.east, step, meridians)
          };
    }
    Geometry[] parts = new Geometry[stretches.length];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = part(stretches[i], box.south, box.north);
    }
    return FACTORY.buildGeometry(Arrays.asList(parts));
  }

  private static double[] stops(double west, double east, double step, double[] meridians) {
    double[] stops = new double[(int) ((east - west) / step) + 3 + meridians.length];
    int count = 0;
    stops[count++] = west;
    for (double line = Math.floor(west / step) + 1; line * step < east; line++) {
      stops[count++] = line * step;
    }
    for (double meridian : meridians) {
      if (meridian > west && meridian < east) {
        stops[count++] = meridian;
      }
    }
    stops[count++] = east;
    if (meridians.length > 0) {
      Arrays.sort(stops, 0, count);
    }
    return Arrays.copyOf(stops, count);
  }

  private static Geometry part(double[] stops, double south, double north) {
    double[] pairs = new double[4 * stops.length + 2];
    int at = parallel(pairs, 0, stops, south, true);
    if (south == north) {
      return FACTORY.createLineString(sequence(Arrays.copyOf(pairs, at)));
    }
    at = parallel(pairs, at, stops, north, false);
    pairs[at++] = stops[0];
    pairs[at++] = south;
    return FACTORY.createPolygon(sequence(Arrays.copyOf(pairs, at)));
  }

  /** The equator and the poles need no fine steps. */
  private static int parallel(double[] pairs, int from, double[] stops, double lat, boolean east) {
    int at = from;
    for (int i = 0; i < stops.length; i++) {
      double lon = stops[east ? i : stops.length - 1 - i];
      if (lat % 90 != 0 || i == 0 || i == stops.length - 1 || lon % 90 == 0) {
        pairs[at++] = lon;
        pairs[at++] = lat;
      }
    }
    return at;
  }
}
