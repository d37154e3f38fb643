package dev.terrella.sphere.relate;

import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.shape.Chain;
import dev.terrella.sphere.shape.Location;

/**
 * A DE-9IM matrix as 27 bits. Each cell has one bit for each of "at least a point", "at least a
 * line" and "an area". Evidence only ever adds bits, so matrices are merged with OR.
 */
public final class Matrix {
  public static final int CELLS = 9;
  public static final int CELL_BITS = 3;

  /** Every bit that any two shapes can set: a boundary has no area. */
  public static final int ALL = parse("212111212");

  private Matrix() {}

  /** Returns the bits that say that two locations share something of a dimension. */
  public static int cell(Location first, Location second, int dimension) {
    return ((2 << dimension) - 1) << (CELL_BITS * (3 * first.index + second.index));
  }

  /** Returns every bit about one location of the first shape. */
  public static int row(Location first) {
    return 0b111_111_111 << (3 * CELL_BITS * first.index);
  }

  /** Returns every bit about one location of the second shape. */
  public static int column(Location second) {
    return 0b111_000_000_111_000_000_111 << (CELL_BITS * second.index);
  }

  public static int transpose(int matrix) {
    int transposed = 0;
    for (int cell = 0; cell < CELLS; cell++) {
      int bits = (matrix >> (CELL_BITS * cell)) & 7;
      transposed |= bits << (CELL_BITS * (cell % 3 * 3 + cell / 3));
    }
    return transposed;
  }

  /** Returns the bits that a first shape with these kinds of chains can set. */
  static int rowsOf(Shape shape) {
    return shape.hasRings()
        ? ALL
        : shape.has(Chain.Kind.LINE) ? Rows.LINES : shape.isEmpty() ? Rows.EMPTY : Rows.POINTS;
  }

  /** Returns the bits that a second shape with these kinds of chains can set. */
  public static int columnsOf(Shape shape) {
    return shape.hasRings()
        ? ALL
        : shape.has(Chain.Kind.LINE)
            ? Rows.LINES_ACROSS
            : shape.isEmpty() ? Rows.EMPTY_ACROSS : Rows.POINTS_ACROSS;
  }

  private static final class Rows {
    static final int EMPTY = parse("FFFFFF212");
    static final int POINTS = parse("000FFF212");
    static final int LINES = parse("111000212");
    static final int EMPTY_ACROSS = transpose(EMPTY);
    static final int POINTS_ACROSS = transpose(POINTS);
    static final int LINES_ACROSS = transpose(LINES);
  }

  /** Reads nine of F, 0, 1 and 2. */
  public static int parse(String text) {
    int matrix = 0;
    for (int cell = 0; cell < CELLS; cell++) {
      matrix |= ((1 << "F012".indexOf(text.charAt(cell))) - 1) << (CELL_BITS * cell);
    }
    return matrix;
  }

  public static String format(int matrix) {
    StringBuilder text = new StringBuilder();
    for (int cell = 0; cell < CELLS; cell++) {
      text.append("F012".charAt(Integer.bitCount((matrix >> (CELL_BITS * cell)) & 7)));
    }
    return text.toString();
  }
}
