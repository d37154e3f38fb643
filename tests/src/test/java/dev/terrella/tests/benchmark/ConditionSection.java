package dev.terrella.tests.benchmark;

import dev.terrella.Access;
import dev.terrella.Condition;
import dev.terrella.Database;
import dev.terrella.Earth;
import dev.terrella.Expression;
import dev.terrella.Feature;
import dev.terrella.FeatureSource;
import dev.terrella.Join;
import dev.terrella.Layer;
import dev.terrella.Nearest;
import dev.terrella.Order;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.Window;
import dev.terrella.tests.benchmark.data.Scratch;
import dev.terrella.tests.benchmark.data.Trips;
import dev.terrella.tests.benchmark.engines.SqliteRows;
import dev.terrella.tests.benchmark.harness.Cores;
import dev.terrella.tests.benchmark.harness.Job;
import dev.terrella.tests.benchmark.harness.Race;
import dev.terrella.tests.benchmark.harness.Table;
import dev.terrella.tests.benchmark.harness.Target;
import dev.terrella.tests.benchmark.harness.Timing;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;

/** Conditions against SQLite, the planner's choices against forced ones, and the nearest join. */
final class ConditionSection {
  private static final Target SQLITE = Target.atLeast(1, "SQLite ÷ Terrella, on conditions");
  private static final Target PLANNER = Target.atMost(1.3, "the planner ÷ the best forced way");
  private static final Target JOIN = Target.atLeast(1.3, "a loop of searches ÷ a nearest join");

  private static final Expression FARE = Expression.property("fare");
  private static final List<Double> SHARES = List.of(0.0001, 0.001, 0.01, 0.03, 0.1, 0.3, 1.0);
  private static final Window EUROPE = Window.box(-10, 36, 30, 60);

  private final Run run;
  private final Layer trips;

  private ConditionSection(Run run, Layer trips) {
    this.run = run;
    this.trips = trips;
  }

  static void run(Run run) throws Exception {
    int count = run.settings().quick() ? 100_000 : 1_000_000;
    List<Feature> cities = run.layers().get("points").features().toList();
    try (Scratch scratch = run.data().scratch();
        Database database = Database.open(scratch.resolve("trips.terrella"))) {
      database.load("trips", FeatureSource.of(() -> Trips.near(cities, count).iterator()));
      database.createOrderedIndex("trips", "fare");
      ConditionSection section = new ConditionSection(run, database.layer("trips"));
      if (run.wants("SQLite")) {
        try (var sqlite =
            new SqliteRows(scratch.resolve("trips.sqlite"), Trips.near(cities, count), "fare")) {
          section.againstSqlite(sqlite);
        }
      }
      section.choices();
    }
    nearestJoins(run);
  }

  private void againstSqlite(SqliteRows sqlite) throws Exception {
    Table table =
        run.report()
            .table(
                "Conditions, in milliseconds",
                "Workload",
                "Results",
                "Terrella",
                "SQLite",
                "Ratio");
    List<List<Long>> ranges =
        LongStream.range(0, 200).mapToObj(i -> List.of(i * 4999, i * 4999 + 99)).toList();
    List<Query> inRanges =
        ranges.stream()
            .map(ends -> Query.all().where(FARE.between(ends.get(0), ends.get(1))))
            .toList();
    List<Query> scan =
        List.of(
            Query.all()
                .where(
                    Expression.property("tip")
                        .greaterThan(19)
                        .and(Expression.property("payment").equalTo("app"))));
    String between = " FROM trips WHERE fare BETWEEN ? AND ?";
    String tipped = " FROM trips WHERE tip > ? AND payment = 'app'";
    List<List<Long>> least = List.of(List.of(19L));
    compare(
        table,
        "200 ranges of 0.01%, ids",
        ids(inRanges),
        sqlite.job("SELECT id" + between, ranges));
    compare(
        table,
        "the same, two properties",
        rows(inRanges),
        sqlite.job("SELECT id, plate, driver" + between, ranges));
    compare(
        table, "a scan with two tests, ids", ids(scan), sqlite.job("SELECT id" + tipped, least));
    List<Query> far = List.of(Query.all().where(Expression.property("tip").greaterThan(19)));
    compare(
        table,
        "a scan with one test, of the eighth property",
        ids(far),
        sqlite.job("SELECT id FROM trips WHERE tip > ?", least));
    compare(
        table,
        "a scan with two tests, two properties",
        rows(scan),
        sqlite.job("SELECT id, plate, driver" + tipped, least));
  }

  private void compare(Table table, String workload, Job ours, Job theirs) throws Exception {
    Map<String, Timing> timings =
        Race.onThisThread(run.settings()).add("Terrella", ours).add("SQLite", theirs).run();
    double ratio = timings.get("SQLite").over(timings.get("Terrella"));
    table.row(
        workload,
        run.report().agreed(workload, timings),
        timings.values(),
        run.report().judge(SQLITE, ratio));
  }

  private Job ids(List<Query> queries) {
    return answer ->
        queries.forEach(query -> trips.ids(query).forEach(id -> answer.add(id.asLong(), 0)));
  }

  private Job rows(List<Query> queries) {
    return answer -> {
      for (Query query : queries) {
        trips
            .features(query.select("plate", "driver").withoutGeometry())
            .forEach(
                trip ->
                    answer.add(
                        trip.id().asLong(),
                        trip.properties().get("plate").toString().length()
                            + (Long) trip.properties().get("driver")));
      }
    };
  }

  private void choices() throws Exception {
    Table table =
        run.report()
            .table(
                "The planner's choice, in milliseconds",
                "Workload",
                "Results",
                "Planner",
                "Ordered index",
                "Tree or scan",
                "÷ the better");
    Condition app = Expression.property("payment").equalTo("app");
    Order byFare = FARE.ascending();
    for (double share : SHARES) {
      Condition cheap = FARE.lessThan((long) (share * Trips.FARES));
      String name = BigDecimal.valueOf(share).movePointRight(2).toPlainString() + "% by fare";
      choose(
          table,
          name + " and another test",
          Access.SCAN,
          way -> ids(List.of(Query.all().where(cheap.and(app)).access(way))));
      choose(
          table,
          name + ", in Europe",
          Access.TREE,
          way -> ids(List.of(Query.of(Relation.WITHIN, EUROPE).where(cheap).access(way))));
      Nearest nearest = Nearest.to(Window.point(10.75, 59.91)).where(cheap).limit(10);
      choose(
          table,
          name + ", 10 nearest",
          Access.TREE,
          way ->
              answer ->
                  trips
                      .ids(nearest.access(way))
                      .forEach(found -> answer.add(found.value().asLong())));
      Window band = Window.box(-180, -90, 180, latitudeAbove(share));
      Query best = Query.of(Relation.INTERSECTS, band).orderBy(byFare).limit(10);
      choose(
          table,
          name.replace("fare", "place") + ", 10 cheapest",
          Access.TREE,
          way -> ids(List.of(best.access(way))));
    }
  }

  /** Returns the latitude that a share of the trips are south of. */
  private double latitudeAbove(double share) {
    Query southernmost =
        Query.all().orderBy(Expression.metresTo(Window.point(0, -90), Earth.SPHERE).ascending());
    long skipped = (long) (share * (trips.size() - 1));
    return trips
        .features(southernmost.offset(skipped).limit(1))
        .toList()
        .get(0)
        .geometry()
        .getCoordinate()
        .y;
  }

  private void choose(Table table, String workload, Access other, Function<Access, Job> job)
      throws Exception {
    if (!run.wants(workload)) {
      return;
    }
    Race race = Race.onThisThread(run.settings());
    for (Access way : List.of(Access.AUTO, Access.ORDERED_INDEX, other)) {
      race.add(way.name(), job.apply(way));
    }
    Map<String, Timing> timings = race.run();
    List<Timing> all = List.copyOf(timings.values());
    double ratio = Math.max(all.get(0).over(all.get(1)), all.get(0).over(all.get(2)));
    table.row(
        workload, run.report().agreed(workload, timings), all, run.report().judge(PLANNER, ratio));
  }

  private static void nearestJoins(Run run) throws Exception {
    Table table =
        run.report()
            .table(
                "The nearest join on one thread, in milliseconds",
                "Workload",
                "Pairs",
                "Join",
                "Loop",
                "Ratio");
    Layer probes = run.layers().get("probes");
    for (String set : List.of("points", "polygons")) {
      String workload = "5 nearest " + set + " to each of 100,000 points";
      if (!run.wants(workload)) {
        continue;
      }
      Layer layer = run.layers().get(set);
      List<Feature> all = probes.features().toList();
      Job join =
          answer ->
              probes
                  .joinIds(Join.nearest(5), layer)
                  .forEach(row -> answer.add(row.first().asLong(), row.second().asLong()));
      Job loop =
          answer -> {
            for (Feature probe : all) {
              layer
                  .ids(Nearest.to(Window.of(probe.geometry())).limit(5))
                  .forEach(found -> answer.add(probe.id().asLong(), found.value().asLong()));
            }
          };
      Map<String, Timing> timings =
          Race.onThisThread(run.settings())
              .add("join", Cores.limit(1, join))
              .add("loop", loop)
              .run();
      double ratio = timings.get("loop").over(timings.get("join"));
      table.row(
          workload,
          run.report().agreed(workload, timings),
          timings.values(),
          run.report().judge(JOIN, ratio));
    }
  }
}
