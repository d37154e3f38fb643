package dev.terrella.query.condition;

import dev.terrella.query.value.Arithmetic;
import dev.terrella.query.value.Like;
import dev.terrella.query.value.Members;
import dev.terrella.query.value.Ordering;
import dev.terrella.query.value.Texts;
import dev.terrella.query.value.Times;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What each operator means. An operand of the wrong kind gives null, as a null one does. */
public enum Operator {
  AND("AND"),
  OR("OR"),
  NOT("NOT"),
  EQUAL("="),
  NOT_EQUAL("<>"),
  LESS("<"),
  AT_MOST("<="),
  GREATER(">"),
  AT_LEAST(">="),
  IS_NULL("IS NULL"),
  IN("IN"),
  LIKE("LIKE"),
  BEFORE("T_BEFORE"),
  CONTAINS_ALL("A_CONTAINS"),
  CONTAINS_ANY("A_OVERLAPS"),
  PLUS("+"),
  MINUS("-"),
  TIMES("*"),
  DIVIDE("/"),
  QUOTIENT("DIV"),
  REMAINDER("%"),
  POWER("^"),
  CASELESS("CASEI"),
  UNACCENTED("ACCENTI"),
  LIST(""),
  MEMBER(".");

  /** How CQL2 writes it. */
  final String symbol;

  Operator(String symbol) {
    this.symbol = symbol;
  }

  /** Tells whether this is one of the six from {@link #EQUAL} to {@link #AT_LEAST}. */
  public boolean compares() {
    return compareTo(EQUAL) >= 0 && compareTo(AT_LEAST) <= 0;
  }

  /** Tells whether this is arithmetic, or a function of text. */
  boolean computes() {
    return compareTo(PLUS) >= 0 && compareTo(UNACCENTED) <= 0;
  }

  /** Returns the comparison that says the same with its operands swapped. */
  Operator mirrored() {
    return switch (this) {
      case LESS -> GREATER;
      case AT_MOST -> AT_LEAST;
      case GREATER -> LESS;
      case AT_LEAST -> AT_MOST;
      default -> this;
    };
  }

  /** Returns the comparison that is true where this is false, and unknown where this is. */
  Operator negated() {
    return switch (this) {
      case EQUAL -> NOT_EQUAL;
      case NOT_EQUAL -> EQUAL;
      case LESS -> AT_LEAST;
      case AT_MOST -> GREATER;
      case GREATER -> AT_MOST;
      case AT_LEAST -> LESS;
      default -> throw new IllegalStateException(this + " is no comparison");
    };
  }

  /** Tells whether a comparison is true of values that stand in an {@link Ordering}. */
  boolean accepts(int order) {
    return switch (this) {
      case EQUAL -> order == 0;
      case NOT_EQUAL -> order != 0 && order != Ordering.UNKNOWN;
      case LESS -> order == -1;
      case AT_MOST -> order <= 0;
      case GREATER -> order == 1;
      case AT_LEAST -> order == 0 || order == 1;
      default -> throw new IllegalStateException(this + " is no comparison");
    };
  }

  @Nullable Object apply(@Nullable Object[] values) {
    Object a = values.length > 0 ? values[0] : null;
    Object b = values.length > 1 ? values[1] : null;
    return switch (this) {
      case AND, OR -> join(values, this == OR);
      case NOT -> a instanceof Boolean truth ? (Object) !truth : null;
      case EQUAL, NOT_EQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> decide(Ordering.compare(a, b));
      case IS_NULL -> a == null;
      case IN -> b instanceof List<?> list ? new Members(list).in(a) : null;
      case LIKE ->
          a instanceof String text && b instanceof String pattern
              ? (Object) new Like(pattern).matches(text)
              : null;
      case BEFORE -> before(Times.of(a), Times.of(b));
      case CONTAINS_ALL, CONTAINS_ANY ->
          a instanceof List<?> whole && b instanceof List<?> part
              ? (Object) contains(new Members(whole), part)
              : null;
      case PLUS -> Arithmetic.PLUS.of(a, b);
      case MINUS -> Arithmetic.MINUS.of(a, b);
      case TIMES -> Arithmetic.TIMES.of(a, b);
      case DIVIDE -> Arithmetic.DIVIDE.of(a, b);
      case QUOTIENT -> Arithmetic.QUOTIENT.of(a, b);
      case REMAINDER -> Arithmetic.REMAINDER.of(a, b);
      case POWER -> Arithmetic.POWER.of(a, b);
      case CASELESS -> a instanceof String text ? Texts.caseless(text) : null;
      case UNACCENTED -> a instanceof String text ? Texts.unaccented(text) : null;
      case LIST -> Collections.unmodifiableList(Arrays.asList(values));
      case MEMBER -> member(a, b);
    };
  }

  private static @Nullable Boolean join(@Nullable Object[] values, Boolean decisive) {
    boolean unknown = false;
    for (Object value : values) {
      if (decisive.equals(value)) {
        return decisive;
      }
      unknown |= !(value instanceof Boolean);
    }
    return unknown ? null : !decisive;
  }

  private @Nullable Boolean decide(int order) {
    return accepts(order) ? Boolean.TRUE : negated().accepts(order) ? Boolean.FALSE : null;
  }

  private static @Nullable Boolean before(@Nullable Temporal one, @Nullable Temporal other) {
    return (one == null || other == null) ? null : Times.isBefore(one, other);
  }

  private boolean contains(Members whole, List<?> part) {
    return this == CONTAINS_ALL
        ? part.stream().allMatch(whole::contains)
        : part.stream().anyMatch(whole::contains);
  }

  private static @Nullable Object member(@Nullable Object whole, @Nullable Object name) {
    if (whole instanceof Map<?, ?> map) {
      return map.get(String.valueOf(name));
    }
    return whole instanceof List<?> list && name instanceof Long at && at >= 0 && at < list.size()
        ? list.get(at.intValue())
        : null;
  }
}
