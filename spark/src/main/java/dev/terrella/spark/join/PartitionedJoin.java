package dev.terrella.spark.join;

import dev.terrella.Window;
import dev.terrella.spark.bridge.Pull;
import dev.terrella.spark.bridge.Rdds;
import dev.terrella.spark.bridge.RowSorter;
import dev.terrella.spark.bridge.Scala;
import dev.terrella.spark.bridge.Tasks;
import dev.terrella.spark.function.Asked;
import dev.terrella.spark.place.Cells;
import dev.terrella.spark.place.Item;
import dev.terrella.spark.place.ItemRows;
import dev.terrella.spark.place.Items;
import dev.terrella.spark.place.PairWeights;
import dev.terrella.spark.place.Sample;
import dev.terrella.spark.place.Sampler;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.rdd.RDD;

/**
 * Both sides go to every cell that they can meet a partner in, and each cell's task loads one side
 * into a database. So the ocean is in every task, and each joins it to only its own share of rows.
 */
final class PartitionedJoin {
  private static final int PROBE = 0;
  private static final int PARTNER = 1;
  private static final int[] DROPPED = {};

  private PartitionedJoin() {}

  /** With 0 for the partitions, their number follows from the work and the cores. */
  static RDD<Finding> run(Pass pass, RDD<Item> allProbes, RDD<Item> allPartners, int partitions) {
    RDD<Item> probes = pass.keep().givesAlone(false) ? allProbes : withShapes(allProbes);
    RDD<Item> partners = withShapes(allPartners);
    Question question = pass.question();
    Sampler reaching = new Sampler(new Gaps(question.asked()), false);
    List<Sampler> samplers =
        pass.isNearest()
            ? List.of(Sampler.PLAIN, new Sampler(metres -> 0, true))
            : question.indexedDistance()
                ? List.of(Sampler.PLAIN, reaching)
                : List.of(reaching, Sampler.PLAIN);
    List<List<Sample>> samples = Sampler.run(samplers, List.of(probes, partners), partitions);
    if (!pass.isNearest()) {
      PairWeights.add(samples.get(PROBE), samples.get(PARTNER));
    }
    List<Sample> both = Scala.concat(samples.get(PROBE), samples.get(PARTNER));
    Cells cells =
        partitions > 0
            ? Cells.about(partitions, both)
            : Cells.forCores(probes.context().defaultParallelism(), both);

    Reach probeReach =
        pass.isNearest()
            ? NearestReach.of(question, samples.get(PARTNER), probes.context())
            : new Reach.ByDistance(samplers.get(PROBE).gaps());
    RDD<Item> placedProbes =
        Items.send(
            probes,
            pass.probeColumns().size(),
            cells,
            pass.needsAllCells(),
            routing(cells, PROBE, probeReach));
    RDD<Item> placedPartners =
        Items.send(
            partners,
            pass.partnerColumns().size(),
            cells,
            pass.isNearest(),
            routing(cells, PARTNER, new Reach.ByDistance(samplers.get(PARTNER).gaps())));
    RDD<Finding> findings =
        Rdds.map(
            Rdds.zip(placedProbes, placedPartners),
            (cell, sides) ->
                sides.flatMap(two -> join(pass, two.get(PROBE), two.get(PARTNER), cell)));
    return pass.needsAllCells() && cells.count() > 1 ? Settling.run(pass, findings) : findings;
  }

  private static RDD<Item> withShapes(RDD<Item> all) {
    return Rdds.map(all, (partition, items) -> items.map(item -> item.wkb == null ? null : item));
  }

  private static Items.Routing routing(Cells cells, int side, Reach reach) {
    return item -> {
      Window window = item.window();
      if (window == null) {
        return side == PARTNER ? DROPPED : new int[] {cells.home(Sample.NOWHERE, item.serial)};
      }
      return cells.touching(Sample.boxOf(window), reach.gap(item, window), side, item.serial);
    };
  }

  private static Pull<Finding> join(Pass pass, Pull<Item> probes, Pull<Item> partners, int cell) {
    Path folder = Tasks.scratchFolder();
    double metres =
        Index.write(pass.isNearest() ? inOrderOfTies(pass, partners) : partners, folder);
    Index index = new Index(folder, pass.partnerColumns().size(), metres);
    Tasks.atEnd(index::close);
    return new Probing(pass, probes, index, cell);
  }

  /** The engine gives a tie to the lesser id. */
  private static Pull<Item> inOrderOfTies(Pass pass, Pull<Item> items) {
    RowSorter sorter = new RowSorter(ItemRows.FIELDS, row -> 0, pass.ties());
    ItemRows codec = new ItemRows();
    for (Item item = items.next(); item != null; item = items.next()) {
      sorter.add(codec.write(item));
    }
    return sorter.sorted().map(row -> ItemRows.read(row, pass.partnerColumns().size()));
  }

  /** Remembers the last, as the distance is most often a constant. */
  private static final class Gaps implements Sampler.Gaps {
    private final Asked asked;
    private double lastMetres = Double.NaN;
    private double lastGap;

    Gaps(Asked asked) {
      this.asked = asked;
    }

    @Override
    public double of(double metres) {
      if (metres != lastMetres) {
        lastGap = asked.gap(metres);
        lastMetres = metres;
      }
      return lastGap;
    }
  }
}
