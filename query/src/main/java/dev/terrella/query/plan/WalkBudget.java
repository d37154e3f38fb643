package dev.terrella.query.plan;

import java.util.function.LongPredicate;

/**
 * Decides whether a walk in order should go on, or leave the rest to a sort. How many features pass
 * a condition is not known beforehand, so the start of the walk is the sample. Not thread-safe.
 */
public final class WalkBudget {
  /** The share of the sort's cost that the walk may spend before it is judged. */
  private static final double TRIAL_SHARE = 0.1;

  private final long entries;
  private final double nanosEach;
  private final long wanted;
  private final long mostResults;
  private final double sortNanos;
  private long visited;
  private long found;
  private boolean spent;

  WalkBudget(long entries, double nanosEach, long wanted, long mostResults, double sortNanos) {
    this.entries = entries;
    this.nanosEach = nanosEach;
    this.wanted = wanted;
    this.mostResults = mostResults;
    this.sortNanos = sortNanos;
  }

  /**
   * Tells whether the walk wins if every candidate of the sort is a result, and they are spread
   * evenly. If not it is still tried where its trial could finish it, as they may all come first.
   */
  boolean mayPay() {
    double visits =
        Math.min((double) entries, (double) wanted * entries / Math.max(1, mostResults));
    return visits * nanosEach <= sortNanos || 2.0 * wanted * nanosEach <= TRIAL_SHARE * sortNanos;
  }

  /**
   * Returns a test that keeps the accounts. Once the budget {@linkplain #isSpent is spent} it
   * passes everything, so that the walk returns at once with a feature that must be thrown away.
   */
  public LongPredicate charging(LongPredicate keepsRecord) {
    return record -> {
      visited++;
      if (spent || keepsRecord.test(record)) {
        found++;
        return true;
      }
      spent = visited * nanosEach > TRIAL_SHARE * sortNanos && restNanos() > sortNanos;
      return spent;
    };
  }

  private double restNanos() {
    double visitsEach = visited / (found + 0.5);
    double left = Math.max((double) (entries - visited), visited / 2.0);
    return Math.min(left, Math.max(1, wanted - found) * visitsEach) * nanosEach;
  }

  public boolean isSpent() {
    return spent;
  }
}
