package dev.terrella.query.condition;

import dev.terrella.query.condition.Term.Call;
import dev.terrella.query.condition.Term.Constant;
import dev.terrella.query.value.Kind;
import dev.terrella.query.value.Like;
import dev.terrella.query.value.Times;
import java.time.LocalDate;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a condition as the {@link Ranges} of one key. It never leaves out a value that passes. */
public final class RangeFinder {
  private static final Ranges NOT_NULL =
      Ranges.between(Cut.start(Kind.BOOLEAN), Cut.start(Kind.NULL));
  private static final Ranges NONE = new Ranges(List.of(), true);

  /** The days that text can spell. */
  private static final long FIRST_DAY = LocalDate.of(0, 1, 1).toEpochDay();

  private static final long LAST_DAY = LocalDate.of(9999, 12, 31).toEpochDay();

  private final Term key;
  private final Set<Kind> kinds;

  /** Takes a property or the id, and the kinds of value that it may hold. */
  public RangeFinder(Term key, Set<Kind> kinds) {
    this.key = key;
    this.kinds = kinds;
  }

  public Ranges of(Term condition) {
    if (condition instanceof Term.Holds holds && key.equals(new Term.Property(holds.property()))) {
      return Ranges.union(holds.values().stream().map(RangeFinder::only).toList()).loose();
    } else if (condition instanceof Constant) {
      return Terms.isTrue(condition) ? Ranges.ANY : NONE;
    }
    if (!(condition instanceof Call call)) {
      return Ranges.ANY;
    }
    List<Term> operands = call.operands();
    return switch (call.operator()) {
      case AND -> operands.stream().map(this::of).reduce(Ranges::intersection).orElseThrow();
      case OR -> Ranges.union(operands.stream().map(this::of).toList());
      case NOT -> call.first() instanceof Call inner ? ofCall(inner, false) : Ranges.ANY;
      default -> ofCall(call, true);
    };
  }

  private Ranges ofCall(Call call, boolean truth) {
    Operator operator = call.operator();
    if (operator == Operator.IS_NULL && call.first().equals(key)) {
      return truth ? only(null) : NOT_NULL;
    } else if (operator == Operator.BEFORE) {
      boolean keyFirst = call.first().equals(key);
      return (keyFirst ? call.second() : call.first()) instanceof Constant time
              && (keyFirst || call.second().equals(key))
          ? days(Times.of(time.value()), keyFirst == truth)
          : Ranges.ANY;
    }
    if (!truth
        || call.operands().size() != 2
        || !call.first().equals(key)
        || !(call.second() instanceof Constant constant)) {
      return Ranges.ANY;
    } else if (operator.compares()) {
      return compared(operator, constant.value());
    } else if (operator == Operator.IN && constant.value() instanceof List<?> items) {
      return Ranges.union(items.stream().map(item -> compared(Operator.EQUAL, item)).toList());
    } else if (operator == Operator.LIKE && constant.value() instanceof String pattern) {
      Like like = new Like(pattern);
      Ranges starting = startingWith(like.prefix());
      return like.isPrefix() ? starting : starting.loose();
    }
    return Ranges.ANY;
  }

  private static Ranges only(@Nullable Object value) {
    return Ranges.between(Cut.before(value), Cut.after(value));
  }

  /** A time also meets the text that spells one, and such text meets times. */
  private Ranges compared(Operator operator, @Nullable Object value) {
    if (value == null) {
      return NONE;
    }
    Temporal time = Times.of(value);
    if (time == null || !kinds.contains(value instanceof String ? Kind.TIME : Kind.TEXT)) {
      return withinKind(operator, value);
    } else if (operator == Operator.NOT_EQUAL) {
      return NOT_NULL.loose();
    } else if (value instanceof String) {
      return Ranges.union(List.of(withinKind(operator, value), withinKind(operator, time)));
    }
    long day = Times.epochDay(time);
    Ranges spelt =
        spelling(operator.accepts(-1) ? FIRST_DAY : day, operator.accepts(1) ? LAST_DAY : day);
    return Ranges.union(List.of(withinKind(operator, time), spelt));
  }

  private static Ranges withinKind(Operator operator, Object value) {
    Kind kind = Kind.of(value);
    if (operator == Operator.NOT_EQUAL) {
      return Ranges.union(
          List.of(
              Ranges.between(Cut.start(Kind.BOOLEAN), Cut.before(value)),
              Ranges.between(Cut.after(value), Cut.start(Kind.NULL))));
    }
    Cut from = operator.accepts(0) ? Cut.before(value) : Cut.after(value);
    Cut to = operator.accepts(0) ? Cut.after(value) : Cut.before(value);
    return Ranges.between(
        operator.accepts(-1) ? Cut.start(kind) : from, operator.accepts(1) ? Cut.end(kind) : to);
  }

  /** Returns the times up to the end of a time's day, or those from its start. */
  private Ranges days(@Nullable Temporal time, boolean upTo) {
    if (time == null) {
      return NONE;
    }
    long day = Times.epochDay(time);
    if (day < FIRST_DAY || day > LAST_DAY) {
      return NOT_NULL.loose();
    }
    Ranges times =
        upTo
            ? withinKind(Operator.LESS, LocalDate.ofEpochDay(day + 1))
            : withinKind(Operator.AT_LEAST, LocalDate.ofEpochDay(day));
    return Ranges.union(List.of(times, upTo ? spelling(FIRST_DAY, day) : spelling(day, LAST_DAY)));
  }

  /** Returns the text that may spell a time on some days. Its offset can shift its date by one. */
  private static Ranges spelling(long firstDay, long lastDay) {
    return Ranges.between(Cut.before(dayText(firstDay - 1)), past(dayText(lastDay + 1))).loose();
  }

  private static String dayText(long day) {
    return LocalDate.ofEpochDay(Math.max(FIRST_DAY, Math.min(LAST_DAY, day))).toString();
  }

  private static Ranges startingWith(String prefix) {
    return Ranges.between(Cut.before(prefix), past(prefix));
  }

  /** Returns the cut after all text that starts with a prefix. */
  private static Cut past(String prefix) {
    for (int last = prefix.length() - 1; last >= 0; last--) {
      if (prefix.charAt(last) != Character.MAX_VALUE) {
        return Cut.before(prefix.substring(0, last) + (char) (prefix.charAt(last) + 1));
      }
    }
    return Cut.end(Kind.TEXT);
  }
}
