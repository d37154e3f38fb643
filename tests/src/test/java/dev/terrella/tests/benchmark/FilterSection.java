package dev.terrella.tests.benchmark;

import dev.terrella.Explanation;
import dev.terrella.Filter;
import dev.terrella.Layer;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.tests.benchmark.engines.TerrellaEngine;
import dev.terrella.tests.benchmark.harness.Race;
import dev.terrella.tests.benchmark.harness.Report;
import dev.terrella.tests.benchmark.harness.Table;
import dev.terrella.tests.benchmark.harness.Target;
import dev.terrella.tests.benchmark.harness.Timing;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;

/** What each way of using interior circles gains, and how well the planner chooses among them. */
final class FilterSection {
  private static final Target AUTO_OVER_BEST =
      Target.atMost(1.1, "Time of `auto` against the best fixed filter");
  private static final Target ACCEPTED =
      Target.atLeast(90, "Per cent of polygons in 100-mile circles accepted with no exact test");
  private static final Target OVER_NONE =
      Target.atLeast(1.8, "Speed of `auto` against `none`, on polygons in 100-mile circles");

  private static final Target INSIDE_OVER_NONE =
      Target.atLeast(1.8, "Speed of `auto` against `none`, for `inside` a large window");

  private static final List<Filter> WAYS =
      List.of(Filter.SHRINK, Filter.HOLE_BOXES, Filter.PER_CANDIDATE, Filter.AUTO);

  private final Run run;
  private final Report report;
  private final Table times;
  private final List<List<String>> gains = new ArrayList<>();

  private FilterSection(Run run) {
    this.run = run;
    report = run.report();
    times =
        report.table(
            "Filters, in milliseconds", "Workload", "Results", "`none`", names(), "`auto` ÷ best");
  }

  static void run(Run run) throws Exception {
    FilterSection section = new FilterSection(run);
    for (Windows windows : Windows.values()) {
      for (String set : List.of("polygons", "points")) {
        if (run.wants(windows.on(set))) {
          section.measure(set, windows);
        }
      }
    }
    String title = "Filters: per cent of results accepted with no exact test; speed against `none`";
    section.gains.forEach(run.report().table(title, "Workload", names())::row);
    section.inside();
  }

  private void inside() throws Exception {
    Table table =
        report.table(
            "`inside` a large window, in milliseconds",
            "Workload",
            "Results",
            "`none`",
            "`auto`",
            "×");
    Layer layer = run.layers().get("polygons");
    for (Windows windows : List.of(Windows.FINLAND, Windows.USA, Windows.OCEAN)) {
      String workload = windows.on("polygons").replace(" in ", " inside ");
      if (run.wants(workload)) {
        Geometry window = windows.read(run.data()).get(0);
        Race race = Race.onThisThread(run.settings());
        for (Filter way : List.of(Filter.NONE, Filter.AUTO)) {
          race.add(
              name(way),
              answer ->
                  layer
                      .ids(Query.of(Relation.INSIDE, window).filter(way))
                      .forEach(id -> answer.add(id.asLong())));
        }
        Map<String, Timing> timings = race.run();
        double speed = timings.get(name(Filter.NONE)).over(timings.get(name(Filter.AUTO)));
        table.row(
            workload,
            report.agreed(workload, timings),
            timings.values(),
            report.judge(INSIDE_OVER_NONE, speed));
      }
    }
  }

  private void measure(String set, Windows windows) throws Exception {
    String workload = windows.on(set);
    Layer layer = run.layers().get(set);
    List<Geometry> shapes = windows.read(run.data());
    Race race = Race.onThisThread(run.settings());
    race.add(name(Filter.NONE), TerrellaEngine.intersecting(layer, shapes, Filter.NONE));
    WAYS.forEach(way -> race.add(name(way), TerrellaEngine.intersecting(layer, shapes, way)));
    Map<String, Timing> timings = race.run();

    Timing auto = timings.get(name(Filter.AUTO));
    double overBest =
        timings.entrySet().stream()
            .filter(entry -> !entry.getKey().equals(name(Filter.AUTO)))
            .mapToDouble(fixed -> auto.over(fixed.getValue()))
            .max()
            .orElseThrow();
    long results = report.agreed(workload, timings);
    times.row(workload, results, timings.values(), report.judge(AUTO_OVER_BEST, overBest));

    boolean hasTargets = set.equals("polygons") && windows.miles == 100;
    List<String> cells = new ArrayList<>(List.of(workload));
    for (Filter way : WAYS) {
      double percent = 100.0 * acceptedEarly(layer, shapes, way) / results;
      double speed = timings.get(name(Filter.NONE)).over(timings.get(name(way)));
      cells.add(
          hasTargets && way == Filter.AUTO
              ? report.judge(ACCEPTED, percent) + "; " + report.judge(OVER_NONE, speed)
              : Math.round(percent) + "; " + Table.figure(speed));
    }
    gains.add(cells);
  }

  private static long acceptedEarly(Layer layer, List<Geometry> windows, Filter filter) {
    return windows.stream()
        .map(window -> layer.explain(Query.of(Relation.INTERSECTS, window).filter(filter)))
        .mapToLong(Explanation::acceptedEarly)
        .sum();
  }

  private static List<String> names() {
    return WAYS.stream().map(FilterSection::name).toList();
  }

  private static String name(Filter filter) {
    return "`" + filter.name().toLowerCase(Locale.ROOT).replace('_', '-') + "`";
  }
}
