package dev.terrella.query.join;

import dev.terrella.query.filter.PrimaryFilter;
import dev.terrella.query.question.Nearness;
import dev.terrella.query.question.Question;
import dev.terrella.query.question.Topology;
import dev.terrella.query.table.Hits;
import dev.terrella.query.table.ShapeTable;
import dev.terrella.query.table.Slots;
import dev.terrella.rtree.IntBox;
import dev.terrella.rtree.Node;
import dev.terrella.sphere.relate.Verdict;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The features of the layer that leads a join. It descends that layer's tree, and with it the other
 * tree for as long as one subtree holds every partner. Not thread-safe.
 */
final class Leads {
  private final Side windows;
  private final ShapeTable others;
  private final Question question;
  private final Pairing pairing;
  private final @Nullable Node othersRoot;
  private final Deque<Lead> pending = new ArrayDeque<>();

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
        push(windows.table().tree.root(), othersRoot);
      }
    }
  }

  private void push(Node node, @Nullable Node partners) {
    for (int slot = node.size() - 1; slot >= 0; slot--) {
      pending.push(new Lead(node, slot, null, partners));
    }
  }

  /** Returns the next feature, or null at the end. */
  @Nullable Lead next() {
    for (Lead lead = pending.poll(); lead != null; lead = pending.poll()) {
      Node node = Objects.requireNonNull(lead.node());
      if (node.level() == 0) {
        return lead;
      }
      Node partners = narrow(node.box(lead.slot()), lead.partners());
      if (partners != null || pairing.keepsEveryFirst()) {
        push(windows.table().tree.child(node, lead.slot()), partners);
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
    pending.clear();
    rest = null;
  }
}
