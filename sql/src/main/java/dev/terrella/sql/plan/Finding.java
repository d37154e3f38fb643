package dev.terrella.sql.plan;

import dev.terrella.sql.operator.Calls;
import dev.terrella.sql.pushed.Conditions;
import dev.terrella.sql.pushed.Scan;
import dev.terrella.sql.pushed.ShapeLookup;
import dev.terrella.sql.pushed.Spatial;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.run.Step;
import dev.terrella.sql.step.Filter;
import dev.terrella.sql.step.HashLookup;
import dev.terrella.sql.table.Table;
import dev.terrella.sql.value.SqlType;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how the rows that pass some conditions are found, above all those that match an outer
 * row.
 */
final class Finding {
  /** A table of more rows is not held in memory if the engine can find them. */
  private static final long MOST_HASHED = 1_000_000;

  private static final long MOST_KEPT = 100_000;
  private static final long FEW_SHAPES = 10_000;

  /** A query of the engine's costs about as much as reading so many rows into a hash table. */
  private static final double ROWS_PER_QUERY = 8;

  /** No two points are farther apart, in metres. */
  private static final double FARTHEST = 2.1e7;

  /** How a condition with an outer value finds its rows, from the best way to the worst. */
  enum Way {
    ENGINE,
    HASH,
    SHAPES,
    NONE
  }

  final Set<String> warnings = new LinkedHashSet<>();
  private final boolean pushesDown;

  Finding(boolean pushesDown) {
    this.pushesDown = pushesDown;
  }

  static Way way(@Nullable Table table, Expr condition) {
    if (table != null && new Conditions(table).finds(condition)) {
      return Way.ENGINE;
    }
    return keySide(condition) >= 0
        ? Way.HASH
        : indexable(condition) != null ? Way.SHAPES : Way.NONE;
  }

  /** Returns which side of an equality is the row's own, if the other is all outer; or -1. */
  private static int keySide(Expr condition) {
    for (int side = 0; side < 2 && condition.calls("="); side++) {
      Expr own = condition.operand(side);
      if (!own.isFixed()
          && !own.isVolatile()
          && own.outer().isEmpty()
          && condition.operand(1 - side).isFixed()) {
        return side;
      }
    }
    return -1;
  }

  /**
   * Returns a relation that follows from a condition, and holds only between shapes that are close.
   */
  private static @Nullable Spatial indexable(Expr condition) {
    Spatial relation =
        Spatial.relation(Objects.requireNonNullElse(withinDistance(condition), condition));
    return relation == null
            || relation.function().equals("st_relate")
            || !relation.own().outer().isEmpty()
        ? null
        : relation;
  }

  /** Returns the ST_DWithin that follows from an upper bound on a distance, or null. */
  static @Nullable Expr withinDistance(Expr condition) {
    int side =
        condition.calls("<") || condition.calls("<=")
            ? 0
            : condition.calls(">") || condition.calls(">=") ? 1 : -1;
    Spatial distance =
        side < 0 || !condition.operand(1 - side).isFixed()
            ? null
            : Spatial.distance(condition.operand(side));
    if (distance == null) {
      return null;
    }
    Expr metres =
        Calls.function(
            "least",
            Calls.function(
                "greatest", condition.operand(1 - side), new Expr.Constant(0.0, SqlType.DOUBLE)),
            new Expr.Constant(FARTHEST, SqlType.DOUBLE));
    return Calls.function(
        "st_dwithin",
        Request.both(List.of(distance.own(), distance.other(), metres), distance.rest()));
  }

  private static List<Expr> those(List<Expr> conditions, Predicate<Expr> test) {
    return conditions.stream().filter(test).toList();
  }

  Step table(Table table, Request request) {
    if (!pushesDown) {
      return Filter.of(Scan.of(table, List.of(), request.read(), false), request.conditions());
    }
    List<Expr> varying = those(request.conditions(), condition -> !condition.outer().isEmpty());
    if (varying.isEmpty() || request.nearest()) {
      return scan(table, request.conditions(), request.needed(), request.nearest());
    }
    List<Expr> found = those(varying, condition -> way(table, condition) == Way.ENGINE);
    boolean keyed = varying.stream().anyMatch(condition -> way(null, condition) != Way.NONE);
    boolean held =
        found.isEmpty()
            ? request.repeats() > 1 && (keyed || table.size() <= MOST_KEPT)
            : found.stream().allMatch(condition -> keySide(condition) >= 0)
                && table.size() <= Math.min(MOST_HASHED, request.repeats() * ROWS_PER_QUERY);
    if (held) {
      List<Expr> fixed = those(request.conditions(), condition -> condition.outer().isEmpty());
      return filtered(scan(table, fixed, Request.with(request.needed(), varying), false), varying);
    } else if (found.isEmpty() && request.repeats() > 1) {
      warnOf(varying);
    }
    return scan(table, request.conditions(), request.needed(), true);
  }

  private static Step scan(Table table, List<Expr> conditions, BitSet needed, boolean repeats) {
    Conditions engine = new Conditions(table);
    List<Expr> left = those(conditions, condition -> !engine.takes(condition));
    Scan scan =
        Scan.of(table, those(conditions, engine::takes), Request.with(needed, left), repeats);
    for (Expr condition : left) {
      List<Expr> others = those(left, other -> !other.equals(condition));
      Step joined = repeats ? null : Fusion.ofExists(scan, condition, Request.with(needed, others));
      if (joined != null) {
        return Filter.of(joined, others);
      }
    }
    return Filter.of(scan, left);
  }

  /** Tests conditions on rows that the engine does not hold. */
  Step filtered(Step rows, List<Expr> conditions) {
    List<Expr> varying = those(conditions, condition -> !condition.outer().isEmpty());
    if (varying.isEmpty() || !pushesDown || !rows.outer().isEmpty()) {
      if (rows.outer().stream()
          .noneMatch(
              slot -> varying.stream().anyMatch(condition -> condition.outer().contains(slot)))) {
        warnOf(varying);
      }
      return Filter.of(rows, conditions);
    }
    Step input = Filter.of(rows, those(conditions, condition -> condition.outer().isEmpty()));
    List<Expr> keys = those(varying, condition -> keySide(condition) >= 0);
    Spatial shapes =
        varying.stream().map(Finding::indexable).filter(Objects::nonNull).findFirst().orElse(null);
    if (keys.isEmpty() && shapes != null) {
      return new Filter(new ShapeLookup(input, shapes), varying);
    } else if (keys.isEmpty()) {
      warnOf(varying);
    }
    return Filter.of(
        new HashLookup(
            input,
            keys.stream().map(key -> key.operand(keySide(key))).toList(),
            keys.stream().map(key -> key.operand(1 - keySide(key))).toList()),
        those(varying, condition -> keySide(condition) < 0));
  }

  /**
   * Suits the inner side of a loop to being opened often. One that is always the same is kept,
   * unless it is large.
   */
  Step repeated(Step inner) {
    if (inner instanceof Scan scan && scan.isPlain() && scan.table().size() <= FEW_SHAPES) {
      // A window alone needs no plan, and the few rows that it finds are soon tested.
      List<Expr> window =
          scan.conditions().stream()
              .filter(each -> Spatial.relation(each) != null && !each.outer().isEmpty())
              .limit(1)
              .toList();
      List<Expr> rest = those(scan.conditions(), each -> !window.contains(each));
      if (!window.isEmpty()
          && rest.stream()
              .noneMatch(
                  each ->
                      each.parts()
                          .anyMatch(
                              part -> part.type() == SqlType.GEOGRAPHY || part.calls("cql2")))) {
        return Filter.of(
            Scan.of(scan.table(), window, Request.with(scan.needed(), rest), true), rest);
      }
    }
    Step source = Narrowing.source(inner);
    boolean large =
        source instanceof Scan scan
            && scan.conditions().isEmpty()
            && scan.isPlain()
            && scan.table().size() > MOST_KEPT;
    return inner.outer().isEmpty() && !large ? new HashLookup(inner, List.of(), List.of()) : inner;
  }

  /** Warns if an expression relates a shape of each row to one of each outer row. */
  private void warnOf(List<Expr> untamed) {
    untamed.stream()
        .filter(
            whole ->
                whole
                    .parts()
                    .anyMatch(
                        part ->
                            part.operands().stream()
                                        .filter(operand -> operand.type() == SqlType.GEOGRAPHY)
                                        .count()
                                    > 1
                                && !part.columns().isEmpty()
                                && !part.outer().isEmpty()))
        .forEach(this::warn);
  }

  void warn(Expr ofPairs) {
    warnings.add("no index serves " + ofPairs + ", so it is worked out for every pair of rows");
  }
}
