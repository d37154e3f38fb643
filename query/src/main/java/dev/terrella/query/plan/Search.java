package dev.terrella.query.plan;

import dev.terrella.query.filter.InteriorCircleFilter;
import dev.terrella.query.table.Shortlists;
import dev.terrella.rtree.Node;
import dev.terrella.sphere.relate.Verdict;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Walks the R-tree through a planner's filters, a leaf at a time. Sets of slots are the bits of a
 * long. A subtree that is accepted is walked with no test, or only counted. Not thread-safe.
 */
public final class Search {
  /** A group with fewer candidates than this is judged slot by slot. */
  private static final int WORTH_A_GROUP_TEST = 3;

  private static final long GROUP_BITS = (1 << Node.GROUP_SLOTS) - 1;

  /** An inner node on the way down, with the slots that are still to be entered. */
  private static final class Frame {
    final Node node;
    final @Nullable Frame parent;
    long accepted;
    long rejected;
    long pending;

    Frame(Node node, @Nullable Frame parent) {
      this.node = node;
      this.parent = parent;
    }
  }

  private final Planner plan;
  private final @Nullable LongPredicate keepsRecord;
  private final @Nullable Observer observer;
  private @Nullable Node start;
  private Shortlists.@Nullable Shortlist shortlist;
  private @Nullable Frame top;
  private @Nullable Node leaf;
  private boolean counting;
  private long counted;

  /** The slots of the node last sorted. */
  private long accepted;

  private long rejected;
  private long unsure;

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
    if (!plan.table.tree.isEmpty()) {
      shortlist = observer == null ? plan.shortlist() : null;
      start = shortlist == null ? plan.table.tree.root() : null;
    }
  }

  /** Starts a search below a node, which must hold every result. */
  public Search(Planner plan, Node start) {
    this.plan = plan;
    this.start = start;
    keepsRecord = null;
    observer = null;
  }

  /** Moves to the next leaf with results, and returns their slots; 0 at the end. */
  public long nextSlots() {
    long results = 0;
    Node first = start;
    if (first != null) {
      start = null;
      results = enter(first, Verdict.UNSURE);
    }
    for (; results == 0 && shortlist != null; shortlist = shortlist.next()) {
      results = enter(shortlist);
    }
    for (Frame frame = top; results == 0 && frame != null; frame = top) {
      long bit = Long.lowestOneBit(frame.pending);
      if (bit == 0) {
        top = frame.parent;
        continue;
      }
      frame.pending ^= bit;
      int slot = Long.numberOfTrailingZeros(bit);
      Verdict verdict =
          (frame.accepted & bit) != 0
              ? Verdict.YES
              : (frame.rejected & bit) != 0 ? Verdict.NO : Verdict.UNSURE;
      if (counting && verdict == Verdict.YES) {
        counted += frame.node.total(slot);
      } else {
        results = enter(plan.table.tree.child(frame.node, slot), verdict);
      }
    }
    return results;
  }

  /** Returns the leaf of the slots last returned. */
  public Node leaf() {
    if (leaf == null) {
      throw new IllegalStateException("the search has found nothing yet");
    }
    return leaf;
  }

  /** Runs the search, and counts its results. An accepted subtree gives its stored total. */
  public long count() {
    counting = keepsRecord == null && observer == null;
    for (long slots = nextSlots(); slots != 0; slots = nextSlots()) {
      counted += Long.bitCount(slots);
    }
    return counted;
  }

  private long enter(Node node, Verdict known) {
    sort(node, known);
    if (node.level() == 0) {
      leaf = node;
      return finish(node);
    }
    Frame frame = new Frame(node, top);
    frame.accepted = accepted;
    frame.rejected = rejected;
    frame.pending = accepted | unsure | (observer == null ? 0 : rejected);
    top = frame;
    return 0;
  }

  private long enter(Shortlists.Shortlist listed) {
    Node node = listed.leaf();
    accepted = 0;
    rejected = 0;
    unsure = 0;
    settle(listed.around(), plan.whenAround);
    for (long rest = listed.unsure(); rest != 0; rest &= rest - 1) {
      int slot = Long.numberOfTrailingZeros(rest);
      settle(1L << slot, plan.judgeListed(node, slot));
    }
    leaf = node;
    return finish(node);
  }

  /** Sorts the candidates among a node's slots, by the first two filters. */
  private void sort(Node node, Verdict known) {
    long all = -1L >>> (Long.SIZE - node.size());
    accepted = 0;
    rejected = 0;
    unsure = 0;
    if (known == Verdict.YES) {
      accepted = all;
      return;
    }
    long passed = plan.primary().match(node);
    if (plan.whenApart != Verdict.NO) {
      settle(all & ~passed, plan.whenApart);
    }
    if (known == Verdict.NO) {
      rejected |= passed;
    } else if (plan.whenPassed != Verdict.UNSURE) {
      settle(passed, node.level() == 0 ? plan.whenPassed : Verdict.UNSURE);
    } else if (passed != 0) {
      judge(node, passed);
    }
  }

  private void judge(Node node, long passed) {
    InteriorCircleFilter filter = plan.intermediate();
    boolean started = filter.expect(node, passed);
    boolean isLeaf = node.level() == 0;
    if (!started && !isLeaf) {
      unsure |= passed;
      return;
    }
    for (long rest = passed; rest != 0; ) {
      int group = Long.numberOfTrailingZeros(rest) / Node.GROUP_SLOTS;
      long slots = rest & (GROUP_BITS << (group * Node.GROUP_SLOTS));
      rest ^= slots;
      if (started && Long.bitCount(slots) >= WORTH_A_GROUP_TEST) {
        Verdict verdict = filter.judgeMany(node, Node.FIRST_GROUP + group);
        if (verdict != Verdict.UNSURE) {
          settle(slots, verdict);
          continue;
        }
      }
      for (; slots != 0; slots &= slots - 1) {
        int slot = Long.numberOfTrailingZeros(slots);
        settle(1L << slot, isLeaf ? filter.judgeEntry(node, slot) : filter.judgeMany(node, slot));
      }
    }
  }

  private void settle(long slots, Verdict verdict) {
    if (verdict == Verdict.YES) {
      accepted |= slots;
    } else if (verdict == Verdict.NO) {
      rejected |= slots;
    } else {
      unsure |= slots;
    }
  }

  /** Runs the test of records and the exact filter on a sorted leaf, and returns its results. */
  private long finish(Node node) {
    if (keepsRecord != null) {
      for (long rest = accepted | unsure; rest != 0; rest &= rest - 1) {
        if (!keepsRecord.test(node.record(Long.numberOfTrailingZeros(rest)))) {
          rejected |= Long.lowestOneBit(rest);
        }
      }
      accepted &= ~rejected;
      unsure &= ~rejected;
    }
    long proved = 0;
    for (long rest = unsure; rest != 0; rest &= rest - 1) {
      if (plan.exact().test(node, Long.numberOfTrailingZeros(rest))) {
        proved |= Long.lowestOneBit(rest);
      }
    }
    if (observer != null) {
      observer.settled(node, accepted, false, true);
      observer.settled(node, rejected, false, false);
      observer.settled(node, proved, true, true);
      observer.settled(node, unsure & ~proved, true, false);
    }
    return accepted | proved;
  }
}
