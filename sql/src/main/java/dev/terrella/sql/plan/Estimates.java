package dev.terrella.sql.plan;

import dev.terrella.sql.calcite.LayerTable;
import dev.terrella.sql.pushed.Spatial;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.table.Table;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.calcite.rel.RelNode;
import org.apache.calcite.rel.core.Aggregate;
import org.apache.calcite.rel.core.RepeatUnion;
import org.apache.calcite.rel.core.SetOp;
import org.apache.calcite.rel.core.TableScan;
import org.apache.calcite.rel.core.Uncollect;
import org.apache.calcite.rel.core.Values;
import org.apache.calcite.rex.RexLiteral;
import org.jspecify.annotations.Nullable;

/** Rough numbers of rows. They choose the order of joins, and never an answer. */
final class Estimates {
  static final double MANY = 1000;

  private Estimates() {}

  /** Returns the table that a part of a query is, if it is just one. */
  static @Nullable Table tableOf(RelNode rel) {
    LayerTable layer =
        rel instanceof TableScan scan ? scan.getTable().unwrap(LayerTable.class) : null;
    return layer == null ? null : layer.table;
  }

  static double rows(RelNode rel) {
    Table table = tableOf(rel);
    if (table != null) {
      return Math.max(1, table.size());
    } else if (rel instanceof Values values) {
      return Math.max(1, values.getTuples().size());
    } else if (rel.getInputs().isEmpty()
        || rel instanceof Uncollect
        || rel instanceof RepeatUnion) {
      return MANY / 10;
    }
    DoubleSummaryStatistics inputs =
        rel.getInputs().stream().mapToDouble(Estimates::rows).summaryStatistics();
    if (rel instanceof Aggregate aggregate) {
      return aggregate.getGroupCount() == 0 ? 1 : Math.max(1, inputs.getMax() / 10);
    } else if (rel instanceof org.apache.calcite.rel.core.Sort sort && sort.fetch != null) {
      return Math.min(
          inputs.getMax(),
          sort.fetch instanceof RexLiteral limit
              ? RexLiteral.numberValue(limit).doubleValue()
              : MANY / 10);
    }
    return rel instanceof org.apache.calcite.rel.core.Filter
        ? Math.max(1, inputs.getMax() / 10)
        : rel instanceof SetOp ? inputs.getSum() : inputs.getMax();
  }

  /** Returns how many rows pass some conditions. */
  static double rows(RelNode rel, List<Expr> conditions) {
    double rows = rows(rel);
    for (Expr condition : conditions) {
      boolean byId =
          tableOf(rel) != null
              && condition.calls("=")
              && condition.columns().equals(Request.range(0, 1));
      rows =
          byId
              ? 1
              : rows
                  * (condition.calls("=")
                          || condition.calls("in")
                          || Spatial.relation(condition) != null
                      ? 0.02
                      : 0.3);
    }
    return Math.max(1, rows);
  }
}
