package dev.terrella.spark.join;

import dev.terrella.spark.bridge.Scala;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.AttributeSet;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.planning.ExtractEquiJoinKeys;
import org.apache.spark.sql.catalyst.plans.FullOuter$;
import org.apache.spark.sql.catalyst.plans.InnerLike;
import org.apache.spark.sql.catalyst.plans.JoinType;
import org.apache.spark.sql.catalyst.plans.RightOuter$;
import org.apache.spark.sql.catalyst.plans.logical.BROADCAST$;
import org.apache.spark.sql.catalyst.plans.logical.HintInfo;
import org.apache.spark.sql.catalyst.plans.logical.Join;
import org.apache.spark.sql.catalyst.plans.logical.JoinHint;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.Project;
import org.apache.spark.sql.catalyst.plans.logical.SHUFFLE_REPLICATE_NL$;
import org.apache.spark.sql.execution.ProjectExec;
import org.apache.spark.sql.execution.SparkPlan;
import org.apache.spark.sql.execution.SparkStrategy;
import org.apache.spark.util.Utils;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.collection.immutable.Seq;

/** Takes the joins that have a spatial condition, and chooses which side to index and how. */
public final class JoinPlanner extends SparkStrategy {
  private static final String BROADCAST_BYTES = "spark.terrella.join.broadcastBytes";

  private final SparkSession session;

  public JoinPlanner(SparkSession session) {
    this.session = session;
  }

  /** Under a projection, a join gives only the columns that are used: seldom a large shape. */
  @Override
  public Seq<SparkPlan> apply(LogicalPlan plan) {
    SparkPlan planned;
    if (plan instanceof Project project) {
      SparkPlan join = join(project.child(), project.references());
      planned = join == null ? null : new ProjectExec(project.projectList(), join);
    } else {
      planned = join(plan, plan.outputSet());
    }
    return Scala.seq(planned == null ? List.<SparkPlan>of() : List.of(planned));
  }

  private @Nullable SparkPlan join(LogicalPlan plan, AttributeSet used) {
    if (plan instanceof NearestJoin join) {
      return planned(plan, used, join.joinType, join.distance, join.partners, join.hint);
    }
    return plan instanceof Join join && isSpatial(join) && !isLeftToSpark(join)
        ? planned(plan, used, join.joinType(), join.condition().get(), 0, join.hint())
        : null;
  }

  private static boolean isSpatial(Join join) {
    return join.condition().isDefined()
        && join.condition().get().deterministic()
        && Question.related(
                join.condition().get(), join.left().outputSet(), join.right().outputSet())
            != null
        && Keep.of(join.joinType()) != null;
  }

  private static boolean isLeftToSpark(Join join) {
    List<Object> hints =
        Stream.of(strategy(join.hint().leftHint()), strategy(join.hint().rightHint()))
            .filter(Objects::nonNull)
            .toList();
    boolean shuffled = hints.stream().anyMatch(hint -> !(hint instanceof BROADCAST$));
    return (join.left().isStreaming() && join.right().isStreaming())
        || hints.contains(SHUFFLE_REPLICATE_NL$.MODULE$)
        || (shuffled && ExtractEquiJoinKeys.unapply(join).isDefined());
  }

  private static @Nullable Object strategy(Option<HintInfo> hint) {
    return hint.isDefined() && hint.get().strategy().isDefined()
        ? hint.get().strategy().get()
        : null;
  }

  private SparkPlan planned(
      LogicalPlan join,
      AttributeSet used,
      JoinType type,
      Expression condition,
      int nearest,
      JoinHint hint) {
    LogicalPlan left = join.children().head();
    LogicalPlan right = join.children().last();
    Object leftHint = strategy(hint.leftHint());
    Object rightHint = strategy(hint.rightHint());
    boolean hinted = leftHint != null || rightHint != null;
    boolean smallLeft = hinted ? leftHint instanceof BROADCAST$ : isSmall(left);
    boolean smallRight = hinted ? rightHint instanceof BROADCAST$ : isSmall(right);
    // A side whose rows are kept without partners must probe.
    boolean indexLeft =
        (nearest == 0 && type instanceof InnerLike)
            ? (smallLeft != smallRight ? smallLeft : bytes(left) < bytes(right))
            : type instanceof RightOuter$;
    List<Indexing> passes =
        new ArrayList<>(List.of(Indexing.of(indexLeft, indexLeft ? smallLeft : smallRight)));
    if (type instanceof FullOuter$) {
      passes.add(Indexing.of(true, smallLeft));
    }
    List<Attribute> output = Scala.list(join.output()).stream().filter(used::contains).toList();
    return new SpatialJoinExec(
        Scala.seq(passes),
        type,
        condition,
        nearest,
        Scala.seq(output),
        planLater(left),
        planLater(right));
  }

  private boolean isSmall(LogicalPlan side) {
    return !session.conf().get("spark.sql.autoBroadcastJoinThreshold").startsWith("-")
        && bytes(side) < Utils.byteStringAsBytes(session.conf().get(BROADCAST_BYTES, "32m"));
  }

  private static double bytes(LogicalPlan side) {
    return side.stats().sizeInBytes().doubleValue();
  }
}
