package dev.terrella.sphere.construct;

import dev.terrella.sphere.exact.Edge;
import dev.terrella.sphere.exact.Orientation;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.measure.Globe;
import dev.terrella.sphere.overlay.BoxTree;
import dev.terrella.sphere.overlay.Parts;
import dev.terrella.sphere.overlay.Vector;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Drops the vertices that are within a distance of what is left. An arc that stands for a stretch
 * of a ring is split again while it meets another, or would put another's vertex on its other side.
 * So no ring is lost, and all keep their places in one another.
 */
public final class Simplify implements BoxTree.Pairs {
  /** Four times the overlay's snap, so that the result is not noded again. */
  private static final double CLEAR_CHORD = 0x1p-44;

  /** A stretch this near to its arc has no side that is in doubt. It is about 1,300 km. */
  private static final double WIDEST_CHORD = 0.2;

  /** The arc between two kept vertices of a ring. */
  private record Link(Thinning ring, int from, int to, Edge edge, double widthChord) {}

  private final List<Link> links = new ArrayList<>();
  private boolean changed;

  private Simplify() {}

  public static Parts of(Parts parts, Globe globe, double metres) {
    double chord = Math.min(WIDEST_CHORD, globe.chordSurelyWithin(metres));
    IdentityHashMap<Vertex, Integer> uses = new IdentityHashMap<>();
    List<Vertex[]> rings = parts.rings();
    if (rings.size() > 1) {
      for (Vertex[] ring : rings) {
        for (int i = 1; i < ring.length; i++) {
          uses.merge(ring[i], 1, Integer::sum);
        }
      }
    }
    IdentityHashMap<Vertex[], Thinning> thinned = new IdentityHashMap<>();
    List<Thinning> all = new ArrayList<>();
    for (Vertex[] ring : rings) {
      Thinning thinning = new Thinning(ring, chord);
      for (int i = 1; i < ring.length; i++) {
        if (uses.getOrDefault(ring[i], 0) > 1) {
          thinning.kept.set(i);
        }
      }
      thinning.refine(0, ring.length - 1);
      thinned.put(ring, thinning);
      all.add(thinning);
    }
    new Simplify().untangle(all);
    return parts.withChains(
        chain -> {
          Thinning ring = thinned.get(chain);
          return ring != null ? ring.vertices() : Thinning.of(chain, chord);
        });
  }

  private void untangle(List<Thinning> rings) {
    do {
      List<Link> old = List.copyOf(links);
      BitSet fresh = new BitSet();
      links.clear();
      int next = 0;
      for (Thinning ring : rings) {
        for (int from = 0, to; (to = ring.kept.nextSetBit(from + 1)) >= 0; from = to) {
          Link known = null;
          if (next < old.size() && old.get(next).ring == ring && old.get(next).from == from) {
            known = old.get(next++);
          }
          if (known == null || known.to != to) {
            fresh.set(links.size());
            Edge edge = new Edge(ring.chain[from], ring.chain[to]);
            known = new Link(ring, from, to, edge, 1.5 * ring.widthChord(from, to) + CLEAR_CHORD);
          }
          links.add(known);
        }
      }
      BoxTree tree = new BoxTree(links.size());
      for (int i = 0; i < links.size(); i++) {
        tree.add(links.get(i).edge.a, links.get(i).edge.b, links.get(i).widthChord, fresh.get(i));
      }
      changed = false;
      tree.pair(this);
    } while (changed);
  }

  @Override
  public void meet(int first, int second) {
    Link one = links.get(first);
    Link other = links.get(second);
    if (one.to - one.from == 1 && other.to - other.from == 1) {
      return;
    }
    boolean clash = clash(one.edge, other.edge);
    if (clash || sweeps(one, other.edge.a) || sweeps(one, other.edge.b)) {
      changed |= one.ring.split(one.from, one.to);
    }
    if (clash || sweeps(other, one.edge.a) || sweeps(other, one.edge.b)) {
      changed |= other.ring.split(other.from, other.to);
    }
  }

  private static boolean clash(Edge one, Edge other) {
    if (isEnd(one, other.a) || isEnd(one, other.b)) {
      return (isEnd(one, other.a) && isEnd(one, other.b))
          || grazes(one, other)
          || grazes(other, one);
    }
    return grazes(one, other) || grazes(other, one) || (parts(one, other) && parts(other, one));
  }

  private static boolean isEnd(Edge edge, Vertex point) {
    return point.sameAs(edge.a) || point.sameAs(edge.b);
  }

  private static boolean grazes(Edge edge, Edge other) {
    return isBeside(edge, other.a, CLEAR_CHORD) || isBeside(edge, other.b, CLEAR_CHORD);
  }

  private static boolean isBeside(Edge edge, Vertex point, double chord) {
    return !isEnd(edge, point) && edge.chordSquared(point.x, point.y, point.z) <= chord * chord;
  }

  private static boolean parts(Edge edge, Edge other) {
    return Orientation.determinant(edge.a, edge.b, other.a)
            * Orientation.determinant(edge.a, edge.b, other.b)
        < 0;
  }

  /** Tells whether a point is between a link and its stretch, by a ray at a right angle to it. */
  private static boolean sweeps(Link link, Vertex point) {
    if (link.to - link.from == 1 || !isBeside(link.edge, point, link.widthChord)) {
      return false;
    }
    Vector ahead = Vector.normal(link.edge.a, link.edge.b).cross(Vector.of(point));
    boolean inside = false;
    Vertex previous = link.edge.b;
    boolean wasAhead = ahead.dot(Vector.between(point, previous)) > 0;
    for (int i = link.from; i <= link.to; i++) {
      Vertex vertex = link.ring.chain[i];
      boolean isAhead = ahead.dot(Vector.between(point, vertex)) > 0;
      if (isAhead != wasAhead) {
        inside ^= Orientation.determinant(previous, vertex, point) > 0 == isAhead;
      }
      previous = vertex;
      wasAhead = isAhead;
    }
    return inside;
  }
}
