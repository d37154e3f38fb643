package dev.terrella.sphere.codec;

import static dev.terrella.sphere.codec.InteriorCells.CELLS;

import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.exact.Edge;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.locate.RayCast;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.shape.Chain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Makes a shape's {@link InteriorCells}, level by level. An arc is straight on a face of the cube,
 * so the grid squares of its ends bound the cells that it enters. Cells that no edge enters and
 * that adjoin are on one side of the shape, so one ray decides them all.
 */
final class CellBuilder {
  /** A shape gets at most this many nodes for each vertex. An edge is then a few cells long. */
  private static final int NODES_PER_VERTEX = 2;

  /** For the levels above the shape's own size. */
  private static final int SPARE_NODES = 24;

  /** Marks a vertex so near a side of its face that its edges may enter another. */
  private static final byte NO_FACE = -1;

  private static final int NOT_FIRST_COLUMN = 0xEEEE;
  private static final int NOT_LAST_COLUMN = 0x7777;
  private static final int ALL_CELLS = 0xFFFF;

  /** A square of the grid, and the edges that may enter it. */
  private static final class Square {
    final int face;
    final int column;
    final int row;
    final int[] edges;

    Square(int face, int column, int row, int[] edges) {
      this.face = face;
      this.column = column;
      this.row = row;
      this.edges = edges;
    }

    int columnOf(int cell, int shift) {
      return column + ((cell & 3) << shift);
    }

    int rowOf(int cell, int shift) {
      return row + ((cell >> 2) << shift);
    }

    Cap capOf(int cell, int shift) {
      return CubeCell.cap(face, columnOf(cell, shift), rowOf(cell, shift), 1 << shift);
    }
  }

  private final Shape shape;
  private final byte[] faces;
  private final int[] columns;
  private final int[] rows;

  /** Whether the edge from a vertex goes on to the next; that of a point does not. */
  private final boolean[] goesOn;

  private final int[] allEdges;

  /** The cells of the square in hand that each of its edges may enter. */
  private final char[] entered;

  private CellBuilder(Shape shape) {
    this.shape = shape;
    int vertices = shape.vertexCount();
    faces = new byte[vertices];
    columns = new int[vertices];
    rows = new int[vertices];
    goesOn = new boolean[vertices];
    entered = new char[vertices];
    int[] edges = new int[vertices];
    int count = 0;
    for (Chain chain : shape.chains()) {
      for (int i = chain.first(); i <= chain.last(); i++) {
        project(i);
        goesOn[i] = i < chain.last();
        if (goesOn[i] || i == chain.first()) {
          edges[count++] = i;
        }
      }
    }
    allEdges = Arrays.copyOf(edges, count);
  }

  private void project(int vertex) {
    Vertex point = shape.coordinates().vertex(vertex);
    int face = CubeCell.face(point.x, point.y, point.z);
    int column = CubeCell.column(face, point.x, point.y, point.z);
    int row = CubeCell.row(face, point.x, point.y, point.z);
    boolean atSide =
        Math.min(column, row) == 0 || Math.max(column, row) == (1 << CubeCell.BITS) - 1;
    faces[vertex] = atSide ? NO_FACE : (byte) face;
    columns[vertex] = column;
    rows[vertex] = row;
  }

  /** Returns the nodes, two ints each. A level is divided whole or not at all. */
  static int[] build(Shape shape) {
    return new CellBuilder(shape).build();
  }

  private int[] build() {
    int[] nodes = new int[2 * (SPARE_NODES + shape.vertexCount() * NODES_PER_VERTEX)];
    List<Square> level = new ArrayList<>();
    for (int face = 0; face < CubeCell.FACES; face++) {
      level.add(new Square(face, 0, 0, allEdges));
    }
    int start = 0;
    for (int shift = InteriorCells.TOP_SHIFT; ; shift -= 2) {
      int end = start + level.size();
      int room = shift == 0 ? 0 : nodes.length / 2 - end;
      // A boundary takes about four times as many cells at each level.
      boolean last = room < 3 * level.size();
      List<Square> next = new ArrayList<>();
      for (int node = start; node < end; node++) {
        Square square = level.get(node - start);
        int touched = enter(square, shift);
        nodes[2 * node] = codes(square, shift, touched);
        nodes[2 * node + 1] = end + next.size();
        for (int rest = last ? 0 : touched; rest != 0; rest &= rest - 1) {
          next.add(child(square, Integer.numberOfTrailingZeros(rest), shift));
        }
        last |= next.size() > room;
      }
      if (last || next.isEmpty()) {
        for (int node = start; node < end; node++) {
          nodes[2 * node] &= ~InteriorCells.dividedBits(nodes[2 * node]);
          nodes[2 * node + 1] = 0;
        }
        return Arrays.copyOf(nodes, 2 * end);
      }
      start = end;
      level = next;
    }
  }

  /** Notes the cells that each edge of a square may enter, and returns them all, a bit each. */
  private int enter(Square square, int shift) {
    int touched = 0;
    for (int i = 0; i < square.edges.length; i++) {
      entered[i] = (char) cellsOf(square.edges[i], square, shift);
      touched |= entered[i];
    }
    return touched;
  }

  private int cellsOf(int from, Square square, int shift) {
    int to = goesOn[from] ? from + 1 : from;
    int cells = ALL_CELLS;
    if (faces[from] == faces[to] && faces[from] != NO_FACE) {
      if (faces[from] != square.face) {
        return 0;
      }
      int across = span(columns[from] - square.column, columns[to] - square.column, shift);
      int along = span(rows[from] - square.row, rows[to] - square.row, shift);
      cells = across * ((along & 1) | (along & 2) << 3 | (along & 4) << 6 | (along & 8) << 9);
      if (Integer.bitCount(cells) <= 4) {
        return cells;
      }
    }
    Edge edge = new Edge(shape.coordinates().vertex(from), shape.coordinates().vertex(to));
    for (int rest = cells; rest != 0; rest &= rest - 1) {
      Cap cap = square.capOf(Integer.numberOfTrailingZeros(rest), shift);
      if (edge.chordSquared(cap.x(), cap.y(), cap.z()) > cap.chord() * cap.chord()) {
        cells ^= Integer.lowestOneBit(rest);
      }
    }
    return cells;
  }

  /**
   * Returns a bit for each of four columns or rows between two places, widened against rounding.
   */
  private static int span(int one, int other, int shift) {
    return InteriorCells.lanes(Math.min(one, other) - 1, Math.max(one, other) + 1, shift, 1);
  }

  private Square child(Square square, int cell, int shift) {
    int count = 0;
    for (int i = 0; i < square.edges.length; i++) {
      count += (entered[i] >> cell) & 1;
    }
    int[] edges = new int[count];
    for (int i = 0, at = 0; at < count; i++) {
      edges[at] = square.edges[i];
      at += (entered[i] >> cell) & 1;
    }
    return new Square(square.face, square.columnOf(cell, shift), square.rowOf(cell, shift), edges);
  }

  private int codes(Square square, int shift, int touched) {
    int inside = 0;
    for (int clear = ALL_CELLS & ~touched; clear != 0; ) {
      int region = spread(Integer.lowestOneBit(clear), clear);
      Vertex centre = square.capOf(Integer.numberOfTrailingZeros(clear), shift).centre();
      inside |= RayCast.of(shape, centre).isInsideArea() ? region : 0;
      clear ^= region;
    }
    int codes = 0;
    for (int cell = 0; cell < CELLS; cell++) {
      int code =
          ((touched >> cell) & 1) * InteriorCells.DIVIDED
              + ((inside >> cell) & 1) * InteriorCells.INSIDE;
      codes |= code << (2 * cell);
    }
    return codes;
  }

  /** Returns the clear cells that can be reached from one by steps across their sides. */
  private static int spread(int seed, int clear) {
    int region = seed;
    for (int before = 0; region != before; ) {
      before = region;
      int sideways = ((region << 1) & NOT_FIRST_COLUMN) | ((region >> 1) & NOT_LAST_COLUMN);
      region |= (sideways | (region << 4) | (region >> 4)) & clear;
    }
    return region;
  }
}
