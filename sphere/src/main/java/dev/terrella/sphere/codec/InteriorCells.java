package dev.terrella.sphere.codec;

import dev.terrella.sphere.Cap;
import dev.terrella.sphere.CubeCell;
import dev.terrella.sphere.Placement;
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
  private static final int UNSURE = 2;
  static final int DIVIDED = 3;

  static final int CELLS = 16;
  private static final int NODE_BYTES = 2 * Integer.BYTES;
  private static final int LOW_BITS = 0x5555_5555;
  static final int TOP_SHIFT = CubeCell.BITS - 2;

  /** A wider circle is not worth placing. */
  public static final double WIDEST_CHORD = 0.05;

  /** Grid units in one unit of a face's coordinate, with room for arcs being longer than chords. */
  private static final double GRID_UNITS = 1.001 * (1 << (CubeCell.BITS - 1));

  /** Anywhere on a face, a coordinate changes by less than this for each radian. */
  private static final double STEEPEST = 2.5;

  private final ByteBuffer bytes;
  private final int offset;

  InteriorCells(ByteBuffer bytes, int offset) {
    this.bytes = bytes;
    this.offset = offset;
  }

  static int dividedBits(int codes) {
    return codes & (codes >>> 1) & LOW_BITS;
  }

  /** Places the point in a direction. */
  public Placement place(double x, double y, double z) {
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
    int reach = reach(Math.min(cap.chord(), WIDEST_CHORD), column, row);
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
    return placement(code(node, shift, column & withinNode, row & withinNode, reach));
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

  /** Returns the code that a node's cells share near a place, which counts from its corner. */
  private int code(int node, int shift, int column, int row, int reach) {
    int shared = -1;
    for (int j = Math.max(0, (row - reach) >> shift); j < 4 && j << shift <= row + reach; j++) {
      int firstColumn = Math.max(0, (column - reach) >> shift);
      for (int i = firstColumn; i < 4 && i << shift <= column + reach; i++) {
        int cell = i | (j << 2);
        int code = code(node, cell);
        if (code == DIVIDED) {
          code =
              code(child(node, cell), shift - 2, column - (i << shift), row - (j << shift), reach);
        }
        if (code == UNSURE || (shared >= 0 && code != shared)) {
          return UNSURE;
        }
        shared = code;
      }
    }
    return shared;
  }

  private int code(int node, int cell) {
    return (bytes.getInt(offset + node * NODE_BYTES) >>> (2 * cell)) & 3;
  }

  private int child(int node, int cell) {
    int at = offset + node * NODE_BYTES;
    int earlier = dividedBits(bytes.getInt(at)) & ((1 << (2 * cell)) - 1);
    return bytes.getInt(at + Integer.BYTES) + Integer.bitCount(earlier);
  }

  private static Placement placement(int code) {
    return code == OUTSIDE
        ? Placement.OUTSIDE
        : code == INSIDE ? Placement.INSIDE : Placement.UNSURE;
  }
}
