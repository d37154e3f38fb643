package dev.terrella.sphere.build;

import dev.terrella.sphere.exact.Degrees;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/** A line or ring as the user drew it on the flat map: checked, but with longitudes not wrapped. */
final class Path {
  private final double[] pairs;
  private final CoordinateSequence checked;
  private final boolean ring;

  Path(CoordinateSequence sequence, boolean ring) {
    this.ring = ring;
    pairs = new double[2 * sequence.size()];
    for (int i = 0; i < sequence.size(); i++) {
      Positions.check(sequence.getX(i), sequence.getY(i));
      pairs[2 * i] = Positions.clamp(sequence.getX(i), 360);
      pairs[2 * i + 1] = Positions.clamp(sequence.getY(i), 90);
    }
    checked = new PackedCoordinateSequence.Double(pairs, 2, 0);
  }

  int size() {
    return pairs.length / 2;
  }

  double lon(int vertex) {
    return pairs[2 * vertex];
  }

  double lat(int vertex) {
    return pairs[2 * vertex + 1];
  }

  Course course(int edge, boolean straightEdges) {
    return Course.of(checked, edge, ring, straightEdges);
  }

  /**
   * Returns the share of the globe that a ring encloses on the flat map, or NaN if it cannot be
   * drawn there without a jump.
   */
  double flatShare(boolean straightEdges) {
    double sum = 0;
    double travelled = 0;
    for (int i = 0; i + 1 < size(); i++) {
      double span = lon(i + 1) - lon(i);
      travelled += Math.abs(span);
      boolean alongPole = Math.abs(lat(i)) == 90 && lat(i) == lat(i + 1);
      boolean jumps = Math.abs(span) > 180 && course(i, straightEdges) == Course.ARC;
      if (jumps && !alongPole) {
        return Double.NaN;
      }
      double halfRise = (lat(i + 1) - lat(i)) / 2;
      double sinc =
          Math.abs(halfRise) < 1e-9 ? 1 : Degrees.sin(halfRise) / (halfRise * Degrees.RADIANS);
      sum += span * Degrees.sin(lat(i) + halfRise) * sinc;
    }
    // To enclose half the globe, a ring must go half way around it and come back.
    return Math.abs(sum) / 720 + (travelled < 360 ? 0 : correctionForCrossings(travelled));
  }

  private double correctionForCrossings(double travelledDegrees) {
    Sweep sweep = new Sweep(Sweep.Surface.FLAT_MAP, travelledDegrees);
    for (int i = 0; i + 1 < size(); i++) {
      sweep.add(lon(i), lat(i), lon(i + 1), lat(i + 1), lon(i + 1) - lon(i));
    }
    return sweep.correction();
  }
}
