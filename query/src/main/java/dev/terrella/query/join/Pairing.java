package dev.terrella.query.join;

import dev.terrella.query.question.Question;
import dev.terrella.sphere.measure.Globe;
import org.jspecify.annotations.Nullable;

/**
 * What a join asks.
 *
 * @param question of the first and the second; for the nearest, how far they may be
 * @param nearest whether a feature's partners are its nearest, in order
 * @param mostEach the most partners that a feature of the first has
 * @param measure the surface on which each pair's distance is measured, if it is
 */
public record Pairing(
    Question question,
    boolean nearest,
    long mostEach,
    boolean withoutSelf,
    @Nullable Globe measure,
    Rows rows) {

  /** What a join gives. */
  public enum Rows {
    PAIRS,

    /** The features of the first that have no partner. */
    UNMATCHED,

    PAIRS_AND_UNMATCHED,

    /** Each feature of the first, with the number of its partners. */
    COUNTS
  }

  public Pairing withRows(Rows others) {
    return new Pairing(question, nearest, mostEach, withoutSelf, measure, others);
  }

  /** Tells whether the answer is the same whichever layer's shapes are the windows. */
  public boolean eitherMayLead() {
    return rows == Rows.PAIRS && !nearest && mostEach == Long.MAX_VALUE;
  }

  /** Tells whether a feature of the first gives a row even if it has no partner. */
  public boolean keepsEveryFirst() {
    return rows != Rows.PAIRS;
  }
}
