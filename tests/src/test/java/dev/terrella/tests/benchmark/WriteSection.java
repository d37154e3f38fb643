package dev.terrella.tests.benchmark;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.tests.benchmark.data.Scratch;
import dev.terrella.tests.benchmark.data.Writes;
import dev.terrella.tests.benchmark.engines.SqliteRTree;
import dev.terrella.tests.benchmark.harness.Answer;
import dev.terrella.tests.benchmark.harness.Race;
import dev.terrella.tests.benchmark.harness.Table;
import dev.terrella.tests.benchmark.harness.Target;
import dev.terrella.tests.benchmark.harness.Timing;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.locationtech.jts.geom.Geometry;

/** Durable inserts of points in random order, beside SQLite's R*Tree. */
final class WriteSection {
  private static final Target RATE =
      Target.atLeast(100_000, "Point inserts a second, in transactions of 10,000");

  private static final Target SINGLE_RATE =
      Target.atLeast(1, "Durable commits of one insert ÷ SQLite's");

  private static final String ORDERED = "inserts in transactions of 10,000, in the file's order";
  private static final String SHUFFLED = "inserts in transactions of 10,000, in random order";
  private static final String SINGLES = "inserts in transactions of one";
  private static final String LAYER = "points";
  private static final int SINGLES_PER_RUN = 100;

  private final Run run;
  private final Table table;
  private final List<Feature> ordered;
  private final List<Feature> points;

  private WriteSection(Run run) {
    this.run = run;
    table =
        run.report()
            .table("Durable inserts a second", "Workload", "Terrella", "SQLite", "× SQLite");
    ordered =
        run.data().features(LAYER).stream()
            .limit(run.settings().quick() ? 30_000 : Long.MAX_VALUE)
            .map(city -> Feature.of(city.id().asLong(), city.geometry()))
            .toList();
    points = Writes.shuffled(ordered);
  }

  static void run(Run run) throws Exception {
    WriteSection section = new WriteSection(run);
    if (run.wants(ORDERED)) {
      section.batches(ORDERED, section.ordered);
    }
    if (run.wants(SHUFFLED)) {
      section.batches(SHUFFLED, section.points);
    }
    if (run.wants(SINGLES)) {
      section.singles();
    }
    ChangedTrees.run(run);
  }

  private void batches(String workload, List<Feature> features) throws Exception {
    Map<String, Timing> timings =
        Race.byTheWallClock(run.settings())
            .add("Terrella", answer -> fillTerrella(features, answer))
            .add("SQLite", answer -> fillSqlite(features, answer))
            .run();
    run.report().agreed(workload, timings);
    print(workload, run.report().judge(RATE, rate(timings.get("Terrella"))), timings);
  }

  private void fillTerrella(List<Feature> features, Answer answer) throws Exception {
    try (Scratch scratch = run.data().scratch();
        Database database = Database.open(scratch.resolve("points.terrella"))) {
      Writes.inBatches(database, LAYER, features);
      answer.addCount(database.layer(LAYER).size());
    }
  }

  private void fillSqlite(List<Feature> features, Answer answer) throws Exception {
    try (Scratch scratch = run.data().scratch()) {
      Path file = scratch.resolve("points.sqlite");
      try (SqliteRTree sqlite = new SqliteRTree(file)) {
        for (List<Feature> batch : Writes.batches(features)) {
          sqlite.commit(batch);
        }
      }
      answer.addCount(SqliteRTree.count(file, "points_rowid"));
    }
  }

  /** Adds points, one to a commit, to trees that hold all the cities. */
  private void singles() throws Exception {
    try (Scratch scratch = run.data().scratch();
        Database database = Database.open(scratch.resolve("points.terrella"));
        SqliteRTree sqlite = new SqliteRTree(scratch.resolve("points.sqlite"))) {
      Writes.inBatches(database, LAYER, points);
      sqlite.commit(points);
      AtomicInteger added = new AtomicInteger();
      Map<String, Timing> timings =
          Race.byTheWallClock(run.settings())
              .add(
                  "Terrella",
                  answer -> repeat(added, answer, one -> Writes.commit(database, LAYER, one)))
              .add("SQLite", answer -> repeat(added, answer, sqlite::commit))
              .run();
      long stored =
          database.layer(LAYER).size()
              + SqliteRTree.count(scratch.resolve("points.sqlite"), "points_rowid");
      run.report().check(stored == 2L * points.size() + added.get(), SINGLES + ": some are lost");
      print(SINGLES, Table.figure(rate(timings.get("Terrella"))), timings);
    }
  }

  private interface Committer {
    void commit(List<Feature> features) throws Exception;
  }

  private void repeat(AtomicInteger added, Answer answer, Committer committer) throws Exception {
    for (int i = 0; i < SINGLES_PER_RUN; i++) {
      int serial = added.getAndIncrement();
      Geometry place = points.get(serial % points.size()).geometry();
      committer.commit(List.of(Feature.of(1_000_000L + serial, place)));
    }
    answer.addCount(SINGLES_PER_RUN);
  }

  private void print(String workload, String ours, Map<String, Timing> timings) {
    Timing terrella = timings.get("Terrella");
    Timing sqlite = timings.get("SQLite");
    table.row(
        workload,
        ours + terrella.spreadText(),
        Table.figure(rate(sqlite)) + sqlite.spreadText(),
        workload.equals(SINGLES)
            ? run.report().judge(SINGLE_RATE, sqlite.over(terrella))
            : sqlite.over(terrella));
  }

  private static double rate(Timing timing) {
    return 1000.0 * timing.answer().count() / timing.millis();
  }
}
