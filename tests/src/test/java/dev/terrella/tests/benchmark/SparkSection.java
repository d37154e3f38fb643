package dev.terrella.tests.benchmark;

import dev.terrella.Distance;
import dev.terrella.Earth;
import dev.terrella.FeatureId;
import dev.terrella.Layer;
import dev.terrella.Nearest;
import dev.terrella.Relation;
import dev.terrella.Window;
import dev.terrella.tests.benchmark.data.Scratch;
import dev.terrella.tests.benchmark.engines.SparkCluster;
import dev.terrella.tests.benchmark.engines.SparkCluster.Timed;
import dev.terrella.tests.benchmark.harness.Table;
import dev.terrella.tests.benchmark.harness.Target;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Joins on Spark beside Apache Sedona, their growth and their skew. The embedded engine checks
 * each.
 */
final class SparkSection {
  private static final Target FASTER = Target.atLeast(3, "on Spark, times as fast as Sedona");
  private static final Target LINEAR =
      Target.atMost(12, "on Spark, the time for ten times the rows");
  private static final Target EVEN = Target.atMost(3, "on Spark, the longest task over the median");

  private static final String THRESHOLD = "spark.sql.autoBroadcastJoinThreshold";
  private static final String PARTITIONS = "spark.terrella.join.partitions";
  private static final int SKEW_TASKS = 16;
  private static final int NEAREST = 5;
  private static final Relation NEAR = Relation.near(Distance.ofMetres(5000).on(Earth.SPHERE));

  /**
   * A join of visits or polygons, as a, with a real set, as b. Distances are on the sphere. But
   * Sedona finds its nearest on the plane, as on the sphere it takes over a minute for 5,000
   * points.
   */
  private enum Work {
    POINTS(
        "points in countries",
        "countries",
        "ON ST_Contains(b.geom, a.geom)",
        "ON ST_Contains(b.geom, a.geom)"),
    POLYGONS(
        "polygons and countries",
        "countries",
        "ON ST_Intersects(a.geom, b.geom)",
        "ON ST_Intersects(a.geom, b.geom)"),
    DISTANCE(
        "cities within 5 km of points",
        "points",
        "ON ST_DWithin(a.geom, b.geom, 5000, false)",
        "ON ST_DistanceSphere(a.geom, b.geom) <= 5000"),
    NEIGHBOURS(
        "the 5 nearest cities to points",
        "points",
        "EXACT NEAREST 5 BY DISTANCE ST_DistanceSphere(a.geom, b.geom)",
        "ON ST_KNN(a.geom, b.geom, 5, false)");

    final String title;
    final String second;
    final String terrella;
    final String sedona;

    Work(String title, String second, String terrella, String sedona) {
      this.title = title;
      this.second = second;
      this.terrella = terrella;
      this.sedona = sedona;
    }
  }

  /** The number of pairs, and a sum that depends on each. */
  private static final class Digest {
    static final String SQL = "count(*), sum((a.id * 31 + 7) % 1000003 * (b.id % 1009 + 1))";

    long pairs;
    long sum;

    void add(long first, FeatureId second) {
      pairs++;
      sum += (first * 31 + 7) % 1000003 * (second.asLong() % 1009 + 1);
    }
  }

  private final Run run;
  private final Path scratch;
  private final SparkTables tables;
  private final SparkCluster terrella = new SparkCluster(Benchmark.PROJECT, false);
  private final SparkCluster sedona = new SparkCluster(Benchmark.PROJECT, true);
  private final int visits;
  private final int runs;

  /** Each prints a row, once the clusters have run. */
  private final List<Runnable> rows = new ArrayList<>();

  private final Map<String, Digest> expected = new HashMap<>();

  private SparkSection(Run run, Path scratch) {
    this.run = run;
    this.scratch = scratch;
    tables = new SparkTables(run.data(), scratch);
    visits = run.settings().quick() ? 50_000 : 1_000_000;
    runs = run.settings().quick() ? 1 : 5;
  }

  static void run(Run run) throws IOException, InterruptedException {
    try (Scratch scratch = run.data().scratch()) {
      SparkSection section = new SparkSection(run, scratch.directory());
      section.besideSedona();
      section.skew();
      section.growth();
      section.terrella.run(section.scratch);
      section.sedona.run(section.scratch);
      section.rows.forEach(Runnable::run);
    }
  }

  private void besideSedona() throws IOException {
    Table table =
        run.report()
            .table(
                "Joins on Spark, in ms",
                "Join",
                "Pairs",
                "Broadcast",
                "Partitioned",
                "Sedona's pairs",
                "Sedona, broadcast",
                "Sedona, partitioned",
                "Times as fast");
    for (Work work : Work.values()) {
      if (run.wants("beside Sedona: " + work.title)) {
        List<Timed> ours = bothWays(terrella, work);
        List<Timed> theirs = bothWays(sedona, work);
        rows.add(
            () ->
                table.row(
                    work.title,
                    checked(work, visits, ours),
                    ours.stream().map(timed -> timed.millis).toList(),
                    Long.parseLong(theirs.get(0).answer.split(" ", -1)[0]),
                    theirs.get(0).millis,
                    theirs.size() > 1 ? (Object) theirs.get(1).millis : "not run",
                    run.report().judge(FASTER, best(theirs) / best(ours))));
      }
    }
  }

  private static double best(List<Timed> ways) {
    return ways.stream().mapToDouble(timed -> timed.millis).min().orElseThrow();
  }

  private List<Timed> bothWays(SparkCluster cluster, Work work) throws IOException {
    String first = inMemory(cluster, work);
    Timed broadcast = time(cluster, work, first, true, runs);
    // Sedona's partitioned join tests a whole country afresh for each pair, which takes minutes.
    return cluster.isSedona && work.second.equals("countries")
        ? List.of(broadcast)
        : List.of(broadcast, time(cluster, work, first, false, runs));
  }

  private String inMemory(SparkCluster cluster, Work work) throws IOException {
    return work == Work.POLYGONS
        ? tables.real(cluster, "polygons")
        : tables.visitsInMemory(cluster, visits);
  }

  private Timed time(SparkCluster cluster, Work work, String first, boolean broadcast, int times)
      throws IOException {
    String second = tables.real(cluster, work.second);
    cluster.set(THRESHOLD, -1);
    return cluster.time(
        times,
        ("SELECT " + (broadcast ? "/*+ BROADCAST(b) */ " : "") + Digest.SQL)
            + (" FROM "
                + first
                + " a JOIN "
                + second
                + " b "
                + (cluster.isSedona ? work.sedona : work.terrella)));
  }

  private void skew() throws IOException {
    Table table =
        run.report()
            .table(
                "Partitioned joins in about " + SKEW_TASKS + " tasks",
                "Join",
                "The longest task over the median");
    terrella.set(PARTITIONS, SKEW_TASKS);
    for (Work work : Work.values()) {
      if (run.wants("skew: " + work.title)) {
        Timed timed = time(terrella, work, inMemory(terrella, work), false, Math.min(runs, 3));
        rows.add(
            () -> {
              checked(work, visits, List.of(timed));
              table.row(work.title, run.report().judge(EVEN, timed.skew));
            });
      }
    }
    terrella.set(PARTITIONS, 0);
  }

  private void growth() throws IOException {
    Table table =
        run.report()
            .table(
                "Ten times the points, from Parquet, in ms",
                "Work",
                visits + " points",
                "Ten times",
                "Ratio");
    for (Work work : List.of(Work.POINTS, Work.DISTANCE)) {
      for (boolean broadcast : work == Work.POINTS ? List.of(true, false) : List.of(false)) {
        String title = work.title + (broadcast ? ", broadcast" : ", partitioned");
        if (run.wants("growth: " + title)) {
          Timed few =
              time(
                  terrella,
                  work,
                  tables.visitsInParquet(terrella, visits),
                  broadcast,
                  Math.min(runs, 3));
          Timed many =
              time(terrella, work, tables.visitsInParquet(terrella, 10 * visits), broadcast, 1);
          rows.add(
              () -> {
                checked(work, visits, List.of(few));
                checked(work, 10 * visits, List.of(many));
                table.row(
                    title,
                    few.millis,
                    many.millis,
                    run.report().judge(LINEAR, many.millis / few.millis));
              });
        }
      }
    }
    if (run.wants("growth: writing")) {
      Timed few = write(visits);
      Timed many = write(10 * visits);
      rows.add(
          () ->
              table.row(
                  "writing",
                  few.millis,
                  many.millis,
                  run.report().judge(LINEAR, many.millis / few.millis)));
    }
  }

  /** The folder is checked by a join of what is read back from it. */
  private Timed write(int count) throws IOException {
    Path folder = scratch.resolve("written-" + count);
    Timed written =
        terrella.time(
            1, "SAVE\t" + folder + "\tSELECT * FROM " + tables.visitsInParquet(terrella, count));
    terrella.prepare(
        "CREATE TEMPORARY VIEW written_"
            + count
            + " USING terrella OPTIONS (path '"
            + folder
            + "')");
    Timed read = time(terrella, Work.POINTS, "written_" + count, true, 1);
    rows.add(() -> checked(Work.POINTS, count, List.of(read)));
    return written;
  }

  /** Returns the number of pairs. */
  private long checked(Work work, int count, List<Timed> answers) {
    Digest digest = expected.computeIfAbsent(work + " " + count, key -> embedded(work, count));
    String right = digest.pairs + " " + digest.sum;
    for (Timed timed : answers) {
      run.report()
          .check(
              timed.answer.equals(right),
              "Spark's " + work.title + " gave " + timed.answer + ", and the engine " + right);
    }
    return digest.pairs;
  }

  private Digest embedded(Work work, int count) {
    Digest digest = new Digest();
    Layer second = layer(work.second);
    if (work == Work.POLYGONS) {
      layer("polygons")
          .joinIds(Relation.INTERSECTS, second)
          .forEach(pair -> digest.add(pair.first().asLong(), pair.second()));
      return digest;
    }
    for (long visit = 0; visit < count; visit++) {
      long id = visit;
      double[] at = tables.visit(id);
      if (work == Work.NEIGHBOURS) {
        second
            .ids(Nearest.to(Window.point(at[0], at[1])).on(Earth.SPHERE).limit(NEAREST))
            .forEach(near -> digest.add(id, near.value()));
      } else {
        second.idsAt(
            work == Work.POINTS ? Relation.CONTAINS : NEAR,
            at,
            (found, unused) -> digest.add(id, found));
      }
    }
    return digest;
  }

  private Layer layer(String set) {
    try {
      return run.layers().get(set);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
