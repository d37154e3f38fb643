package dev.terrella.sphere.exact;

import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A vector in binary fixed point, with {@code bits} after the point. */
record PreciseVector(BigInteger x, BigInteger y, BigInteger z, int bits) {
  /** The low bits that rounding may spoil. A result that fits in them is taken as zero. */
  private static final int NOISE_BITS = 24;

  private static final int MANTISSA_BITS = 52;
  private static final Map<Integer, BigInteger> RADIANS_IN_A_DEGREE = new ConcurrentHashMap<>();

  /**
   * Returns the precision for a determinant of the points. It is 384 bits or more, so zero means
   * below 2^-360 (4e-109). Doubles are denser near zero, so it grows with the smallest coordinate.
   */
  static int bitsFor(Vertex... points) {
    int exponent = 0;
    for (Vertex point : points) {
      exponent = Math.min(exponent, Math.min(exponentOf(point.lon), exponentOf(point.lat)));
    }
    return 384 + (-exponent / 16) * 128;
  }

  private static int exponentOf(double degrees) {
    return degrees == 0 ? 0 : Math.getExponent(degrees);
  }

  static PreciseVector of(double lon, double lat, int bits) {
    BigInteger[] ofLon = sineAndCosine(lon, bits);
    BigInteger[] ofLat = sineAndCosine(lat, bits);
    return new PreciseVector(
        ofLat[1].multiply(ofLon[1]).shiftRight(bits),
        ofLat[1].multiply(ofLon[0]).shiftRight(bits),
        ofLat[0],
        bits);
  }

  PreciseVector cross(PreciseVector other) {
    return new PreciseVector(
        y.multiply(other.z).subtract(z.multiply(other.y)).shiftRight(bits),
        z.multiply(other.x).subtract(x.multiply(other.z)).shiftRight(bits),
        x.multiply(other.y).subtract(y.multiply(other.x)).shiftRight(bits),
        bits);
  }

  int signOfDot(PreciseVector other) {
    BigInteger dot =
        x.multiply(other.x).add(y.multiply(other.y)).add(z.multiply(other.z)).shiftRight(bits);
    return dot.bitLength() <= NOISE_BITS ? 0 : dot.signum();
  }

  /** Returns the direction as a unit vector of doubles. */
  double[] direction() {
    int excess = Math.max(x.bitLength(), Math.max(y.bitLength(), z.bitLength())) - 400;
    double dx = x.shiftRight(excess).doubleValue();
    double dy = y.shiftRight(excess).doubleValue();
    double dz = z.shiftRight(excess).doubleValue();
    double length = Math.sqrt(dx * dx + dy * dy + dz * dz);
    return new double[] {dx / length, dy / length, dz / length};
  }

  private static BigInteger[] sineAndCosine(double degrees, int bits) {
    double quadrants = Math.rint(degrees / 90);
    double rest = degrees - 90 * quadrants;
    int exponent = Math.getExponent(rest) - MANTISSA_BITS;
    BigInteger radians =
        BigInteger.valueOf((long) Math.scalb(Math.abs(rest), -exponent))
            .multiply(RADIANS_IN_A_DEGREE.computeIfAbsent(bits, PreciseVector::radiansInADegree))
            .shiftLeft(exponent);
    BigInteger sine = BigInteger.ZERO;
    BigInteger cosine = BigInteger.ONE.shiftLeft(bits);
    BigInteger term = radians;
    for (int n = 1; term.signum() != 0; n++) {
      BigInteger signed = (n & 2) == 0 ? term : term.negate();
      if ((n & 1) == 1) {
        sine = sine.add(signed);
      } else {
        cosine = cosine.add(signed);
      }
      term = term.multiply(radians).shiftRight(bits).divide(BigInteger.valueOf(n + 1L));
    }
    if (rest < 0) {
      sine = sine.negate();
    }
    return switch ((int) quadrants & 3) {
      case 0 -> new BigInteger[] {sine, cosine};
      case 1 -> new BigInteger[] {cosine, sine.negate()};
      case 2 -> new BigInteger[] {sine.negate(), cosine.negate()};
      default -> new BigInteger[] {cosine.negate(), sine};
    };
  }

  /** Machin's formula: pi is 16 atan(1/5) - 4 atan(1/239). */
  private static BigInteger radiansInADegree(int bits) {
    int guarded = bits + NOISE_BITS;
    return arccotangent(5, guarded)
        .shiftLeft(4)
        .subtract(arccotangent(239, guarded).shiftLeft(2))
        .divide(BigInteger.valueOf(180))
        .shiftRight(NOISE_BITS);
  }

  private static BigInteger arccotangent(long value, int bits) {
    BigInteger sum = BigInteger.ZERO;
    BigInteger power = BigInteger.ONE.shiftLeft(bits).divide(BigInteger.valueOf(value));
    for (long n = 1; power.signum() != 0; n += 2) {
      sum = sum.add(power.divide(BigInteger.valueOf(n)));
      power = power.divide(BigInteger.valueOf(-value * value));
    }
    return sum;
  }
}
