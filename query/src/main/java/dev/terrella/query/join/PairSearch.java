package dev.terrella.query.join;

import dev.terrella.query.filter.PreparedWindow;
import dev.terrella.query.filter.PrimaryFilter;
import dev.terrella.query.plan.Estimates;
import dev.terrella.query.plan.Planner;
import dev.terrella.query.plan.Search;
import dev.terrella.query.question.Nearness;
import dev.terrella.query.question.Question;
import dev.terrella.query.question.Strategy;
import dev.terrella.query.question.Topology;
import dev.terrella.query.table.EncodedShape;
import dev.terrella.query.table.Hit;
import dev.terrella.query.table.ShapeTable;
import dev.terrella.query.work.Workers;
import dev.terrella.rtree.IntBox;
import dev.terrella.rtree.Node;
import dev.terrella.sphere.relate.Verdict;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the shapes of two layers. It descends the tree with the larger shapes, and with it the
 * other tree for as long as one subtree holds every partner. Each shape of the first is then
 * prepared once, as a window onto that subtree. Not thread-safe, though it works on all cores.
 */
public final class PairSearch implements AutoCloseable {
  /** Two shapes that answer the question: the first in the relation to the second. */
  public record Pair(Hit first, Hit second) {}

  /** A job takes windows until their weights reach this, which is some tenths of a millisecond. */
  private static final int JOB_WEIGHT = 256;

  /** A slot of the windows' tree, and the subtree of the other that holds its partners. */
  record Lead(Node node, int slot, Node partners) {}

  private final ShapeTable windows;
  private final ShapeTable others;
  private final Question question;
  private final Strategy strategy;
  private final boolean windowsAreFirst;
  private final Deque<Lead> leads = new ArrayDeque<>();
  private final Workers<PairJob> workers = new Workers<>();
  private boolean counting;

  public PairSearch(ShapeTable first, Question question, ShapeTable second, Strategy strategy) {
    boolean empty = first.tree.isEmpty() || second.tree.isEmpty();
    windowsAreFirst = !empty && Estimates.makesBetterWindows(first, second);
    windows = windowsAreFirst ? first : second;
    others = windowsAreFirst ? second : first;
    this.question = windowsAreFirst ? question.reversed() : question;
    this.strategy = strategy;
    if (!empty) {
      push(windows.tree.root(), others.tree.root());
    }
  }

  private void push(Node node, Node partners) {
    for (int slot = node.size() - 1; slot >= 0; slot--) {
      leads.push(new Lead(node, slot, partners));
    }
  }

  /** Returns the lowest node that holds all partners of a box, or null if it has none. */
  private @Nullable Node narrow(IntBox box, Node from) {
    if (question instanceof Topology topology && topology.whenApart != Verdict.NO) {
      return from;
    }
    double chord =
        question instanceof Nearness near ? near.globe().chordSurelyBeyond(near.metres()) : 0;
    PrimaryFilter filter = PrimaryFilter.near(box, chord);
    Node node = from;
    long slots = filter.match(node);
    while (node.level() > 0 && Long.bitCount(slots) == 1) {
      node = others.tree.child(node, Long.numberOfTrailingZeros(slots));
      slots = filter.match(node);
    }
    return slots == 0 ? null : node;
  }

  private @Nullable PairJob nextJob() {
    List<Lead> entries = new ArrayList<>();
    for (int weight = 0; weight < JOB_WEIGHT && !leads.isEmpty(); ) {
      Lead lead = leads.pop();
      if (lead.node.level() == 0) {
        entries.add(lead);
        weight += weight(lead.node.flags(lead.slot));
        continue;
      }
      Node partners = narrow(lead.node.box(lead.slot), lead.partners);
      if (partners != null) {
        push(windows.tree.child(lead.node, lead.slot), partners);
      }
    }
    return entries.isEmpty() ? null : new PairJob(this, entries, counting);
  }

  private static int weight(int flags) {
    if ((flags & EncodedShape.LARGE) != 0) {
      return JOB_WEIGHT;
    }
    return (flags & EncodedShape.POINT) != 0 ? 4 : 8;
  }

  Search search(Lead lead) {
    PreparedWindow window = PreparedWindow.stored(windows, lead.node, lead.slot);
    return new Search(Planner.plan(others, window, question, strategy), lead.partners);
  }

  Pair pair(Hit window, Hit other) {
    return windowsAreFirst ? new Pair(window, other) : new Pair(other, window);
  }

  private @Nullable PairJob nextDone() {
    while (workers.wantsMore()) {
      PairJob job = nextJob();
      if (job == null) {
        break;
      }
      workers.submit(job);
    }
    return workers.take();
  }

  /** Returns the next pairs, in an order that depends only on the trees; none at the end. */
  public List<Pair> next() {
    for (PairJob job = nextDone(); job != null; job = nextDone()) {
      List<Pair> pairs = job.takePairs();
      if (!job.isFinished()) {
        workers.submit(job);
      }
      if (!pairs.isEmpty()) {
        return pairs;
      }
    }
    return List.of();
  }

  /** Runs the join, and counts its pairs. */
  public long count() {
    counting = true;
    long count = 0;
    for (PairJob job = nextDone(); job != null; job = nextDone()) {
      count += job.count();
    }
    return count;
  }

  /** Stops the work, and returns once no other thread reads either layer. */
  @Override
  public void close() {
    leads.clear();
    workers.cancel();
  }
}
