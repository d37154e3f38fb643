package dev.terrella.sphere.relate;

/** The named relations, each as a test of the matrix alone: it tells the shapes' dimensions too. */
public final class Conditions {
  public static final Condition INTERSECTS =
      Condition.anyOf("T********", "*T*******", "***T*****", "****T****");
  public static final Condition DISJOINT = Condition.anyOf("FF*FF****");
  public static final Condition WITHIN = Condition.anyOf("T*F**F***");
  public static final Condition COVERED_BY =
      Condition.anyOf("T*F**F***", "*TF**F***", "**FT*F***", "**F*TF***");
  public static final Condition TOUCHES = Condition.anyOf("FT*******", "F**T*****", "F***T****");
  public static final Condition EQUALS = Condition.anyOf("T*F**FFF*");

  /**
   * Shapes of different dimensions, each partly outside the other, or lines that meet in points.
   */
  public static final Condition CROSSES =
      Condition.anyOf("L*L***2**", "L*2***L**", "0*0***1**", "0*1***L**");

  /** Shapes of one dimension that share some of it, each partly outside the other. */
  public static final Condition OVERLAPS =
      Condition.anyOf("0*0***0**", "1*L***L**", "2*T***T**", "T*2***2**");

  public static final Condition INSIDE = Condition.anyOf("TFF*FF***");
  public static final Condition INSIDE_TOUCHING =
      Condition.anyOf("TTF**FT**", "TTF**F*T*", "T*F*TFT**", "T*F*TF*T*");

  private Conditions() {}
}
