package dev.terrella.formats.cql2;

import dev.terrella.Condition;
import dev.terrella.Expression;
import java.time.LocalDate;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An expression with the types that it may have, so that a test which no feature could pass is
 * refused, and does not find nothing in silence.
 *
 * @param wording what a message calls it
 * @param literal its text, if it is a string in the filter
 */
record Operand(
    int at, Expression expression, Set<Sort> types, String wording, @Nullable String literal) {
  static final Set<Sort> ANY = Set.of(Sort.values());

  static Operand of(int at, Expression expression, Sort type) {
    return new Operand(at, expression, Set.of(type), "this", null);
  }

  /** Tells whether it may be of a type. Text may spell a time. */
  boolean mayBe(Sort type) {
    return types.contains(type)
        || (type == Sort.TIME
            && types.contains(Sort.TEXT)
            && (literal == null || expression.before(LocalDate.MAX).equals(Condition.ALWAYS)));
  }

  Expression as(Sort type) {
    if (!mayBe(type)) {
      throw new Mistake(at, describe() + ", not " + type.wording);
    }
    return expression;
  }

  /** Returns what to compare another with, and throws if the two can never be compared. */
  Expression against(Operand other) {
    if (literal != null && other.types.contains(Sort.UUID) && !other.types.contains(Sort.TEXT)) {
      if (literal.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){4}\\p{XDigit}{8}")) {
        return Expression.of(UUID.fromString(literal));
      }
    } else if (other.literal != null && types.contains(Sort.UUID)) {
      // The other says whether it spells one.
      return expression;
    }
    if (types.stream().noneMatch(other::mayBe) && other.types.stream().noneMatch(this::mayBe)) {
      throw new Mistake(Math.max(at, other.at), describe() + ", but " + other.describe());
    }
    return expression;
  }

  private String describe() {
    return wording
        + " is "
        + types.stream().sorted().map(type -> type.wording).collect(Collectors.joining(" or "));
  }
}
