package dev.terrella.sql.function;

import dev.terrella.sql.value.Interval;
import dev.terrella.sql.value.Ordering;
import dev.terrella.sql.value.SqlError;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The aggregates of numbers, text and arrays. Each but count is null for a group with no value. */
final class Aggregates {
  private Aggregates() {}

  static void addTo(Functions table) {
    table.addAggregate("count(any?) bigint", Count::new);
    fold(table, "sum(bigint) bigint", (a, b) -> Math.addExact((Long) a, (Long) b));
    fold(table, "sum(numeric) numeric", Aggregates::addDecimals);
    table.addAggregate("sum(double) double", () -> new RealSum(false));
    fold(table, "sum(interval) interval", Aggregates::addIntervals);
    table.addAggregate("avg(bigint) double", () -> new RealSum(true));
    table.addAggregate("avg(double) double", () -> new RealSum(true));
    table.addAggregate(
        "avg(numeric) numeric",
        () ->
            new Fold(
                Aggregates::addDecimals,
                (sum, count) ->
                    NumberFunctions.quotient((BigDecimal) sum, BigDecimal.valueOf(count))));
    table.addAggregate(
        "avg(interval) interval",
        () ->
            new Fold(
                Aggregates::addIntervals,
                (sum, count) -> ((Interval) sum).dividedBy(BigDecimal.valueOf(count))));
    fold(table, "min(same) same", (a, b) -> Ordering.compare(a, b) <= 0 ? a : b);
    fold(table, "max(same) same", (a, b) -> Ordering.compare(a, b) >= 0 ? a : b);
    fold(table, "any_value(same) same", (a, b) -> a);
    fold(table, "bool_and every(boolean) boolean", (a, b) -> (Boolean) a && (Boolean) b);
    fold(table, "bool_or(boolean) boolean", (a, b) -> (Boolean) a || (Boolean) b);
    table.addAggregate("var_samp variance(double) double", () -> new Moments(m -> m.spread(1)));
    table.addAggregate("var_pop(double) double", () -> new Moments(m -> m.spread(0)));
    table.addAggregate(
        "stddev_samp stddev(double) double", () -> new Moments(m -> Math.sqrt(m.spread(1))));
    table.addAggregate("stddev_pop(double) double", () -> new Moments(m -> Math.sqrt(m.spread(0))));
    table.addAggregate(
        "corr(double, double) double", () -> new Moments(m -> m.xy / Math.sqrt(m.xx * m.yy)));
    table.addAggregate(
        "percentile_cont(double, double) double", () -> new Listed(Aggregates::interpolated));
    table.addAggregate(
        "percentile_disc(same, double) same",
        () ->
            new Listed(
                (values, fraction) ->
                    sorted(values, fraction)
                        .get(Math.max(0, (int) Math.ceil((Double) fraction * values.size()) - 1))));
    table.addAggregate(
        "string_agg(text, text) text",
        () ->
            new Listed(
                (values, between) ->
                    values.stream()
                        .map(String::valueOf)
                        .collect(Collectors.joining((String) between))));
    table.put(
        "array_agg(same) same[]",
        true,
        null,
        () -> new Listed((values, unused) -> new ArrayList<>(values)));
  }

  private static void fold(Functions table, String signature, BinaryOperator<Object> step) {
    table.addAggregate(signature, () -> new Fold(step, (total, count) -> total));
  }

  private static Object addDecimals(Object a, Object b) {
    return ((BigDecimal) a).add((BigDecimal) b);
  }

  private static Object addIntervals(Object a, Object b) {
    return ((Interval) a).plus((Interval) b);
  }

  private static List<Object> sorted(List<Object> values, Object fraction) {
    if (!((Double) fraction >= 0 && (Double) fraction <= 1)) {
      throw SqlError.State.BAD_VALUE.error("a percentile is from 0 to 1, not " + fraction);
    }
    values.sort(Ordering::compare);
    return values;
  }

  private static Object interpolated(List<Object> values, Object fraction) {
    double place = (Double) fraction * (sorted(values, fraction).size() - 1);
    double below = (Double) values.get((int) Math.floor(place));
    return below
        + (place - Math.floor(place)) * ((Double) values.get((int) Math.ceil(place)) - below);
  }

  private static final class Count implements Accumulator {
    private long count;

    @Override
    public void add(Arguments row) {
      count++;
    }

    @Override
    public Object result() {
      return count;
    }
  }

  private static final class Fold implements Accumulator {
    private final BinaryOperator<Object> step;
    private final BiFunction<Object, Long, Object> finish;
    private @Nullable Object total;
    private long count;

    Fold(BinaryOperator<Object> step, BiFunction<Object, Long, Object> finish) {
      this.step = step;
      this.finish = finish;
    }

    @Override
    public void add(Arguments row) {
      total = total == null ? row.value(0) : step.apply(total, row.value(0));
      count++;
    }

    @Override
    public @Nullable Object result() {
      return total == null ? null : finish.apply(total, count);
    }
  }

  /** Neumaier's sum, which hardly depends on the order of the rows. */
  private static final class RealSum implements Accumulator {
    private final boolean mean;
    private double sum;
    private double lost;
    private long count;

    RealSum(boolean mean) {
      this.mean = mean;
    }

    @Override
    public void add(Arguments row) {
      double value = ((Number) row.value(0)).doubleValue();
      double next = sum + value;
      lost += Math.abs(sum) >= Math.abs(value) ? sum - next + value : value - next + sum;
      sum = next;
      count++;
    }

    @Override
    public @Nullable Object result() {
      return count == 0 ? null : (Double.isFinite(sum) ? sum + lost : sum) / (mean ? count : 1);
    }
  }

  /** Welford's sums of squares about the running means. A statistic with too few rows is null. */
  private static final class Moments implements Accumulator {
    private final ToDoubleFunction<Moments> statistic;
    private long count;
    private double meanX;
    private double meanY;
    private double xx;
    private double yy;
    private double xy;

    Moments(ToDoubleFunction<Moments> statistic) {
      this.statistic = statistic;
    }

    @Override
    public void add(Arguments row) {
      if (row.orNull(row.size() - 1) == null) {
        return;
      }
      double x = row.real(0);
      double y = row.real(row.size() - 1);
      double dx = x - meanX;
      double dy = y - meanY;
      meanX += dx / ++count;
      meanY += dy / count;
      xx += dx * (x - meanX);
      yy += dy * (y - meanY);
      xy += dx * (y - meanY);
    }

    double spread(int lostDegrees) {
      return count <= lostDegrees ? Double.NaN : xx / (count - lostDegrees);
    }

    @Override
    public @Nullable Object result() {
      double value = statistic.applyAsDouble(this);
      return Double.isNaN(value) && !Double.isNaN(xx + yy) ? null : value;
    }
  }

  /** Keeps every first argument, and the last row's last. */
  private static final class Listed implements Accumulator {
    private final BiFunction<List<Object>, Object, Object> finish;
    private final List<Object> values = new ArrayList<>();
    private @Nullable Object setting = "";

    Listed(BiFunction<List<Object>, Object, Object> finish) {
      this.finish = finish;
    }

    @Override
    public void add(Arguments row) {
      values.add(row.orNull(0));
      setting = row.size() > 1 ? row.orNull(1) : setting;
    }

    @Override
    public @Nullable Object result() {
      return values.isEmpty() || setting == null ? null : finish.apply(values, setting);
    }
  }
}
