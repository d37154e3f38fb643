package dev.terrella.sphere.index;

import dev.terrella.sphere.exact.Crossing;
import dev.terrella.sphere.exact.Edge;
import dev.terrella.sphere.exact.Orientation;
import dev.terrella.sphere.exact.Vertex;

/**
 * Finds the points where the edges of two shapes meet, by descending both indexes at once.
 *
 * <p>An edge counts with its start and without its end, so a vertex is reported once for each edge
 * through it, and the last vertex of a line may not be reported at all.
 */
public final class Contacts {
  /** Receives contacts, in no set order. */
  public interface Listener {
    /** Takes a point on two edges, each named by its first vertex. Returns true to stop. */
    boolean contact(Vertex point, int firstEdge, int secondEdge);
  }

  private final Listener listener;

  private Contacts(Listener listener) {
    this.listener = listener;
  }

  /** Reports the contacts under two patches, and tells whether the listener stopped the search. */
  public static boolean find(Patch first, Patch second, Listener listener) {
    return first.meets(second) && new Contacts(listener).descend(first, second);
  }

  /** As that, for the edges under one patch. Two edges are reported once, in either order. */
  public static boolean findWithin(Patch patch, Listener listener) {
    return new Contacts(listener).within(patch);
  }

  private boolean within(Patch patch) {
    if (patch.isLeaf()) {
      Edge[] edges = patch.edges();
      for (int i = 0; i < edges.length; i++) {
        for (int j = i + 1; j < edges.length && edges[i].hasLength(); j++) {
          if (edges[j].mayMeet(edges[i])
              && edges[j].hasLength()
              && meet(edges[i], patch.first + i, edges[j], patch.first + j)) {
            return true;
          }
        }
      }
      return false;
    }
    Patch[] children = patch.children();
    for (int i = 0; i < children.length; i++) {
      if (within(children[i])) {
        return true;
      }
      for (int j = i + 1; j < children.length; j++) {
        if (children[i].meets(children[j]) && descend(children[i], children[j])) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean descend(Patch first, Patch second) {
    boolean splitFirst = first.chord >= second.chord;
    Patch larger = splitFirst ? first : second;
    Patch smaller = splitFirst ? second : first;
    if (larger.isLeaf()) {
      Edge[] edges = larger.edges();
      for (int i = 0; i < edges.length; i++) {
        if (edges[i].hasLength() && follow(edges[i], larger.first + i, smaller, splitFirst)) {
          return true;
        }
      }
      return false;
    }
    for (Patch child : larger.children()) {
      if (child.meets(smaller) && (splitFirst ? descend(child, second) : descend(first, child))) {
        return true;
      }
    }
    return false;
  }

  private boolean follow(Edge edge, int number, Patch patch, boolean edgeIsFirst) {
    if (!patch.mayMeet(edge)) {
      return false;
    }
    if (!patch.isLeaf()) {
      for (Patch child : patch.children()) {
        if (follow(edge, number, child, edgeIsFirst)) {
          return true;
        }
      }
      return false;
    }
    Edge[] others = patch.edges();
    for (int i = 0; i < others.length; i++) {
      Edge other = others[i];
      if (other.mayMeet(edge)
          && other.hasLength()
          && (edgeIsFirst
              ? meet(edge, number, other, patch.first + i)
              : meet(other, patch.first + i, edge, number))) {
        return true;
      }
    }
    return false;
  }

  private boolean meet(Edge first, int firstNumber, Edge second, int secondNumber) {
    int secondStart = Orientation.of(first.a, first.b, second.a);
    int secondEnd = Orientation.of(first.a, first.b, second.b);
    if (secondStart * secondEnd > 0) {
      return false;
    }
    int firstStart = Orientation.of(second.a, second.b, first.a);
    if (firstStart == 0
        && (first.a.sameAs(second.a) || second.passesThrough(first.a))
        && listener.contact(first.a, firstNumber, secondNumber)) {
      return true;
    }
    if (secondStart == 0) {
      return first.passesThrough(second.a) && listener.contact(second.a, firstNumber, secondNumber);
    }
    // Two great circles cross twice; these signs agree only if both arcs hold the same crossing.
    return secondEnd != 0
        && firstStart == secondEnd
        && Orientation.of(second.a, second.b, first.b) == secondStart
        && listener.contact(Crossing.of(first, second), firstNumber, secondNumber);
  }
}
