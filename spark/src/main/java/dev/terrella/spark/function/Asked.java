package dev.terrella.spark.function;

import static java.util.Objects.requireNonNull;

import dev.terrella.Distance;
import dev.terrella.Earth;
import dev.terrella.GlobeBox;
import dev.terrella.Relation;
import dev.terrella.sql.function.ShapeRelations;
import dev.terrella.sql.value.SqlType;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GreaterThan;
import org.apache.spark.sql.catalyst.expressions.GreaterThanOrEqual;
import org.apache.spark.sql.catalyst.expressions.LessThan;
import org.apache.spark.sql.catalyst.expressions.LessThanOrEqual;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/**
 * What a condition asks of two shapes, as the engine can search for it.
 *
 * @param name the function that asks it
 * @param metres the distance, which is 0 for a relation that has none
 * @param option the pattern or the surface, if the function was given one
 * @param exact if not, the search finds a little more, and the condition must still be tested
 * @param swapped whether the function has the second shape first
 */
public record Asked(
    Expression first,
    Expression second,
    String name,
    Expression metres,
    @Nullable Object option,
    boolean exact,
    boolean swapped)
    implements Serializable {
  private static final String NEAR = "st_dwithin";
  private static final Expression NO_DISTANCE = new Literal(0.0, DataTypes.DoubleType);
  private static final Set<String> BOXES = Set.of("st_makeenvelope", "st_envelope", "box2d");

  /** These cover the error of a distance, and the centimetre by which a box's WKB strays. */
  private static final double SLACK_METRES = 0.05;

  private static final double SLACK_SHARE = 1 + 1e-5;
  private static final double FARTHEST_METRES = 2.1e7;

  /** Returns null if the condition is no relation, and sets no limit to a distance. */
  public static @Nullable Asked of(Expression condition) {
    if (!condition.deterministic()) {
      return null;
    } else if (condition instanceof ShapeCall call
        && ShapeRelations.isRelation(call.prettyName(), call.children().size())) {
      boolean near = call.prettyName().equals(NEAR);
      return of(
          call,
          call.prettyName(),
          near ? call.children().apply(2) : NO_DISTANCE,
          near ? 3 : 2,
          true);
    } else if (condition instanceof LessThan || condition instanceof LessThanOrEqual) {
      return within(condition.children().head(), condition.children().last());
    } else if (condition instanceof GreaterThan || condition instanceof GreaterThanOrEqual) {
      return within(condition.children().last(), condition.children().head());
    }
    return null;
  }

  /** Returns null if the expression is no distance between two shapes. */
  public static @Nullable Asked measuredBy(Expression distance) {
    return distance.deterministic() ? within(distance, NO_DISTANCE) : null;
  }

  private static @Nullable Asked within(Expression distance, Expression metres) {
    if (!(distance instanceof ShapeCall call)) {
      return null;
    }
    return switch (call.prettyName()) {
      case "st_distance" -> of(call, NEAR, metres, 2, false);
      case "st_distancesphere" ->
          new Asked(
              call.children().head(), call.children().last(), NEAR, metres, false, false, false);
      default -> null;
    };
  }

  private static @Nullable Asked of(
      ShapeCall call, String name, Expression metres, int optionAt, boolean exact) {
    Object option = null;
    if (optionAt < call.children().size()) {
      Expression given = call.children().apply(optionAt);
      SqlType type = name.equals(NEAR) ? SqlType.BOOLEAN : SqlType.TEXT;
      option = given.foldable() ? new Argument(given, type).value(InternalRow.empty()) : null;
      if (option == null) {
        return null;
      }
    }
    return new Asked(
        call.children().head(), call.children().apply(1), name, metres, option, exact, false);
  }

  /** Returns the same question, read from the second shape. */
  public Asked converse() {
    return new Asked(
        /* first= */ second, /* second= */ first, name, metres, option, exact, !swapped);
  }

  /** Returns the question for shapes that go through WKB, where a box is no longer exact. */
  public Asked throughWkb() {
    boolean hasBox =
        Stream.of(first, second)
            .anyMatch(
                shape -> shape instanceof ShapeCall call && BOXES.contains(call.prettyName()));
    return hasBox && relation(0).reach().isPresent()
        ? new Asked(first, second, NEAR, metres, name.equals(NEAR) ? option : null, false, swapped)
        : this;
  }

  /** Returns "first RELATION second", for a value of {@link #metres}. */
  public Relation relation(double given) {
    List<Object> rest = new ArrayList<>();
    if (name.equals(NEAR)) {
      // Spark holds NaN to be greater than any distance.
      rest.add(
          exact
              ? given
              : given < FARTHEST_METRES
                  ? Math.max(0, given) * SLACK_SHARE + SLACK_METRES
                  : FARTHEST_METRES);
    }
    if (option != null) {
      rest.add(option);
    }
    return requireNonNull(ShapeRelations.relation(name, rest.toArray(), swapped));
  }

  /** Returns how far apart the boxes of two such shapes can be. */
  public double gap(double given) {
    return relation(given).reach().map(GlobeBox::gapOf).orElse(Double.POSITIVE_INFINITY);
  }

  public Earth earth() {
    return relation(0).distance().map(Distance::earth).orElse(Earth.WGS84);
  }
}
