package dev.terrella.spark.join;

import dev.terrella.Distance;
import dev.terrella.Earth;
import dev.terrella.FeatureId;
import dev.terrella.GlobeBox;
import dev.terrella.Layer;
import dev.terrella.Nearest;
import dev.terrella.Neighbour;
import dev.terrella.Window;
import dev.terrella.spark.bridge.Pull;
import dev.terrella.spark.place.Item;
import dev.terrella.spark.place.Sample;
import dev.terrella.spark.value.Shapes;
import dev.terrella.sql.value.Geography;
import java.util.List;
import org.apache.spark.SparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.jspecify.annotations.Nullable;

/**
 * Bounds how far a probe's nearest partners are: no farther than as many of the sampled ones, of
 * each of which a point is broadcast.
 */
final class NearestReach implements Reach {
  /** These cover the errors of two distances, and of a point that is computed on a shape. */
  private static final double SLACK_SHARE = 1 + 1e-5;

  private static final double SLACK_METRES = 1;

  private final Broadcast<SharedIndex> samples;
  private final int wanted;
  private final Earth earth;
  private transient @Nullable Layer layer;

  private NearestReach(Broadcast<SharedIndex> samples, int wanted, Earth earth) {
    this.samples = samples;
    this.wanted = wanted;
    this.earth = earth;
  }

  static Reach of(Question question, List<Sample> partners, SparkContext spark) {
    UnsafeRow nothing = UnsafeRow.createFromByteArray(0, 0);
    Pull<Item> points =
        Pull.of(partners.iterator())
            .map(
                sample ->
                    Double.isNaN(sample.lon)
                        ? null
                        : new Item(
                            Shapes.wkb(Geography.of(Window.point(sample.lon, sample.lat))),
                            0,
                            nothing,
                            0,
                            new int[0]));
    return new NearestReach(
        SharedIndex.broadcast(spark, points, 0), question.nearest(), question.asked().earth());
  }

  @Override
  public double gap(Item item, Window window) {
    if (layer == null) {
      layer = samples.value().borrow().layer;
    }
    List<Neighbour<FeatureId>> nearest =
        layer.ids(Nearest.to(window).on(earth).limit(wanted)).toList();
    return nearest.size() < wanted
        ? Double.POSITIVE_INFINITY
        : GlobeBox.gapOf(
            Distance.ofMetres(nearest.get(wanted - 1).metres() * SLACK_SHARE + SLACK_METRES)
                .on(earth));
  }
}
