package dev.terrella.sql.run;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows that are worked out as they are asked for. A row must not be changed. */
public interface Rows extends AutoCloseable {
  Rows NONE = () -> null;

  /** Returns the next row, or null at the end. */
  @Nullable Object @Nullable [] next();

  /** Frees what the engine holds for them. May be called again. */
  @Override
  default void close() {}

  /** Goes through rows in memory, and stops if the run is cancelled. */
  static Rows of(Iterator<@Nullable Object[]> rows, Run run) {
    return () -> {
      run.check();
      return rows.hasNext() ? rows.next() : null;
    };
  }

  /** Turns a stream of the engine's into rows, leaving out those for which there is none. */
  static <T> Rows of(Stream<T> stream, Function<T, @Nullable Object @Nullable []> row) {
    Iterator<T> items = stream.iterator();
    return new Rows() {
      @Override
      public @Nullable Object @Nullable [] next() {
        @Nullable Object[] next = null;
        while (next == null && items.hasNext()) {
          next = row.apply(items.next());
        }
        return next;
      }

      @Override
      public void close() {
        stream.close();
      }
    };
  }

  /** Returns rows that close something with them. */
  static Rows closing(Runnable close, Rows rows) {
    return new Rows() {
      @Override
      public @Nullable Object @Nullable [] next() {
        return rows.next();
      }

      @Override
      public void close() {
        close.run();
      }
    };
  }

  /** Changes each row, and leaves out those that become null. */
  default Rows map(Function<@Nullable Object[], @Nullable Object @Nullable []> change) {
    Rows source = this;
    return new Rows() {
      @Override
      public @Nullable Object @Nullable [] next() {
        for (@Nullable Object[] row = source.next(); row != null; row = source.next()) {
          @Nullable Object[] changed = change.apply(row);
          if (changed != null) {
            return changed;
          }
        }
        return null;
      }

      @Override
      public void close() {
        source.close();
      }
    };
  }

  /** Gives every row to an action, and closes. */
  default void drain(Consumer<@Nullable Object[]> action) {
    try (Rows rows = this) {
      for (@Nullable Object[] row = rows.next(); row != null; row = rows.next()) {
        action.accept(row);
      }
    }
  }

  default List<@Nullable Object[]> toList() {
    List<@Nullable Object[]> all = new ArrayList<>();
    drain(all::add);
    return all;
  }
}
