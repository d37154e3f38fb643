package dev.terrella.spark.join;

import static java.util.Objects.requireNonNull;

import dev.terrella.spark.bridge.Case;
import dev.terrella.spark.bridge.Rdds;
import dev.terrella.spark.bridge.Scala;
import dev.terrella.spark.function.Asked;
import dev.terrella.spark.place.Item;
import dev.terrella.spark.place.Items;
import java.util.List;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.AttributeSet;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.plans.ExistenceJoin;
import org.apache.spark.sql.catalyst.plans.JoinType;
import org.apache.spark.sql.execution.SparkPlan;
import org.apache.spark.sql.execution.metric.SQLMetric;
import org.apache.spark.sql.execution.metric.SQLMetrics;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;

/** A spatial join in a physical plan. */
public final class SpatialJoinExec extends SparkPlan implements Case {
  private static final String PARTITIONS = "spark.terrella.join.partitions";
  private static final String ROWS = "numOutputRows";

  private final Seq<Indexing> passes;
  private final JoinType joinType;
  private final Expression condition;
  private final int nearest;
  private final Seq<Attribute> output;
  private final SparkPlan left;
  private final SparkPlan right;
  private scala.collection.immutable.@Nullable Map<String, SQLMetric> metrics;

  /**
   * Makes a join.
   *
   * @param passes one, and for a full join another that finds the right rows with no partner
   * @param condition or the distance, if the nearest are wanted
   * @param nearest how many of those, or 0
   */
  public SpatialJoinExec(
      Seq<Indexing> passes,
      JoinType joinType,
      Expression condition,
      int nearest,
      Seq<Attribute> output,
      SparkPlan left,
      SparkPlan right) {
    this.passes = passes;
    this.joinType = joinType;
    this.condition = condition;
    this.nearest = nearest;
    this.output = output;
    this.left = left;
    this.right = right;
  }

  @Override
  public RDD<InternalRow> doExecute() {
    RDD<InternalRow> rows = run(passes.head(), requireNonNull(Keep.of(joinType)));
    return passes.size() == 1 ? rows : rows.union(run(passes.last(), Keep.IF_UNMATCHED));
  }

  private RDD<InternalRow> run(Indexing indexing, Keep keep) {
    SparkPlan probe = indexing.isLeft() ? right : left;
    SparkPlan indexed = indexing.isLeft() ? left : right;
    Question question =
        requireNonNull(
            nearest > 0
                ? Question.nearest(condition, nearest, probe.outputSet(), indexed.outputSet())
                : Question.related(condition, probe.outputSet(), indexed.outputSet()));
    Pass pass = new Pass(question, keep, kept(probe, question), kept(indexed, question));
    Asked asked = question.asked();
    boolean own = question.indexedDistance();
    RDD<Item> probes =
        Items.of(
            probe.execute(),
            Scala.list(probe.output()),
            asked.second(),
            own ? null : asked.metres(),
            pass.probeColumns());
    RDD<Item> partners =
        Items.of(
            indexed.execute(),
            Scala.list(indexed.output()),
            asked.first(),
            own ? asked.metres() : null,
            pass.partnerColumns());
    RDD<Finding> findings =
        indexing.isBroadcast()
            ? BroadcastJoin.run(pass, probes, partners)
            : PartitionedJoin.run(
                pass, probes, partners, Integer.parseInt(conf().getConfString(PARTITIONS, "0")));
    Attribute flag = joinType instanceof ExistenceJoin existence ? existence.exists() : null;
    return Rdds.map(findings, new JoinedRows(pass, flag, Scala.list(output), longMetric(ROWS)));
  }

  private List<Attribute> kept(SparkPlan side, Question question) {
    Expression rest = question.rest();
    return Scala.list(side.output()).stream()
        .filter(
            column ->
                outputSet().contains(column)
                    || (rest != null && rest.references().contains(column)))
        .toList();
  }

  @Override
  public synchronized scala.collection.immutable.Map<String, SQLMetric> metrics() {
    if (metrics == null) {
      metrics =
          new scala.collection.immutable.Map.Map1<>(
              ROWS, SQLMetrics.createMetric(sparkContext(), "number of output rows"));
    }
    return metrics;
  }

  @Override
  public Seq<Attribute> output() {
    return output;
  }

  @Override
  public AttributeSet producedAttributes() {
    return joinType instanceof ExistenceJoin existence
        ? AttributeSet.apply(existence.exists())
        : super.producedAttributes();
  }

  @Override
  public scala.collection.Iterator<Object> stringArgs() {
    return Scala.<Object>seq(
            List.of(
                passes,
                joinType,
                nearest > 0 ? "nearest " + nearest + " by " + condition : condition))
        .iterator();
  }

  @Override
  public Seq<SparkPlan> children() {
    return Scala.seq(List.of(left, right));
  }

  @Override
  public SparkPlan withNewChildrenInternal(IndexedSeq<SparkPlan> others) {
    return new SpatialJoinExec(
        passes, joinType, condition, nearest, output, others.head(), others.last());
  }

  @Override
  public List<Object> arguments() {
    return List.of(passes, joinType, condition, nearest, output, left, right);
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
