package dev.terrella.sphere.index;

import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.bound.Ranges;
import dev.terrella.sphere.bound.Rect;
import dev.terrella.sphere.shape.Chain;
import dev.terrella.sphere.shape.Coordinates;
import org.jspecify.annotations.Nullable;

/** Makes the bounding circles over runs of a chain's edges, from the coordinates. */
public final class Runs implements Patch.Source {
  /** A long chain is read once, into the ranges of runs of this many edges. */
  private static final int BLOCK_EDGES = Patch.FAN_OUT * Patch.FAN_OUT;

  private final Coordinates coordinates;
  private final @Nullable Ranges blocks;

  public Runs(Coordinates coordinates) {
    this(coordinates, null);
  }

  private Runs(Coordinates coordinates, @Nullable Ranges blocks) {
    this.coordinates = coordinates;
    this.blocks = blocks;
  }

  static boolean isLong(Chain chain) {
    return chain.last() - chain.first() > Patch.FAN_OUT * BLOCK_EDGES;
  }

  /** Returns a source for one chain's runs, which is this unless the chain is long. */
  Runs forChain(Chain chain) {
    if (!isLong(chain)) {
      return this;
    }
    int edges = chain.last() - chain.first();
    Ranges ranges = new Ranges((edges + BLOCK_EDGES - 1) / BLOCK_EDGES);
    for (int i = 0, first = chain.first(); first < chain.last(); i++, first += BLOCK_EDGES) {
      ranges.set(i, coordinates, first, Math.min(chain.last(), first + BLOCK_EDGES));
    }
    return new Runs(coordinates, ranges);
  }

  /** Returns the range of a run. */
  Rect range(Chain chain, int first, int last) {
    if (blocks == null || last - first < BLOCK_EDGES) {
      return Rect.around(coordinates, first, last);
    }
    return blocks.union(
        (first - chain.first()) / BLOCK_EDGES, (last - 1 - chain.first()) / BLOCK_EDGES + 1);
  }

  /** Returns the run of a whole chain. */
  Patch of(Chain chain) {
    return of(chain, range(chain, chain.first(), chain.last()));
  }

  /** Returns the run of a whole chain whose range is known. */
  Patch of(Chain chain, Rect range) {
    Patch run = run(chain, chain.first(), chain.last(), range);
    if (chain.isRing() && (chain.unbounded() || run.chord >= Cap.CONVEX_CHORD)) {
      Patch whole = new Patch(Cap.WHOLE, chain, run.first, run.last, coordinates, this, 0);
      return run.isLeaf() ? whole : whole.withChildren(run.children());
    }
    return run;
  }

  @Override
  public Patch[] children(Patch parent) {
    if (parent.chain == null) {
      throw new IllegalArgumentException("a cell is no run");
    }
    return split(parent.chain, parent.first, parent.last);
  }

  private Patch[] split(Chain chain, int first, int last) {
    int size = Patch.edgesPerChild(last - first);
    Patch[] children = new Patch[(last - first + size - 1) / size];
    for (int i = 0; i < children.length; i++) {
      int from = first + i * size;
      int to = Math.min(last, from + size);
      children[i] = run(chain, from, to, range(chain, from, to));
    }
    return children;
  }

  private Patch run(Chain chain, int first, int last, Rect range) {
    if (range.isCompact()) {
      return new Patch(range.cap(), chain, first, last, coordinates, this, 0);
    }
    if (last - first <= Patch.FAN_OUT) {
      Cap cap = Cap.aroundArcs(coordinates, first, last);
      return new Patch(cap, chain, first, last, coordinates, this, 0);
    }
    Patch[] children = split(chain, first, last);
    return new Patch(Patch.around(children), chain, first, last, coordinates, this, 0)
        .withChildren(children);
  }
}
