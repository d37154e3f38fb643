package dev.terrella.query.condition;

import dev.terrella.query.condition.Term.Call;
import dev.terrella.query.condition.Term.Constant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Builds terms in one normal form, so that the planner meets few shapes of tree: constants are
 * folded and stand on the right, chains of AND and of OR are flat, and NOT stands only on what has
 * no opposite. Each rule holds in three-valued logic.
 */
public final class Terms {
  /** The deepest tree, which keeps every walk of one well within a thread's stack. */
  public static final int MAX_DEPTH = 200;

  /** The most terms in a tree. A list of constants is one. */
  public static final int MAX_SIZE = 100_000;

  private Terms() {}

  /**
   * Applies an operator.
   *
   * @throws IllegalArgumentException if the tree would be too deep or too large
   */
  public static Term call(Operator operator, List<Term> operands) {
    if (operator == Operator.AND || operator == Operator.OR) {
      return join(operator, operands);
    } else if (operator == Operator.NOT) {
      return not(operands.get(0));
    } else if (operator.compares() && operands.get(0) instanceof Constant) {
      return folded(operator.mirrored(), List.of(operands.get(1), operands.get(0)));
    }
    return folded(operator, operands);
  }

  public static Term and(Term one, Term other) {
    return join(Operator.AND, List.of(one, other));
  }

  public static Term all(List<Term> terms) {
    return join(Operator.AND, terms);
  }

  public static Term not(Term term) {
    if (term instanceof Call call) {
      Operator operator = call.operator();
      if (operator == Operator.NOT) {
        return call.first();
      } else if (operator.compares()) {
        return folded(operator.negated(), call.operands());
      } else if (operator == Operator.AND || operator == Operator.OR) {
        List<Term> opposites = call.operands().stream().map(Terms::not).toList();
        return join(operator == Operator.AND ? Operator.OR : Operator.AND, opposites);
      }
    }
    return folded(Operator.NOT, List.of(term));
  }

  /** Returns the terms that must all be true for this one to be. */
  public static List<Term> conjuncts(Term term) {
    return parts(Operator.AND, term);
  }

  /** Returns the terms of which one must be true for this one to be. */
  public static List<Term> disjuncts(Term term) {
    return parts(Operator.OR, term);
  }

  /** Returns the properties that a term reads, and the id if it reads that. */
  public static Set<Term> keys(Term term) {
    Set<Term> keys = new LinkedHashSet<>();
    addKeys(term, keys);
    return keys;
  }

  private static void addKeys(Term term, Set<Term> keys) {
    if (term instanceof Call call) {
      for (Term operand : call.operands()) {
        addKeys(operand, keys);
      }
    } else if (term instanceof Term.Holds holds) {
      keys.add(new Term.Property(holds.property()));
    } else if (term instanceof Term.Property || term == Term.Own.ID) {
      keys.add(term);
    }
  }

  public static boolean isTrue(Term term) {
    return is(term, true);
  }

  private static boolean is(Term term, Boolean truth) {
    return term instanceof Constant constant && truth.equals(constant.value());
  }

  private static List<Term> parts(Operator operator, Term term) {
    if (term instanceof Call call && call.operator() == operator) {
      return call.operands();
    }
    return is(term, operator == Operator.AND) ? List.of() : List.of(term);
  }

  private static Term join(Operator operator, List<Term> operands) {
    boolean decisive = operator == Operator.OR;
    List<Term> flat = new ArrayList<>();
    for (Term operand : operands) {
      if (is(operand, decisive)) {
        return operand;
      }
      flat.addAll(parts(operator, operand));
    }
    return flat.size() == 1 ? flat.get(0) : folded(operator, flat);
  }

  private static Term folded(Operator operator, List<Term> operands) {
    @Nullable Object[] constants = new Object[operands.size()];
    boolean constant = true;
    int depth = 0;
    long size = 1;
    for (int i = 0; i < constants.length; i++) {
      Term operand = operands.get(i);
      if (operand instanceof Constant known) {
        constants[i] = known.value();
      } else {
        constant = false;
      }
      depth = Math.max(depth, operand instanceof Call call ? call.depth() : 0);
      size += operand instanceof Call call ? call.size() : 1;
    }
    if (constant) {
      return new Constant(operator.apply(constants));
    } else if (depth >= MAX_DEPTH) {
      throw new IllegalArgumentException(
          "the condition nests deeper than the limit of " + MAX_DEPTH);
    } else if (size > MAX_SIZE) {
      throw new IllegalArgumentException(
          "the condition is over the limit of " + MAX_SIZE + " terms");
    }
    return new Call(operator, List.copyOf(operands), depth + 1, (int) size);
  }
}
