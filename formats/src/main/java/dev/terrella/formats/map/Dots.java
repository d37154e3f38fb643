package dev.terrella.formats.map;

import java.util.BitSet;
import org.locationtech.jts.geom.Coordinate;

/** Any number of points, kept as the half pixels of the frame that they fall in. */
final class Dots {
  private static final int CELLS_PER_PIXEL = 2;

  private final double halfPixels;
  private final int side;
  private final BitSet cells = new BitSet();

  Dots(View view) {
    halfPixels = view.halfPixels;
    side = (int) (2 * halfPixels * CELLS_PER_PIXEL);
  }

  /** Adds a point, and tells whether it is in the frame. */
  boolean add(Coordinate pixel) {
    double column = (pixel.x + halfPixels) * CELLS_PER_PIXEL;
    double row = (pixel.y + halfPixels) * CELLS_PER_PIXEL;
    boolean framed = column >= 0 && column < side && row >= 0 && row < side;
    if (framed) {
      cells.set(((int) row) * side + (int) column);
    }
    return framed;
  }

  int size() {
    return cells.cardinality();
  }

  /** Returns a path with one dot for each square of the given side that has any. */
  String element(String attributes, double dotPixels, double squarePixels) {
    int square = (int) Math.max(1, squarePixels * CELLS_PER_PIXEL);
    BitSet taken = new BitSet();
    PathData path = new PathData();
    for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
      int row = cell / side;
      int column = cell % side;
      int index = row / square * side + column / square;
      if (!taken.get(index)) {
        taken.set(index);
        path.dot(
            (column + 0.5) / CELLS_PER_PIXEL - halfPixels,
            (row + 0.5) / CELLS_PER_PIXEL - halfPixels);
      }
    }
    return path.element(attributes + PathData.width(Math.max(dotPixels, squarePixels)));
  }
}
