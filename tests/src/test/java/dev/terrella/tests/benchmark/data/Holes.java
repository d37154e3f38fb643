package dev.terrella.tests.benchmark.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Cuts five round holes in each circle, the same ones in every run. */
public final class Holes {
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final double METRES_PER_MILE = 1609.344;
  private static final int HOLES = 5;
  private static final int SIDES = 16;

  private Holes() {}

  /** The holes are 72° apart, 20 to 80% of the way out, and 4 to 10% as wide as the circle. */
  public static List<Geometry> inCircles(RealData data, int miles) {
    Random random = new Random(miles);
    double metres = miles * METRES_PER_MILE;
    List<Geometry> cut = new ArrayList<>();
    List<Geometry> circles = data.circles(miles);
    for (Coordinate centre : data.positions("centres")) {
      double turn = random.nextDouble(360);
      LinearRing[] holes = new LinearRing[HOLES];
      for (int i = 0; i < HOLES; i++) {
        Coordinate at = go(centre, turn + 360.0 * i / HOLES, metres * random.nextDouble(0.2, 0.8));
        holes[i] = ring(at, metres * random.nextDouble(0.04, 0.1));
      }
      Polygon circle = (Polygon) circles.get(cut.size());
      cut.add(FACTORY.createPolygon(circle.getExteriorRing(), holes));
    }
    return cut;
  }

  private static LinearRing ring(Coordinate centre, double metres) {
    Coordinate[] ring = new Coordinate[SIDES + 1];
    for (int i = 0; i <= SIDES; i++) {
      ring[i] = go(centre, 360.0 * (i % SIDES) / SIDES, metres);
    }
    return FACTORY.createLinearRing(ring);
  }

  private static Coordinate go(Coordinate from, double bearing, double metres) {
    GeodesicData to = Geodesic.WGS84.Direct(from.y, from.x, bearing, metres);
    return new Coordinate(to.lon2, to.lat2);
  }
}
