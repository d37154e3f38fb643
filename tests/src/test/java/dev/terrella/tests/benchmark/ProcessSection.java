package dev.terrella.tests.benchmark;

import dev.terrella.Database;
import dev.terrella.Packing;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.Window;
import dev.terrella.tests.benchmark.data.Scratch;
import dev.terrella.tests.benchmark.engines.SqliteRTree;
import dev.terrella.tests.benchmark.harness.Answer;
import dev.terrella.tests.benchmark.harness.Programs;
import dev.terrella.tests.benchmark.harness.Race;
import dev.terrella.tests.benchmark.harness.Report;
import dev.terrella.tests.benchmark.harness.Table;
import dev.terrella.tests.benchmark.harness.Target;
import dev.terrella.tests.benchmark.harness.Timing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The command line, timed from the start of its process to the end. */
final class ProcessSection {
  private static final Target OVER_OGR = Target.atLeast(2, "Speed of `load` against `ogr2ogr`");
  private static final Target SIZE = Target.atMost(80, "Size of the polygons' database, in MB");
  private static final Target START =
      Target.atMost(6, "Time of a small command-line query, against a bare JVM's start");

  private static final String SET = "polygons";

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
    if (run.wants("load")) {
      section.load();
    }
    if (run.wants("size")) {
      section.size();
    }
    if (run.wants("small query")) {
      section.smallQuery();
    }
  }

  private void load() throws Exception {
    if (!Programs.exists("ogr2ogr")) {
      report.paragraph("The load was not timed: it needs ogr2ogr, from Debian's gdal-bin.");
      return;
    }
    Map<String, Timing> timings =
        Race.byTheWallClock(run.settings())
            .add("terrella", this::loadTerrella)
            .add("ogr2ogr", this::loadGeoPackage)
            .run();
    report
        .table("Loading, in milliseconds", "Set", "Features", "`terrella load`", "`ogr2ogr`", "×")
        .row(
            SET,
            report.agreed("load", timings),
            timings.values(),
            report.judge(OVER_OGR, timings.get("ogr2ogr").over(timings.get("terrella"))));
  }

  private void loadTerrella(Answer answer) throws Exception {
    try (Scratch scratch = run.data().scratch()) {
      Path file = scratch.resolve("loaded.terrella");
      TerrellaCommand.run("load", file, SET, run.data().file(SET));
      try (Database database = Database.openReadOnly(file)) {
        answer.addCount(database.layer(SET).size());
      }
    }
  }

  private void loadGeoPackage(Answer answer) throws Exception {
    try (Scratch scratch = run.data().scratch()) {
      Path file = scratch.resolve("loaded.gpkg");
      Programs.run("ogr2ogr", "-f", "GPKG", "-nln", SET, file, run.data().file(SET));
      answer.addCount(SqliteRTree.count(file, SET));
    }
  }

  private void size() throws IOException {
    double megabytes = Files.size(run.layers().file(SET, Packing.HILBERT)) / 1e6;
    report
        .table("Size in MB", "Set", "GeoJSON", "Terrella")
        .row(SET, Files.size(run.data().file(SET)) / 1e6, report.judge(SIZE, megabytes));
  }

  private void smallQuery() throws Exception {
    Path file = run.layers().file(SET, Packing.HILBERT);
    Path classes = Path.of(Bare.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String box = "BOX(24.8 60.1, 25.1 60.2)";
    long expected =
        run.layers()
            .get(SET)
            .count(Query.of(Relation.INTERSECTS, Window.box(24.8, 60.1, 25.1, 60.2)));
    String title = "A small query from the command line, in milliseconds";
    Table table = report.table(title, "Format", "Results", "`terrella query`", "Bare JVM", "Ratio");
    for (String format : List.of("ids", "ndjson")) {
      Object[] query = {"query", file, SET, "intersects", box, "--format", format};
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
