package dev.terrella.query.access;

import dev.terrella.query.condition.Evaluator;
import dev.terrella.query.condition.Operator;
import dev.terrella.query.condition.Term;
import dev.terrella.query.condition.Terms;
import dev.terrella.query.table.Hit;
import dev.terrella.query.table.Hits;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The features of the sides of an OR, each once. It remembers those that it has given, and when
 * they grow too many for that, it tests each new one against the earlier sides.
 */
public final class Union implements Hits {
  /** These take about 12 MB. */
  private static final int MOST_REMEMBERED = 200_000;

  private final List<Term> sides;
  private final IntFunction<Hits> opener;
  private final Evaluator evaluator;
  private final Set<Long> given = new HashSet<>();
  private int side;
  private Hits current;

  /** True of what the earlier sides gave, once that is no longer all remembered. */
  private @Nullable LongPredicate earlier;

  /** Takes the sides, and a way to open the features of each by its index. */
  public Union(List<Term> sides, IntFunction<Hits> opener, Evaluator evaluator) {
    this.sides = sides;
    this.opener = opener;
    this.evaluator = evaluator;
    current = opener.apply(0);
  }

  @Override
  public boolean next() {
    while (true) {
      while (current.next()) {
        if (isNew(current.record())) {
          return true;
        }
      }
      if (side + 1 == sides.size()) {
        return false;
      }
      current = opener.apply(++side);
      if (given.size() == MOST_REMEMBERED) {
        earlier = evaluator.test(Terms.call(Operator.OR, sides.subList(0, side)));
      }
    }
  }

  private boolean isNew(long record) {
    if (earlier != null) {
      return !earlier.test(record);
    }
    return given.size() < MOST_REMEMBERED ? given.add(record) : !given.contains(record);
  }

  @Override
  public long record() {
    return current.record();
  }

  @Override
  public Hit hit() {
    return current.hit();
  }
}
