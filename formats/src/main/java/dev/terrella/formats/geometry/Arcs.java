package dev.terrella.formats.geometry;

import dev.terrella.formats.io.BadRow;

/** Replaces circular arcs in the plane, each given by three points, by short straight edges. */
final class Arcs {
  private static final double STEP_RADIANS = Math.toRadians(1);

  private Arcs() {}

  static double[] flatten(double[] xy) {
    if (xy.length == 0) {
      return xy;
    } else if (xy.length < 6 || xy.length % 4 != 2) {
      throw new BadRow(
          "a circular string has " + xy.length / 2 + " positions, not 3, 5, 7 or so on");
    }
    VertexBuffer out = new VertexBuffer();
    out.add(xy[0], xy[1]);
    for (int i = 0; i + 4 < xy.length; i += 4) {
      double x = xy[i];
      double y = xy[i + 1];
      addBetween(out, x, y, xy[i + 2] - x, xy[i + 3] - y, xy[i + 4] - x, xy[i + 5] - y);
      out.add(xy[i + 4], xy[i + 5]);
    }
    return out.drain();
  }

  /**
   * The middle and the end are relative to the start, which keeps precision far from the origin.
   */
  private static void addBetween(
      VertexBuffer out, double x, double y, double midX, double midY, double endX, double endY) {
    double cross = midX * endY - midY * endX;
    double midSquared = midX * midX + midY * midY;
    double endSquared = endX * endX + endY * endY;
    boolean circle = endSquared == 0;
    if (!circle && Math.abs(cross) <= 1e-9 * endSquared) {
      return;
    }
    double centreX = circle ? midX / 2 : (endY * midSquared - midY * endSquared) / (2 * cross);
    double centreY = circle ? midY / 2 : (midX * endSquared - endX * midSquared) / (2 * cross);
    double start = Math.atan2(-centreY, -centreX);
    double sweep = circle ? 2 * Math.PI : Math.atan2(endY - centreY, endX - centreX) - start;
    if (sweep * cross < 0) {
      sweep += Math.copySign(2 * Math.PI, cross);
    }
    double radius = Math.hypot(centreX, centreY);
    int steps = (int) Math.ceil(Math.abs(sweep) / STEP_RADIANS);
    for (int step = 1; step < steps; step++) {
      double angle = start + sweep * step / steps;
      out.add(x + centreX + radius * Math.cos(angle), y + centreY + radius * Math.sin(angle));
    }
  }
}
