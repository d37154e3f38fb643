package dev.terrella.sphere.overlay;

/** A way to combine two sets of points. */
public enum Operation {
  INTERSECTION,
  UNION,
  DIFFERENCE,
  SYMMETRIC_DIFFERENCE;

  /** Tells whether the result has a point, given which of the sets have it. */
  boolean keeps(boolean inFirst, boolean inSecond) {
    return switch (this) {
      case INTERSECTION -> inFirst && inSecond;
      case UNION -> inFirst || inSecond;
      case DIFFERENCE -> inFirst && !inSecond;
      case SYMMETRIC_DIFFERENCE -> inFirst != inSecond;
    };
  }

  /** Tells whether operand 0 or 1 makes no difference inside the other, or outside it. */
  boolean ignores(int operand, boolean inOther) {
    return operand == 0
        ? keeps(true, inOther) == keeps(false, inOther)
        : keeps(inOther, true) == keeps(inOther, false);
  }
}
