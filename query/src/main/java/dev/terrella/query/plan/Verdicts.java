package dev.terrella.query.plan;

import dev.terrella.query.table.Slots;
import dev.terrella.rtree.Node;
import dev.terrella.sphere.relate.Verdict;

/**
 * What the filters have said of one node's slots, as sets of {@link Slots}. A slot in none of the
 * sets is no candidate. A search clears and fills the same one for each node.
 */
final class Verdicts {
  /** Results, and rejected candidates, that needed no exact test. */
  private long accepted;

  private long rejected;

  /** What is left for the exact filter, or, in an inner node, for the level below. */
  private long unsure;

  /** The part of the unsure that the exact filter accepted. */
  private long proved;

  void clear() {
    accepted = Slots.NONE;
    rejected = Slots.NONE;
    unsure = Slots.NONE;
    proved = Slots.NONE;
  }

  /** Takes slots that have no verdict yet. */
  void put(long slots, Verdict verdict) {
    if (verdict == Verdict.YES) {
      accepted |= slots;
    } else if (verdict == Verdict.NO) {
      rejected |= slots;
    } else {
      unsure |= slots;
    }
  }

  /** Rejects a slot, whatever was said of it. */
  void overrule(int slot) {
    rejected |= Slots.only(slot);
    accepted = Slots.without(accepted, rejected);
    unsure = Slots.without(unsure, rejected);
  }

  void prove(int slot) {
    proved |= Slots.only(slot);
  }

  long accepted() {
    return accepted;
  }

  long rejected() {
    return rejected;
  }

  long unsure() {
    return unsure;
  }

  /** Returns the slots that the first two filters left in the running. */
  long notRejected() {
    return accepted | unsure;
  }

  /** Returns the results of a leaf that has been through every filter. */
  long results() {
    return accepted | proved;
  }

  void report(Node leaf, Observer observer) {
    observer.settled(leaf, accepted, false, true);
    observer.settled(leaf, rejected, false, false);
    observer.settled(leaf, proved, true, true);
    observer.settled(leaf, Slots.without(unsure, proved), true, false);
  }
}
