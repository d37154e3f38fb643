package dev.terrella.tests.benchmark;

import dev.terrella.tests.benchmark.engines.Engine;
import dev.terrella.tests.benchmark.engines.JtsEngine;
import dev.terrella.tests.benchmark.engines.LuceneEngine;
import dev.terrella.tests.benchmark.engines.PostGisEngine;
import dev.terrella.tests.benchmark.engines.S2Engine;
import dev.terrella.tests.benchmark.engines.TerrellaEngine;
import dev.terrella.tests.benchmark.harness.Answer;
import dev.terrella.tests.benchmark.harness.Race;
import dev.terrella.tests.benchmark.harness.Report;
import dev.terrella.tests.benchmark.harness.Settings;
import dev.terrella.tests.benchmark.harness.Table;
import dev.terrella.tests.benchmark.harness.Target;
import dev.terrella.tests.benchmark.harness.Timing;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.moment.GeometricMean;

/** Terrella beside its peers, on one thread. */
final class QuerySection {
  private static final Target OVER_BEST =
      Target.atLeast(3, "Query speed against the faster of S2 and Lucene");
  private static final Target OVER_JTS = Target.atLeast(1, "Query speed against JTS");
  private static final Target OVER_POSTGIS = Target.atLeast(10, "Query speed against PostGIS");

  /** A peer whose count is further off than this share is not doing the same work. */
  private static final double PEER_TOLERANCE = 0.03;

  private final Run run;
  private final Report report;
  private final List<Engine> engines = new ArrayList<>();
  private final Map<String, List<String>> differences = new LinkedHashMap<>();
  private final GeometricMean overJts = new GeometricMean();

  private QuerySection(Run run) {
    this.run = run;
    report = run.report();
  }

  static void run(Run run) throws Exception {
    Settings settings = run.settings();
    try (LuceneEngine lucene = new LuceneEngine(run.data());
        PostGisEngine postgis =
            settings.postgis() ? new PostGisEngine(run.data(), settings.postgisSeconds()) : null) {
      QuerySection section = new QuerySection(run);
      section.engines.add(new TerrellaEngine(run.layers()));
      Stream.of(new S2Engine(run.data()), lucene, new JtsEngine(run.data()))
          .filter(peer -> settings.peers().matcher(peer.name()).find())
          .forEach(section.engines::add);
      if (postgis != null) {
        section.engines.add(postgis);
      }
      section.print();
    }
  }

  private void print() throws Exception {
    List<String> names = engines.stream().map(Engine::name).toList();
    Table listing =
        report.table(
            "Queries that list ids, in milliseconds",
            "Workload",
            "Results",
            names,
            List.of("× S2 or Lucene", "× JTS"),
            run.settings().postgis() ? List.of("× PostGIS") : List.of());
    for (Workload workload : wanted(Workload.LISTING)) {
      Map<String, Timing> timings = race(workload);
      listing.row(workload.name(), workload.results(), timings.values(), judge(timings));
    }
    if (overJts.getN() > 0) {
      String mean = Table.figure(overJts.getResult());
      report.paragraph("Against JTS, in the geometric mean: " + mean + ".");
    }
    Table counting =
        report.table("Queries that count, in milliseconds", "Workload", "Count", names);
    for (Workload workload : wanted(Workload.COUNTING)) {
      counting.row(workload.name(), workload.results(), race(workload).values());
    }
    Table table = report.table("Where a peer's count differs", "Workload", "Difference");
    differences.forEach((workload, all) -> table.row(workload, String.join(", ", all)));
  }

  private List<Workload> wanted(List<Workload> workloads) {
    return workloads.stream().filter(workload -> run.wants(workload.name())).toList();
  }

  private Map<String, Timing> race(Workload workload) throws Exception {
    Race race = Race.onThisThread(run.settings());
    for (Engine engine : engines) {
      race.add(engine.name(), workload.question().putTo(engine, run.data()));
    }
    Map<String, Timing> timings = race.run();
    timings.forEach((engine, timing) -> checkCount(workload, engine, timing));
    Workload.Kind kind = workload.kind();
    if (timings.containsKey("S2") && kind != Workload.Kind.RANKING && kind != Workload.Kind.COUNT) {
      Answer expected = new Answer();
      expected.add(timings.get("S2").answer());
      workload.missedByS2().forEach(expected::add);
      report.check(
          timings.get("Terrella").answer().sameAs(expected),
          workload.name() + ": Terrella and S2 found different ids");
    }
    return timings;
  }

  private void checkCount(Workload workload, String engine, Timing timing) {
    long excess = timing.answer().count() - workload.results();
    if (excess == 0 || timing.timedOut()) {
      return;
    }
    String difference = String.format(Locale.ROOT, "%s %+,d", engine, excess);
    differences.computeIfAbsent(workload.name(), unused -> new ArrayList<>()).add(difference);
    report.check(
        !engine.equals("Terrella") && Math.abs(excess) <= PEER_TOLERANCE * workload.results(),
        workload.name() + ": " + difference);
  }

  private List<String> judge(Map<String, Timing> timings) {
    speedUp(timings, "JTS").ifPresent(overJts::increment);
    List<String> cells = new ArrayList<>();
    cells.add(judge(OVER_BEST, speedUp(timings, "S2", "Lucene")));
    cells.add(judge(OVER_JTS, speedUp(timings, "JTS")));
    if (timings.containsKey("PostGIS")) {
      String bound = timings.get("PostGIS").timedOut() ? "over " : "";
      cells.add(bound + judge(OVER_POSTGIS, speedUp(timings, "PostGIS")));
    }
    return cells;
  }

  private String judge(Target target, OptionalDouble times) {
    return times.isPresent() ? report.judge(target, times.getAsDouble()) : "";
  }

  /** Returns how many times as fast Terrella is as the fastest of those peers that ran. */
  private static OptionalDouble speedUp(Map<String, Timing> timings, String... peers) {
    return Stream.of(peers)
        .filter(timings::containsKey)
        .mapToDouble(peer -> timings.get(peer).over(timings.get("Terrella")))
        .min();
  }
}
