package dev.terrella.sphere.measure;

import dev.terrella.sphere.exact.Degrees;
import dev.terrella.sphere.exact.Edge;
import dev.terrella.sphere.exact.Orientation;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.locate.RayCast;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.shape.Chain;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** The length and the area of a shape. */
public final class Sizes {
  /** Integrates over -1 to 1. The integrand is smooth, so this is exact to rounding on any arc. */
  private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(10);

  /** Each term is 150 times smaller than the one before. */
  private static final int SERIES_TERMS = 8;

  private static final double[] SHARES =
      IntStream.range(0, SERIES_TERMS).mapToDouble(k -> (k + 1.0) / (2 * k + 1)).toArray();

  /** On an arc with a squared chord under this, about 6 km, Simpson's rule is exact to rounding. */
  private static final double SHORT_SQUARED = 1e-6;

  private Sizes() {}

  /** Returns the length of the lines and of the polygons' boundaries. */
  public static double metres(Globe globe, Shape shape) {
    double[] sum = {0};
    for (Chain chain : shape.chains()) {
      for (int i = chain.first(); !chain.isRing() && i < chain.last(); i++) {
        sum[0] += globe.metres(shape.coordinates().vertex(i), shape.coordinates().vertex(i + 1));
      }
    }
    Outline.walk(shape, (edge, weight, unused) -> sum[0] += weight * globe.metres(edge.a, edge.b));
    return sum[0];
  }

  /**
   * Returns the area. On the unit sphere it is a fan of triangles from one point, which covers all
   * but the antipode. The ellipsoid adds a smooth term along the boundary.
   */
  public static double squareMetres(Globe globe, Shape shape) {
    if (!shape.hasRings()) {
      return 0;
    }
    // Off any round coordinate, so that no edge is likely to pass near the antipode.
    Vertex hub =
        shape.root().chord < 1 ? shape.root().cap().centre() : new Vertex(17.3205, 31.4159);
    Vertex antipode = Vertex.toward(-hub.x, -hub.y, -hub.z);
    double[] steradians = {RayCast.of(shape, antipode).isInsideArea() ? 4 * Math.PI : 0};
    double[] correction = {0};
    Outline.walk(
        shape,
        (edge, unused, weight) -> {
          steradians[0] += weight * triangle(hub, edge);
          correction[0] += weight == 0 ? 0 : weight * flatteningTerm(globe, edge);
        });
    double mean = 0;
    for (int k = 0; k < SERIES_TERMS; k++) {
      mean += coefficient(globe, k);
    }
    double polarSquared = globe.equatorialMetres * globe.leastMetresPerRadian;
    return Math.max(0, polarSquared * (mean * steradians[0] + correction[0]));
  }

  /** The vectors of ends that are nearly opposite do not tell which way their edge goes. */
  private static double triangle(Vertex hub, Edge edge) {
    if (dot(edge.a, edge.b) > -0.99) {
      return triangle(hub, edge.a, edge.b);
    }
    Vertex middle = edge.at(Math.PI / 2);
    return triangle(hub, edge.a, middle) + triangle(hub, middle, edge.b);
  }

  private static double triangle(Vertex a, Vertex b, Vertex c) {
    double dots = 1 + dot(a, b) + dot(b, c) + dot(c, a);
    return 2 * Degrees.RADIANS * Degrees.atan2(Orientation.determinant(b, c, a), dots);
  }

  private static double dot(Vertex a, Vertex b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
  }

  /** The area from the equator to a sine of latitude z is b² times the sum of these z^(2k+1). */
  private static double coefficient(Globe globe, int k) {
    return Math.pow(globe.eccentricitySquared, k) * SHARES[k];
  }

  /** Integrates that area, less its share on a sphere, over longitude. It is zero at the poles. */
  private static double flatteningTerm(Globe globe, Edge edge) {
    if (globe == Globe.SPHERE) {
      return 0;
    }
    double half = edge.a.radiansTo(edge.b) / 2;
    if (edge.a.chordSquared(edge.b.x, edge.b.y, edge.b.z) < SHORT_SQUARED) {
      double middleZ = (edge.a.z + edge.b.z) / 2 * (1 + half * half / 2);
      double sum = series(globe, edge.a.z) + 4 * series(globe, middleZ) + series(globe, edge.b.z);
      return edge.normalZ * half * sum / 3;
    }
    double rise = edge.along(edge.a, 0, 0, 1);
    return edge.normalZ
        * half
        * GAUSS.integrate(
            t ->
                series(
                    globe,
                    edge.a.z * Math.cos(half + half * t) + rise * Math.sin(half + half * t)));
  }

  private static double series(Globe globe, double z) {
    double sum = 0;
    double powers = 0;
    double eccentricityPower = 1;
    for (int k = 1; k < SERIES_TERMS; k++) {
      powers = powers * z * z + 1;
      eccentricityPower *= globe.eccentricitySquared;
      sum += eccentricityPower * SHARES[k] * powers;
    }
    return z * sum;
  }
}
