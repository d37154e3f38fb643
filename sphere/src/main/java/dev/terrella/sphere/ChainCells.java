package dev.terrella.sphere;

import java.util.ArrayList;
import java.util.List;

/**
 * Sorts a shape's chains into a quadtree on the faces of a cube. A chain is listed in the cell that
 * holds its centre, at the level where the cell is about its own size, or has few others.
 */
final class ChainCells {
  private static final int QUADRANTS = 4;

  private final Runs runs;
  private final Patch[] chains;

  /** For each chain, its face, column and row, packed so that a level's quadrant is two bits. */
  private final long[] squares;

  private ChainCells(Runs runs, Patch[] chains) {
    this.runs = runs;
    this.chains = chains;
    squares = new long[chains.length];
    for (int i = 0; i < chains.length; i++) {
      Patch chain = chains[i];
      int face = CubeCell.face(chain.x, chain.y, chain.z);
      squares[i] =
          (long) face << (2 * CubeCell.BITS)
              | (long) CubeCell.column(face, chain.x, chain.y, chain.z) << CubeCell.BITS
              | CubeCell.row(face, chain.x, chain.y, chain.z);
    }
  }

  /** Returns the root of the index of one or more chains. */
  static Patch index(Coordinates coordinates, List<Chain> chains) {
    Runs runs = new Runs(coordinates);
    if (chains.size() == 1) {
      return runs.of(chains.get(0));
    }
    Patch[] roots = new Patch[chains.size()];
    for (int i = 0; i < roots.length; i++) {
      roots[i] = runs.of(chains.get(i));
    }
    return new ChainCells(runs, roots).cell(0, roots.length, CubeCell.BITS);
  }

  /** Splits by face at the level {@code BITS}, and below that by one bit of column and row. */
  private Patch cell(int from, int to, int level) {
    List<Patch> listed = new ArrayList<>(Patch.FAN_OUT);
    boolean last = to - from <= Patch.FAN_OUT || level < 0;
    double sideChord = Math.scalb(2.0, level - CubeCell.BITS);
    int start = from;
    for (int i = from; i < to; i++) {
      if (last || chains[i].chord > sideChord) {
        listed.add(chains[i]);
        swap(i, start++);
      }
    }
    int parts = level == CubeCell.BITS ? CubeCell.FACES : QUADRANTS;
    for (int part = 0; part < parts && start < to; part++) {
      int end = start;
      for (int i = start; i < to; i++) {
        if (part(squares[i], level) == part) {
          swap(i, end++);
        }
      }
      if (end > start) {
        listed.add(cell(start, end, level - 1));
      }
      start = end;
    }
    return listed.size() == 1 ? listed.get(0) : runs.cell(listed.toArray(new Patch[0]));
  }

  private static int part(long square, int level) {
    return level == CubeCell.BITS
        ? (int) (square >> (2 * CubeCell.BITS))
        : (int) (((square >> (CubeCell.BITS + level)) & 1) << 1 | ((square >> level) & 1));
  }

  private void swap(int i, int j) {
    Patch chain = chains[i];
    chains[i] = chains[j];
    chains[j] = chain;
    long square = squares[i];
    squares[i] = squares[j];
    squares[j] = square;
  }
}
