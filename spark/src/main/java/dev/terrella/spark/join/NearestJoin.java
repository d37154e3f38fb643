package dev.terrella.spark.join;

import dev.terrella.spark.bridge.Case;
import dev.terrella.spark.bridge.Conjuncts;
import dev.terrella.spark.bridge.Scala;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.catalyst.analysis.EliminateSubqueryAliases;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.optimizer.EliminateResolvedHint$;
import org.apache.spark.sql.catalyst.plans.JoinType;
import org.apache.spark.sql.catalyst.plans.NearestByDistance$;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.JoinHint;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.NearestByJoin;
import org.apache.spark.sql.catalyst.rules.Rule;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;

/** Spark's NEAREST BY join, where it ranks by the distance between two shapes. */
public final class NearestJoin extends LogicalPlan implements Case {
  private final LogicalPlan left;
  private final LogicalPlan right;
  final JoinType joinType;
  final Expression distance;
  final int partners;
  final JoinHint hint;

  public NearestJoin(
      LogicalPlan left,
      LogicalPlan right,
      JoinType joinType,
      Expression distance,
      int partners,
      JoinHint hint) {
    this.left = left;
    this.right = right;
    this.joinType = joinType;
    this.distance = distance;
    this.partners = partners;
    this.hint = hint;
  }

  /**
   * Returns a rule for before the optimizer, whose first step makes a cross product of such a join.
   */
  public static Rule<LogicalPlan> claim() {
    return rule(plan -> plan.transformUpWithSubqueries(Scala.rewriting(NearestJoin::claimed)));
  }

  /**
   * Returns a rule that filters the left side before the join. To filter the right would change it.
   */
  public static Rule<LogicalPlan> filterFirst() {
    return rule(plan -> plan.transformDown(Scala.rewriting(NearestJoin::filtered)));
  }

  private static Rule<LogicalPlan> rule(UnaryOperator<LogicalPlan> rewrite) {
    return new Rule<LogicalPlan>() {
      @Override
      public LogicalPlan apply(LogicalPlan plan) {
        return rewrite.apply(plan);
      }
    };
  }

  private static LogicalPlan claimed(LogicalPlan plan) {
    if (!(plan instanceof NearestByJoin join && join.direction() instanceof NearestByDistance$)
        || Question.nearest(
                join.rankingExpression(),
                join.numResults(),
                join.left().outputSet(),
                join.right().outputSet())
            == null) {
      return plan;
    }
    var right =
        EliminateResolvedHint$.MODULE$.extractHintsFromPlan(
            EliminateSubqueryAliases.apply(join.right()));
    JoinHint hint = new JoinHint(Option.empty(), right._2().headOption());
    return new NearestJoin(
        join.left(),
        right._1(),
        join.joinType(),
        join.rankingExpression(),
        join.numResults(),
        hint);
  }

  private static LogicalPlan filtered(LogicalPlan plan) {
    if (!(plan instanceof Filter filter
        && filter.child() instanceof NearestJoin join
        && filter.condition().deterministic())) {
      return plan;
    }
    List<Expression> after = Conjuncts.of(filter.condition());
    List<Expression> before =
        after.stream().filter(part -> part.references().subsetOf(join.left.outputSet())).toList();
    after.removeAll(before);
    return before.isEmpty()
        ? plan
        : Conjuncts.filter(after, join.with(Conjuncts.filter(before, join.left), join.right));
  }

  private NearestJoin with(LogicalPlan newLeft, LogicalPlan newRight) {
    return new NearestJoin(newLeft, newRight, joinType, distance, partners, hint);
  }

  @Override
  public Seq<Attribute> output() {
    return Scala.seq(
        Pass.nullable(Scala.concat(Scala.list(left.output()), Scala.list(right.output()))));
  }

  @Override
  public Seq<LogicalPlan> children() {
    return Scala.seq(List.of(left, right));
  }

  @Override
  public LogicalPlan withNewChildrenInternal(IndexedSeq<LogicalPlan> others) {
    return with(others.head(), others.last());
  }

  @Override
  public List<Object> arguments() {
    return List.of(left, right, joinType, distance, partners, hint);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return sameCase(other);
  }

  @Override
  public int hashCode() {
    return arguments().hashCode();
  }
}
