package dev.terrella.tests.benchmark;

import dev.terrella.Distance;
import dev.terrella.Earth;
import dev.terrella.Join;
import dev.terrella.Layer;
import dev.terrella.Relation;
import dev.terrella.tests.benchmark.engines.NativeS2;
import dev.terrella.tests.benchmark.engines.TerrellaEngine;
import dev.terrella.tests.benchmark.harness.Cores;
import dev.terrella.tests.benchmark.harness.Job;
import dev.terrella.tests.benchmark.harness.Race;
import dev.terrella.tests.benchmark.harness.Table;
import dev.terrella.tests.benchmark.harness.Target;
import dev.terrella.tests.benchmark.harness.Timing;
import java.io.IOException;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Terrella beside S2 in C++, on one thread and on the sphere. */
final class NativeSection {
  private static final Target OVER_S2 = Target.atLeast(1.5, "Speed against S2 C++");

  private final Run run;
  private final NativeS2 s2;
  private final Table table;

  private interface Preparation {
    Job job() throws IOException;
  }

  private NativeSection(Run run, NativeS2 s2) {
    this.run = run;
    this.s2 = s2;
    table =
        run.report()
            .table(
                "Against S2 in C++, in milliseconds",
                "Workload",
                "Results",
                "Terrella",
                "S2 C++",
                "×");
  }

  static void run(Run run) throws Exception {
    if (!NativeS2.isInstalled()) {
      run.report().paragraph("S2 C++ is left out, as " + NativeS2.PREFIX + " is not set.");
      return;
    }
    try (NativeS2 s2 = new NativeS2(run.data(), Benchmark.PROJECT)) {
      new NativeSection(run, s2).print();
    }
  }

  private void print() throws Exception {
    Relation near = Relation.near(Distance.ofKilometres(1).on(Earth.SPHERE));
    race("country of 100,000 points", this::countriesAt, "countries-at", "probes", "countries");
    race(
        "join of points and countries",
        () -> join("points", Relation.INTERSECTS, "countries"),
        "join-points",
        "points",
        "countries");
    race("points per country", this::countEach, "count-points", "points", "countries");
    race(
        "join of polygons and countries",
        () -> join("polygons", Relation.INTERSECTS, "countries"),
        "join-polygons",
        "polygons",
        "countries");
    race(
        "lines within 1 km of points",
        () -> join("points", near, "lines"),
        "join-lines",
        "points",
        "lines");
    race(
        "5 nearest polygons, 10,000 times",
        () -> CliffSection.nearestPolygons(run, Earth.SPHERE),
        "nearest-polygons",
        "probes",
        "polygons");
  }

  private void race(String workload, Preparation ours, String theirs, String... sets)
      throws Exception {
    if (run.wants(workload)) {
      Map<String, Timing> timings =
          Race.onThisThread(run.settings(), s2::cpuNanos)
              .add("Terrella", ours.job())
              .add("S2 C++", s2.job(theirs, sets))
              .run();
      double ratio = timings.get("S2 C++").over(timings.get("Terrella"));
      table.row(
          workload,
          run.report().agreed(workload, timings),
          timings.values(),
          run.report().judge(OVER_S2, ratio));
    }
  }

  private Job countriesAt() throws IOException {
    Layer countries = run.layers().get("countries");
    double[] lonLats =
        run.data().positions("probes").stream()
            .flatMapToDouble(at -> DoubleStream.of(at.x, at.y))
            .toArray();
    return answer ->
        countries.idsAt(
            Relation.INTERSECTS, lonLats, (id, point) -> answer.add(point + 1, id.asLong()));
  }

  private Job join(String first, Relation relation, String second) throws IOException {
    return Cores.limit(1, new TerrellaEngine(run.layers()).join(first, relation, second));
  }

  private Job countEach() throws IOException {
    Layer countries = run.layers().get("countries");
    Layer points = run.layers().get("points");
    return Cores.limit(
        1,
        answer ->
            countries
                .countEachId(Join.on(Relation.INTERSECTS), points)
                .forEach(row -> answer.add(row.value().asLong(), row.count())));
  }
}
