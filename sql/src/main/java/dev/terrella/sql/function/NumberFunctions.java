package dev.terrella.sql.function;

import dev.terrella.sql.value.SqlError;
import dev.terrella.sql.value.Texts;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.AbstractList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** Arithmetic. What overflows, or has no value, is an error. */
final class NumberFunctions {
  /** The digits of a quotient of numerics. */
  private static final MathContext QUOTIENT = new MathContext(20, RoundingMode.HALF_UP);

  private static final int MOST_PLACES = 1000;

  private NumberFunctions() {}

  static void addTo(Functions table) {
    table.add("+(bigint, bigint) bigint", a -> Math.addExact(a.whole(0), a.whole(1)));
    table.add("-(bigint, bigint) bigint", a -> Math.subtractExact(a.whole(0), a.whole(1)));
    table.add("*(bigint, bigint) bigint", a -> Math.multiplyExact(a.whole(0), a.whole(1)));
    table.add(
        "/ div(bigint, bigint) bigint",
        a -> divisor(a).whole(1) == -1 ? Math.negateExact(a.whole(0)) : a.whole(0) / a.whole(1));
    table.add("% mod(bigint, bigint) bigint", a -> a.whole(0) % divisor(a).whole(1));
    table.add("-(bigint) bigint", a -> Math.negateExact(a.whole(0)));
    table.add("abs(bigint) bigint", a -> Math.absExact(a.whole(0)));
    table.add("sign(bigint) bigint", a -> (long) Long.signum(a.whole(0)));

    table.add("+(numeric, numeric) numeric", a -> a.decimal(0).add(a.decimal(1)));
    table.add("-(numeric, numeric) numeric", a -> a.decimal(0).subtract(a.decimal(1)));
    table.add("*(numeric, numeric) numeric", a -> a.decimal(0).multiply(a.decimal(1)));
    table.add("/(numeric, numeric) numeric", a -> quotient(a.decimal(0), divisor(a).decimal(1)));
    table.add(
        "% mod(numeric, numeric) numeric", a -> a.decimal(0).remainder(divisor(a).decimal(1)));
    table.add("-(numeric) numeric", a -> a.decimal(0).negate());
    table.add("abs(numeric) numeric", a -> a.decimal(0).abs());
    table.add("sign(numeric) numeric", a -> BigDecimal.valueOf(a.decimal(0).signum()));
    table.add(
        "round(numeric, bigint?) numeric", a -> rounded(a.decimal(0), a, RoundingMode.HALF_UP));
    table.add("trunc(numeric, bigint?) numeric", a -> rounded(a.decimal(0), a, RoundingMode.DOWN));
    table.add("floor(numeric) numeric", a -> rounded(a.decimal(0), a, RoundingMode.FLOOR));
    table.add("ceil ceiling(numeric) numeric", a -> rounded(a.decimal(0), a, RoundingMode.CEILING));

    real(table, "+", Double::sum);
    real(table, "-", (x, y) -> x - y);
    real(table, "*", (x, y) -> x * y);
    table.add("/(double, double) double", a -> checked("/", a.real(0) / divisor(a).real(1), a));
    table.add("% mod(double, double) double", a -> a.real(0) % divisor(a).real(1));
    table.add("round(double, bigint) double", a -> roundedReal(a, RoundingMode.HALF_UP));
    table.add("trunc(double, bigint?) double", a -> roundedReal(a, RoundingMode.DOWN));
    real(table, "power pow", Math::pow);
    real(table, "atan2", Math::atan2);
    real(table, "log", (base, x) -> Math.log(x) / Math.log(base));
    real(table, "-", x -> -x);
    real(table, "abs", Math::abs);
    real(table, "sign", Math::signum);
    real(table, "round", Math::rint);
    real(table, "floor", Math::floor);
    real(table, "ceil ceiling", Math::ceil);
    real(table, "sqrt", Math::sqrt);
    real(table, "cbrt", Math::cbrt);
    real(table, "exp", Math::exp);
    real(table, "ln", Math::log);
    real(table, "log log10", Math::log10);
    real(table, "sin", Math::sin);
    real(table, "cos", Math::cos);
    real(table, "tan", Math::tan);
    real(table, "asin", Math::asin);
    real(table, "acos", Math::acos);
    real(table, "atan", Math::atan);
    real(table, "degrees", Math::toDegrees);
    real(table, "radians", Math::toRadians);
    table.add("pi() double", a -> Math.PI);
    table.add("random() double", a -> ThreadLocalRandom.current().nextDouble());
    table.add(
        "generate_series(bigint, bigint, bigint?) bigint[]",
        a -> series(a.whole(0), a.whole(1), a.size() > 2 ? a.whole(2) : 1));
  }

  private static void real(Functions table, String names, DoubleUnaryOperator body) {
    table.add(names + "(double) double", a -> checked(names, body.applyAsDouble(a.real(0)), a));
  }

  private static void real(Functions table, String names, DoubleBinaryOperator body) {
    table.add(
        names + "(double, double) double",
        a -> checked(names, body.applyAsDouble(a.real(0), a.real(1)), a));
  }

  private static double checked(String names, double result, Arguments a) {
    if (!Double.isFinite(result)
        && Double.isFinite(a.real(0))
        && Double.isFinite(a.real(a.size() - 1))) {
      throw SqlError.State.OUT_OF_RANGE.error(
          names.split(" ", -1)[0]
              + " has no finite value for "
              + Texts.of(a.real(0))
              + (a.size() > 1 ? " and " + Texts.of(a.real(1)) : ""));
    }
    return result;
  }

  /** Checks the second argument. */
  static Arguments divisor(Arguments a) {
    if (a.value(1) instanceof BigDecimal decimal
        ? decimal.signum() == 0
        : ((Number) a.value(1)).doubleValue() == 0) {
      throw SqlError.State.DIVISION_BY_ZERO.error("division by zero");
    }
    return a;
  }

  static BigDecimal quotient(BigDecimal dividend, BigDecimal divisor) {
    int digits = Math.max(QUOTIENT.getPrecision(), dividend.precision() + 4);
    return dividend.divide(divisor, new MathContext(digits, QUOTIENT.getRoundingMode()));
  }

  private static BigDecimal rounded(BigDecimal number, Arguments a, RoundingMode mode) {
    int places = a.size() < 2 ? 0 : Math.max(-MOST_PLACES, Math.min(MOST_PLACES, a.small(1)));
    return number.setScale(places, mode).setScale(Math.max(0, places));
  }

  private static double roundedReal(Arguments a, RoundingMode mode) {
    return Double.isFinite(a.real(0))
        ? rounded(BigDecimal.valueOf(a.real(0)), a, mode).doubleValue()
        : a.real(0);
  }

  /** The numbers take no memory. */
  private static List<Long> series(long first, long last, long step) {
    if (step == 0) {
      throw SqlError.State.BAD_VALUE.error("the step of a series cannot be zero");
    }
    long size = Math.max(0, Math.floorDiv(Math.subtractExact(last, first), step) + 1);
    if (size > Integer.MAX_VALUE) {
      throw SqlError.State.OUT_OF_RANGE.error(
          "a series has at most " + Integer.MAX_VALUE + " numbers");
    }
    return new AbstractList<>() {
      @Override
      public Long get(int index) {
        return first + index * step;
      }

      @Override
      public int size() {
        return (int) size;
      }
    };
  }
}
