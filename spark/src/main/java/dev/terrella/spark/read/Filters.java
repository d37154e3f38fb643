package dev.terrella.spark.read;

import static java.util.Objects.requireNonNull;

import dev.terrella.Condition;
import dev.terrella.Expression;
import dev.terrella.spark.folder.Field;
import dev.terrella.spark.value.PropertyValues;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.catalyst.CatalystTypeConverters;
import org.apache.spark.sql.sources.And;
import org.apache.spark.sql.sources.EqualNullSafe;
import org.apache.spark.sql.sources.EqualTo;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.sources.GreaterThan;
import org.apache.spark.sql.sources.GreaterThanOrEqual;
import org.apache.spark.sql.sources.In;
import org.apache.spark.sql.sources.IsNotNull;
import org.apache.spark.sql.sources.IsNull;
import org.apache.spark.sql.sources.LessThan;
import org.apache.spark.sql.sources.LessThanOrEqual;
import org.apache.spark.sql.sources.Not;
import org.apache.spark.sql.sources.Or;
import org.apache.spark.sql.sources.StringContains;
import org.apache.spark.sql.sources.StringEndsWith;
import org.apache.spark.sql.sources.StringStartsWith;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/** Turns Spark's filters into the engine's conditions, where the two surely agree. */
record Filters(List<Field> fields) {
  /** Returns null for a filter that Spark must test itself. */
  @Nullable Condition condition(Filter filter) {
    try {
      return of(filter);
    } catch (IllegalArgumentException inexactOrTooDeep) {
      return null;
    }
  }

  private Condition of(Filter filter) {
    if (filter instanceof And both) {
      return of(both.left()).and(of(both.right()));
    } else if (filter instanceof Or either) {
      return of(either.left()).or(of(either.right()));
    } else if (filter instanceof Not not) {
      return of(not.child()).not();
    }
    String[][] names = filter.v2references();
    Field field =
        fields.stream()
            .filter(each -> names.length == 1 && List.of(names[0]).equals(List.of(each.name())))
            .findFirst()
            .orElseThrow(IllegalArgumentException::new);
    Expression column =
        field.property() == null ? Expression.ID : Expression.property(field.property());
    if (filter instanceof IsNull || filter instanceof IsNotNull) {
      Condition absent = field.isShape() ? Condition.hasGeometry().not() : column.isNull();
      return filter instanceof IsNull ? absent : absent.not();
    }
    expect(field.comparable());
    return comparison(filter, column, field.type());
  }

  private static Condition comparison(Filter filter, Expression column, DataType type) {
    if (filter instanceof EqualTo test) {
      return equal(column, constant(test.value(), type));
    } else if (filter instanceof EqualNullSafe test) {
      return equal(column, constant(test.value(), type)).and(column.isNull().not());
    } else if (filter instanceof LessThan test) {
      return column.lessThan(ordered(test.value(), type));
    } else if (filter instanceof GreaterThanOrEqual test) {
      return column.atLeast(ordered(test.value(), type));
    } else if (filter instanceof LessThanOrEqual test) {
      return column.atMost(last(ordered(test.value(), type)));
    } else if (filter instanceof GreaterThan test) {
      return column.greaterThan(last(ordered(test.value(), type)));
    } else if (filter instanceof In test) {
      List<Object> items = Arrays.stream(test.values()).map(item -> constant(item, type)).toList();
      expect(items.stream().noneMatch(Filters::isInstant));
      return column.in(items);
    } else if (filter instanceof StringStartsWith test) {
      return column.like(escaped(test.value()) + "%");
    } else if (filter instanceof StringEndsWith test) {
      return column.like("%" + escaped(test.value()));
    } else if (filter instanceof StringContains test) {
      return column.like("%" + escaped(test.value()) + "%");
    }
    throw new IllegalArgumentException();
  }

  private static Condition equal(Expression column, Object value) {
    return isInstant(value) ? column.between(value, last(value)) : column.equalTo(value);
  }

  private static boolean isInstant(Object value) {
    return value instanceof LocalDateTime || value instanceof OffsetDateTime;
  }

  /** Returns the greatest value that Spark sees as a given one: it cuts times to microseconds. */
  private static Object last(Object value) {
    return isInstant(value) ? ((Temporal) value).plus(999, ChronoUnit.NANOS) : value;
  }

  /** Past 2⁵³, a stored integer may differ from the double that its column shows. */
  private static Object constant(@Nullable Object given, DataType type) {
    Object value = PropertyValues.fromSpark(CatalystTypeConverters.convertToCatalyst(given), type);
    expect(value != null && !(value instanceof Double real && !(Math.abs(real) < 0x1p53)));
    return requireNonNull(value);
  }

  /** The engine orders text by UTF-16 and Spark by UTF-8, which agree below the surrogates. */
  private static Object ordered(@Nullable Object given, DataType type) {
    Object value = constant(given, type);
    expect(
        !(value instanceof String text)
            || text.chars().allMatch(unit -> unit < Character.MIN_SURROGATE));
    return value;
  }

  private static String escaped(String text) {
    return text.replaceAll("[\\\\%_]", "\\\\$0");
  }

  private static void expect(boolean exact) {
    if (!exact) {
      throw new IllegalArgumentException();
    }
  }
}
