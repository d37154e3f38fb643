package dev.terrella.tests.benchmark;

import dev.terrella.tests.benchmark.data.Holes;
import dev.terrella.tests.benchmark.data.RealData;
import java.io.IOException;
import java.util.List;
import org.locationtech.jts.geom.Geometry;

/** The windows of a workload: 1,000 circles, or one large polygon with holes. */
enum Windows {
  MILE("1-mile circles", 1),
  TEN_MILES("10-mile circles", 10),
  HUNDRED_MILES("100-mile circles", 100),
  TEN_MILES_CUT("10-mile circles with holes", 10),
  HUNDRED_MILES_CUT("100-mile circles with holes", 100),
  FINLAND("Finland", 0),
  USA("the USA", 0),
  OCEAN("the ocean", 0);

  private final String label;

  /** The radius of the circles, or 0 for a large polygon. */
  final int miles;

  Windows(String label, int miles) {
    this.label = label;
    this.miles = miles;
  }

  List<Geometry> read(RealData data) throws IOException {
    return switch (this) {
      case MILE, TEN_MILES, HUNDRED_MILES -> data.circles(miles);
      case TEN_MILES_CUT, HUNDRED_MILES_CUT -> Holes.inCircles(data, miles);
      case FINLAND -> List.of(data.window("finland"));
      case USA -> List.of(data.window("usa"));
      case OCEAN -> List.of(data.window("ocean"));
    };
  }

  /** Returns the name of the workload that queries a set with these windows. */
  String on(String set) {
    return set + " in " + label;
  }
}
