package dev.terrella.query.plan;

import dev.terrella.query.access.Passing;
import dev.terrella.query.condition.Evaluator;
import dev.terrella.query.condition.Term;
import dev.terrella.query.condition.Terms;
import dev.terrella.query.question.Way;
import dev.terrella.query.table.Hits;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One way to the features that meet a condition.
 *
 * @param name what a plan calls it
 * @param candidates an estimate of the features that it yields
 * @param nanos an estimate of its cost
 * @param rest what each candidate must still be tested for
 * @param filters those of a search of the R-tree, which no other path has
 * @param opener yields the candidates of any other path
 */
public record AccessPath(
    Way way,
    String name,
    long candidates,
    double nanos,
    Term rest,
    @Nullable Planner filters,
    @Nullable Supplier<Hits> opener) {

  /** Returns the features that meet the condition. */
  public Hits open(Evaluator evaluator, @Nullable Observer observer) {
    if (filters != null) {
      return new Search(filters, evaluator.testUnlessTrue(rest), observer);
    }
    return Passing.of(Objects.requireNonNull(opener).get(), test(evaluator, rest, observer));
  }

  /** Returns the test of a record, which tells an observer whether it came to the shape. */
  public static @Nullable LongPredicate test(
      Evaluator evaluator, Term condition, @Nullable Observer observer) {
    if (observer == null) {
      return evaluator.testUnlessTrue(condition);
    }
    Map<Boolean, List<Term>> parts =
        Terms.conjuncts(condition).stream()
            .collect(Collectors.partitioningBy(Evaluator::needsShape));
    List<Term> dear = parts.getOrDefault(true, List.of());
    LongPredicate cheapTest = evaluator.test(Terms.all(parts.getOrDefault(false, List.of())));
    LongPredicate dearTest = evaluator.test(Terms.all(dear));
    return record -> {
      boolean wanted = cheapTest.test(record);
      boolean accepted = wanted && dearTest.test(record);
      observer.settled(record, wanted && !dear.isEmpty(), accepted);
      return accepted;
    };
  }
}
