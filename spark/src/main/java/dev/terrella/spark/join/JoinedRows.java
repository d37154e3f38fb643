package dev.terrella.spark.join;

import dev.terrella.spark.bridge.Pull;
import dev.terrella.spark.bridge.Rdds;
import dev.terrella.spark.bridge.Scala;
import dev.terrella.spark.place.Item;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.JoinedRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.execution.metric.SQLMetric;
import org.jspecify.annotations.Nullable;

/**
 * Makes the join's rows of settled findings.
 *
 * @param flag the column that tells whether a probe has a partner, if the join has one
 */
record JoinedRows(Pass pass, @Nullable Attribute flag, List<Attribute> output, SQLMetric rows)
    implements Rdds.Task<Finding, InternalRow> {
  @Override
  public Pull<InternalRow> run(int partition, Pull<Finding> findings) {
    List<Attribute> beside = flag != null ? List.of(flag) : Pass.nullable(pass.partnerColumns());
    UnsafeProjection projection =
        UnsafeProjection.create(
            Scala.<Expression>seq(output), Scala.seq(Scala.concat(pass.probeColumns(), beside)));
    JoinedRow joined = new JoinedRow();
    InternalRow nobody = new GenericInternalRow(beside.size());
    return findings.map(
        finding -> {
          rows.add(1);
          if (flag != null) {
            nobody.setBoolean(0, finding.matched());
          }
          Item partner = finding.partner();
          return projection.apply(
              joined.apply(finding.probe(), partner == null ? nobody : partner.row));
        });
  }
}
