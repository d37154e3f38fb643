package dev.terrella.tests.benchmark;

import dev.terrella.Construct;
import dev.terrella.Database;
import dev.terrella.Distance;
import dev.terrella.Earth;
import dev.terrella.Feature;
import dev.terrella.FeatureSource;
import dev.terrella.Layer;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.Window;
import dev.terrella.tests.benchmark.data.Borders;
import dev.terrella.tests.benchmark.data.Scratch;
import dev.terrella.tests.benchmark.engines.FlatMap;
import dev.terrella.tests.benchmark.engines.NativeS2;
import dev.terrella.tests.benchmark.harness.Job;
import dev.terrella.tests.benchmark.harness.Race;
import dev.terrella.tests.benchmark.harness.Table;
import dev.terrella.tests.benchmark.harness.Target;
import dev.terrella.tests.benchmark.harness.Timing;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Overlay, clipping and buffering: beside JTS on the plane and S2 in C++, and as shapes grow. */
final class ConstructSection {
  private static final Target BEATS_JTS = Target.atLeast(1, "Overlay, times as fast as OverlayNG");
  private static final Target BEATS_S2 = Target.atLeast(1, "Overlay, times as fast as S2 in C++");
  private static final Target CLIPS_LOCALLY =
      Target.atMost(3, "Time to clip as much out of a shape of 100 times the vertices");
  private static final Target BUFFERS = Target.atMost(2, "Time to buffer the rivers, over JTS's");
  private static final Target GROWS =
      Target.atMost(13, "Time to construct with ten times the vertices");

  private static final double METRES_IN_A_DEGREE = 111_195;

  private final Run run;

  private ConstructSection(Run run) {
    this.run = run;
  }

  static void run(Run run) throws Exception {
    ConstructSection section = new ConstructSection(run);
    section.overlays();
    section.clipping();
    section.buffering();
    section.growth();
    new RealAreas(run).check();
  }

  private void overlays() throws Exception {
    Table table =
        run.report()
            .table(
                "Overlay of prepared shapes, in milliseconds",
                "Workload",
                "Pairs",
                "Terrella",
                "JTS OverlayNG",
                "S2 C++",
                "JTS over Terrella",
                "S2 over Terrella");
    List<Overlaid> wanted =
        Arrays.stream(Overlaid.values())
            .filter(pairs -> run.wants("overlay of " + pairs.label))
            .toList();
    if (!wanted.isEmpty() && !NativeS2.isInstalled()) {
      run.report().paragraph("S2 C++ is left out, as " + NativeS2.PREFIX + " is not set.");
    }
    boolean withS2 = !wanted.isEmpty() && NativeS2.isInstalled();
    try (NativeS2 s2 = withS2 ? new NativeS2(run.data(), Benchmark.PROJECT) : null) {
      for (Overlaid workload : wanted) {
        overlay(table, workload, s2);
      }
    }
  }

  private void overlay(Table table, Overlaid workload, NativeS2 s2) throws Exception {
    List<Overlaid.Pair> pairs = workload.pairs(run.data(), run.settings().quick());
    List<Geometry> inPairs =
        pairs.stream().flatMap(pair -> Stream.of(pair.first(), pair.second())).toList();
    IdentityHashMap<Geometry, Window> windows = new IdentityHashMap<>();
    IdentityHashMap<Geometry, Geometry> flat = new IdentityHashMap<>();
    for (Geometry shape : inPairs) {
      windows.computeIfAbsent(shape, Window::of);
      flat.computeIfAbsent(shape, ConstructSection::validOnThePlane);
    }
    for (boolean union : new boolean[] {false, true}) {
      BiFunction<Window, Window, Geometry> ours =
          union ? Construct::union : Construct::intersection;
      int code = union ? OverlayNG.UNION : OverlayNG.INTERSECTION;
      Race race = Race.onThisThread(run.settings(), () -> s2 == null ? 0 : s2.cpuNanos());
      race.add(
          "Terrella",
          each(pairs, p -> ours.apply(windows.get(p.first()), windows.get(p.second()))));
      race.add(
          "JTS",
          each(
              pairs,
              p -> OverlayNGRobust.overlay(flat.get(p.first()), flat.get(p.second()), code)));
      if (s2 != null) {
        race.add("S2", s2.overlay(inPairs, union));
      }
      List<Timing> timings = List.copyOf(race.run().values());
      table.row(
          (union ? "union of " : "intersection of ") + workload.label,
          pairs.size(),
          timings.subList(0, 2),
          s2 == null ? "" : timings.get(2),
          run.report().judge(BEATS_JTS, timings.get(1).over(timings.get(0))),
          s2 == null ? "" : run.report().judge(BEATS_S2, timings.get(2).over(timings.get(0))));
    }
  }

  /** OverlayNG needs valid input. JTS's own repair takes minutes on a shape of many holes. */
  private static Geometry validOnThePlane(Geometry shape) {
    Geometry drawn = FlatMap.drawn(shape);
    if (drawn.isValid()) {
      return drawn;
    }
    return drawn.buffer(0);
  }

  private static <T> Job each(List<T> inputs, Function<T, Geometry> make) {
    return answer -> inputs.forEach(input -> answer.addCount(make.apply(input).getNumPoints()));
  }

  /** The window shrinks as the vertices crowd, so that it holds as many of them. */
  private void clipping() throws Exception {
    if (!run.wants("clipping")) {
      return;
    }
    List<Integer> sizes = List.of(10_000, 100_000, 1_000_000);
    try (Scratch scratch = run.data().scratch();
        Database database = Database.open(scratch.resolve("clip.terrella"))) {
      Race race = Race.onThisThread(run.settings());
      for (int size : sizes) {
        Geometry shape = Borders.first(size);
        database.load("of" + size, FeatureSource.of(List.of(Feature.of(1, shape))));
        Layer layer = database.layer("of" + size);
        Coordinate[] border = shape.getCoordinates();
        List<Geometry> windows =
            IntStream.range(0, 100)
                .mapToObj(i -> shape.getFactory().createPoint(border[i * (size / 100)]))
                .map(at -> at.buffer(2000.0 / size, 2))
                .toList();
        race.add(
            size + " vertices",
            each(
                windows,
                window ->
                    layer
                        .features(Query.of(Relation.INTERSECTS, window).clip())
                        .toList()
                        .get(0)
                        .geometry()));
      }
      List<Timing> timings = List.copyOf(race.run().values());
      run.report()
          .table(
              "Clipping a stored shape of so many vertices, in milliseconds",
              "Work",
              sizes,
              "Last over first")
          .row(
              "100 windows, each over about 100 vertices",
              timings,
              run.report().judge(CLIPS_LOCALLY, timings.get(2).over(timings.get(0))));
    }
  }

  /** JTS gets each river already projected, and sides that sag by a thousandth, as ours do. */
  private void buffering() throws Exception {
    if (!run.wants("buffering")) {
      return;
    }
    List<Geometry> all = run.data().shapes("lines");
    int step = run.settings().quick() ? 20 : 1;
    List<Geometry> rivers =
        IntStream.range(0, all.size() / step).mapToObj(i -> all.get(i * step)).toList();
    List<Geometry> projected = rivers.stream().map(ConstructSection::inMetres).toList();
    BufferParameters sides = new BufferParameters(18);
    sides.setSimplifyFactor(0.001);
    Race race = Race.onThisThread(run.settings());
    race.add(
        "Terrella", each(rivers, river -> Construct.buffer(Window.of(river), 1000, Earth.WGS84)));
    race.add("JTS", each(projected, river -> BufferOp.bufferOp(river, 1000, sides)));
    List<Timing> timings = List.copyOf(race.run().values());
    run.report()
        .table(
            "Buffering by 1 km, to 1 m, in milliseconds",
            "Shapes",
            "Count",
            "Terrella",
            "JTS",
            "Terrella over JTS")
        .row(
            "rivers",
            rivers.size(),
            timings,
            run.report().judge(BUFFERS, timings.get(0).over(timings.get(1))));
  }

  private static Geometry inMetres(Geometry river) {
    Coordinate origin = river.getCoordinate();
    double across = METRES_IN_A_DEGREE * Math.cos(Math.toRadians(origin.y));
    return river
        .getFactory()
        .createLineString(
            Arrays.stream(river.getCoordinates())
                .map(
                    at ->
                        new Coordinate(
                            Math.IEEEremainder(at.x - origin.x, 360) * across,
                            (at.y - origin.y) * METRES_IN_A_DEGREE))
                .toArray(Coordinate[]::new));
  }

  private void growth() throws Exception {
    List<Integer> sizes = List.of(20_000, 200_000);
    Table table =
        run.report()
            .table("Constructing from so many vertices, in milliseconds", "Work", sizes, "Ratio");
    for (Borders borders : Borders.values()) {
      grow(table, "union, " + borders.label, sizes, borders, Construct::union);
    }
    grow(table, "valid", sizes, Borders.EQUAL, (a, b) -> Construct.valid(a));
    grow(
        table,
        "buffer by 1 km",
        sizes,
        Borders.EQUAL,
        (a, b) -> Construct.buffer(a, 1000, Earth.WGS84));
    grow(
        table,
        "simplify to 100 m",
        sizes,
        Borders.EQUAL,
        (a, b) -> Construct.simplify(a, Distance.ofMetres(100)));
    grow(table, "hull", sizes, Borders.EQUAL, (a, b) -> Construct.convexHull(a));
  }

  private void grow(
      Table table,
      String name,
      List<Integer> sizes,
      Borders borders,
      BiFunction<Window, Window, Geometry> make)
      throws Exception {
    if (!run.wants("growth of " + name)) {
      return;
    }
    Race race = Race.onThisThread(run.settings());
    for (int size : sizes) {
      Geometry second = borders.second(size);
      race.add(
          size + " vertices",
          each(
              List.of(Borders.first(size)),
              first -> make.apply(Window.of(first), Window.of(second))));
    }
    List<Timing> timings = List.copyOf(race.run().values());
    table.row(name, timings, run.report().judge(GROWS, timings.get(1).over(timings.get(0))));
  }
}
