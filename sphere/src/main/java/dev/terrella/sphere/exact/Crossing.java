package dev.terrella.sphere.exact;

/**
 * The point where two edges cross, inside both. No doubles can spell it, so its fields are close
 * estimates, and its comparisons go back to the two edges when the estimates cannot decide.
 */
public final class Crossing extends Vertex {
  /** An estimate worse than this is made again in high precision. Far below a patch's padding. */
  private static final double WORST_ERROR = 1e-11;

  private static final double ARCTANGENT_ERROR_DEGREES = 1e-12;

  /** One of the edges that is not along a meridian. Two meridian edges never cross. */
  private final Edge slanted;

  private final Edge other;
  private final double error;
  private final double lonErrorDegrees;

  private Crossing(Edge slanted, Edge other, double[] unit, double error, double lonErrorDegrees) {
    super(
        other.isMeridian() ? other.meridian() : Degrees.atan2(unit[1], unit[0]),
        Degrees.atan2(unit[2], Math.hypot(unit[0], unit[1])),
        unit[0],
        unit[1],
        unit[2]);
    this.slanted = slanted;
    this.other = other;
    this.error = error;
    this.lonErrorDegrees = lonErrorDegrees;
  }

  /** Returns the point where two edges cross, given that each passes through the other. */
  public static Vertex of(Edge first, Edge second) {
    Edge slanted = first.isMeridian() ? second : first;
    Edge other = first.isMeridian() ? first : second;
    if (other.isMeridian() && slanted.isEquator()) {
      return new Vertex(other.meridian(), 0);
    }
    Vertex a = slanted.a;
    Vertex b = slanted.b;
    double offA = Math.abs(Orientation.determinant(other.a, other.b, a));
    double offB = Math.abs(Orientation.determinant(other.a, other.b, b));
    double offError =
        Orientation.error(other.a, other.b, a) + Orientation.error(other.a, other.b, b);
    double share = offA / (offA + offB);
    double x = a.x + share * (b.x - a.x);
    double y = a.y + share * (b.y - a.y);
    double z = a.z + share * (b.z - a.z);
    double length = Math.sqrt(x * x + y * y + z * z);
    // The share is off by at most offError / (offA + offB); doubling covers the normalisation.
    double error =
        2 * (Orientation.taxicab(a, b) * offError / (offA + offB) + 2 * VECTOR_ERROR) / length;
    double lonErrorRadians = 2 * error * length / Math.hypot(x, y);
    if (error < WORST_ERROR && lonErrorRadians < 1e-9) {
      double[] unit = {x / length, y / length, z / length};
      double lonError = lonErrorRadians / Degrees.RADIANS + ARCTANGENT_ERROR_DEGREES;
      return new Crossing(slanted, other, unit, error, lonError);
    }
    double[] unit = precisely(slanted, other, bitsFor(slanted, other, a, b)).direction();
    return new Crossing(slanted, other, unit, VECTOR_ERROR, ARCTANGENT_ERROR_DEGREES);
  }

  /** Products of five or six points are smaller than those of three, so they get twice the bits. */
  private static int bitsFor(Edge slanted, Edge other, Vertex third, Vertex fourth) {
    return 2 * PreciseVector.bitsFor(slanted.a, slanted.b, other.a, other.b, third, fourth);
  }

  private static PreciseVector precisely(Edge slanted, Edge other, int bits) {
    return Orientation.of(slanted.a, slanted.b, other.a) > 0
        ? other.preciseNormal(bits).cross(slanted.preciseNormal(bits))
        : slanted.preciseNormal(bits).cross(other.preciseNormal(bits));
  }

  /** Only a meridian edge reaches a pole, and only at its end. */
  @Override
  public boolean isPole() {
    return false;
  }

  @Override
  public int compareLongitude(double meridian) {
    if (other.isMeridian()) {
      return super.compareLongitude(meridian);
    }
    double estimate = lon;
    if (180 - Math.abs(lon) <= lonErrorDegrees) {
      estimate = eastOf(-180) >= 0 ? -180 : 180;
    }
    if (Math.abs(estimate - meridian) > 2 * lonErrorDegrees) {
      return estimate < meridian ? -1 : 1;
    }
    return eastOf(meridian);
  }

  private int eastOf(double meridian) {
    return preciseSide(new Vertex(0, 90), new Vertex(meridian, 0));
  }

  @Override
  int compareLatitude(Vertex onMeridian) {
    return -slanted.eastward * Orientation.of(slanted.a, slanted.b, onMeridian);
  }

  @Override
  public int sideOf(Edge edge) {
    double determinant = Orientation.determinant(edge.a, edge.b, this);
    double bound =
        Orientation.error(edge.a, edge.b, this) + error * Orientation.taxicab(edge.a, edge.b);
    if (Math.abs(determinant) > bound) {
      return determinant > 0 ? 1 : -1;
    }
    return edge.isCollinearWith(slanted) || edge.isCollinearWith(other)
        ? 0
        : preciseSide(edge.a, edge.b);
  }

  private int preciseSide(Vertex from, Vertex to) {
    int bits = bitsFor(slanted, other, from, to);
    return Orientation.preciseSign(
        from.precise(bits).cross(to.precise(bits)), precisely(slanted, other, bits));
  }
}
