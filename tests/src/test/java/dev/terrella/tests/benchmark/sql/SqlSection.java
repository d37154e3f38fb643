package dev.terrella.tests.benchmark.sql;

import dev.terrella.Database;
import dev.terrella.Relation;
import dev.terrella.sql.TerrellaDataSource;
import dev.terrella.tests.benchmark.data.RealData;
import dev.terrella.tests.benchmark.data.Scratch;
import dev.terrella.tests.benchmark.harness.Job;
import dev.terrella.tests.benchmark.harness.Programs;
import dev.terrella.tests.benchmark.harness.Race;
import dev.terrella.tests.benchmark.harness.Report;
import dev.terrella.tests.benchmark.harness.Settings;
import dev.terrella.tests.benchmark.harness.Table;
import dev.terrella.tests.benchmark.harness.Target;
import dev.terrella.tests.benchmark.harness.Timing;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * SQL: twelve analytic queries beside PostGIS and H2GIS, and what the driver adds to the engine.
 */
public final class SqlSection {
  private static final Target FASTER =
      Target.atLeast(5, "SQL: the faster of PostGIS and H2GIS over Terrella, geometric mean");
  private static final Target JOIN = Target.atMost(1.5, "SQL: a join over the Java API's");
  private static final Target LOOKUP =
      Target.atLeast(1, "SQL: a prepared lookup, H2GIS over Terrella");
  private static final Target START =
      Target.atMost(2, "SQL: a small query as a process, over Calcite's bare start");

  /** PostGIS finds hulls and overlaps on a plane, and its nearest on the sphere. */
  private static final double TOLERANCE = 0.001;

  private static final int HEAP_MEGABYTES = 1024;
  private static final int LOOKUPS = 2000;

  private final Settings settings;
  private final RealData data;
  private final Report report;

  public SqlSection(Settings settings, RealData data, Report report) {
    this.settings = settings;
    this.data = data;
    this.report = report;
  }

  private boolean wants(String workload) {
    return settings.wants("sql", workload);
  }

  /** Takes the project's command. */
  public void run(Path terrella) throws Exception {
    List<Analytic> queries =
        Analytic.all().stream().filter(query -> wants("twelve: " + query.name())).toList();
    if (!queries.isEmpty()) {
      analytics(queries, settings.quick() ? 200_000 : 6_000_000);
    }
    Path file = rides(200_000);
    Table table =
        report.table("SQL's own cost, in ms", "Work", "SQL", "Beside", "Its time", "Ratio");
    try (Scratch scratch = data.scratch();
        Database db = Database.openReadOnly(file);
        Connection ours = new TerrellaDataSource(db).getConnection()) {
      if (wants("driver: join")) {
        join(db, ours, table);
      }
      if (wants("driver: lookup")) {
        try (Connection h2 = Peers.h2Gis(ours, scratch.directory())) {
          Peers.execute(h2, "CREATE UNIQUE INDEX ON trips (id)");
          lookups(ours, h2, table);
        }
      }
      if (wants("driver: start")) {
        start(terrella, file, scratch, table);
      }
    }
  }

  private Path rides(int trips) throws IOException {
    return data.cached("rides-" + trips + ".terrella", file -> Rides.load(file, data, trips));
  }

  private void analytics(List<Analytic> queries, int trips) throws Exception {
    Path file = rides(trips);
    List<Object> arguments =
        Stream.<Object>concat(Stream.of(file), queries.stream().map(Analytic::name)).toList();
    List<Outcome> own =
        Programs.runJava(HEAP_MEGABYTES, InSmallHeap.class, arguments)
            .lines()
            .map(Outcome::parse)
            .toList();
    Table table =
        report.table(
            "SQL on %,d trips, in ms".formatted(trips),
            "Query",
            "Terrella",
            "PostGIS",
            "H2GIS",
            "Faster peer over Terrella",
            "Against PostGIS's answer");
    List<Double> ratios = new ArrayList<>();
    try (Scratch scratch = data.scratch();
        Connection source = new TerrellaDataSource(file).getConnection();
        Connection postGis = settings.postgis() ? Peers.postGis(source) : null;
        Connection h2 =
            settings.peers().matcher("h2gis").find()
                ? Peers.h2Gis(source, scratch.directory())
                : null) {
      for (int i = 0; i < queries.size(); i++) {
        Analytic query = queries.get(i);
        Outcome ours = own.get(i);
        Optional<Outcome> round =
            Optional.ofNullable(postGis)
                .map(peer -> Outcome.of(peer, query.forPostGis(), settings.postgisSeconds()));
        Optional<Outcome> flat =
            query
                .planar()
                .filter(text -> h2 != null)
                .map(text -> Outcome.of(h2, text, settings.postgisSeconds()));
        report.check(ours.answered(), query.name() + " failed with " + ours.failure());
        Optional<Double> difference = round.filter(Outcome::answered).map(ours::differenceFrom);
        report.check(
            difference.orElse(0.0) <= TOLERANCE,
            query.name()
                + ": "
                + ours.line()
                + ", but PostGIS has "
                + round.map(Outcome::line).orElse(""));
        // A peer that ran out of time counts with that time, so the ratio is then a least one.
        Optional<Outcome> faster =
            Stream.concat(round.stream(), flat.stream())
                .filter(peer -> peer.answered() || peer.timedOut())
                .min(Comparator.comparingDouble(Outcome::millis));
        faster.ifPresent(peer -> ratios.add(peer.millis() / ours.millis()));
        table.row(
            query.name(),
            ours,
            round.map(String::valueOf).orElse(""),
            flat.map(String::valueOf).orElse(""),
            faster
                .map(
                    peer ->
                        (peer.timedOut() ? "over " : "")
                            + Table.figure(peer.millis() / ours.millis()))
                .orElse(""),
            difference
                .map(share -> share == 0 ? "same" : String.format(Locale.ROOT, "%.0e", share))
                .orElse(""));
      }
    }
    if (!ratios.isEmpty()) {
      report.paragraph(
          "Geometric mean: "
              + report.judge(
                  FASTER,
                  Math.exp(ratios.stream().mapToDouble(Math::log).average().orElseThrow())));
    }
  }

  private void row(Table table, String work, String beside, Job sql, Job other, Target target)
      throws Exception {
    Map<String, Timing> timings =
        Race.byTheWallClock(settings).add("SQL", sql).add(beside, other).run();
    report.agreed(work, timings);
    double ratio = timings.get("SQL").over(timings.get(beside));
    table.row(
        work,
        timings.get("SQL"),
        beside,
        timings.get(beside),
        report.judge(target, target.atLeast() ? 1 / ratio : ratio));
  }

  private void join(Database db, Connection ours, Table table) throws Exception {
    Job sql =
        answer -> {
          try (Statement statement = ours.createStatement()) {
            ResultSet rows =
                statement.executeQuery(
                    "SELECT t.id, z.id FROM trips t JOIN zones z ON ST_Within(t.geom, z.geom)");
            while (rows.next()) {
              answer.add(rows.getLong(1), rows.getLong(2));
            }
          }
        };
    Job java =
        answer ->
            db.layer("trips")
                .joinIds(Relation.WITHIN, db.layer("zones"))
                .forEach(pair -> answer.add(pair.first().asLong(), pair.second().asLong()));
    row(table, "Join 200,000 trips and the zones", "the Java API", sql, java, JOIN);
  }

  private void lookups(Connection ours, Connection h2, Table table) throws Exception {
    String byId = "SELECT customer FROM trips WHERE id = ?";
    List<Long> ids = new SplittableRandom(1).longs(LOOKUPS, 0, 200_000).boxed().toList();
    row(
        table,
        "2,000 prepared lookups by id",
        "H2GIS",
        lookup(ours, byId, ids),
        lookup(h2, byId, ids),
        LOOKUP);

    List<Object> points = new ArrayList<>();
    try (Statement statement = ours.createStatement()) {
      ResultSet rows =
          statement.executeQuery("SELECT geom FROM trips WHERE id < " + LOOKUPS + " ORDER BY id");
      while (rows.next()) {
        points.add(rows.getObject(1));
      }
    }
    row(
        table,
        "2,000 prepared lookups by position",
        "H2GIS",
        lookup(ours, "SELECT customer FROM trips WHERE ST_Intersects(geom, ?)", points),
        lookup(h2, "SELECT customer FROM trips WHERE geom && ?", points),
        LOOKUP);
  }

  private static Job lookup(Connection connection, String sql, List<?> keys) {
    return answer -> {
      try (PreparedStatement statement = connection.prepareStatement(sql)) {
        for (Object key : keys) {
          statement.setObject(1, key);
          try (ResultSet rows = statement.executeQuery()) {
            while (rows.next()) {
              answer.add(rows.getLong(1));
            }
          }
        }
      }
    };
  }

  private void start(Path terrella, Path file, Scratch scratch, Table table) throws Exception {
    Object[] bare = BareCalcite.command(scratch.directory());
    List<Object> small =
        List.of(
            terrella,
            "sql",
            file,
            "SELECT id FROM trips WHERE ST_DWithin(geom, ST_Point(2.35, 48.85), 2e7) AND id = 3",
            "--format",
            "ids");
    Map<String, String> noFlags = Map.of("JAVA_OPTS", "");
    Programs.runWith(noFlags, small);
    row(
        table,
        "A small query, whole process",
        "Calcite's bare start",
        answer -> answer.add(Long.parseLong(Programs.runWith(noFlags, small).strip())),
        answer -> answer.add(Long.parseLong(Programs.run(bare).strip())),
        START);
  }
}
