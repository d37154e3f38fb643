package dev.terrella.sphere.relate;

/**
 * A test of a matrix: that it matches any of some patterns. Given the bits found so far and the
 * bits still possible, it says whether it is decided and which bits could decide it. Immutable.
 */
public final class Condition {
  /** For each pattern, the bits that it needs. */
  private final int[] required;

  /** For each pattern, the bits that rule it out. */
  private final int[] forbidden;

  private Condition(int[] required, int[] forbidden) {
    this.required = required;
    this.forbidden = forbidden;
  }

  /** Reads DE-9IM patterns, in which L also stands for "0 or 1". */
  public static Condition anyOf(String... patterns) {
    int[] required = new int[patterns.length];
    int[] forbidden = new int[patterns.length];
    for (int i = 0; i < patterns.length; i++) {
      for (int cell = 0; cell < Matrix.CELLS; cell++) {
        int symbol = "*TF012L".indexOf(patterns[i].charAt(cell));
        required[i] |= ("0101241".charAt(symbol) - '0') << (Matrix.CELL_BITS * cell);
        forbidden[i] |= ("0012404".charAt(symbol) - '0') << (Matrix.CELL_BITS * cell);
      }
    }
    return new Condition(required, forbidden);
  }

  /** Returns the same test with the two shapes swapped. */
  public Condition transposed() {
    Condition swapped = new Condition(required.clone(), forbidden.clone());
    for (int i = 0; i < required.length; i++) {
      swapped.required[i] = Matrix.transpose(required[i]);
      swapped.forbidden[i] = Matrix.transpose(forbidden[i]);
    }
    return swapped;
  }

  /** Tests a complete matrix. */
  public boolean matches(int matrix) {
    return decide(matrix, matrix) == Verdict.YES;
  }

  /** Tests every matrix that has the bits found, and no bits but the possible ones. */
  public Verdict decide(int found, int possible) {
    Verdict verdict = Verdict.NO;
    for (int i = 0; i < required.length; i++) {
      if (isOpen(i, found, possible)) {
        if ((required[i] & ~found) == 0 && (forbidden[i] & possible) == 0) {
          return Verdict.YES;
        }
        verdict = Verdict.UNSURE;
      }
    }
    return verdict;
  }

  /** Returns the bits whose finding could matter, which are none once the test is decided. */
  int wanted(int found, int possible) {
    int wanted = 0;
    for (int i = 0; i < required.length; i++) {
      if (isOpen(i, found, possible)) {
        int unknown = (required[i] | forbidden[i]) & possible & ~found;
        if (unknown == 0) {
          return 0;
        }
        wanted |= unknown;
      }
    }
    return wanted;
  }

  private boolean isOpen(int pattern, int found, int possible) {
    return (forbidden[pattern] & found) == 0 && (required[pattern] & ~possible) == 0;
  }
}
