package dev.terrella.query.plan;

import dev.terrella.query.table.Hit;
import dev.terrella.query.table.Hits;
import dev.terrella.query.table.Slots;
import dev.terrella.rtree.Node;
import dev.terrella.sphere.relate.Verdict;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Walks the R-tree through a planner's filters, a leaf at a time. A subtree that is accepted is
 * walked with no test, or only counted. Not thread-safe.
 */
public final class Search implements Hits {
  /** An inner node on the way down, with what the filters said of its {@link Slots}. */
  private static final class Frame {
    final Node node;
    final @Nullable Frame parent;
    private final long accepted;
    private final long rejected;
    private long toEnter;

    Frame(Node node, Verdicts verdicts, boolean entersRejected, @Nullable Frame parent) {
      this.node = node;
      this.parent = parent;
      accepted = verdicts.accepted();
      rejected = verdicts.rejected();
      toEnter = verdicts.notRejected() | (entersRejected ? rejected : Slots.NONE);
    }

    boolean isFinished() {
      return toEnter == Slots.NONE;
    }

    int takeSlot() {
      int slot = Slots.first(toEnter);
      toEnter = Slots.withoutFirst(toEnter);
      return slot;
    }

    Verdict verdictOn(int slot) {
      if (Slots.has(accepted, slot)) {
        return Verdict.YES;
      }
      return Slots.has(rejected, slot) ? Verdict.NO : Verdict.UNSURE;
    }
  }

  private final Planner plan;
  private final @Nullable LongPredicate keepsRecord;
  private final @Nullable Observer observer;
  private final Verdicts verdicts = new Verdicts();

  /** What is left to walk: a node that is not yet entered, or the way down. */
  private @Nullable Node start;

  private @Nullable Frame top;

  private @Nullable Node leaf;

  /** The current result's slot in that leaf, and the leaf's results after it. */
  private int slot;

  private long slotsLeft;

  /** Whether an accepted subtree is added to the count, and not entered. */
  private boolean countsSubtrees;

  private long counted;

  /**
   * Starts a search.
   *
   * @param keepsRecord a further test, of each record by its address
   * @param observer with one, rejected subtrees are walked too, so that it sees every candidate
   */
  public Search(Planner plan, @Nullable LongPredicate keepsRecord, @Nullable Observer observer) {
    this.plan = plan;
    this.keepsRecord = keepsRecord;
    this.observer = observer;
    start = plan.table.tree.isEmpty() ? null : plan.table.tree.root();
  }

  /** Starts a search below a node, which must hold every result. */
  public Search(Node start, Planner plan, @Nullable LongPredicate keepsRecord) {
    this.plan = plan;
    this.start = start;
    this.keepsRecord = keepsRecord;
    observer = null;
  }

  @Override
  public boolean next() {
    if (slotsLeft == Slots.NONE && (slotsLeft = nextSlots()) == Slots.NONE) {
      return false;
    }
    slot = Slots.first(slotsLeft);
    slotsLeft = Slots.withoutFirst(slotsLeft);
    return true;
  }

  @Override
  public long record() {
    return leaf().record(slot);
  }

  @Override
  public Hit hit() {
    return Hit.of(leaf(), slot);
  }

  /** Moves to the next leaf with results, and returns their {@link Slots}; none at the end. */
  private long nextSlots() {
    long results = Slots.NONE;
    Node first = start;
    if (first != null) {
      start = null;
      results = enter(first, Verdict.UNSURE);
    }
    for (Frame frame = top; results == Slots.NONE && frame != null; frame = top) {
      if (frame.isFinished()) {
        top = frame.parent;
        continue;
      }
      int child = frame.takeSlot();
      Verdict verdict = frame.verdictOn(child);
      if (countsSubtrees && verdict == Verdict.YES) {
        counted += frame.node.total(child);
      } else {
        results = enter(plan.table.tree.child(frame.node, child), verdict);
      }
    }
    return results;
  }

  private Node leaf() {
    if (leaf == null) {
      throw new IllegalStateException("the search has found nothing yet");
    }
    return leaf;
  }

  /** Runs the search, and counts its results. An accepted subtree gives its stored total. */
  @Override
  public long count() {
    countsSubtrees = keepsRecord == null && observer == null;
    for (long slots = nextSlots(); slots != Slots.NONE; slots = nextSlots()) {
      counted += Slots.count(slots);
    }
    return counted;
  }

  private long enter(Node node, Verdict known) {
    verdicts.clear();
    plan.judge(node, known, keepsRecord, verdicts);
    if (node.level() == 0) {
      return resultsOf(node);
    }
    top = new Frame(node, verdicts, observer != null, top);
    return Slots.NONE;
  }

  private long resultsOf(Node judged) {
    leaf = judged;
    if (observer != null) {
      verdicts.report(judged, observer);
    }
    return verdicts.results();
  }
}
