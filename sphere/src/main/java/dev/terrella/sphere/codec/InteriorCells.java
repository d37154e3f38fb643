package dev.terrella.sphere.codec;

import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.shape.Placement;
import java.nio.ByteBuffer;

/**
 * Which cells of the cube are wholly inside a stored polygon, and which wholly outside, read in
 * place. It settles a point or a small window without the polygon's edges.
 *
 * <p>A node divides a square four by four. It is two bits for each of the 16 cells, and then the
 * number of the node of its first divided cell. The first six nodes are the faces.
 */
public final class InteriorCells {
  private static final int OUTSIDE = 0;
  static final int INSIDE = 1;
  static final int DIVIDED = 3;

  /** A set of sides has a bit for each. A cell with the code 2, "unsure", is on both. */
  private static final int BOTH_SIDES = (1 << OUTSIDE) | (1 << INSIDE);

  static final int CELLS = 16;
  private static final int NODE_BYTES = 2 * Integer.BYTES;
  private static final int LOW_BITS = 0x5555_5555;
  private static final int EVERY_ROW = 0x0101_0101;
  static final int TOP_SHIFT = CubeCell.BITS - 2;

  /** A wider circle is not worth placing. */
  public static final double WIDEST_CHORD = 0.05;

  /** Grid units in one unit of a face's coordinate, with room for arcs being longer than chords. */
  private static final double GRID_UNITS = 1.001 * (1 << (CubeCell.BITS - 1));

  /** Anywhere on a face, a coordinate changes by less than this for each radian. */
  private static final double STEEPEST = 2.5;

  private final ByteBuffer bytes;
  private final int offset;

  /** The cells are those of the shape's arcs, and its parallels may be this far from them. */
  private final double strayChord;

  InteriorCells(ByteBuffer bytes, int offset, double strayChord) {
    this.bytes = bytes;
    this.offset = offset;
    this.strayChord = strayChord;
  }

  static int dividedBits(int codes) {
    return codes & (codes >>> 1) & LOW_BITS;
  }

  /** Places the point in a direction. */
  public Placement place(double x, double y, double z) {
    if (strayChord > 0) {
      return place(new Cap(x, y, z, 0));
    }
    int face = CubeCell.face(x, y, z);
    int column = CubeCell.column(face, x, y, z);
    int row = CubeCell.row(face, x, y, z);
    int node = face;
    for (int shift = TOP_SHIFT; ; shift -= 2) {
      int cell = cellAt(column, row, shift);
      int code = code(node, cell);
      if (code != DIVIDED) {
        return placement(code);
      }
      node = child(node, cell);
    }
  }

  /** Places a circle. */
  public Placement place(Cap cap) {
    int face = CubeCell.face(cap.x(), cap.y(), cap.z());
    int column = CubeCell.column(face, cap.x(), cap.y(), cap.z());
    int row = CubeCell.row(face, cap.x(), cap.y(), cap.z());
    int reach = reach(Math.min(cap.chord(), WIDEST_CHORD) + strayChord, column, row);
    if (cap.chord() > WIDEST_CHORD
        || Math.min(column, row) < reach
        || Math.max(column, row) + reach >= 1 << CubeCell.BITS) {
      return Placement.UNSURE;
    }
    int node = face;
    int shift = TOP_SHIFT;
    // While the corners agree in their high bits, the circle is in one cell.
    int differing = ((column - reach) ^ (column + reach)) | ((row - reach) ^ (row + reach));
    for (; differing >> shift == 0; shift -= 2) {
      int cell = cellAt(column, row, shift);
      int code = code(node, cell);
      if (code != DIVIDED) {
        return placement(code);
      }
      node = child(node, cell);
    }
    int withinNode = (4 << shift) - 1;
    int sides = sides(node, shift, column & withinNode, row & withinNode, reach);
    return sides == BOTH_SIDES ? Placement.UNSURE : placement(Integer.numberOfTrailingZeros(sides));
  }

  private static int cellAt(int column, int row, int shift) {
    return ((column >> shift) & 3) | (((row >> shift) & 3) << 2);
  }

  /** Bounds a circle on the grid. At (u, v), u changes by sqrt((1 + u²)(1 + u² + v²)) a radian. */
  private static int reach(double chord, int column, int row) {
    double half = 1 << (CubeCell.BITS - 1);
    double u = Math.abs(column / half - 1) + STEEPEST * chord;
    double v = Math.abs(row / half - 1) + STEEPEST * chord;
    double slope = Math.sqrt((1 + Math.max(u * u, v * v)) * (1 + u * u + v * v));
    return (int) (chord * slope * GRID_UNITS) + 1;
  }

  /**
   * Returns the sides that a node's cells are on near a place, which counts from its corner. It
   * reads all of a node's cells at once, and stops at the first sign of both sides.
   */
  private int sides(int node, int shift, int column, int row, int reach) {
    int codes = codes(node);
    int nearColumns = lanes(column - reach, column + reach, shift, 2) * EVERY_ROW;
    int near = nearColumns & lanes(row - reach, row + reach, shift, Byte.SIZE) & LOW_BITS;
    int high = (codes >>> 1) & near;
    int low = codes & near;
    if ((high & ~low) != 0) {
      return BOTH_SIDES;
    }
    int sides =
        (Integer.signum(near & ~(high | low)) << OUTSIDE) | (Integer.signum(low & ~high) << INSIDE);
    for (int divided = high; divided != 0 && sides != BOTH_SIDES; divided &= divided - 1) {
      int cell = Integer.numberOfTrailingZeros(divided) / 2;
      int columnInCell = column - ((cell & 3) << shift);
      int rowInCell = row - ((cell >> 2) << shift);
      sides |= sides(child(node, cell), shift - 2, columnInCell, rowInCell, reach);
    }
    return sides;
  }

  /** Sets so many bits for each of a node's four columns or rows from one place to another. */
  static int lanes(int from, int to, int shift, int bits) {
    int first = Math.max(0, from >> shift);
    int last = Math.min(3, to >> shift);
    return first > last ? 0 : (int) ((1L << (bits * (last + 1))) - (1L << (bits * first)));
  }

  private int codes(int node) {
    return bytes.getInt(offset + node * NODE_BYTES);
  }

  private int code(int node, int cell) {
    return (codes(node) >>> (2 * cell)) & 3;
  }

  private int child(int node, int cell) {
    int earlier = dividedBits(codes(node)) & ((1 << (2 * cell)) - 1);
    return bytes.getInt(offset + node * NODE_BYTES + Integer.BYTES) + Integer.bitCount(earlier);
  }

  private static Placement placement(int code) {
    return code == OUTSIDE
        ? Placement.OUTSIDE
        : code == INSIDE ? Placement.INSIDE : Placement.UNSURE;
  }
}
