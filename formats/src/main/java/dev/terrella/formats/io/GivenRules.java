package dev.terrella.formats.io;

import dev.terrella.ShapeRules;
import org.jspecify.annotations.Nullable;

/** The rules that the user gave. Null leaves a rule to the file, or else to the default. */
public record GivenRules(@Nullable Boolean straightEdges, @Nullable Boolean oriented) {
  public static final GivenRules NONE = new GivenRules(null, null);

  public static GivenRules of(ShapeRules rules) {
    return new GivenRules(rules.straightEdges(), rules.oriented());
  }

  /** Returns the rules that hold where a file declares these. */
  public ShapeRules over(ShapeRules declared) {
    ShapeRules rules = straightEdges == null ? declared : declared.withStraightEdges(straightEdges);
    return oriented == null ? rules : rules.withOriented(oriented);
  }
}
