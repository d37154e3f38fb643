package dev.terrella.tests.benchmark;

import dev.terrella.tests.benchmark.data.RealData;
import java.io.IOException;
import java.util.List;
import org.locationtech.jts.geom.Geometry;

/** The windows of a workload: 1,000 circles, or one large polygon with holes. */
enum Windows {
  MILE("1-mile circles"),
  TEN_MILES("10-mile circles"),
  HUNDRED_MILES("100-mile circles"),
  FINLAND("Finland"),
  USA("the USA"),
  OCEAN("the ocean");

  private final String label;

  Windows(String label) {
    this.label = label;
  }

  boolean isLarge() {
    return compareTo(FINLAND) >= 0;
  }

  List<Geometry> read(RealData data) throws IOException {
    return switch (this) {
      case MILE -> data.circles(1);
      case TEN_MILES -> data.circles(10);
      case HUNDRED_MILES -> data.circles(100);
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
