package dev.terrella.tests.benchmark.data;

import java.util.Random;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/** Ways in which two ragged shapes, each the size of a country, can follow each other's border. */
public enum Borders {
  EQUAL("the same border", "2FFF1FFF2"),
  ENCLAVE("an enclave, and the hole that it fills", "FF2F1F212"),
  CROSSING("borders that cross all the way round", "212101212"),
  NESTED("one border just inside the other", "2FF1FF212");

  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final double RADIUS_DEGREES = 5;

  public final String label;

  /** The DE-9IM matrix of the first shape and the second. */
  public final String matrix;

  Borders(String label, String matrix) {
    this.label = label;
    this.matrix = matrix;
  }

  public static Geometry first(int vertices) {
    return FACTORY.createPolygon(ring(vertices, 0, 0));
  }

  public Geometry second(int vertices) {
    LinearRing shared = ring(vertices, 0, 0).reverse();
    return switch (this) {
      case EQUAL -> FACTORY.createPolygon(shared);
      case ENCLAVE -> FACTORY.createPolygon(ring(64, 0, 8), new LinearRing[] {shared});
      case CROSSING -> FACTORY.createPolygon(ring(vertices, 0.5, 0));
      case NESTED -> FACTORY.createPolygon(ring(vertices, 0.5, 3));
    };
  }

  /** The turn and the growth are in steps from one vertex to the next, as is the raggedness. */
  private static LinearRing ring(int vertices, double turn, double growth) {
    Random random = new Random(Double.hashCode(turn));
    double step = 2 * Math.PI / vertices;
    Coordinate[] ring = new Coordinate[vertices + 1];
    for (int i = 0; i < vertices; i++) {
      double angle = (i + turn) * step;
      double radius =
          RADIUS_DEGREES * (1 + 0.1 * Math.sin(7 * angle) + (growth + random.nextDouble()) * step);
      ring[i] = new Coordinate(20 + radius * Math.cos(angle), 45 + radius * Math.sin(angle));
    }
    ring[vertices] = ring[0];
    return FACTORY.createLinearRing(ring);
  }
}
