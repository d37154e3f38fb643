package dev.terrella.sphere.measure;

import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.exact.Edge;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.index.Patch;
import dev.terrella.sphere.locate.Aligned;
import dev.terrella.sphere.locate.Seams;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.relate.Conditions;
import dev.terrella.sphere.relate.Relate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The distance between the nearest points of two shapes. Between edges that do not meet, one of
 * those points is an end. Chords prune the pairs, and a geodesic is solved only for what is left.
 */
public final class Distances {
  /** Circles smaller than this share of their distance are pruned better by a geodesic. */
  private static final double GEODESIC_BOUND_SHARE = 0.005;

  /**
   * After this many pairs of leaves, the shapes are taken to run parallel, and strips take over.
   */
  private static final int LEAF_PAIRS_BEFORE_STRIPS = 48;

  /** Strips pass over what could shorten the distance by less than this share of it. */
  private static final double STRIP_TOLERANCE = 5e-7;

  private final Globe globe;
  private final Shape first;
  private final Shape second;

  /** The search stops at a distance no greater than this. */
  private final double enoughMetres;

  private final double enoughChord;
  private double bestMetres;
  private double hopelessChord;
  private boolean found;
  private int leafPairs;
  private @Nullable Map<Patch, Strip> strips;

  private Distances(Globe globe, Aligned shapes, double limit, double enoughMetres) {
    this.globe = globe;
    first = shapes.first();
    second = shapes.second();
    this.enoughMetres = enoughMetres;
    enoughChord = globe.chordSurelyWithin(enoughMetres);
    bestMetres = limit;
    hopelessChord = globe.chordSurelyBeyond(limit);
  }

  /** Returns the distance of two shapes that are not empty, or infinity if it is over a limit. */
  public static double metres(Globe globe, Shape first, Shape second, double limitMetres) {
    return new Distances(globe, Aligned.of(first, second), limitMetres, 0).run();
  }

  /** Tells whether two shapes that are not empty are at most a distance apart. */
  public static boolean areWithin(Globe globe, Shape first, Shape second, double metres) {
    return new Distances(globe, Aligned.of(first, second), metres, metres).run() <= metres;
  }

  /**
   * Returns a distance that the user gave, with room for rounding: a tenth of a micrometre at most.
   * Without it, points a degree apart might not be within one degree.
   */
  public static double inclusive(double metres) {
    return metres + Math.min(1e-7, metres * 1e-6);
  }

  private double run() {
    if (first.root().meets(second.root())
        && Relate.holds(new Aligned(first, second), Conditions.INTERSECTS)) {
      return 0;
    }
    descend(first.root(), second.root());
    return found ? bestMetres : Double.POSITIVE_INFINITY;
  }

  private boolean isDone() {
    return found && bestMetres <= enoughMetres;
  }

  private static double gap(Patch one, Patch other) {
    return Math.sqrt(one.chordSquaredTo(other.x, other.y, other.z)) - one.chord - other.chord;
  }

  private void descend(Patch ofFirst, Patch ofSecond) {
    if (isDone() || isHopeless(ofFirst, ofSecond)) {
      return;
    }
    if (leafPairs > LEAF_PAIRS_BEFORE_STRIPS && suitStrips(ofFirst, ofSecond)) {
      new StripSearch(ofFirst, ofSecond).run();
      return;
    }
    if (ofFirst.isLeaf() && ofSecond.isLeaf()) {
      leafPairs++;
      compare(ofFirst, ofSecond);
      return;
    }
    boolean splitFirst = ofSecond.isLeaf() || (!ofFirst.isLeaf() && ofFirst.chord > ofSecond.chord);
    Patch[] children = (splitFirst ? ofFirst : ofSecond).children();
    Patch whole = splitFirst ? ofSecond : ofFirst;
    Patch closest = children[0];
    double closestGap = Double.POSITIVE_INFINITY;
    for (Patch child : children) {
      double gap = gap(child, whole);
      if (gap < closestGap) {
        closest = child;
        closestGap = gap;
      }
    }
    descend(splitFirst ? closest : whole, splitFirst ? whole : closest);
    for (Patch child : children) {
      if (child != closest) {
        descend(splitFirst ? child : whole, splitFirst ? whole : child);
      }
    }
  }

  private boolean isHopeless(Patch one, Patch other) {
    double gap = gap(one, other);
    if (gap > hopelessChord) {
      return true;
    }
    if (globe == Globe.SPHERE || !found || one.chord + other.chord > GEODESIC_BOUND_SHARE * gap) {
      return false;
    }
    double radii = globe.mostMetres(one.chord) + globe.mostMetres(other.chord);
    return globe.metres(one.cap().centre(), other.cap().centre()) - radii > bestMetres;
  }

  /** Measures the pairs of edges of two leaves, the nearest first, while any can still win. */
  private void compare(Patch ofFirst, Patch ofSecond) {
    Edge[] ones = ofFirst.edges();
    Edge[] others = ofSecond.edges();
    double[] squares = new double[ones.length * others.length];
    for (int i = 0; i < squares.length; i++) {
      squares[i] = chordSquared(ones[i / others.length], others[i % others.length]);
    }
    while (!isDone()) {
      int nearest = 0;
      for (int i = 1; i < squares.length; i++) {
        nearest = squares[i] < squares[nearest] ? i : nearest;
      }
      if (Math.sqrt(squares[nearest]) - Cap.PADDING > hopelessChord) {
        return;
      }
      squares[nearest] = Double.POSITIVE_INFINITY;
      measure(ofFirst, ones[nearest / others.length], ofSecond, others[nearest % others.length]);
    }
  }

  private void measure(Patch ofFirst, Edge edge, Patch ofSecond, Edge otherEdge) {
    for (Edge one : survivors(first, ofFirst, edge)) {
      for (Edge other : survivors(second, ofSecond, otherEdge)) {
        measureEnds(one, other);
        measureEnds(other, one);
      }
    }
  }

  private static boolean suitStrips(Patch one, Patch other) {
    return one.chain != null
        && other.chain != null
        && one.chord + other.chord < Math.min(Strip.MOST_CHORD, gap(one, other));
  }

  private Strip strip(Shape shape, Patch run) {
    if (strips == null) {
      strips = new HashMap<>();
    }
    return strips.computeIfAbsent(
        run, unused -> new Strip(shape.coordinates(), run.first, run.last));
  }

  /** Searches two runs whose circles are well apart. */
  private final class StripSearch {
    private final Patch ofFirst;
    private final Patch ofSecond;
    private final double gap;

    StripSearch(Patch ofFirst, Patch ofSecond) {
      this.ofFirst = ofFirst;
      this.ofSecond = ofSecond;
      gap = gap(ofFirst, ofSecond);
    }

    void run() {
      Strip one = strip(first, ofFirst);
      Strip other = strip(second, ofSecond);
      descend(one, other, Corners.of(globe, one, other));
    }

    private void descend(Strip one, Strip other, Corners corners) {
      double slack = one.slackMetres(globe, gap);
      double otherSlack = other.slackMetres(globe, gap);
      double toBeat = found ? bestMetres * (1 - STRIP_TOLERANCE) : bestMetres;
      // The tolerance is never spent on a corner that is known to be nearer.
      if (isDone() || corners.least() > Math.max(toBeat + slack + otherSlack, bestMetres - 1e-5)) {
        return;
      }
      if (one.isEdge() && other.isEdge()) {
        measure(ofFirst, one.spine, ofSecond, other.spine);
        return;
      }
      boolean splitFirst = other.isEdge() || (!one.isEdge() && slack > otherSlack);
      Strip[] halves = (splitFirst ? one : other).halves();
      Corners[] split =
          (splitFirst ? corners : corners.swapped())
              .splitAt(globe, halves[0].spine.b, splitFirst ? other : one);
      int nearer = split[0].least() <= split[1].least() ? 0 : 1;
      for (int half : new int[] {nearer, 1 - nearer}) {
        if (splitFirst) {
          descend(halves[half], other, split[half]);
        } else {
          descend(one, halves[half], split[half].swapped());
        }
      }
    }
  }

  private static List<Edge> survivors(Shape shape, Patch leaf, Edge edge) {
    return Seams.survivors(shape, Objects.requireNonNull(leaf.chain), edge);
  }

  private static double chordSquared(Edge one, Edge other) {
    return Math.min(
        Math.min(chordSquared(one.a, other), chordSquared(one.b, other)),
        Math.min(chordSquared(other.a, one), chordSquared(other.b, one)));
  }

  private static double chordSquared(Vertex point, Edge edge) {
    return edge.chordSquared(point.x, point.y, point.z);
  }

  private void measureEnds(Edge from, Edge to) {
    measure(from.a, to);
    if (from.hasLength()) {
      measure(from.b, to);
    }
  }

  private void measure(Vertex point, Edge edge) {
    double chord = Math.sqrt(chordSquared(point, edge));
    if (isDone() || chord - Cap.PADDING > hopelessChord) {
      return;
    }
    double metres =
        chord + Cap.PADDING < enoughChord ? enoughMetres : EdgeDistance.metres(globe, point, edge);
    if (metres <= bestMetres) {
      found = true;
      bestMetres = metres;
      hopelessChord = globe.chordSurelyBeyond(metres);
    }
  }
}
