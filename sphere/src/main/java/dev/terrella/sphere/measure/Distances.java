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

  /** Seams are rare, so a first search takes them for edges, and checks only its winner. */
  private final boolean mindsSeams;

  private record Winner(Patch ofFirst, int edge, Patch ofSecond, int otherEdge) {}

  private @Nullable Winner winner;
  private double bestMetres;
  private double bestChord;
  private double hopelessChord;

  /** The same, but no farther than the pair of leaves in hand may be. */
  private double leafChord = Double.POSITIVE_INFINITY;

  private boolean found;
  private int leafPairs;
  private @Nullable Map<Patch, Strip> strips;

  private Distances(
      Globe globe, Aligned shapes, double limit, double enoughMetres, boolean mindsSeams) {
    this.globe = globe;
    this.mindsSeams = mindsSeams;
    first = shapes.first();
    second = shapes.second();
    this.enoughMetres = enoughMetres;
    enoughChord = globe.chordSurelyWithin(enoughMetres);
    bestMetres = limit;
    hopelessChord = globe.chordSurelyBeyond(limit);
  }

  /** Returns the distance of two shapes that are not empty, or infinity if it is over a limit. */
  public static double metres(Globe globe, Shape first, Shape second, double limitMetres) {
    return metres(globe, first, second, limitMetres, 0);
  }

  /** Tells whether two shapes that are not empty are at most a distance apart. */
  public static boolean areWithin(Globe globe, Shape first, Shape second, double metres) {
    return metres(globe, first, second, metres, metres) <= metres;
  }

  private static double metres(
      Globe globe, Shape first, Shape second, double limit, double enough) {
    Shape point = first.isPoint() ? first : second;
    Shape other = first.isPoint() ? second : first;
    double metres = Double.NaN;
    if (point.isPoint() && !other.hasParallels()) {
      metres = new PointDistance(globe, point.coordinates().vertex(0), other, limit, enough).run();
    }
    if (Double.isNaN(metres)) {
      return anyMetres(globe, first, second, limit, enough);
    }
    return metres <= limit ? metres : Double.POSITIVE_INFINITY;
  }

  /** As that, for any two shapes. It may stop at a distance that is enough. */
  static double anyMetres(Globe globe, Shape first, Shape second, double limit, double enough) {
    Aligned shapes = Aligned.of(first, second);
    double metres = new Distances(globe, shapes, limit, enough, false).run();
    return Double.isNaN(metres) ? new Distances(globe, shapes, limit, enough, true).run() : metres;
  }

  /**
   * Returns a distance that the user gave, with room for rounding: a tenth of a micrometre at most.
   * Without it, points a degree apart might not be within one degree.
   */
  public static double inclusive(double metres) {
    return metres + Math.min(1e-7, metres * 1e-6);
  }

  /** Returns NaN if the nearest edges may be seams. */
  private double run() {
    // Most shapes that are near enough show it sooner than whether they meet.
    boolean edgesFirst = enoughMetres > 0;
    if (!edgesFirst && meet()) {
      return 0;
    }
    descend(first.root(), second.root());
    if (winner != null
        && !(Seams.keepEdge(first, Objects.requireNonNull(winner.ofFirst.chain), winner.edge)
            && Seams.keepEdge(
                second, Objects.requireNonNull(winner.ofSecond.chain), winner.otherEdge))) {
      return Double.NaN;
    } else if (found) {
      return bestMetres;
    }
    return edgesFirst && meet() ? 0 : Double.POSITIVE_INFINITY;
  }

  private boolean meet() {
    return first.root().meets(second.root())
        && Relate.holds(new Aligned(first, second), Conditions.INTERSECTS);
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
      narrow(ofFirst, ofSecond);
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
    if (globe == Globe.SPHERE || gap <= Globe.IN_DOUBT * hopelessChord) {
      return false;
    }
    return (winner != null && gap > rivalChord(one, other))
        || globe.leastMetres(one.x, one.y, one.z, other.x, other.y, other.z)
                - (globe.mostMetres(one.chord) + globe.mostMetres(other.chord))
            > bestMetres;
  }

  /** Returns the chord past which all in two circles loses to the best pair, which lies near. */
  private double rivalChord(Patch one, Patch other) {
    Winner best = Objects.requireNonNull(winner);
    double moved =
        Math.sqrt(one.chordSquaredTo(best.ofFirst.x, best.ofFirst.y, best.ofFirst.z))
            + Math.sqrt(other.chordSquaredTo(best.ofSecond.x, best.ofSecond.y, best.ofSecond.z))
            + (one.chord + other.chord + best.ofFirst.chord + best.ofSecond.chord);
    return globe.chordSurelyFarther(bestChord, moved) + Cap.PADDING;
  }

  /** Measures the pairs of edges of two leaves that can still win, a likely pair first. */
  private void compare(Patch ofFirst, Patch ofSecond) {
    Edge[] ones = ofFirst.edges();
    Edge[] others = ofSecond.edges();
    narrow(ofFirst, ofSecond);
    int nearOnes = hopeful(ones, ofSecond);
    int nearOthers = nearOnes == 0 ? 0 : hopeful(others, ofFirst);
    if (nearOthers == 0) {
      return;
    }
    int nearestOne = nearest(ones, nearOnes, ofSecond.x, ofSecond.y, ofSecond.z);
    Vertex start = ones[nearestOne].a;
    int nearestOther = nearest(others, nearOthers, start.x, start.y, start.z);
    start = others[nearestOther].a;
    nearestOne = nearest(ones, nearOnes, start.x, start.y, start.z);
    measure(
        ofFirst,
        ofFirst.first + nearestOne,
        ones[nearestOne],
        ofSecond,
        ofSecond.first + nearestOther,
        others[nearestOther]);
    narrow(ofFirst, ofSecond);
    for (; nearOnes != 0 && !isDone(); nearOnes &= nearOnes - 1) {
      int i = Integer.numberOfTrailingZeros(nearOnes);
      Edge one = ones[i];
      double length = Math.sqrt(one.a.chordSquared(one.b.x, one.b.y, one.b.z));
      for (int rest = nearOthers; rest != 0; rest &= rest - 1) {
        int j = Integer.numberOfTrailingZeros(rest);
        double reach = Math.min(hopelessChord, leafChord) + length + Cap.PADDING;
        if ((i != nearestOne || j != nearestOther)
            && chordSquared(one.a, others[j]) <= reach * reach) {
          measure(ofFirst, ofFirst.first + i, one, ofSecond, ofSecond.first + j, others[j]);
        }
      }
    }
  }

  private void narrow(Patch one, Patch other) {
    leafChord =
        winner == null || globe == Globe.SPHERE ? Double.POSITIVE_INFINITY : rivalChord(one, other);
  }

  /** Returns a bit for each edge that may come near enough to a patch's circle. */
  private int hopeful(Edge[] edges, Patch other) {
    double reach = Math.min(hopelessChord, leafChord) + other.chord + Cap.PADDING;
    int bits = 0;
    for (int i = 0; i < edges.length; i++) {
      bits |= edges[i].chordSquared(other.x, other.y, other.z) <= reach * reach ? 1 << i : 0;
    }
    return bits;
  }

  private static int nearest(Edge[] edges, int among, double x, double y, double z) {
    int nearest = Integer.numberOfTrailingZeros(among);
    for (int rest = among & (among - 1); rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      nearest =
          edges[i].a.chordSquared(x, y, z) < edges[nearest].a.chordSquared(x, y, z) ? i : nearest;
    }
    return nearest;
  }

  private void measure(
      Patch ofFirst, int number, Edge edge, Patch ofSecond, int otherNumber, Edge otherEdge) {
    if (mindsSeams) {
      for (Edge one : survivors(first, ofFirst, edge)) {
        for (Edge other : survivors(second, ofSecond, otherEdge)) {
          measure(one, other);
        }
      }
    } else if (isReal(ofFirst, edge) && isReal(ofSecond, otherEdge) && measure(edge, otherEdge)) {
      winner = new Winner(ofFirst, number, ofSecond, otherNumber);
    }
  }

  /** An edge between repeated vertices adds nothing to its neighbours. */
  private static boolean isReal(Patch leaf, Edge edge) {
    return edge.hasLength() || leaf.first == leaf.last;
  }

  /** Tells whether the distance of two edges is the best so far. */
  private boolean measure(Edge one, Edge other) {
    double before = found ? bestMetres : Double.NaN;
    measureEnds(one, other);
    measureEnds(other, one);
    return found && bestMetres != before;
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
        measure(ofFirst, one.first, one.spine, ofSecond, other.first, other.spine);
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
    if (isDone() || chord - Cap.PADDING > Math.min(hopelessChord, leafChord)) {
      return;
    }
    double metres =
        chord + Cap.PADDING < enoughChord
            ? enoughMetres
            : EdgeDistance.metres(globe, point, edge, bestMetres);
    if (metres <= bestMetres) {
      found = true;
      bestMetres = metres;
      bestChord = chord;
      hopelessChord = globe.chordSurelyBeyond(metres);
    }
  }
}
