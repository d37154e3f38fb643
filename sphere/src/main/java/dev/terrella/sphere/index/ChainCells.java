package dev.terrella.sphere.index;

import dev.terrella.sphere.bound.Ranges;
import dev.terrella.sphere.bound.Rect;
import dev.terrella.sphere.shape.Chain;
import dev.terrella.sphere.shape.Coordinates;
import dev.terrella.sphere.shape.PlainShape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Sorts a shape's chains into cells of the flat map, each when it is first opened. A cell divides
 * into a grid, and a chain goes to the square that holds its centre. Chains about as large as the
 * cell are kept apart, so that they widen no square's circle. Thread-safe.
 */
public final class ChainCells implements Patch.Source {
  /** A cell with more chains than this divides four by four, and any other two by two. */
  private static final int CROWDED = 64;

  private final Coordinates coordinates;

  private final Runs runs;

  /** The sources of the long chains, by their first vertices. Shared, and no longer changed. */
  private final Map<Integer, Runs> longChains;

  /** This cell's parent's chains, square by square, and their ranges. */
  private final Chain[] chains;

  private final Ranges ranges;

  private ChainCells(
      Coordinates coordinates, Runs runs, Map<Integer, Runs> longChains, Chain[] chains) {
    this.coordinates = coordinates;
    this.chains = chains;
    this.runs = runs;
    this.longChains = longChains;
    ranges = new Ranges(chains.length);
  }

  /** Returns the root of the index of a shape that is not empty. */
  public static Patch index(PlainShape shape) {
    Coordinates coordinates = shape.coordinates();
    List<Chain> chains = shape.chains();
    Runs runs = new Runs(coordinates);
    if (chains.size() == 1) {
      return runs.forChain(chains.get(0)).of(chains.get(0));
    }
    ChainCells all =
        new ChainCells(coordinates, runs, new HashMap<>(), chains.toArray(new Chain[0]));
    for (int i = 0; i < chains.size(); i++) {
      all.measure(i);
    }
    return all.patch(0, chains.size());
  }

  private void measure(int number) {
    Chain chain = chains[number];
    Runs own = runs.forChain(chain);
    if (own != runs) {
      longChains.put(chain.first(), own);
    }
    if (chain.unbounded()) {
      ranges.set(number, Rect.steps(-180), Rect.steps(-90), Rect.steps(180), Rect.steps(90));
    } else if (own == runs) {
      ranges.set(number, coordinates, chain.first(), chain.last());
    } else {
      Rect range = own.range(chain, chain.first(), chain.last());
      ranges.set(
          number,
          Rect.steps(range.west()),
          Rect.steps(range.south()),
          Rect.steps(range.east()),
          Rect.steps(range.north()));
    }
  }

  /** Returns the patch over the chains from one place in this order up to another. */
  private Patch patch(int from, int to) {
    Rect range = ranges.union(from, to);
    if (to - from == 1) {
      return sourceOf(chains[from]).of(chains[from], range);
    }
    if (range.isCompact()) {
      return new Patch(range.cap(), null, from, to, coordinates, this, 0);
    }
    Patch[] children = divide(from, to);
    return new Patch(Patch.around(children), null, from, to, coordinates, this, 0)
        .withChildren(children);
  }

  private Runs sourceOf(Chain chain) {
    return Runs.isLong(chain) ? longChains.getOrDefault(chain.first(), runs) : runs;
  }

  /** Returns a patch for each chain. */
  private Patch[] each(int from, int to) {
    // The chains are far apart in memory. In a loop of their own, the waits for them overlap.
    Runs[] sources = new Runs[to - from];
    for (int i = from; i < to; i++) {
      sources[i - from] = sourceOf(chains[i]);
    }
    Patch[] children = new Patch[to - from];
    for (int i = from; i < to; i++) {
      children[i - from] = sources[i - from].of(chains[i], ranges.union(i, i + 1));
    }
    return children;
  }

  @Override
  public Patch[] children(Patch parent) {
    return divide(parent.first, parent.last);
  }

  private Patch[] divide(int from, int to) {
    int size = to - from;
    if (size <= Patch.FAN_OUT) {
      return each(from, to);
    }
    int side = size > CROWDED ? 4 : 2;
    byte[] squares = squares(from, to, side);
    int[] ends = new int[side * side + 2];
    for (byte square : squares) {
      ends[square + 1]++;
    }
    for (int square = 1; square < ends.length; square++) {
      if (ends[square] == size) {
        return halve(from, to);
      }
      ends[square] += ends[square - 1];
    }
    ChainCells sorted = new ChainCells(coordinates, runs, longChains, new Chain[size]);
    for (int i = 0; i < size; i++) {
      sorted.take(ends[squares[i]]++, this, from + i);
    }
    List<Patch> children = new ArrayList<>(ends.length);
    for (int square = 0, start = 0; start < size; start = ends[square++]) {
      if (ends[square] > start) {
        children.add(sorted.patch(start, ends[square]));
      }
    }
    return children.toArray(new Patch[0]);
  }

  /** Returns each chain's square, counted from 1, or 0 for a large chain. */
  private byte[] squares(int from, int to, int side) {
    Rect range = ranges.union(from, to);
    int west = Rect.steps(range.west());
    int south = Rect.steps(range.south());
    int extent = Math.max(Rect.steps(range.east()) - west, Rect.steps(range.north()) - south);
    long scale = ((long) side << Integer.SIZE) / (extent + 1);
    byte[] squares = new byte[to - from];
    for (int i = from; i < to; i++) {
      int width = ranges.east(i) - ranges.west(i);
      int height = ranges.north(i) - ranges.south(i);
      long column = ((ranges.west(i) - west + width / 2) * scale) >> Integer.SIZE;
      long row = ((ranges.south(i) - south + height / 2) * scale) >> Integer.SIZE;
      squares[i - from] =
          Math.max(width, height) > extent / side ? 0 : (byte) (1 + row * side + column);
    }
    return squares;
  }

  /** Splits chains that no grid parts, at the middle of their latitudes. */
  private Patch[] halve(int from, int to) {
    long[] order = new long[to - from];
    for (int i = from; i < to; i++) {
      order[i - from] = (long) (ranges.south(i) + ranges.north(i)) << Integer.SIZE | i;
    }
    Arrays.sort(order);
    ChainCells sorted = new ChainCells(coordinates, runs, longChains, new Chain[order.length]);
    for (int i = 0; i < order.length; i++) {
      sorted.take(i, this, (int) order[i]);
    }
    int middle = order.length / 2;
    return new Patch[] {sorted.patch(0, middle), sorted.patch(middle, order.length)};
  }

  private void take(int place, ChainCells from, int otherPlace) {
    chains[place] = from.chains[otherPlace];
    ranges.set(place, from.ranges, otherPlace);
  }
}
