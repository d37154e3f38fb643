package dev.terrella.tests.benchmark;

import dev.terrella.Database;
import dev.terrella.tests.benchmark.data.Scratch;
import dev.terrella.tests.benchmark.data.Visits;
import dev.terrella.tests.benchmark.engines.SqliteRTree;
import dev.terrella.tests.benchmark.harness.Answer;
import dev.terrella.tests.benchmark.harness.Programs;
import dev.terrella.tests.benchmark.harness.Race;
import dev.terrella.tests.benchmark.harness.Table;
import dev.terrella.tests.benchmark.harness.Target;
import dev.terrella.tests.benchmark.harness.Timing;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Whole processes that load a file: ours in a small heap, and GDAL's into a GeoPackage. */
final class LoadSection {
  private static final Target OVER_OGR = Target.atLeast(3.5, "Speed of `load` against `ogr2ogr`");
  private static final String LAYER = "loaded";

  /** With these GDAL finds a table's points and types, as we do unasked. */
  private static final String CSV_OPTIONS =
      "-oo X_POSSIBLE_NAMES=lon -oo Y_POSSIBLE_NAMES=lat -oo KEEP_GEOM_COLUMNS=NO"
          + " -oo AUTODETECT_TYPE=YES -a_srs OGC:CRS84";

  private final Run run;
  private final Table table;

  private LoadSection(Run run) {
    this.run = run;
    table =
        run.report()
            .table(
                "Loading, in milliseconds",
                "File",
                "Features",
                "`terrella load`",
                "`ogr2ogr`",
                "×");
  }

  static void run(Run run) throws Exception {
    if (!Programs.exists("ogr2ogr")) {
      run.report().paragraph("Loads were not timed: they need GDAL's ogr2ogr.");
      return;
    }
    TerrellaCommand.build();
    LoadSection section = new LoadSection(run);
    int rows = run.settings().quick() ? 300_000 : 6_000_000;
    if (run.wants("polygons, GeoJSON")) {
      section.race("polygons, GeoJSON", run.data().file("polygons"));
    }
    if (run.wants("points, CSV")) {
      section.race("points, CSV", Visits.csv(run.data(), rows));
    }
    if (run.wants("points, GeoParquet")) {
      if (Programs.run("ogr2ogr", "--formats").contains("Parquet")) {
        Path csv = Visits.csv(run.data(), rows);
        section.race(
            "points, GeoParquet",
            run.data().cached("visits-" + rows + ".parquet", path -> convert(csv, path)));
      } else {
        run.report().paragraph("GeoParquet was not timed: this ogr2ogr cannot read it.");
      }
    }
  }

  private void race(String workload, Path input) throws Exception {
    Map<String, Timing> timings =
        Race.byTheWallClock(run.settings())
            .add("terrella", answer -> loadTerrella(input, answer))
            .add("ogr2ogr", answer -> loadGeoPackage(input, answer))
            .run();
    table.row(
        workload,
        run.report().agreed(workload, timings),
        timings.values(),
        run.report().judge(OVER_OGR, timings.get("ogr2ogr").over(timings.get("terrella"))));
  }

  private void loadTerrella(Path input, Answer answer) throws Exception {
    try (Scratch scratch = run.data().scratch()) {
      Path file = scratch.resolve("loaded.terrella");
      TerrellaCommand.runWithFlags("-Xmx512m", "load", file, LAYER, input);
      try (Database database = Database.openReadOnly(file)) {
        answer.addCount(database.layer(LAYER).size());
      }
    }
  }

  private void loadGeoPackage(Path input, Answer answer) throws Exception {
    try (Scratch scratch = run.data().scratch()) {
      Path file = scratch.resolve("loaded.gpkg");
      convert(input, file);
      answer.addCount(SqliteRTree.count(file, LAYER));
    }
  }

  private static void convert(Path input, Path output) throws IOException {
    List<Object> command = new ArrayList<>(List.of("ogr2ogr", "-nln", LAYER, output, input));
    if (input.toString().endsWith(".csv")) {
      command.addAll(List.of(CSV_OPTIONS.split(" ", -1)));
    }
    try {
      Programs.run(command.toArray());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("while waiting for ogr2ogr");
    }
  }
}
