package dev.terrella.tests.benchmark;

import dev.terrella.Database;
import dev.terrella.Distance;
import dev.terrella.Earth;
import dev.terrella.Feature;
import dev.terrella.FeatureSource;
import dev.terrella.Layer;
import dev.terrella.Nearest;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.Window;
import dev.terrella.tests.benchmark.data.Scratch;
import dev.terrella.tests.benchmark.harness.Cores;
import dev.terrella.tests.benchmark.harness.Job;
import dev.terrella.tests.benchmark.harness.Race;
import dev.terrella.tests.benchmark.harness.Table;
import dev.terrella.tests.benchmark.harness.Target;
import dev.terrella.tests.benchmark.harness.Timing;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Questions that could cost far more than their neighbours: WGS84, boxes, ties and large shapes.
 */
final class CliffSection {
  private static final Target OVER_SPHERE = Target.atMost(1.5, "Time on WGS84 against the sphere");
  private static final Target OVER_POLYGON =
      Target.atMost(2, "Time of the nearest to a box against a polygon of a few edges");

  private static final String SOUTH = "BOX(-180 -90, 180 -80)";
  private static final String SOUTH_SQUARE = "POLYGON((0 -80, 90 -80, 180 -80, -90 -80, 0 -80))";
  private static final String PACIFIC = "BOX(-150 -40, -100 -30)";
  private static final String PACIFIC_SQUARE =
      "POLYGON((-150 -40, -100 -40, -100 -30, -150 -30, -150 -40))";
  private static final int AT_ONE_POINT = 500_000;

  private final Run run;
  private final Layer polygons;
  private final Table surfaces;

  private interface Preparation {
    Job on(Earth earth) throws IOException;
  }

  private CliffSection(Run run) throws IOException {
    this.run = run;
    polygons = run.layers().get("polygons");
    surfaces =
        run.report()
            .table(
                "WGS84 against the sphere, in milliseconds",
                "Workload",
                "Results",
                "WGS84",
                "Sphere",
                "Ratio");
  }

  static void run(Run run) throws Exception {
    CliffSection section = new CliffSection(run);
    section.distances();
    section.ties();
    section.boxes();
  }

  private void distances() throws Exception {
    Layer points = run.layers().get("points");
    Layer lines = run.layers().get("lines");
    Geometry antarctica = run.data().country("Antarctica");
    compare("5 nearest polygons, 10,000 times", earth -> nearestPolygons(run, earth));
    compare(
        "1,000 polygons nearest to a polar box",
        earth -> nearest(polygons, () -> dev.terrella.formats.Windows.parse(SOUTH), earth, 1000));
    compare(
        "3,000 polygons nearest to Antarctica",
        earth -> nearest(polygons, () -> Window.of(antarctica), earth, 3000));
    compare(
        "3,000 points nearest to Antarctica",
        earth -> nearest(points, () -> Window.of(antarctica), earth, 3000));
    compare(
        "10,000 lines nearest to Hawaii",
        earth -> nearest(lines, () -> Window.point(-157, 21), earth, 10_000));
    compare(
        "100 polygons nearest to a circle of 9,000 km",
        earth ->
            nearest(
                polygons,
                () -> Window.circle(10, 50, Distance.ofKilometres(9000).on(earth)),
                earth,
                100));
    compare(
        "lines within 3,000 km of Antarctica",
        earth ->
            answer ->
                answer.addCount(
                    lines.count(
                        Query.of(
                            Relation.near(Distance.ofKilometres(3000).on(earth)), antarctica))));
    compare(
        "polygons within 1 km of polygons",
        earth ->
            Cores.limit(
                1,
                answer ->
                    answer.addCount(
                        polygons.joinCount(
                            Relation.near(Distance.ofKilometres(1).on(earth)), polygons))));
    if (run.wants("area of the ocean")) {
      Geometry ocean = run.data().window("ocean");
      Race race = Race.onThisThread(run.settings());
      for (Earth earth : List.of(Earth.WGS84, Earth.SPHERE)) {
        race.add(earth.name(), answer -> answer.add((long) Window.of(ocean).squareMetres(earth)));
      }
      surfaces.row("area of the ocean", "", race.run().values(), "");
    }
  }

  private void ties() throws Exception {
    String workload = "10 nearest of 500,000 features at one point";
    if (run.wants(workload)) {
      Geometry point = Window.point(10, 50).geometry();
      try (Scratch scratch = run.data().scratch();
          Database database = Database.open(scratch.resolve("heap.terrella"))) {
        database.load(
            "heap",
            FeatureSource.of(
                () ->
                    IntStream.range(0, AT_ONE_POINT)
                        .mapToObj(id -> Feature.of(id, point))
                        .iterator()));
        compare(
            workload,
            earth -> nearest(database.layer("heap"), () -> Window.point(20, 40), earth, 10));
      }
    }
  }

  private void boxes() throws Exception {
    Table table =
        run.report()
            .table("Nearest to a box, in milliseconds", "Workload", "Box", "Polygon", "Ratio");
    for (List<String> pair :
        List.of(List.of(SOUTH, SOUTH_SQUARE), List.of(PACIFIC, PACIFIC_SQUARE))) {
      String workload = "1,000 polygons nearest to `" + pair.get(0) + "`";
      if (run.wants(workload)) {
        Race race = Race.onThisThread(run.settings());
        pair.forEach(
            text ->
                race.add(
                    text,
                    nearest(
                        polygons,
                        () -> dev.terrella.formats.Windows.parse(text),
                        Earth.WGS84,
                        1000)));
        List<Timing> timings = List.copyOf(race.run().values());
        table.row(
            workload,
            timings,
            run.report().judge(OVER_POLYGON, timings.get(0).over(timings.get(1))));
      }
    }
  }

  private void compare(String workload, Preparation job) throws Exception {
    if (run.wants(workload)) {
      List<Timing> timings =
          List.copyOf(
              Race.onThisThread(run.settings())
                  .add("WGS84", job.on(Earth.WGS84))
                  .add("sphere", job.on(Earth.SPHERE))
                  .run()
                  .values());
      String ratio = run.report().judge(OVER_SPHERE, timings.get(0).over(timings.get(1)));
      surfaces.row(workload, timings.get(0).answer().count(), timings, ratio);
    }
  }

  private static Job nearest(Layer layer, Supplier<Window> window, Earth earth, int count) {
    return answer ->
        layer
            .ids(Nearest.to(window.get()).on(earth).limit(count))
            .forEach(found -> answer.add(found.value().asLong()));
  }

  static Job nearestPolygons(Run run, Earth earth) throws IOException {
    Layer layer = run.layers().get("polygons");
    List<Coordinate> probes = run.data().positions("probes").subList(0, 10_000);
    return answer -> {
      for (int i = 0; i < probes.size(); i++) {
        int id = i + 1;
        layer
            .ids(Nearest.to(Window.point(probes.get(i).x, probes.get(i).y)).on(earth).limit(5))
            .forEach(found -> answer.add(id, found.value().asLong()));
      }
    };
  }
}
