package dev.terrella.read;

import dev.terrella.Counted;
import dev.terrella.Match;
import dev.terrella.Pair;
import dev.terrella.query.join.PairSearch;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the rows of a join are given as. */
public abstract class JoinResults<T, R> {
  final Projection<T> projection;

  private JoinResults(Projection<T> projection) {
    this.projection = projection;
  }

  abstract R of(T first, @Nullable T second, PairSearch.Row row);

  public static <T> JoinResults<T, Pair<T>> pairs(Projection<T> projection) {
    return new JoinResults<>(projection) {
      @Override
      Pair<T> of(T first, @Nullable T second, PairSearch.Row row) {
        return new Pair<>(first, Objects.requireNonNull(second));
      }
    };
  }

  public static <T> JoinResults<T, Match<T>> matches(Projection<T> projection) {
    return new JoinResults<>(projection) {
      @Override
      Match<T> of(T first, @Nullable T second, PairSearch.Row row) {
        return new Match<>(first, second, row.metres());
      }
    };
  }

  public static <T> JoinResults<T, Counted<T>> counts(Projection<T> projection) {
    return new JoinResults<>(projection) {
      @Override
      Counted<T> of(T first, @Nullable T second, PairSearch.Row row) {
        return new Counted<>(first, row.partners());
      }
    };
  }
}
