package dev.terrella.query.condition;

import dev.terrella.query.condition.Term.Call;
import dev.terrella.query.condition.Term.Constant;
import dev.terrella.query.value.Like;
import dev.terrella.query.value.Members;
import dev.terrella.sphere.locate.Shape;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongToIntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Turns terms into functions of a layer's records, which any thread may call. */
public final class Evaluator {
  private final Rows rows;

  private final boolean strict;

  public Evaluator(Rows rows) {
    this(rows, false);
  }

  private Evaluator(Rows rows, boolean strict) {
    this.rows = rows;
    this.strict = strict;
  }

  /**
   * Returns an evaluator for values that are to be stored. Where arithmetic on values that are not
   * null has no answer, it throws {@link ArithmeticException}.
   */
  public static Evaluator strict(Rows rows) {
    return new Evaluator(rows, true);
  }

  /** Returns the test of whether a condition is true. Its cheapest parts come first. */
  public LongPredicate test(Term term) {
    if (term instanceof Term.Holds holds) {
      return rows.holding(holds);
    } else if (term instanceof Term.Part part) {
      return part::holds;
    } else if (term instanceof Call call) {
      Operator operator = call.operator();
      if (operator == Operator.AND || operator == Operator.OR) {
        return chain(call.operands(), operator == Operator.OR);
      } else if (operator.compares()
          && call.first() instanceof Term.Property property
          && call.second() instanceof Constant constant
          && constant.value() != null) {
        LongToIntFunction order = rows.order(property.name(), constant.value());
        return record -> operator.accepts(order.applyAsInt(record));
      }
    }
    LongFunction<@Nullable Object> value = value(term);
    return record -> value.apply(record) instanceof Boolean truth && truth;
  }

  /** Returns null for a condition that is always true. */
  public @Nullable LongPredicate testUnlessTrue(Term term) {
    return Terms.isTrue(term) ? null : test(term);
  }

  private LongPredicate chain(List<Term> terms, boolean decisive) {
    LongPredicate[] tests =
        terms.stream()
            .sorted(Comparator.comparingLong(this::effort))
            .map(this::test)
            .toArray(LongPredicate[]::new);
    return record -> {
      for (LongPredicate test : tests) {
        if (test.test(record) == decisive) {
          return decisive;
        }
      }
      return !decisive;
    };
  }

  /** Tells whether a term needs the feature's shape, which is dearer than any property. */
  public static boolean needsShape(Term term) {
    if (term instanceof Call call) {
      return call.operands().stream().anyMatch(Evaluator::needsShape);
    }
    return term instanceof Term.Spatial || term instanceof Term.Metres;
  }

  private long effort(Term term) {
    if (term instanceof Call call) {
      return 1 + call.operands().stream().mapToLong(this::effort).sum();
    } else if (term instanceof Term.Property property) {
      return rows.place(property.name());
    } else if (term instanceof Term.Holds holds) {
      return rows.place(holds.property());
    } else if (term instanceof Term.Part) {
      // It alone reads no record.
      return -1;
    }
    return needsShape(term) ? Integer.MAX_VALUE : 1;
  }

  /** Returns the reader of a term's value. */
  public LongFunction<@Nullable Object> value(Term term) {
    if (term instanceof Constant constant) {
      return record -> constant.value();
    } else if (term instanceof Term.Property property) {
      return rows.values(property.name());
    } else if (term instanceof Call call) {
      return value(call);
    } else if (term instanceof Term.Holds holds) {
      return rows.holding(holds)::test;
    } else if (term instanceof Term.Part part) {
      return part::holds;
    } else if (term instanceof Term.Spatial spatial) {
      Predicate<Shape> relation = rows.relating(spatial);
      return record -> {
        Shape shape = rows.points(record);
        return shape == null ? null : relation.test(shape);
      };
    } else if (term instanceof Term.Metres metres) {
      return record -> metres(metres, rows.points(record));
    }
    return term == Term.Own.ID ? rows::idValue : rows::hasGeometry;
  }

  private static @Nullable Double metres(Term.Metres to, @Nullable Shape shape) {
    return shape == null || to.window().isEmpty()
        ? null
        : to.window().metresTo(to.globe(), shape, Double.POSITIVE_INFINITY);
  }

  private LongFunction<@Nullable Object> value(Call call) {
    Operator operator = call.operator();
    List<LongFunction<@Nullable Object>> operands =
        call.operands().stream().map(this::value).toList();
    LongFunction<@Nullable Object> first = operands.get(0);
    // A constant list or pattern is prepared once.
    Object constant =
        operands.size() == 2 && call.second() instanceof Constant c ? c.value() : null;
    if (operator == Operator.IN && constant instanceof List<?> list) {
      Members members = new Members(list);
      return record -> members.in(first.apply(record));
    } else if (operator == Operator.LIKE && constant instanceof String pattern) {
      Like like = new Like(pattern);
      return record -> first.apply(record) instanceof String text ? like.matches(text) : null;
    }
    return record -> {
      @Nullable Object[] values = new Object[operands.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = operands.get(i).apply(record);
      }
      Object result = operator.apply(values);
      if (strict
          && result == null
          && operator.computes()
          && !Arrays.asList(values).contains(null)) {
        throw new ArithmeticException(
            Wording.of(call) + " has no value for " + Arrays.toString(values));
      }
      return result;
    };
  }
}
