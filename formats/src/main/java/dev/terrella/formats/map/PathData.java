package dev.terrella.formats.map;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** The data of an SVG path, in whole units and relative steps, which keep it short. */
final class PathData {
  static final int UNITS_PER_PIXEL = 4;

  /** The simplifier is quadratic and recursive at its worst, so it gets a trace in pieces. */
  private static final int PIECE = 512;

  private static final GeometryFactory FACTORY = new GeometryFactory();

  private final StringBuilder text = new StringBuilder();
  private long x;
  private long y;

  /** Adds a trace, without the vertices that move it by less than the tolerance. */
  PathData add(Coordinate[] trace, double tolerancePixels, boolean closed) {
    step('m', trace[0].x, trace[0].y);
    long startX = x;
    long startY = y;
    for (int from = 0; from + 1 < trace.length; from += PIECE) {
      int to = Math.min(trace.length, from + PIECE + 1);
      LineString piece = FACTORY.createLineString(Arrays.copyOfRange(trace, from, to));
      Coordinate[] kept =
          DouglasPeuckerSimplifier.simplify(piece, tolerancePixels).getCoordinates();
      for (int i = 1; i < kept.length; i++) {
        step(' ', kept[i].x, kept[i].y);
      }
    }
    if (closed) {
      text.append('z');
      x = startX;
      y = startY;
    }
    return this;
  }

  /** Adds a line of no length, which a round cap draws as a dot. */
  void dot(double pixelX, double pixelY) {
    step('m', pixelX, pixelY);
    text.append("h0");
  }

  private void step(char command, double pixelX, double pixelY) {
    long right = Math.round(pixelX * UNITS_PER_PIXEL) - x;
    long down = Math.round(pixelY * UNITS_PER_PIXEL) - y;
    if (command != ' ' || right >= 0) {
      text.append(command);
    }
    text.append(right).append(down < 0 ? "" : " ").append(down);
    x += right;
    y += down;
  }

  /** Returns the element, or nothing for an empty path. Each attribute starts with a space. */
  String element(String attributes) {
    return text.isEmpty() ? "" : "<path" + attributes + " d=\"" + text + "\"/>\n";
  }

  /** Returns the attribute for a stroke of this width. */
  static String width(double pixels) {
    return " stroke-width=\"" + Svg.number(pixels * UNITS_PER_PIXEL) + '"';
  }
}
