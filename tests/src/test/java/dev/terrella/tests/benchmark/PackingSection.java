package dev.terrella.tests.benchmark;

import dev.terrella.Filter;
import dev.terrella.Layer;
import dev.terrella.Packing;
import dev.terrella.tests.benchmark.engines.TerrellaEngine;
import dev.terrella.tests.benchmark.harness.Race;
import dev.terrella.tests.benchmark.harness.Table;
import dev.terrella.tests.benchmark.harness.Timing;
import java.util.List;
import java.util.Map;

/** The same queries on trees packed along the Hilbert curve and by STR. */
final class PackingSection {
  private PackingSection() {}

  static void run(Run run) throws Exception {
    Table table =
        run.report()
            .table(
                "Packing, in milliseconds",
                "Workload",
                "Results",
                "Hilbert",
                "STR",
                "STR ÷ Hilbert");
    for (String set : List.of("polygons", "points", "lines")) {
      for (Windows windows : List.of(Windows.MILE, Windows.HUNDRED_MILES, Windows.FINLAND)) {
        String workload = windows.on(set);
        if (run.wants(workload)) {
          Map<String, Timing> timings = race(run, set, windows);
          double ratio = timings.get(Packing.STR.name()).over(timings.get(Packing.HILBERT.name()));
          table.row(workload, run.report().agreed(workload, timings), timings.values(), ratio);
        }
      }
    }
  }

  private static Map<String, Timing> race(Run run, String set, Windows windows) throws Exception {
    Race race = Race.onThisThread(run.settings());
    for (Packing packing : List.of(Packing.HILBERT, Packing.STR)) {
      Layer layer = run.layers().get(set, packing);
      race.add(
          packing.name(),
          TerrellaEngine.intersecting(layer, windows.read(run.data()), Filter.AUTO));
    }
    return race.run();
  }
}
