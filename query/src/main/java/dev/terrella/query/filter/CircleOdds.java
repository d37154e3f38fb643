package dev.terrella.query.filter;

/**
 * Whether circles around single candidates have paid of late. One pays if it settles a shape whose
 * record would otherwise be read. Neighbours in the tree are alike, so the last few foretell the
 * next. One search owns it.
 */
public final class CircleOdds {
  private static final int MEMORY = 8;

  private int score;

  /** Notes a candidate for which a circle paid, or would have. */
  void note(boolean paid) {
    score = paid ? Math.min(MEMORY, score + 1) : Math.max(-MEMORY, score - 1);
  }

  /** Returns by how many the recent circles that paid outnumber those that did not. */
  public int balance() {
    return score;
  }
}
