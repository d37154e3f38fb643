package dev.terrella.tests.benchmark;

import dev.terrella.Packing;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.Window;
import dev.terrella.tests.benchmark.data.Scratch;
import dev.terrella.tests.benchmark.harness.Answer;
import dev.terrella.tests.benchmark.harness.Programs;
import dev.terrella.tests.benchmark.harness.Race;
import dev.terrella.tests.benchmark.harness.Report;
import dev.terrella.tests.benchmark.harness.Table;
import dev.terrella.tests.benchmark.harness.Target;
import dev.terrella.tests.benchmark.harness.Timing;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The command line, timed from the start of its process to the end. */
final class ProcessSection {
  private static final Target SIZE = Target.atMost(80, "Size of the polygons' database, in MB");
  private static final Target START =
      Target.atMost(6, "Time of a small command-line query, against a bare JVM's start");

  private static final Target OVER_RELEASE =
      Target.atLeast(3, "Speed of a self-join and of an area, against release 1.0");
  private static final Target START_OVER_RELEASE =
      Target.atLeast(1, "Speed of a small query, against release 1.0");

  /** The variable that names the command of release 1.0. */
  private static final String RELEASE = "TERRELLA_RELEASE";

  private static final String SET = "polygons";
  private static final String BOX = "BOX(24.8 60.1, 25.1 60.2)";

  private final Run run;
  private final Report report;

  /** A program that does nothing. */
  public static final class Bare {
    private Bare() {}

    public static void main(String[] arguments) {}
  }

  private ProcessSection(Run run) {
    this.run = run;
    report = run.report();
  }

  static void run(Run run) throws Exception {
    TerrellaCommand.build();
    ProcessSection section = new ProcessSection(run);
    if (run.wants("size")) {
      section.size();
    }
    if (run.wants("small query")) {
      section.smallQuery();
    }
    if (System.getenv(RELEASE) != null && run.wants("release")) {
      section.againstRelease(Path.of(System.getenv(RELEASE)));
    }
  }

  private void size() throws IOException {
    double megabytes = Files.size(run.layers().file(SET, Packing.HILBERT)) / 1e6;
    report
        .table("Size in MB", "Set", "GeoJSON", "Terrella")
        .row(SET, Files.size(run.data().file(SET)) / 1e6, report.judge(SIZE, megabytes));
  }

  /** Both read one file, which the release has written. */
  private void againstRelease(Path release) throws Exception {
    Table table =
        report.table("Against release 1.0, in milliseconds", "Command", "This", "1.0", "×");
    try (Scratch scratch = run.data().scratch()) {
      Path file = scratch.resolve("release.terrella");
      TerrellaCommand.runOther(release, "load", file, SET, run.data().file(SET));
      Path ocean = run.data().windowFile("ocean");
      Object[] join = {"join", file, SET, "near", SET, "--distance", "1km", "--count"};
      Object[] query = {"query", file, SET, "intersects", BOX, "--format", "ids"};
      table.row("polygons within 1 km of polygons", race(release, OVER_RELEASE, join));
      table.row("`measure` of the ocean", race(release, OVER_RELEASE, "measure", ocean));
      table.row("a small query", race(release, START_OVER_RELEASE, query));
    }
  }

  private List<Object> race(Path release, Target target, Object... words) throws Exception {
    Map<String, Timing> timings =
        Race.byTheWallClock(run.settings())
            .add("this", answer -> note(TerrellaCommand.run(words), answer))
            .add("1.0", answer -> note(TerrellaCommand.runOther(release, words), answer))
            .run();
    report.agreed(words[0].toString(), timings);
    double speed = timings.get("1.0").over(timings.get("this"));
    return List.of(timings.get("this"), timings.get("1.0"), report.judge(target, speed));
  }

  /** Takes the numbers that a command printed, each to nine digits. */
  private static void note(String output, Answer answer) {
    for (Matcher number = Pattern.compile("[0-9.]+").matcher(output); number.find(); ) {
      answer.add(new BigDecimal(number.group()).round(new MathContext(9)).hashCode());
    }
  }

  private void smallQuery() throws Exception {
    Path file = run.layers().file(SET, Packing.HILBERT);
    Path classes = Path.of(Bare.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    long expected =
        run.layers()
            .get(SET)
            .count(Query.of(Relation.INTERSECTS, Window.box(24.8, 60.1, 25.1, 60.2)));
    String title = "A small query from the command line, in milliseconds";
    Table table = report.table(title, "Format", "Results", "`terrella query`", "Bare JVM", "Ratio");
    for (String format : List.of("ids", "ndjson")) {
      Object[] query = {"query", file, SET, "intersects", BOX, "--format", format};
      Map<String, Timing> timings =
          Race.byTheWallClock(run.settings())
              .add("query", answer -> answer.addCount(TerrellaCommand.run(query).lines().count()))
              .add(
                  "bare",
                  answer -> Programs.run(Programs.JAVA, "-cp", classes, Bare.class.getName()))
              .run();
      report.check(timings.get("query").answer().count() == expected, "small query: " + format);
      double ratio = timings.get("query").over(timings.get("bare"));
      table.row(format, expected, timings.values(), report.judge(START, ratio));
    }
  }
}
