package dev.terrella.spark.read;

import dev.terrella.spark.bridge.Conjuncts;
import dev.terrella.spark.bridge.Scala;
import dev.terrella.spark.folder.Field;
import dev.terrella.spark.function.Asked;
import dev.terrella.spark.function.ShapeCall;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.rules.Rule;
import org.apache.spark.sql.execution.datasources.v2.DataSourceV2Relation;
import org.jspecify.annotations.Nullable;

/**
 * Moves relations to constant shapes into a scan, as Spark offers a source none of our functions.
 */
public final class WindowPushDown extends Rule<LogicalPlan> {
  @Override
  public LogicalPlan apply(LogicalPlan plan) {
    return plan.transformDown(Scala.rewriting(WindowPushDown::pushed));
  }

  private static LogicalPlan pushed(LogicalPlan plan) {
    if (!(plan instanceof Filter filter
        && filter.child() instanceof DataSourceV2Relation scan
        && scan.table() instanceof LayerTable table)) {
      return plan;
    }
    List<Asked> windows = new ArrayList<>();
    List<Expression> rest = new ArrayList<>();
    for (Expression part : Conjuncts.of(filter.condition())) {
      Asked window = windowOf(Asked.of(part));
      if (window != null) {
        windows.add(window);
      }
      if (window == null || !window.exact()) {
        rest.add(part);
      }
    }
    return windows.isEmpty()
        ? plan
        : Conjuncts.filter(
            rest,
            scan.copy(
                table.with(windows),
                scan.output(),
                scan.catalog(),
                scan.identifier(),
                scan.options(),
                scan.timeTravelSpec()));
  }

  private static @Nullable Asked windowOf(@Nullable Asked given) {
    if (given == null) {
      return null;
    }
    Asked asked = ShapeCall.isConstant(given.first()) ? given.converse() : given;
    return asked.first() instanceof Attribute column
            && column.name().equals(Field.SHAPE)
            && ShapeCall.isConstant(asked.second())
            && ShapeCall.isConstant(asked.metres())
            && WindowTest.of(asked) != null
        ? asked
        : null;
  }
}
