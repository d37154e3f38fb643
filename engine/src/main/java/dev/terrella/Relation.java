package dev.terrella;

import dev.terrella.query.condition.Term;
import dev.terrella.query.plan.Planner;
import dev.terrella.query.plan.PointSearch;
import dev.terrella.query.question.Nearness;
import dev.terrella.query.question.Question;
import dev.terrella.query.question.Topology;
import dev.terrella.sphere.figure.Figure;
import dev.terrella.sphere.figure.Figures;
import dev.terrella.sphere.figure.ShapeFigure;
import dev.terrella.sphere.measure.Distances;
import dev.terrella.sphere.relate.Condition;
import dev.terrella.sphere.relate.Conditions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a stored feature stands to a window, read as "feature RELATION window". The first ten are as
 * in OGC Simple Features, on the globe. Immutable.
 */
public final class Relation {
  /** They share a point. */
  public static final Relation INTERSECTS = named("intersects", Conditions.INTERSECTS);

  /** They share no point. */
  public static final Relation DISJOINT = named("disjoint", Conditions.DISJOINT);

  /** The feature is covered by the window, and their interiors meet. */
  public static final Relation WITHIN = named("within", Conditions.WITHIN);

  /** The window is within the feature. */
  public static final Relation CONTAINS = named("contains", Conditions.WITHIN.transposed());

  /** Every point of the feature is a point of the window. */
  public static final Relation COVERED_BY = named("coveredby", Conditions.COVERED_BY);

  /** Every point of the window is a point of the feature. */
  public static final Relation COVERS = named("covers", Conditions.COVERED_BY.transposed());

  /** They share a point, but their interiors do not. */
  public static final Relation TOUCHES = named("touches", Conditions.TOUCHES);

  /** They are the same set of points. */
  public static final Relation EQUALS = named("equals", Conditions.EQUALS);

  /** Their interiors meet in fewer dimensions than the larger has, and neither covers the other. */
  public static final Relation CROSSES = named("crosses", Conditions.CROSSES);

  /** They and what they share are of one dimension, and neither covers the other. */
  public static final Relation OVERLAPS = named("overlaps", Conditions.OVERLAPS);

  /** The feature is within the window, with no contact with the window's boundary. */
  public static final Relation INSIDE = named("inside", Conditions.INSIDE);

  /** The window is inside the feature. */
  public static final Relation ENCLOSES = named("encloses", Conditions.INSIDE.transposed());

  /** The feature is within the window, but neither inside it nor equal to it. */
  public static final Relation INSIDE_TOUCHING =
      named("inside-touching", Conditions.INSIDE_TOUCHING);

  /** The window is within the feature, but neither inside it nor equal to it. */
  public static final Relation ENCLOSES_TOUCHING =
      named("encloses-touching", Conditions.INSIDE_TOUCHING.transposed());

  private static final List<Relation> NAMED =
      List.of(
          INTERSECTS,
          DISJOINT,
          WITHIN,
          CONTAINS,
          COVERED_BY,
          COVERS,
          TOUCHES,
          EQUALS,
          CROSSES,
          OVERLAPS,
          INSIDE,
          ENCLOSES,
          INSIDE_TOUCHING,
          ENCLOSES_TOUCHING);

  /** In pairs. Every other named relation is its own converse. */
  private static final List<Relation> CONVERSES =
      List.of(
          WITHIN,
          CONTAINS,
          COVERED_BY,
          COVERS,
          INSIDE,
          ENCLOSES,
          INSIDE_TOUCHING,
          ENCLOSES_TOUCHING);

  private static final int PATTERN_LENGTH = 9;

  /** The name or the pattern, or the distance of "near". */
  private final Object label;

  final Question question;

  private Relation(Object label, Question question) {
    this.label = label;
    this.question = question;
  }

  private static Relation named(String name, Condition condition) {
    return new Relation(name, new Topology(condition));
  }

  /** Returns the relation of shapes whose nearest points are at most a distance apart. */
  public static Relation near(Distance distance) {
    return new Relation(distance, new Nearness(distance.earth().globe(), distance.metres()));
  }

  /**
   * Reads one of the {@link #names}, or a DE-9IM pattern such as {@code T*F**F***}, in any case.
   *
   * @throws IllegalArgumentException with the valid forms, if the text is none of them
   */
  public static Relation parse(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    for (Relation relation : NAMED) {
      if (relation.label.equals(lower)) {
        return relation;
      }
    }
    String pattern = text.toUpperCase(Locale.ROOT);
    int symbols = 0;
    for (int i = 0; i < pattern.length(); i++) {
      symbols += "TF*012".indexOf(pattern.charAt(i)) >= 0 ? 1 : 0;
    }
    if (symbols == PATTERN_LENGTH && pattern.length() == PATTERN_LENGTH) {
      return named(pattern, Condition.anyOf(pattern));
    }
    throw new IllegalArgumentException(
        (2 * symbols > pattern.length() ? "bad DE-9IM pattern '" : "unknown relation '")
            + text
            + "'; use "
            + String.join(", ", names())
            + ", near with a distance, or a pattern of nine of T, F, *, 0, 1 and 2");
  }

  /** Returns the names of the relations that need no distance. */
  public static List<String> names() {
    List<String> names = new ArrayList<>();
    for (Relation relation : NAMED) {
      names.add(relation.toString());
    }
    return List.copyOf(names);
  }

  /** Returns the relation in which the second shape then stands to the first. */
  public Relation converse() {
    if (label instanceof Distance) {
      return this;
    }
    for (int i = 0; i < CONVERSES.size(); i++) {
      if (equals(CONVERSES.get(i))) {
        return CONVERSES.get(i ^ 1);
      }
    }
    if (NAMED.contains(this)) {
      return this;
    }
    StringBuilder transposed = new StringBuilder();
    for (int i = 0; i < PATTERN_LENGTH; i++) {
      transposed.append(label.toString().charAt(i % 3 * 3 + i / 3));
    }
    return parse(transposed.toString());
  }

  /** Tells whether "first RELATION second" holds, by the test that a query uses. */
  public boolean holds(Window first, Window second) {
    Figure one = first.prepared.figure();
    Figure other = second.prepared.figure();
    if (one instanceof ShapeFigure && !one.isEmpty()) {
      return Planner.exactTest(second.prepared, question).test(one.shape());
    } else if (question instanceof Nearness near) {
      return !one.isEmpty()
          && !other.isEmpty()
          && Figures.metres(near.globe(), one, other) <= Distances.inclusive(near.metres());
    }
    return ((Topology) question).condition.matches(Figures.matrix(one, other));
  }

  Term.Spatial to(Window window) {
    return new Term.Spatial(question, window.prepared, this);
  }

  /** Returns how far apart two shapes in this relation can be, or nothing if there is no limit. */
  public Optional<Distance> reach() {
    return question instanceof Topology topology && PointSearch.suits(topology)
        ? Optional.of(Distance.ofMetres(0))
        : distance();
  }

  /** Returns the distance of {@link #near}, and nothing for any other relation. */
  public Optional<Distance> distance() {
    return label instanceof Distance distance ? Optional.of(distance) : Optional.empty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Relation relation && label.equals(relation.label);
  }

  @Override
  public int hashCode() {
    return label.hashCode();
  }

  /** Returns the name or the pattern, or "near" with the distance. */
  @Override
  public String toString() {
    return label instanceof Distance ? "near (" + label + ")" : label.toString();
  }
}
