package dev.terrella.sphere.codec;

import dev.terrella.sphere.bound.Cap;

/** Grid coordinates on the six faces of a cube around the globe. Part of the file format. */
public final class CubeCell {
  public static final int FACES = 6;

  /** A face is a grid of 2^BITS squares each way. */
  public static final int BITS = 28;

  private static final double HALF_SIDE = 1 << (BITS - 1);

  private CubeCell() {}

  /** Returns the face that a direction points at: +x, +y, +z, -x, -y or -z. */
  public static int face(double x, double y, double z) {
    double absX = Math.abs(x);
    double absY = Math.abs(y);
    double absZ = Math.abs(z);
    if (absX >= absY && absX >= absZ) {
      return x > 0 ? 0 : 3;
    }
    if (absY >= absZ) {
      return y > 0 ? 1 : 4;
    }
    return z > 0 ? 2 : 5;
  }

  /** Returns the grid column of a direction that points at the face. */
  public static int column(int face, double x, double y, double z) {
    return onGrid(face % 3 == 0 ? y / x : face % 3 == 1 ? z / y : x / z);
  }

  /** Returns the grid row of a direction that points at the face. */
  public static int row(int face, double x, double y, double z) {
    return onGrid(face % 3 == 0 ? z / x : face % 3 == 1 ? x / y : y / z);
  }

  private static int onGrid(double ratio) {
    return Math.min((1 << BITS) - 1, (int) ((ratio + 1) * HALF_SIDE));
  }

  /** Returns a circle around the square with a given corner and side. */
  public static Cap cap(int face, int column, int row, int side) {
    double[] centre = direction(face, column + side / 2.0, row + side / 2.0);
    Cap point = new Cap(centre[0], centre[1], centre[2], 0);
    double chordSquared = 0;
    for (int corner = 0; corner < 4; corner++) {
      double[] to = direction(face, column + side * (corner & 1), row + side * (corner >> 1));
      chordSquared = Math.max(chordSquared, point.chordSquaredTo(to[0], to[1], to[2]));
    }
    return new Cap(centre[0], centre[1], centre[2], Math.sqrt(chordSquared) + Cap.PADDING);
  }

  private static double[] direction(int face, double column, double row) {
    double u = column / HALF_SIDE - 1;
    double v = row / HALF_SIDE - 1;
    double scale = (face < 3 ? 1 : -1) / Math.sqrt(1 + u * u + v * v);
    double[] direction = new double[3];
    direction[face % 3] = scale;
    direction[(face + 1) % 3] = u * scale;
    direction[(face + 2) % 3] = v * scale;
    return direction;
  }
}
