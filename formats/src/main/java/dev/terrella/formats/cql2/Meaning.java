package dev.terrella.formats.cql2;

import dev.terrella.Condition;
import dev.terrella.Earth;
import dev.terrella.Expression;
import dev.terrella.Spelling;
import dev.terrella.Window;
import dev.terrella.formats.cql2.Syntax.Call;
import dev.terrella.formats.cql2.Syntax.Literal;
import dev.terrella.formats.io.Failures;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a filter's syntax into the engine's conditions, and checks its names and types. */
public final class Meaning {
  private static final List<String> OF_ARRAYS =
      List.of("a_equals", "a_contains", "a_containedby", "a_overlaps");
  private static final List<String> OF_VALUES =
      List.of(
          "casei", "accenti", "date", "timestamp", "duration", "interval", "bbox", "s_distance");

  private final Names names;
  private final Places places;

  public Meaning(Names names, Function<Syntax.Shape, Window> shapes, Earth earth) {
    this.names = names;
    places = new Places(names, shapes, earth);
  }

  public Condition condition(Syntax syntax) {
    Condition test = syntax.bare() instanceof Call call ? guarded(call, this::test) : null;
    return test != null ? test : operand(syntax).as(Sort.BOOLEAN).equalTo(true);
  }

  public Expression expression(Syntax syntax) {
    return operand(syntax).expression();
  }

  /** The engine refuses what is too large, or is no distance, and this says where. */
  private static <T extends @Nullable Object> T guarded(Syntax syntax, Function<Call, T> build) {
    try {
      return build.apply((Call) syntax);
    } catch (IllegalArgumentException e) {
      throw new Mistake(syntax.at(), String.valueOf(e.getMessage()));
    }
  }

  /** Returns null for a call that is no test. */
  private @Nullable Condition test(Call call) {
    String name = call.name();
    if (Places.TESTS.contains(name)) {
      return places.test(call);
    } else if (Intervals.NAMES.contains(name)) {
      return Intervals.relate(name, interval(call.taking(2).get(0)), interval(call.get(1)));
    } else if (OF_ARRAYS.contains(name)) {
      return ofArrays(name, array(call.taking(2).get(0)), array(call.get(1)));
    }
    return switch (name) {
      case "and" -> Condition.allOf(call.arguments().stream().map(this::condition).toList());
      case "or" -> Condition.anyOf(call.arguments().stream().map(this::condition).toList());
      case "not" -> condition(call.taking(1).get(0)).not();
      case "=", "<>", "<", "<=", ">", ">=" ->
          compare(operand(call.taking(2).get(0)), name, operand(call.get(1)));
      case "between" -> {
        Operand value = operand(call.taking(3).get(0));
        yield compare(value, ">=", operand(call.get(1)))
            .and(compare(value, "<=", operand(call.get(2))));
      }
      case "like" ->
          operand(call.taking(2).get(0)).as(Sort.TEXT).like(operand(call.get(1)).as(Sort.TEXT));
      case "in" -> in(operand(call.taking(2).get(0)), call.get(1));
      case "isnull" -> isNull(call.taking(1).get(0));
      default -> null;
    };
  }

  private static Condition compare(Operand one, String symbol, Operand other) {
    Expression left = one.against(other);
    Expression right = other.against(one);
    return switch (symbol) {
      case "=" -> left.equalTo(right);
      case "<>" -> left.notEqualTo(right);
      case "<" -> left.lessThan(right);
      case "<=" -> left.atMost(right);
      case ">" -> left.greaterThan(right);
      default -> left.atLeast(right);
    };
  }

  private Condition in(Operand value, Syntax list) {
    if (!(list instanceof Call items) || !items.name().equals(Syntax.LIST)) {
      throw new Mistake(list.at(), "IN takes a list");
    }
    return value
        .expression()
        .in(items.arguments().stream().map(item -> operand(item).against(value)).toList());
  }

  private Condition isNull(Syntax syntax) {
    if (names.isGeometry(syntax)) {
      return Condition.hasGeometry().not();
    } else if (Places.isLiteral(syntax) || isInterval(syntax)) {
      return Condition.ALWAYS.not();
    }
    return operand(syntax).expression().isNull();
  }

  private static Condition ofArrays(String name, Expression one, Expression other) {
    return switch (name) {
      case "a_contains" -> one.containsAll(other);
      case "a_containedby" -> other.containsAll(one);
      case "a_overlaps" -> one.containsAny(other);
      default -> one.containsAll(other).and(other.containsAll(one));
    };
  }

  /** Where an array is wanted, one item in parentheses is an array. */
  private Expression array(Syntax syntax) {
    return isArray(syntax)
        ? Expression.of(
            ((Call) syntax)
                .arguments().stream()
                    .map(item -> isArray(item) ? array(item) : expression(item))
                    .toList())
        : operand(syntax).as(Sort.NESTED);
  }

  private static boolean isArray(Syntax syntax) {
    return syntax instanceof Call call
        && (call.name().equals(Syntax.LIST) || call.name().equals(Syntax.GROUP));
  }

  private static boolean isInterval(Syntax syntax) {
    return syntax.bare() instanceof Call call && call.name().equals("interval");
  }

  private Intervals.Interval interval(Syntax syntax) {
    if (!isInterval(syntax)) {
      Expression instant = operand(syntax).as(Sort.TIME);
      return new Intervals.Interval(instant, instant);
    }
    Call ends = ((Call) syntax.bare()).taking(2);
    Intervals.Interval interval =
        new Intervals.Interval(end(ends.get(0), LocalDate.MIN), end(ends.get(1), LocalDate.MAX));
    if (interval.end().before(interval.start()).equals(Condition.ALWAYS)) {
      throw new Mistake(syntax.at(), "the interval ends before it starts");
    }
    return interval;
  }

  private Expression end(Syntax syntax, LocalDate ifOpen) {
    if (syntax instanceof Literal literal && literal.value() instanceof String text) {
      return Expression.of(text.equals("..") ? ifOpen : Moments.time(syntax.at(), text));
    }
    return operand(syntax).as(Sort.TIME);
  }

  private Operand operand(Syntax given) {
    Syntax syntax = given.bare();
    if (syntax instanceof Syntax.Name name) {
      try {
        return names.operand(name);
      } catch (IllegalArgumentException tooDeep) {
        throw new Mistake(name.at(), String.valueOf(tooDeep.getMessage()));
      }
    } else if (syntax instanceof Literal literal) {
      return constant(literal);
    } else if (Places.isLiteral(syntax) || isInterval(syntax)) {
      throw new Mistake(
          syntax.at(), "a shape goes only in an S_ function, and an interval in a T_ function");
    }
    return guarded(syntax, this::computed);
  }

  private static Operand constant(Literal literal) {
    Object value = literal.value();
    String text = value instanceof String given ? given : null;
    Sort type = text != null ? Sort.TEXT : value instanceof Number ? Sort.NUMBER : Sort.BOOLEAN;
    return new Operand(
        literal.at(),
        Expression.of(value),
        value == null ? Operand.ANY : Set.of(type),
        text != null ? Failures.quote(text) : String.valueOf(value),
        text);
  }

  private Operand computed(Call call) {
    int at = call.at();
    return switch (call.name()) {
      case Syntax.LIST -> Operand.of(at, array(call), Sort.NESTED);
      case "casei" ->
          Operand.of(at, operand(call.taking(1).get(0)).as(Sort.TEXT).caseless(), Sort.TEXT);
      case "accenti" ->
          Operand.of(at, operand(call.taking(1).get(0)).as(Sort.TEXT).unaccented(), Sort.TEXT);
      case "date", "timestamp" -> Operand.of(at, Expression.of(Moments.instant(call)), Sort.TIME);
      case "duration" -> Operand.of(at, Expression.of(Moments.length(call)), Sort.DURATION);
      case "s_distance" -> Operand.of(at, places.metres(call), Sort.NUMBER);
      case "+", "-" -> sum(call, operand(call.taking(2).get(0)), operand(call.get(1)));
      case "*", "/", "%", "div", "^" -> Operand.of(at, product(call.taking(2)), Sort.NUMBER);
      default -> {
        Condition test = test(call);
        if (test == null) {
          throw unknown(call);
        }
        yield Operand.of(at, Expression.of(test), Sort.BOOLEAN);
      }
    };
  }

  private static Operand sum(Call call, Operand one, Operand other) {
    boolean plus = call.name().equals("+");
    Set<Sort> types = EnumSet.noneOf(Sort.class);
    if (one.mayBe(Sort.NUMBER) && other.mayBe(Sort.NUMBER)) {
      types.add(Sort.NUMBER);
    }
    if ((one.mayBe(Sort.TIME) && other.mayBe(Sort.DURATION))
        || (plus && one.mayBe(Sort.DURATION) && other.mayBe(Sort.TIME))) {
      types.add(Sort.TIME);
    }
    if (!plus && one.mayBe(Sort.TIME) && other.mayBe(Sort.TIME)) {
      types.add(Sort.DURATION);
    }
    if (types.isEmpty()) {
      throw new Mistake(
          call.at(), call.name() + " takes two numbers, or a time and a DURATION('P1D')");
    }
    Expression left = one.expression();
    return new Operand(
        call.at(),
        plus ? left.plus(other.expression()) : left.minus(other.expression()),
        types,
        "this",
        null);
  }

  private Expression product(Call call) {
    Expression one = operand(call.get(0)).as(Sort.NUMBER);
    Expression other = operand(call.get(1)).as(Sort.NUMBER);
    return switch (call.name()) {
      case "*" -> one.times(other);
      case "/" -> one.dividedBy(other);
      case "%" -> one.remainder(other);
      case "div" -> one.quotient(other);
      default -> one.power(other);
    };
  }

  private static Mistake unknown(Call call) {
    List<String> known =
        Stream.of(Places.TESTS, Intervals.NAMES, OF_ARRAYS, OF_VALUES)
            .flatMap(List::stream)
            .map(name -> name.toUpperCase(Locale.ROOT))
            .toList();
    return new Mistake(
        call.at(),
        "there is no function "
            + Failures.quote(call.wording())
            + Spelling.hint(known, call.name()));
  }
}
