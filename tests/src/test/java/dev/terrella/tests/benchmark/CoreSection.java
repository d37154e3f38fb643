package dev.terrella.tests.benchmark;

import dev.terrella.Distance;
import dev.terrella.Relation;
import dev.terrella.tests.benchmark.engines.TerrellaEngine;
import dev.terrella.tests.benchmark.harness.Answer;
import dev.terrella.tests.benchmark.harness.Cores;
import dev.terrella.tests.benchmark.harness.Job;
import dev.terrella.tests.benchmark.harness.Race;
import dev.terrella.tests.benchmark.harness.Table;
import dev.terrella.tests.benchmark.harness.Target;
import dev.terrella.tests.benchmark.harness.Timing;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;

/** Joins and concurrent readers on two cores, against the same work on one. */
final class CoreSection {
  private static final Target SPEED_UP =
      Target.atLeast(1.7, "Speed of joins and of concurrent readers on two cores, against one");

  /** Each row also sorts these on one core and on two, which shows what the machine then gives. */
  private static final int[] UNSORTED = new Random(1).ints(200_000).toArray();

  private final Run run;
  private final TerrellaEngine terrella;
  private final Table table;

  private CoreSection(Run run) {
    this.run = run;
    terrella = new TerrellaEngine(run.layers());
    table =
        run.report()
            .table(
                "Cores, in milliseconds",
                "Workload",
                "Results",
                "One",
                "Two",
                "×",
                "× for a plain sort");
  }

  static void run(Run run) throws Exception {
    new CoreSection(run).print();
  }

  private void print() throws Exception {
    join("points and countries", "points", Relation.INTERSECTS, "countries");
    join("polygons and circles", "polygons", Relation.INTERSECTS, "circles");
    join("lines and countries", "lines", Relation.INTERSECTS, "countries");
    Relation near = Relation.near(Distance.ofKilometres(50));
    join("centres and points within 50 km", "centres", near, "points");
    Windows circles = Windows.HUNDRED_MILES;
    readers(
        circles.on("polygons"), () -> terrella.intersecting("polygons", circles.read(run.data())));
    readers(
        "country of 100,000 points", () -> terrella.countriesAt(run.data().positions("probes")));
  }

  private void join(String sets, String first, Relation relation, String second) throws Exception {
    String workload = "join of " + sets;
    if (run.wants(workload)) {
      Job join = terrella.join(first, relation, second);
      race(workload, Cores.limit(1, join), Cores.limit(2, join));
    }
  }

  private void readers(String queries, Callable<Job> prepare) throws Exception {
    String workload = "two readers: " + queries;
    if (run.wants(workload)) {
      Job reader = prepare.call();
      race(workload, reader.times(2), twiceAtOnce(reader));
    }
  }

  private static Job twiceAtOnce(Job job) {
    return answer -> {
      FutureTask<Answer> other =
          new FutureTask<>(
              () -> {
                Answer own = new Answer();
                job.run(own);
                return own;
              });
      new Thread(other).start();
      job.run(answer);
      answer.add(other.get());
    };
  }

  private void race(String workload, Job onOne, Job onTwo) throws Exception {
    Job sort =
        answer -> {
          int[] numbers = UNSORTED.clone();
          Arrays.sort(numbers);
          answer.add(numbers[0]);
        };
    Map<String, Timing> timings =
        new LinkedHashMap<>(
            Race.byTheWallClock(run.settings())
                .add("one", onOne)
                .add("two", onTwo)
                .add("sort on one", sort.times(2))
                .add("sort on two", twiceAtOnce(sort))
                .run());
    double machine = timings.remove("sort on one").over(timings.remove("sort on two"));
    table.row(
        workload,
        run.report().agreed(workload, timings),
        timings.values(),
        run.report().judge(SPEED_UP, timings.get("one").over(timings.get("two"))),
        machine);
  }
}
