package dev.terrella.spark.bridge;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Values one at a time. As with Spark's rows, the next may overwrite the last. */
public interface Pull<T> {
  /** Returns null at the end, and from then on. */
  @Nullable T next();

  static <T> Pull<T> of(Iterator<T> values) {
    return () -> values.hasNext() ? values.next() : null;
  }

  static <T> Pull<T> of(scala.collection.Iterator<T> values) {
    return () -> values.hasNext() ? values.next() : null;
  }

  static <T> Pull<T> only(T value) {
    return of(List.of(value).iterator());
  }

  /** Leaves out the values that become null. */
  default <U> Pull<U> map(Function<T, @Nullable U> change) {
    return () -> {
      for (T value = next(); value != null; value = next()) {
        U changed = change.apply(value);
        if (changed != null) {
          return changed;
        }
      }
      return null;
    };
  }

  default <U> Pull<U> flatMap(Function<T, Pull<U>> expand) {
    Pull<Pull<U>> runs = map(expand);
    return new Pull<>() {
      private @Nullable Pull<U> run = () -> null;

      @Override
      public @Nullable U next() {
        for (; run != null; run = runs.next()) {
          U value = run.next();
          if (value != null) {
            return value;
          }
        }
        return null;
      }
    };
  }

  default scala.collection.Iterator<T> toScala() {
    return new scala.collection.AbstractIterator<T>() {
      private @Nullable T ahead;

      @Override
      public boolean hasNext() {
        if (ahead == null) {
          ahead = Pull.this.next();
        }
        return ahead != null;
      }

      @Override
      public T next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        T value = requireNonNull(ahead);
        ahead = null;
        return value;
      }
    };
  }
}
