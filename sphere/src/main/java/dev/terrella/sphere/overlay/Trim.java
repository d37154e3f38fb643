package dev.terrella.sphere.overlay;

import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.index.Patch;
import dev.terrella.sphere.index.Slivers;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.shape.Chain;
import dev.terrella.sphere.shape.Placement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Leaves out what an operation ignores, so that time follows the part of a shape that matters.
 *
 * <p>A run of edges becomes the arc between its ends, and a whole chain goes. That changes the
 * shape only in the patch's circle. The other shape is trimmed too, so the two sets of circles must
 * not meet: a circle is trimmed only if the other shape has no edge within three times its radius.
 */
final class Trim {
  /** A smaller shape is quicker to node than to trim. */
  private static final int FEWEST_VERTICES = 32;

  private static final double WIDEST_CHORD = 0.6;

  private final Shape other;
  private final boolean ignoresInside;
  private final boolean ignoresOutside;

  /** Whole chains that stay, in whole or in part. */
  private final List<Patch> kept = new ArrayList<>();

  /** The last vertex of each run that becomes one arc, by its first. */
  private final NavigableMap<Integer, Integer> shortcuts = new TreeMap<>();

  private Trim(Shape other, boolean ignoresInside, boolean ignoresOutside) {
    this.other = other;
    this.ignoresInside = ignoresInside;
    this.ignoresOutside = ignoresOutside;
  }

  /** Returns a shape that gives the same result as an operand. Its polygons keep their numbers. */
  static Shape of(Shape shape, int operand, Operation operation, Shape other) {
    Trim trim =
        new Trim(other, operation.ignores(operand, true), operation.ignores(operand, false));
    if (shape.vertexCount() < FEWEST_VERTICES
        || other.isEmpty()
        || !(trim.ignoresInside || trim.ignoresOutside)) {
      return shape;
    }
    trim.visit(shape.root(), false);
    boolean whole = trim.shortcuts.isEmpty() && trim.kept.size() == shape.chains().size();
    return whole ? shape : trim.rebuild(shape);
  }

  private void visit(Patch patch, boolean knownToMatter) {
    boolean matters = knownToMatter;
    boolean isRun = patch.chain != null && !patch.isWholeChain();
    if (!matters && patch.chord < WIDEST_CHORD && !(isRun && patch.holdsPole)) {
      Placement placement = place(patch);
      if (placement == Placement.INSIDE
          ? ignoresInside
          : placement == Placement.OUTSIDE && ignoresOutside) {
        if (isRun) {
          shortcuts.put(patch.first, patch.last);
        }
        return;
      }
      matters = placement != Placement.UNSURE;
    }
    if (patch.isWholeChain()) {
      kept.add(patch);
    }
    // The leaves of a run are too short to be worth placing.
    if (patch.chain == null
        || (!matters && patch.last - patch.first > Patch.FAN_OUT * Patch.FAN_OUT)) {
      for (Patch child : patch.children()) {
        visit(child, matters);
      }
    }
  }

  private Placement place(Patch patch) {
    double chord = 3 * (patch.chord + Slivers.DEEPEST_CHORD);
    if (!other.root().reaches(patch.x, patch.y, patch.z, chord)) {
      return Placement.OUTSIDE;
    }
    Cap cap = patch.cap().withChord(chord);
    return other.place(cap, cap.centre());
  }

  private Shape rebuild(Shape shape) {
    kept.sort(Comparator.comparingInt(patch -> patch.first));
    Copy copy = new Copy();
    for (Patch patch : kept) {
      Chain chain = Objects.requireNonNull(patch.chain);
      int from = chain.first();
      for (Map.Entry<Integer, Integer> shortcut : shortcuts.subMap(from, chain.last()).entrySet()) {
        copy.add(shape.coordinates(), from, shortcut.getKey());
        from = shortcut.getValue();
      }
      copy.add(shape.coordinates(), from, chain.last());
      boolean wide = from != chain.first() && chain.isRing() && patch.chord >= Cap.CONVEX_CHORD;
      copy.endChain(chain, chain.polygon(), chain.unbounded() || wide);
    }
    return copy.shape(shape.hasParallels());
  }
}
