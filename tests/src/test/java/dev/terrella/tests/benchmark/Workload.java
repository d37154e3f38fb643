package dev.terrella.tests.benchmark;

import static dev.terrella.tests.benchmark.Windows.FINLAND;
import static dev.terrella.tests.benchmark.Windows.HUNDRED_MILES;
import static dev.terrella.tests.benchmark.Windows.MILE;
import static dev.terrella.tests.benchmark.Windows.OCEAN;
import static dev.terrella.tests.benchmark.Windows.TEN_MILES;
import static dev.terrella.tests.benchmark.Windows.USA;

import dev.terrella.Earth;
import dev.terrella.tests.benchmark.data.RealData;
import dev.terrella.tests.benchmark.engines.Engine;
import dev.terrella.tests.benchmark.engines.Reach;
import dev.terrella.tests.benchmark.harness.Job;
import java.util.List;

/**
 * A question that every engine answers.
 *
 * @param results the right count, which at least one peer confirms
 */
record Workload(String name, long results, Kind kind, Question question) {
  enum Kind {
    /** Points at one distance may be ranked either way, so only the count is compared. */
    RANKING,

    COUNT,

    OTHER
  }

  interface Question {
    Job putTo(Engine engine, RealData data) throws Exception;
  }

  static final List<Workload> LISTING =
      List.of(
          listing("polygons", MILE, 43),
          listing("polygons", TEN_MILES, 1_629),
          listing("polygons", HUNDRED_MILES, 83_545),
          listing("lines", MILE, 116),
          listing("lines", TEN_MILES, 970),
          listing("lines", HUNDRED_MILES, 42_145),
          listing("points", FINLAND, 789),
          listing("polygons", FINLAND, 882),
          listing("lines", FINLAND, 104),
          listing("points", USA, 16_128),
          listing("polygons", USA, 723),
          listing("lines", USA, 2_674),
          listing("points", OCEAN, 388),
          listing("polygons", OCEAN, 166_833),
          listing("lines", OCEAN, 888),
          new Workload(
              "country of 100,000 points",
              98_290,
              Kind.OTHER,
              (engine, data) -> engine.countriesAt(data.positions("probes"))),
          new Workload(
              "10 nearest points",
              10_000,
              Kind.RANKING,
              (engine, data) -> engine.nearest(data.positions("centres"), 10)),
          within("sphere", Earth.SPHERE, 126_114),
          within("WGS84", Earth.WGS84, 125_977),
          new Workload(
              "join of points and countries",
              168_146,
              Kind.OTHER,
              (engine, data) -> engine.join()));

  static final List<Workload> COUNTING =
      List.of(
          counting("polygons", HUNDRED_MILES, 83_545), counting("points", HUNDRED_MILES, 823_396));

  /**
   * Returns the results that only touch the window, which S2's rounded vectors cannot tell. River
   * 23001 is one point on the meridian 90° W, where an edge of the USA follows that meridian.
   */
  List<Long> missedByS2() {
    return name.equals(USA.on("lines")) ? List.of(23_001L) : List.of();
  }

  private static Workload listing(String set, Windows windows, long results) {
    return new Workload(
        windows.on(set),
        results,
        Kind.OTHER,
        (engine, data) -> engine.intersecting(set, windows.read(data)));
  }

  private static Workload counting(String set, Windows windows, long results) {
    return new Workload(
        "count of " + windows.on(set),
        results,
        Kind.COUNT,
        (engine, data) -> engine.counting(set, windows.read(data)));
  }

  private static Workload within(String surface, Earth earth, long results) {
    return new Workload(
        "points within 50 km, " + surface,
        results,
        Kind.OTHER,
        (engine, data) -> engine.within(data.positions("centres"), new Reach(50_000, earth)));
  }
}
