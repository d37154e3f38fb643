package dev.terrella.sphere;

/** Makes the bounding circles over runs of a chain's edges, from the coordinates. */
public final class Runs implements Patch.Source {
  private final Coordinates coordinates;

  public Runs(Coordinates coordinates) {
    this.coordinates = coordinates;
  }

  /** Returns the run of a whole chain. */
  Patch of(Chain chain) {
    Patch run = run(chain, chain.first(), chain.last());
    if (chain.isRing() && (chain.unbounded() || run.chord >= Cap.CONVEX_CHORD)) {
      Patch whole = new Patch(Cap.WHOLE, chain, run.first, run.last, coordinates, this, 0);
      return run.isLeaf() ? whole : whole.withChildren(run.children());
    }
    return run;
  }

  @Override
  public Patch[] children(Patch parent) {
    if (parent.chain == null) {
      throw new IllegalStateException("a cell is made with its children");
    }
    return split(parent.chain, parent.first, parent.last);
  }

  private Patch[] split(Chain chain, int first, int last) {
    int size = Patch.edgesPerChild(last - first);
    Patch[] children = new Patch[(last - first + size - 1) / size];
    for (int i = 0; i < children.length; i++) {
      children[i] = run(chain, first + i * size, Math.min(last, first + (i + 1) * size));
    }
    return children;
  }

  private Patch run(Chain chain, int first, int last) {
    Rect range = Rect.of(coordinates, first, last);
    if (range.isCompact()) {
      return new Patch(range.cap(), chain, first, last, coordinates, this, 0);
    }
    if (last - first <= Patch.FAN_OUT) {
      Cap cap = Cap.aroundArcs(coordinates, first, last);
      return new Patch(cap, chain, first, last, coordinates, this, 0);
    }
    Patch[] children = split(chain, first, last);
    return new Patch(around(children), chain, first, last, coordinates, this, 0)
        .withChildren(children);
  }

  /** Returns a cell that lists the given patches. */
  Patch cell(Patch[] children) {
    return new Patch(around(children), null, 0, 0, coordinates, this, 0).withChildren(children);
  }

  private static Cap around(Patch[] patches) {
    Cap[] caps = new Cap[patches.length];
    for (int i = 0; i < caps.length; i++) {
      caps[i] = patches[i].cap();
    }
    return Cap.enclosing(caps);
  }
}
