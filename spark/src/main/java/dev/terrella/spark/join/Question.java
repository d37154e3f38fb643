package dev.terrella.spark.join;

import dev.terrella.spark.bridge.Conjuncts;
import dev.terrella.spark.function.Asked;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.AttributeSet;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.jspecify.annotations.Nullable;

/**
 * What makes a row of the indexed side a probe's partner.
 *
 * @param asked its first shape is the indexed one
 * @param indexedDistance whether the indexed rows give the distance. A probe then asks for the
 *     greatest of those, and the rest of the condition decides.
 * @param rest what each pair must still pass
 * @param nearest how many of the nearest are wanted, or 0 for all that are in the relation
 */
record Question(Asked asked, boolean indexedDistance, @Nullable Expression rest, int nearest)
    implements Serializable {
  /** Returns null if no part of a condition is a relation between the two sides. */
  static @Nullable Question related(
      Expression condition, AttributeSet probe, AttributeSet indexed) {
    List<Expression> parts = Conjuncts.of(condition);
    Question unlimited = null;
    for (Expression part : parts) {
      Asked found = between(Asked.of(part), probe, indexed);
      if (found == null) {
        continue;
      }
      Asked asked = found.throughWkb();
      boolean indexedDistance = !asked.metres().references().subsetOf(probe);
      if (indexedDistance && !asked.metres().references().subsetOf(indexed)) {
        continue;
      }
      List<Expression> rest = new ArrayList<>(parts);
      if (asked.exact() && !indexedDistance) {
        rest.remove(part);
      }
      Question question = new Question(asked, indexedDistance, Conjuncts.all(rest), 0);
      if (Double.isFinite(asked.gap(0))) {
        return question;
      }
      unlimited = question;
    }
    return unlimited;
  }

  /** Returns null if the expression is no distance between the two sides. */
  static @Nullable Question nearest(
      Expression distance, int partners, AttributeSet probe, AttributeSet indexed) {
    Asked asked = between(Asked.measuredBy(distance), probe, indexed);
    return asked == null ? null : new Question(asked, false, null, partners);
  }

  private static @Nullable Asked between(
      @Nullable Asked given, AttributeSet probe, AttributeSet indexed) {
    if (given == null) {
      return null;
    }
    Asked asked = isOf(given.first(), indexed) ? given : given.converse();
    return isOf(asked.first(), indexed) && isOf(asked.second(), probe) ? asked : null;
  }

  private static boolean isOf(Expression shape, AttributeSet side) {
    return shape.references().nonEmpty() && shape.references().subsetOf(side);
  }
}
