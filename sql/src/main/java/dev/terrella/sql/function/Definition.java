package dev.terrella.sql.function;

import static java.util.Objects.requireNonNull;

import dev.terrella.sql.value.Geography;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * One form of a function or an aggregate.
 *
 * @param takesNulls whether it is called with nulls. If not, a null makes a function null, and an
 *     aggregate skips the row.
 * @param body of a function, or null
 * @param accumulator of an aggregate, or null
 */
public record Definition(
    Signature signature,
    boolean takesNulls,
    @Nullable Body body,
    @Nullable Supplier<Accumulator> accumulator) {

  /** What a function does. */
  public interface Body {
    @Nullable Object apply(Arguments arguments);
  }

  public String name() {
    return signature.name();
  }

  public boolean isAggregate() {
    return accumulator != null;
  }

  /** Calls a function. A JTS geometry that it makes is one that the default rules read rightly. */
  public @Nullable Object call(@Nullable Object[] values) {
    if (!takesNulls) {
      for (Object value : values) {
        if (value == null) {
          return null;
        }
      }
    }
    Object result = requireNonNull(body).apply(new Arguments(values));
    return result instanceof Geometry geometry ? Geography.of(geometry) : result;
  }

  public Accumulator start() {
    return requireNonNull(accumulator).get();
  }
}
