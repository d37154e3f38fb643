package dev.terrella.tests.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.FeatureSource;
import dev.terrella.Layer;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.Window;
import dev.terrella.formats.Cql2;
import dev.terrella.tests.benchmark.data.Scratch;
import dev.terrella.tests.benchmark.harness.HttpClients;
import dev.terrella.tests.benchmark.harness.HttpClients.Call;
import dev.terrella.tests.benchmark.harness.HttpClients.Tally;
import dev.terrella.tests.benchmark.harness.Race;
import dev.terrella.tests.benchmark.harness.Table;
import dev.terrella.tests.benchmark.harness.Target;
import dev.terrella.tests.benchmark.harness.Timing;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The server on loopback: its rate, its endurance beside a writer, and its view of the world. */
final class ServerSection {
  private static final Target RATE =
      Target.atLeast(1 / 3.0, "Small box queries a second ÷ fixed replies of that size");
  private static final Target HEAP =
      Target.atMost(1.1, "The server's live heap after a minute of 64 clients ÷ after 10 s");
  private static final Target VIEW =
      Target.atMost(2, "Time of the world view of ten times the data");

  private static final int CLIENTS = 64;
  private static final String POINTS = "points";
  private static final String ITEMS = "/collections/points/items?";

  /** What the page asks of a globe of 790 pixels. */
  private static final String WORLD = "/globe/view?view=10,25,92,0.58&layer=";

  /** The server holds these as bytes. The one nearest in size stands against the queries. */
  private static final List<String> FIXED =
      List.of("icon.svg", "address.js", "readout.js", "api.js", "theme.css", "table.js");

  private final Run run;
  private final Path file;
  private final List<Call> boxes = new ArrayList<>();
  private final List<Call> mixed = new ArrayList<>();

  private ServerSection(Run run, Path file) {
    this.run = run;
    this.file = file;
  }

  static void run(Run run) throws Exception {
    try (Scratch scratch = run.data().scratch()) {
      ServerSection section = new ServerSection(run, scratch.resolve("served.terrella"));
      section.load();
      try (ServerProcess server = new ServerProcess(section.file)) {
        if (run.wants("boxes")) {
          section.rate(server);
        }
        if (run.wants("views")) {
          section.views(server);
        }
        if (run.wants("endurance")) {
          section.endure(server);
        }
      }
    }
  }

  /** Each call expects the engine's own count. The writer inserts where none of them looks. */
  private void load() {
    List<Feature> cities = run.data().features(POINTS);
    try (Database database = Database.open(file)) {
      database.load(POINTS, FeatureSource.of(cities));
      Layer layer = database.layer(POINTS);
      for (int i = 0; i < cities.size(); i += 170) {
        boxes.add(box(layer, cities.get(i), 0.1, "true"));
        mixed.add(boxes.get(boxes.size() - 1));
        if (i % 1700 == 0) {
          mixed.add(box(layer, cities.get(i), 3, "name < 'M'"));
          String cursor = layer.pageOfIds(Query.all().limit(1).offset(i)).next().orElseThrow();
          mixed.add(new Call(ITEMS + "limit=500&cursor=" + cursor, "\"numberReturned\":500,"));
        }
      }
      mixed.add(new Call(WORLD + POINTS, "\"clusters\":["));
    }
  }

  private static Call box(Layer layer, Feature city, double reachDegrees, String filter) {
    Coordinate at = city.geometry().getCoordinate();
    double[] sides =
        DoubleStream.of(
                Math.max(-180, at.x - reachDegrees), Math.max(-81, at.y - reachDegrees),
                Math.min(180, at.x + reachDegrees), Math.min(90, at.y + reachDegrees))
            .map(side -> Math.rint(side * 1e4) / 1e4)
            .toArray();
    Window box = Window.box(sides[0], sides[1], sides[2], sides[3]);
    long count =
        layer.count(Query.of(Relation.INTERSECTS, box).where(Cql2.of(layer).condition(filter)));
    return new Call(
        (ITEMS + "limit=100&bbox=" + sides[0] + "," + sides[1] + "," + sides[2] + "," + sides[3])
            + (filter.equals("true")
                ? ""
                : "&sortby=name&filter=" + URLEncoder.encode(filter, UTF_8)),
        "\"numberMatched\":" + count + ",");
  }

  private Tally checked(Tally tally) {
    run.report().check(tally.errors() == 0, "server: " + tally.errors() + " replies were wrong");
    return tally;
  }

  private void rate(ServerProcess server) throws IOException {
    try (HttpClients clients = new HttpClients(server.uri, CLIENTS)) {
      Tally first = checked(clients.run(boxes, run.settings().quick() ? 5 : 20));
      List<List<Call>> sides = List.of(boxes, fixedReply(server, first.bytes() / first.replies()));
      checked(clients.run(sides.get(1), 3));
      List<List<Tally>> rounds = List.of(new ArrayList<>(), new ArrayList<>());
      double[] cpuSeconds = new double[2];
      for (int round = 0; round < (run.settings().quick() ? 6 : 18); round++) {
        double before = server.cpuSeconds();
        rounds.get(round % 2).add(checked(clients.run(sides.get(round % 2), 1)));
        cpuSeconds[round % 2] += server.cpuSeconds() - before;
      }
      Table table =
          run.report()
              .table(
                  "64 clients",
                  "Reply",
                  "Bytes",
                  "A second",
                  "Server's CPU, µs each",
                  "Share of the fixed rate");
      double[] rates =
          rounds.stream()
              .mapToDouble(side -> median(side.stream().mapToDouble(Tally::perSecond)))
              .toArray();
      for (int side = 0; side < 2; side++) {
        long replies = rounds.get(side).stream().mapToLong(Tally::replies).sum();
        table.row(
            side == 0 ? "points in 0.2° boxes" : "fixed",
            rounds.get(side).stream().mapToLong(Tally::bytes).sum() / replies,
            rates[side],
            1e6 * cpuSeconds[side] / (double) replies,
            side == 0 ? run.report().judge(RATE, rates[0] / rates[1]) : "");
      }
    }
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted[sorted.length / 2];
  }

  private static List<Call> fixedReply(ServerProcess server, long bytes) throws IOException {
    TreeMap<Long, List<Call>> byGap = new TreeMap<>();
    try (HttpClients client = new HttpClients(server.uri, 1)) {
      for (String name : FIXED) {
        List<Call> call = List.of(new Call("/globe/" + name, ""));
        byGap.put(Math.abs(client.run(call, 0).bytes() - bytes), call);
      }
    }
    return byGap.firstEntry().getValue();
  }

  private void endure(ServerProcess server) throws IOException, InterruptedException {
    Process writer = ServiceSection.startWriter(file);
    try (HttpClients clients = new HttpClients(server.uri, CLIENTS);
        Database database = Database.openReadOnly(file)) {
      long size = database.layer(POINTS).size();
      writer.getOutputStream().write(0);
      writer.getOutputStream().flush();
      List<Tally> rounds = new ArrayList<>();
      List<Double> heaps = new ArrayList<>();
      for (int round = 0; round < 6; round++) {
        rounds.add(checked(clients.run(mixed, run.settings().quick() ? 2 : 10)));
        heaps.add(server.liveMegabytes());
      }
      long commits = database.layer(POINTS).size() - size;
      run.report()
          .check(commits > 0 && writer.isAlive(), "server: the writer did not keep writing");
      run.report()
          .table(
              "64 clients beside a writing process",
              "Replies",
              "Errors",
              "Commits",
              "Live heap after each sixth, MB",
              "Last ÷ first")
          .row(
              rounds.stream().mapToLong(Tally::replies).sum(),
              rounds.stream().mapToLong(Tally::errors).sum(),
              commits,
              heaps.stream().map(Table::figure).collect(Collectors.joining(", ")),
              run.report().judge(HEAP, heaps.get(5) / heaps.get(0)));
    } finally {
      writer.destroy();
      writer.waitFor();
    }
  }

  private void views(ServerProcess server) throws Exception {
    Table table =
        run.report()
            .table(
                "The world view, in milliseconds",
                "Layer",
                "One",
                "Ten times",
                "KB",
                "KB at ten times",
                "Ratio");
    for (String set : List.of(POINTS, "polygons")) {
      List<Feature> features = run.data().features(set);
      List<String> layers = List.of(set + "1", set + "10");
      try (Database database = Database.open(file)) {
        database.load(layers.get(0), copies(features, 1));
        database.load(layers.get(1), copies(features, 10));
      }
      try (HttpClients client = new HttpClients(server.uri, 1)) {
        Race race = Race.byTheWallClock(run.settings());
        Map<String, Long> kilobytes = new LinkedHashMap<>();
        for (String layer : layers) {
          List<Call> call = List.of(new Call(WORLD + layer, "\"clusters\":["));
          Tally warmUp = checked(client.run(call, 1));
          kilobytes.put(layer, warmUp.bytes() / warmUp.replies() / 1000);
          race.add(layer, answer -> answer.addCount(checked(client.run(call, 0)).bytes()));
        }
        Map<String, Timing> timings = race.run();
        double ratio = timings.get(layers.get(1)).over(timings.get(layers.get(0)));
        table.row(set, timings.values(), kilobytes.values(), run.report().judge(VIEW, ratio));
      }
    }
  }

  /** Gives each feature, and copies of it that are up to half a degree away on each axis. */
  private FeatureSource copies(List<Feature> features, int times) {
    Random random = new Random(1);
    int stride = run.settings().quick() ? 10 : 1;
    IntFunction<Feature> copy =
        i -> {
          Geometry shape = features.get(i / times * stride).geometry();
          var shift =
              AffineTransformation.translationInstance(
                  random.nextDouble() - 0.5, random.nextDouble() - 0.5);
          return Feature.of(i, i % times == 0 ? shape : shift.transform(shape));
        };
    return FeatureSource.of(
        () -> IntStream.range(0, features.size() / stride * times).mapToObj(copy).iterator());
  }
}
