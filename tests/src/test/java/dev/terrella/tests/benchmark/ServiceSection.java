package dev.terrella.tests.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.FeatureSource;
import dev.terrella.Layer;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.Window;
import dev.terrella.storage.file.DiskEvent;
import dev.terrella.storage.file.DiskInterceptor;
import dev.terrella.tests.benchmark.data.Scratch;
import dev.terrella.tests.benchmark.data.Writes;
import dev.terrella.tests.benchmark.harness.Answer;
import dev.terrella.tests.benchmark.harness.Programs;
import dev.terrella.tests.benchmark.harness.Race;
import dev.terrella.tests.benchmark.harness.Table;
import dev.terrella.tests.benchmark.harness.Target;
import dev.terrella.tests.benchmark.harness.Timing;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** A database that is shared: by threads that commit, and with a writer in another process. */
final class ServiceSection {
  private static final Target THREADS =
      Target.atLeast(3, "Commits from 8 threads ÷ from one, where the sync dominates");
  private static final Target BESIDE =
      Target.atLeast(0.8, "A reader's speed beside a writing process ÷ alone");

  private static final String OWN_DISK = "single inserts, on this disk";
  private static final String SLOW_DISK = "single inserts, with 2 ms added to each sync";
  private static final String READER = "points in 1° boxes, beside a process that inserts";
  private static final String LAYER = "points";
  private static final int COMMITS_PER_RUN = 160;
  private static final long SLOW_SYNC_NANOS = 2_000_000;
  private static final long TURN_NANOS = 300_000_000;

  private final Run run;
  private final List<Feature> points;
  private final AtomicLong added = new AtomicLong();

  private ServiceSection(Run run) {
    this.run = run;
    points =
        run.data().features(LAYER).stream()
            .map(city -> Feature.of(city.id().asLong(), city.geometry()))
            .toList();
  }

  static void run(Run run) throws Exception {
    ServiceSection section = new ServiceSection(run);
    try (Scratch scratch = run.data().scratch()) {
      Path file = scratch.resolve("points.terrella");
      try (Database database = Database.open(file)) {
        database.load(LAYER, FeatureSource.of(section.points));
        section.threads(database, scratch);
      }
      if (run.wants(READER)) {
        section.reader(file);
      }
    }
  }

  private void threads(Database database, Scratch scratch) throws Exception {
    Table table =
        run.report()
            .table("Durable commits a second", "Workload", "1 thread", "8 threads", "8 ÷ 1");
    if (run.wants(OWN_DISK)) {
      race(database, table, OWN_DISK);
    }
    DiskInterceptor slow =
        event -> LockSupport.parkNanos(event instanceof DiskEvent.Sync ? SLOW_SYNC_NANOS : 0);
    if (run.wants(SLOW_DISK)) {
      try (var unused = DiskInterceptor.install(scratch.directory(), slow)) {
        race(database, table, SLOW_DISK);
      }
    }
    run.report()
        .check(database.layer(LAYER).size() == points.size() + added.get(), "inserts are lost");
  }

  private void race(Database database, Table table, String workload) throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      Map<String, Timing> timings =
          Race.byTheWallClock(run.settings())
              .add("1", answer -> commit(database, pool, 1, answer))
              .add("8", answer -> commit(database, pool, 8, answer))
              .run();
      double ratio = timings.get("1").over(timings.get("8"));
      table.row(
          workload,
          timings.values().stream()
              .map(each -> Table.figure(1000 * COMMITS_PER_RUN / each.millis()) + each.spreadText())
              .toList(),
          workload.equals(SLOW_DISK) ? run.report().judge(THREADS, ratio) : ratio);
    } finally {
      pool.shutdown();
    }
  }

  private void commit(Database database, ExecutorService pool, int threads, Answer answer)
      throws Exception {
    Callable<Integer> share =
        () -> {
          for (int i = 0; i < COMMITS_PER_RUN / threads; i++) {
            long serial = added.getAndIncrement();
            Feature city = points.get((int) (serial * 7919 % points.size()));
            Writes.commit(
                database, LAYER, List.of(Feature.of(1_000_000 + serial, city.geometry())));
          }
          return COMMITS_PER_RUN / threads;
        };
    for (Future<Integer> done : pool.invokeAll(Collections.nCopies(threads, share))) {
      answer.addCount(done.get());
    }
  }

  /** The writer rests and works in turns, and inserts where no query looks, so answers agree. */
  private void reader(Path file) throws IOException, InterruptedException {
    List<Query> queries = new ArrayList<>();
    for (int i = 0; i < points.size(); i += 170) {
      Coordinate at = points.get(i).geometry().getCoordinate();
      queries.add(Query.of(Relation.INTERSECTS, Window.box(at.x - 1, at.y - 1, at.x, at.y)));
    }
    Process writer = startWriter(file);
    try (Database database = Database.openReadOnly(file);
        BufferedReader replies = writer.inputReader(UTF_8)) {
      Layer layer = database.layer(LAYER);
      Answer expected = ask(layer, queries);
      List<List<Double>> samples = List.of(new ArrayList<>(), new ArrayList<>());
      int warmUp = run.settings().quick() ? 4 : 10;
      long firstSize = 0;
      for (int turn = -warmUp; turn < (run.settings().quick() ? 6 : 30); turn++) {
        firstSize = turn == 0 ? layer.size() : firstSize;
        writer.getOutputStream().write(0);
        writer.getOutputStream().flush();
        boolean busy = Boolean.parseBoolean(replies.readLine());
        double millis = timeOneTurn(layer, queries, expected);
        if (turn >= 0) {
          samples.get(busy ? 1 : 0).add(millis);
        }
      }
      Timing alone = Timing.of(samples.get(0), expected);
      Timing beside = Timing.of(samples.get(1), expected);
      double commitRate =
          1e9 * (double) (layer.size() - firstSize) / (TURN_NANOS * samples.get(1).size());
      run.report()
          .table("A reader", "Workload", "Alone", "Beside", "Commits a second", "Speed kept")
          .row(READER, alone, beside, commitRate, run.report().judge(BESIDE, alone.over(beside)));
    } finally {
      writer.destroy();
      writer.waitFor();
    }
  }

  /** Starts a {@link BusyWriter}, at rest. */
  static Process startWriter(Path file) throws IOException {
    return Programs.startJava(
        List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"), BusyWriter.class, file);
  }

  private double timeOneTurn(Layer layer, List<Query> queries, Answer expected) {
    long start = System.nanoTime();
    int runs = 0;
    for (; System.nanoTime() - start < TURN_NANOS; runs++) {
      run.report().check(ask(layer, queries).sameAs(expected), READER + ": an answer changed");
    }
    return (System.nanoTime() - start) / 1e6 / runs;
  }

  private static Answer ask(Layer layer, List<Query> queries) {
    Answer answer = new Answer();
    queries.forEach(query -> layer.ids(query).forEach(id -> answer.add(id.asLong())));
    return answer;
  }

  /** Each byte of its input starts or stops its commits, of one point in Antarctica each. */
  static final class BusyWriter {
    private BusyWriter() {}

    public static void main(String[] arguments) throws IOException {
      ProcessHandle parent = ProcessHandle.current().parent().orElseThrow();
      Random random = new Random(1);
      GeometryFactory factory = new GeometryFactory();
      try (Database database = Database.open(Path.of(arguments[0]))) {
        long id = 100_000_000;
        for (boolean busy = true; System.in.read() >= 0; busy = !busy) {
          System.out.println(busy);
          while (busy && System.in.available() == 0 && (id % 1000 != 0 || parent.isAlive())) {
            var at = new Coordinate(random.nextDouble(-180, 180), random.nextDouble(-89, -82));
            Writes.commit(database, LAYER, List.of(Feature.of(id++, factory.createPoint(at))));
          }
        }
      }
    }
  }
}
