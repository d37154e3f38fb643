package dev.terrella.tests.conditions;

import dev.terrella.Condition;
import dev.terrella.Distance;
import dev.terrella.Earth;
import dev.terrella.Expression;
import dev.terrella.Relation;
import dev.terrella.Window;
import dev.terrella.tests.conditions.Town.Row;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.locationtech.jts.geom.IntersectionMatrix;

/** A random condition, and what it means for a row: true, false or null. */
record Asked(Condition condition, Function<Row, Boolean> meaning) {
  boolean holds(Row row) {
    return Boolean.TRUE.equals(meaning.apply(row));
  }

  static Asked any(Town town, int depth) {
    int choice = depth == 0 ? -1 : town.random.nextInt(7);
    if (choice < 0 || choice > 5) {
      return town.random.nextInt(5) == 0 ? spatial(town) : onValue(town);
    }
    Asked one = any(town, depth - 1);
    if (choice == 0) {
      return new Asked(one.condition.not(), row -> Plain.not(one.meaning.apply(row)));
    }
    Asked two = any(town, depth - 1);
    return choice <= 3
        ? new Asked(
            one.condition.and(two.condition),
            row -> Plain.and(one.meaning.apply(row), two.meaning.apply(row)))
        : new Asked(
            one.condition.or(two.condition),
            row -> Plain.or(one.meaning.apply(row), two.meaning.apply(row)));
  }

  static String name(Town town) {
    return town.random.nextInt(8) == 0 ? "id" : town.pick(Town.PROPERTIES);
  }

  static Expression expression(String name) {
    return name.equals("id") ? Expression.ID : Expression.property(name);
  }

  private static Asked onValue(Town town) {
    String name = name(town);
    Expression value = expression(name);
    Object a = town.value(town.random.nextInt(6) == 0 ? "mixed" : name);
    Object b = town.random.nextInt(10) == 0 ? null : town.value(name);
    Function<DoublePredicate, Function<Row, Boolean>> ordered =
        test -> row -> ordered(Plain.compare(row.value(name), a), test);
    String pattern =
        town.pick(List.of("a%", "b%", "b".repeat(126) + "%", "%c", "_b%", "é", "\uffff%"));
    return switch (town.random.nextInt(12)) {
      case 0 -> new Asked(value.equalTo(a), row -> equal(row.value(name), a));
      case 1 -> new Asked(value.notEqualTo(a), row -> Plain.not(equal(row.value(name), a)));
      case 2 -> new Asked(value.lessThan(a), ordered.apply(order -> order < 0));
      case 3 -> new Asked(value.atMost(a), ordered.apply(order -> order <= 0));
      case 4 -> new Asked(Expression.of(a).lessThan(value), ordered.apply(order -> order > 0));
      case 5 -> new Asked(value.atLeast(a), ordered.apply(order -> order >= 0));
      case 6 ->
          new Asked(
              value.in(Arrays.asList(a, b)),
              row -> Plain.or(equal(row.value(name), a), equal(row.value(name), b)));
      case 7 -> new Asked(value.isNull(), row -> row.value(name) == null);
      case 8 -> new Asked(value.like(pattern), row -> Plain.like(row.value(name), pattern));
      case 9 -> new Asked(value.before(a), row -> Plain.before(row.value(name), a));
      case 10 -> new Asked(Expression.of(a).before(value), row -> Plain.before(a, row.value(name)));
      default ->
          new Asked(
              value.times(2).minus(7).greaterThan(Expression.property("number")),
              row ->
                  (row.value(name) instanceof Number n && row.value("number") != null)
                      ? (Boolean)
                          (twiceLessSeven(n).compareTo(Plain.decimal(row.value("number"))) > 0)
                      : null);
    };
  }

  private static BigDecimal twiceLessSeven(Number number) {
    return Plain.decimal(number).multiply(BigDecimal.valueOf(2)).subtract(BigDecimal.valueOf(7));
  }

  private static Boolean equal(Object one, Object other) {
    Double order = Plain.compare(one, other);
    return order == null ? null : order == 0;
  }

  private static Boolean ordered(Double order, DoublePredicate test) {
    return (order == null || order.isNaN()) ? null : test.test(order);
  }

  private static Asked spatial(Town town) {
    Window window = town.window();
    double metres = 1234.5 + town.random.nextInt(300_000);
    Earth earth = town.pick(List.of(Earth.values()));
    Function<Row, Double> distance = row -> metres(row, window, earth);
    Function<Predicate<IntersectionMatrix>, Function<Row, Boolean>> related =
        test ->
            row ->
                row.shape() == null
                    ? null
                    : test.test(new IntersectionMatrix(row.shape().relate(window)));
    return switch (town.random.nextInt(5)) {
      case 0 ->
          new Asked(
              Condition.of(Relation.WITHIN, window), related.apply(IntersectionMatrix::isWithin));
      case 1 ->
          new Asked(
              Condition.of(Relation.DISJOINT, window),
              related.apply(IntersectionMatrix::isDisjoint));
      case 2 ->
          new Asked(
              Expression.metresTo(window, earth).atMost(metres),
              distance.andThen(found -> found == null ? null : found <= metres));
      case 3 ->
          new Asked(
              Condition.of(Relation.near(Distance.ofMetres(metres).on(earth)), window),
              row ->
                  row.shape() == null
                      ? null
                      : distance.apply(row) != null && distance.apply(row) <= metres);
      default ->
          new Asked(
              Condition.of(Relation.INTERSECTS, window),
              related.apply(IntersectionMatrix::isIntersects));
    };
  }

  static Double metres(Row row, Window window, Earth earth) {
    OptionalDouble metres =
        row.shape() == null ? OptionalDouble.empty() : window.metresTo(row.shape(), earth);
    return metres.isPresent() ? (Double) metres.getAsDouble() : null;
  }
}
