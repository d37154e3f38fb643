package dev.terrella.tests.benchmark;

import dev.terrella.Database;
import dev.terrella.Filter;
import dev.terrella.tests.benchmark.data.Multiples;
import dev.terrella.tests.benchmark.data.RealData;
import dev.terrella.tests.benchmark.data.Scratch;
import dev.terrella.tests.benchmark.engines.TerrellaEngine;
import dev.terrella.tests.benchmark.harness.Job;
import dev.terrella.tests.benchmark.harness.Programs;
import dev.terrella.tests.benchmark.harness.Race;
import dev.terrella.tests.benchmark.harness.Report;
import dev.terrella.tests.benchmark.harness.Settings;
import dev.terrella.tests.benchmark.harness.Table;
import dev.terrella.tests.benchmark.harness.Target;
import dev.terrella.tests.benchmark.harness.Timing;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Loading, opening and querying ten times the polygons, against the polygons themselves. */
final class ScaleSection {
  private static final Target LOAD =
      Target.atMost(12, "Time to load ten times the data, in a 512 MB heap");
  private static final Target QUERY =
      Target.atMost(1.5, "Time to query ten times the data, in a 256 MB heap");

  /** The tenth allows for the noise in timing a few system calls. */
  private static final Target OPEN = Target.atMost(1.1, "Time to open ten times the data");

  private static final String LAYER = "polygons";

  private ScaleSection() {}

  /** Always loads, since the rest needs the files. A quick run starts from a tenth of the set. */
  static void run(Run run) throws Exception {
    TerrellaCommand.build();
    Report report = run.report();
    Table table = report.table("Scale, in milliseconds", "Work", "One", "Ten times", "Ratio");
    int stride = run.settings().quick() ? 10 : 1;
    try (Scratch scratch = run.data().scratch()) {
      Path one = scratch.resolve("one.terrella");
      Path ten = scratch.resolve("ten.terrella");
      Map<String, Timing> loads =
          Race.byTheWallClock(run.settings())
              .add("one", load(Multiples.file(run.data(), stride, 1), one))
              .add("ten", load(Multiples.file(run.data(), stride, 10), ten))
              .run();
      table.row("load, 512 MB heap", loads.values(), report.judge(LOAD, ratio(loads)));

      Map<String, Timing> opens =
          Race.onThisThread(run.settings()).add("one", open(one)).add("ten", open(ten)).run();
      report.check(
          opens.get("ten").answer().count() == 10 * opens.get("one").answer().count(),
          "scale: the larger load does not hold ten times the features");
      table.row("open and close", opens.values(), report.judge(OPEN, ratio(opens)));

      if (run.wants("queries")) {
        List<Object> arguments =
            new ArrayList<>(List.of(one, ten, "--data", run.settings().data()));
        arguments.addAll(run.settings().timingFlags());
        String rows = Programs.runJava(256, Queries.class, arguments);
        for (String row : rows.lines().toList()) {
          List<String> cells = List.of(row.split("\t", -1));
          table.row(cells.subList(1, 4), report.judge(QUERY, Double.parseDouble(cells.get(0))));
        }
      }
    }
  }

  private static Job load(Path input, Path file) {
    return answer -> {
      Files.deleteIfExists(file);
      TerrellaCommand.runWithFlags("-Xmx512m", "load", file, LAYER, input);
    };
  }

  private static Job open(Path file) {
    return answer -> {
      try (Database database = Database.openReadOnly(file)) {
        answer.addCount(database.layer(LAYER).size());
      }
    };
  }

  private static double ratio(Map<String, Timing> timings) {
    return timings.get("ten").over(timings.get("one"));
  }

  /** Runs in a JVM with a small heap. Prints a ratio, a name and two timings for each workload. */
  public static final class Queries {
    private Queries() {}

    /** Takes the two databases, and then the benchmark's options. */
    public static void main(String[] arguments) throws Exception {
      Settings settings =
          Settings.parse(Path.of(""), List.of(arguments).subList(2, arguments.length));
      RealData data = new RealData(settings.data());
      try (Database one = Database.openReadOnly(Path.of(arguments[0]));
          Database ten = Database.openReadOnly(Path.of(arguments[1]))) {
        for (Windows windows : List.of(Windows.MILE, Windows.TEN_MILES, Windows.HUNDRED_MILES)) {
          Map<String, Timing> timings =
              Race.onThisThread(settings)
                  .add(
                      "one",
                      TerrellaEngine.intersecting(
                          one.layer(LAYER), windows.read(data), Filter.AUTO))
                  .add(
                      "ten",
                      TerrellaEngine.intersecting(
                          ten.layer(LAYER), windows.read(data), Filter.AUTO))
                  .run();
          if (!timings.get("one").answer().sameAs(timings.get("ten").answer())) {
            throw new IllegalStateException(windows.on(LAYER) + ": the two found different ids");
          }
          System.out.println(
              (ratio(timings) + "\t" + windows.on(LAYER) + ", 256 MB heap")
                  + ("\t" + timings.get("one") + "\t" + timings.get("ten")));
        }
      }
    }
  }
}
