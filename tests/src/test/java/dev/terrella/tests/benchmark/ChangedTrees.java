package dev.terrella.tests.benchmark;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.FeatureSource;
import dev.terrella.Filter;
import dev.terrella.Layer;
import dev.terrella.tests.benchmark.data.Scratch;
import dev.terrella.tests.benchmark.data.Writes;
import dev.terrella.tests.benchmark.engines.TerrellaEngine;
import dev.terrella.tests.benchmark.harness.Job;
import dev.terrella.tests.benchmark.harness.Race;
import dev.terrella.tests.benchmark.harness.Report;
import dev.terrella.tests.benchmark.harness.Table;
import dev.terrella.tests.benchmark.harness.Target;
import dev.terrella.tests.benchmark.harness.Timing;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/** What transactions cost afterwards: in the speed of queries, and in the size of the file. */
final class ChangedTrees {
  private static final Target INSERTED =
      Target.atMost(1.5, "Query time on a tree built by insertion, against a packed one");
  private static final Target GROWTH =
      Target.atMost(2, "File size after replacing every feature ten times, against packed");
  private static final Target BESIDE_WRITER =
      Target.atLeast(0.8, "A reader's speed while a writer runs, against alone");

  private static final int WRITER_BATCH = 100;

  private final Run run;
  private final Report report;

  private ChangedTrees(Run run) {
    this.run = run;
    report = run.report();
  }

  static void run(Run run) throws Exception {
    new ChangedTrees(run).print();
  }

  private void print() throws Exception {
    String title = "Queries on a tree built by insertion, in milliseconds";
    Table queries = report.table(title, "Workload", "Packed", "Inserted", "Inserted ÷ packed");
    for (String set : List.of("points", "polygons")) {
      if (run.wants("inserted " + set)) {
        inserted(set, queries);
      }
    }
    Table sizes =
        report.table("File size in MB", "Set", "Rounds", "Packed", "Replaced", "Replaced ÷ packed");
    for (String set : List.of("points", "lines")) {
      if (run.wants("replaced " + set)) {
        replaced(set, sizes);
      }
    }
    if (run.wants("reader beside a writer")) {
      besideWriter();
    }
  }

  private void inserted(String set, Table table) throws Exception {
    try (Scratch scratch = run.data().scratch();
        Database database = Database.open(scratch.resolve("inserted.terrella"))) {
      Writes.inBatches(database, set, Writes.shuffled(run.data().features(set)));
      for (Windows windows : List.of(Windows.MILE, Windows.HUNDRED_MILES)) {
        Map<String, Timing> timings =
            Race.onThisThread(run.settings())
                .add("packed", query(run.layers().get(set), windows))
                .add("inserted", query(database.layer(set), windows))
                .run();
        report.agreed("inserted " + windows.on(set), timings);
        double ratio = timings.get("inserted").over(timings.get("packed"));
        table.row(windows.on(set), timings.values(), report.judge(INSERTED, ratio));
      }
    }
  }

  /** Each round gives every id the shape and properties of another, so each moves and resizes. */
  private void replaced(String set, Table table) throws IOException {
    List<Feature> features = Writes.shuffled(run.data().features(set));
    int rounds = run.settings().quick() ? 2 : 10;
    try (Scratch scratch = run.data().scratch();
        Database database = Database.open(scratch.resolve("replaced.terrella"))) {
      database.load(set, FeatureSource.of(features));
      double packed = Files.size(database.path()) / 1e6;
      for (int round = 1; round <= rounds; round++) {
        List<Feature> replacements = new ArrayList<>();
        for (int i = 0; i < features.size(); i++) {
          Feature other = features.get((i + round * 1009) % features.size());
          replacements.add(Feature.of(features.get(i).id(), other.geometry(), other.properties()));
        }
        Writes.inBatches(database, set, replacements);
      }
      report.check(database.layer(set).size() == features.size(), "replaced " + set + ": count");
      double replaced = Files.size(database.path()) / 1e6;
      table.row(set, rounds, packed, replaced, report.judge(GROWTH, replaced / packed));
    }
  }

  /** The writer puts features back as they are, in the reader's layer, so the answers hold. */
  private void besideWriter() throws Exception {
    List<Feature> features = Writes.shuffled(run.data().features("points"));
    try (Scratch scratch = run.data().scratch();
        Database database = Database.open(scratch.resolve("shared.terrella"))) {
      database.load("points", FeatureSource.of(features));
      Job reader = query(database.layer("points"), Windows.HUNDRED_MILES).times(5);
      AtomicInteger commits = new AtomicInteger();
      Runnable commit =
          () -> {
            int first = commits.getAndIncrement() % (features.size() / WRITER_BATCH) * WRITER_BATCH;
            Writes.commit(database, "points", features.subList(first, first + WRITER_BATCH));
          };
      Map<String, Timing> timings =
          Race.byTheWallClock(run.settings())
              .add("alone", reader)
              .add("beside", whileRepeating(commit, reader))
              .run();
      report.agreed("reader beside a writer", timings);
      report
          .table(
              "A reader beside a writer, in milliseconds",
              List.of("Workload", "Alone", "Beside", "Commits meanwhile", "Speed kept"))
          .row(
              Windows.HUNDRED_MILES.on("points") + ", 5 times",
              timings.values(),
              commits.get(),
              report.judge(BESIDE_WRITER, timings.get("alone").over(timings.get("beside"))));
    }
  }

  private static Job whileRepeating(Runnable background, Job job) {
    return answer -> {
      AtomicBoolean done = new AtomicBoolean();
      FutureTask<Void> loop =
          new FutureTask<>(
              () -> {
                while (!done.get()) {
                  background.run();
                }
                return null;
              });
      new Thread(loop).start();
      try {
        job.run(answer);
      } finally {
        done.set(true);
      }
      loop.get();
    };
  }

  private Job query(Layer layer, Windows windows) throws IOException {
    return TerrellaEngine.intersecting(layer, windows.read(run.data()), Filter.AUTO);
  }
}
