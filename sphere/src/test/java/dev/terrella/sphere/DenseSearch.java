package dev.terrella.sphere;

import dev.terrella.sphere.measure.Globe;
import java.util.function.DoubleFunction;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import org.locationtech.jts.geom.Coordinate;

/** Distances by GeographicLib alone: it tries points all along a curve, then closer and closer. */
public final class DenseSearch {
  private DenseSearch() {}

  public static Geodesic surface(Globe globe) {
    return globe == Globe.WGS84 ? Geodesic.WGS84 : Samples.ROUND;
  }

  public static double metres(Globe globe, Coordinate from, Coordinate to) {
    return surface(globe).Inverse(from.y, from.x, to.y, to.x).s12;
  }

  /** Returns an edge as a curve from 0 to 1. */
  public static DoubleFunction<Coordinate> arc(Coordinate from, Coordinate to) {
    GeodesicLine line = Samples.ROUND.InverseLine(from.y, from.x, to.y, to.x);
    return share -> {
      GeodesicData at = line.Position(share * line.Distance());
      return new Coordinate(at.lon2, at.lat2);
    };
  }

  /** Returns a straight line of the flat map as a curve from 0 to 1. */
  public static DoubleFunction<Coordinate> straight(Coordinate from, Coordinate to) {
    return share ->
        new Coordinate(
            from.x + share * (to.x - from.x),
            Math.max(-90, Math.min(90, from.y + share * (to.y - from.y))));
  }

  public static double metres(Globe globe, Coordinate point, DoubleFunction<Coordinate> curve) {
    double least = Double.POSITIVE_INFINITY;
    double best = 0;
    double low = 0;
    double high = 1;
    for (int steps = 200; high - low > 1e-12; steps = 6) {
      double step = (high - low) / steps;
      for (int i = 0; i <= steps; i++) {
        double metres = metres(globe, point, curve.apply(low + i * step));
        if (metres < least) {
          least = metres;
          best = low + i * step;
        }
      }
      low = Math.max(0, best - step);
      high = Math.min(1, best + step);
    }
    return least;
  }
}
