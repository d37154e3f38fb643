package dev.terrella.spark;

import dev.terrella.spark.function.ShapeFunctions;
import dev.terrella.spark.join.JoinPlanner;
import dev.terrella.spark.join.NearestJoin;
import dev.terrella.spark.read.WindowPushDown;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.SparkSessionExtensionsProvider;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/**
 * Adds the ST_ functions, spatial joins and the push-down of windows to a session. It need be named
 * in {@code spark.sql.extensions} only where Spark does not look for extensions in the jar.
 */
public final class TerrellaExtensions extends AbstractFunction1<SparkSessionExtensions, BoxedUnit>
    implements SparkSessionExtensionsProvider {
  /** Spark calls this. */
  public TerrellaExtensions() {}

  @Override
  public BoxedUnit apply(SparkSessionExtensions extensions) {
    ShapeFunctions.addTo(extensions);
    extensions.injectPlanNormalizationRule(session -> NearestJoin.claim());
    extensions.injectOptimizerRule(session -> NearestJoin.filterFirst());
    extensions.injectPreCBORule(session -> new WindowPushDown());
    extensions.injectPlannerStrategy(JoinPlanner::new);
    return BoxedUnit.UNIT;
  }
}
