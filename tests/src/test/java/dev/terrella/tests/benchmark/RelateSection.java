package dev.terrella.tests.benchmark;

import dev.terrella.Explanation;
import dev.terrella.Layer;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.Window;
import dev.terrella.sphere.exact.Orientation;
import dev.terrella.tests.benchmark.data.Borders;
import dev.terrella.tests.benchmark.harness.Race;
import dev.terrella.tests.benchmark.harness.Table;
import dev.terrella.tests.benchmark.harness.Target;
import dev.terrella.tests.benchmark.harness.Timing;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.locationtech.jts.geom.Geometry;

/** How the time for a whole DE-9IM matrix grows, and how often doubles are not enough. */
final class RelateSection {
  /** Linear time has the exponent 1, n log n about 1.1 at these sizes, and quadratic time 2. */
  private static final Target NEAR_LINEAR =
      Target.atMost(1.25, "Exponent of the time to relate two shapes, in their vertices");

  private static final List<Integer> VERTICES = List.of(12_500, 25_000, 50_000, 100_000, 200_000);

  private final Run run;
  private final Table growth;
  private final Table precision;

  private RelateSection(Run run) {
    this.run = run;
    String title = "Relating two shapes of so many vertices each, in milliseconds";
    growth = run.report().table(title, "Shapes", VERTICES, "Exponent");
    precision =
        run.report()
            .table(
                "High precision on the real data",
                "Workload",
                "Features tested exactly",
                "Orientations in high precision");
  }

  static void run(Run run) throws Exception {
    new RelateSection(run).print();
  }

  private void print() throws Exception {
    for (Borders borders : Borders.values()) {
      if (run.wants(borders.label)) {
        measureGrowth(borders);
      }
    }
    for (Windows windows : List.of(Windows.HUNDRED_MILES, Windows.FINLAND, Windows.OCEAN)) {
      for (String set : List.of("points", "lines", "polygons")) {
        countPrecise(windows.on(set), set, Relation.INTERSECTS, () -> windows.read(run.data()));
      }
    }
    countPrecise(
        "country of 100,000 points",
        "countries",
        Relation.INTERSECTS,
        () -> run.data().shapes("probes"));
    for (String set : List.of("countries", "lines")) {
      countPrecise(
          set + " that touch each other", set, Relation.TOUCHES, () -> run.data().shapes(set));
    }
  }

  private void measureGrowth(Borders borders) throws Exception {
    Race race = Race.onThisThread(run.settings());
    for (int vertices : VERTICES) {
      Geometry first = Borders.first(vertices);
      Geometry second = borders.second(vertices);
      race.add(
          vertices + " vertices",
          answer -> {
            String matrix = Window.of(first).relate(Window.of(second));
            answer.addCount(matrix.equals(borders.matrix) ? 1 : 0);
          });
    }
    List<Timing> timings = List.copyOf(race.run().values());
    SimpleRegression slope = new SimpleRegression();
    for (int i = 0; i < timings.size(); i++) {
      slope.addData(Math.log(VERTICES.get(i)), Math.log(timings.get(i).millis()));
      run.report()
          .check(
              timings.get(i).answer().count() == 1,
              borders.label + ", " + VERTICES.get(i) + " vertices: not " + borders.matrix);
    }
    growth.row(borders.label, timings, run.report().judge(NEAR_LINEAR, slope.getSlope()));
  }

  private void countPrecise(
      String workload, String set, Relation relation, Callable<List<Geometry>> windows)
      throws Exception {
    if (run.wants("high precision, " + workload)) {
      Layer layer = run.layers().get(set);
      long before = Orientation.preciseTests();
      long exactTests =
          windows.call().stream()
              .map(window -> layer.explain(Query.of(relation, window)))
              .mapToLong(Explanation::exactTests)
              .sum();
      precision.row(workload, exactTests, Orientation.preciseTests() - before);
    }
  }
}
