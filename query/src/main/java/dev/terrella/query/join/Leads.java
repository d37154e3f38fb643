package dev.terrella.query.join;

import dev.terrella.query.filter.PrimaryFilter;
import dev.terrella.query.question.Nearness;
import dev.terrella.query.question.Question;
import dev.terrella.query.question.Topology;
import dev.terrella.query.table.Hit;
import dev.terrella.query.table.Hits;
import dev.terrella.query.table.ShapeTable;
import dev.terrella.query.table.Slots;
import dev.terrella.rtree.IntBox;
import dev.terrella.rtree.Node;
import dev.terrella.sphere.relate.Verdict;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The features of the layer that leads a join. It descends that layer's tree, and with it the other
 * tree for as long as one subtree holds every partner. Not thread-safe.
 */
final class Leads {
  /** A node on the way down, and the subtree of the other layer that holds all its partners. */
  private static final class Level {
    final Node node;
    final int size;
    final boolean isLeaf;
    final @Nullable Node partners;
    int nextSlot;

    Level(Node node, @Nullable Node partners) {
      this.node = node;
      this.partners = partners;
      size = node.size();
      isLeaf = node.level() == 0;
    }
  }

  private final Side windows;
  private final ShapeTable others;
  private final Question question;
  private final Pairing pairing;
  private final @Nullable Node othersRoot;
  private final Deque<Level> path = new ArrayDeque<>();

  /** The features that come after the tree's, or in place of them. */
  private @Nullable Hits rest;

  Leads(Side windows, ShapeTable others, Question question, Pairing pairing) {
    this.windows = windows;
    this.others = others;
    this.question = question;
    this.pairing = pairing;
    othersRoot = others.tree.isEmpty() ? null : others.tree.root();
    rest = windows.chosen();
    if (rest == null) {
      rest = pairing.keepsEveryFirst() ? windows.source().unplaced() : null;
      if (!windows.table().tree.isEmpty()) {
        path.push(new Level(windows.table().tree.root(), othersRoot));
      }
    }
  }

  /** Returns the next feature, or null at the end. */
  @Nullable Lead next() {
    for (Level level = path.peek(); level != null; level = path.peek()) {
      int slot = level.nextSlot++;
      if (slot == level.size) {
        path.pop();
      } else if (level.isLeaf) {
        return new Lead(level.node, slot, Hit.of(level.node, slot), level.partners);
      } else {
        Node partners = narrow(level.node.box(slot), level.partners);
        if (partners != null || pairing.keepsEveryFirst()) {
          path.push(new Level(windows.table().tree.child(level.node, slot), partners));
        }
      }
    }
    return rest != null && rest.next() ? new Lead(null, 0, rest.hit(), othersRoot) : null;
  }

  /** Returns the lowest node that holds all partners of a box, or null if it has none. */
  private @Nullable Node narrow(IntBox box, @Nullable Node from) {
    if (from == null
        || (question instanceof Topology topology && topology.whenApart != Verdict.NO)
        || (question instanceof Nearness near && Double.isInfinite(near.metres()))) {
      return from;
    }
    double chord = question instanceof Nearness near ? near.chordSurelyBeyond() : 0;
    PrimaryFilter filter = PrimaryFilter.near(box, chord);
    Node node = from;
    long slots = filter.match(node);
    while (node.level() > 0 && Slots.count(slots) == 1) {
      node = others.tree.child(node, Slots.first(slots));
      slots = filter.match(node);
    }
    return slots == Slots.NONE ? null : node;
  }

  void clear() {
    path.clear();
    rest = null;
  }
}
