package dev.terrella.query.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import org.jspecify.annotations.Nullable;

/**
 * The operations on numbers, and the sums and differences of times. Integers never overflow: they
 * become decimals, which keep 34 digits. What has no answer, as a division by zero, is null.
 */
public enum Arithmetic {
  PLUS,
  MINUS,
  TIMES,
  DIVIDE,
  /** Division, rounded toward zero. */
  QUOTIENT,
  REMAINDER,
  POWER;

  private static final MathContext DIGITS = MathContext.DECIMAL128;

  /** No integer but 0, 1 and -1 has a higher power that a decimal holds exactly. */
  private static final int HIGHEST_EXACT_POWER = 113;

  public @Nullable Object of(@Nullable Object one, @Nullable Object other) {
    if (one instanceof Number a && other instanceof Number b) {
      return ofNumbers(a, b);
    } else if (this == PLUS && one instanceof TemporalAmount) {
      return ofTime(Times.of(other), one);
    }
    return this == PLUS || this == MINUS ? ofTime(Times.of(one), other) : null;
  }

  private @Nullable Object ofTime(@Nullable Temporal time, @Nullable Object other) {
    if (time == null) {
      return null;
    } else if (other instanceof TemporalAmount amount) {
      return Times.moved(time, amount, this == PLUS);
    }
    Temporal from = Times.of(other);
    return this == MINUS && from != null ? Times.between(from, time) : null;
  }

  private @Nullable Number ofNumbers(Number a, Number b) {
    boolean divides = this == DIVIDE || this == QUOTIENT || this == REMAINDER;
    if (divides && Numbers.compare(b, 0L) == 0) {
      return null;
    }
    try {
      if (a instanceof Long x && b instanceof Long y) {
        return ofIntegers(x, y);
      } else if ((a instanceof BigDecimal || b instanceof BigDecimal) && finite(a) && finite(b)) {
        return ofDecimals(decimal(a), decimal(b));
      }
    } catch (ArithmeticException beyondDecimals) {
      // Doubles have an answer for everything.
    }
    return ofDoubles(a.doubleValue(), b.doubleValue());
  }

  private @Nullable Number ofIntegers(long a, long b) {
    try {
      return switch (this) {
        case PLUS -> Math.addExact(a, b);
        case MINUS -> Math.subtractExact(a, b);
        case TIMES -> Math.multiplyExact(a, b);
        case DIVIDE, QUOTIENT -> {
          if (this == DIVIDE && a % b != 0) {
            yield ofDoubles((double) a, (double) b);
          }
          yield b == -1 ? Math.negateExact(a) : a / b;
        }
        case REMAINDER -> a % b;
        case POWER -> ofDecimals(BigDecimal.valueOf(a), BigDecimal.valueOf(b));
      };
    } catch (ArithmeticException overflow) {
      return ofDecimals(BigDecimal.valueOf(a), BigDecimal.valueOf(b));
    }
  }

  private @Nullable Number ofDecimals(BigDecimal a, BigDecimal b) {
    return switch (this) {
      case PLUS -> a.add(b, DIGITS);
      case MINUS -> a.subtract(b, DIGITS);
      case TIMES -> a.multiply(b, DIGITS);
      case DIVIDE -> a.divide(b, DIGITS);
      case QUOTIENT -> a.divideToIntegralValue(b, DIGITS);
      case REMAINDER -> a.remainder(b, DIGITS);
      case POWER ->
          Numbers.canonical(b) instanceof Long n && n >= 0 && n <= HIGHEST_EXACT_POWER
              ? a.pow(n.intValue(), DIGITS)
              : ofDoubles(a.doubleValue(), b.doubleValue());
    };
  }

  private @Nullable Double ofDoubles(double a, double b) {
    double result =
        switch (this) {
          case PLUS -> a + b;
          case MINUS -> a - b;
          case TIMES -> a * b;
          case DIVIDE -> a / b;
          case QUOTIENT -> a / b < 0 ? Math.ceil(a / b) : Math.floor(a / b);
          case REMAINDER -> a % b;
          case POWER -> Math.pow(a, b);
        };
    return Double.isNaN(result) ? null : result;
  }

  private static boolean finite(Number number) {
    return !(number instanceof Double real) || Double.isFinite(real);
  }

  /** A double counts as it prints, so that a price times 1.1 is exact. */
  private static BigDecimal decimal(Number number) {
    return number instanceof Double real ? BigDecimal.valueOf(real) : Numbers.exact(number);
  }
}
