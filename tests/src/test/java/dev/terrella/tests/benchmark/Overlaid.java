package dev.terrella.tests.benchmark;

import dev.terrella.Relation;
import dev.terrella.Window;
import dev.terrella.tests.benchmark.data.RealData;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;

/** Pairs of real shapes to overlay. */
enum Overlaid {
  NEIGHBOURS("countries and their neighbours"),
  CIRCLES("countries and 100-mile circles"),
  WINDOWS("windows and their countries");

  record Pair(Geometry first, Geometry second) {}

  /** Each window, and the country that it has most of. The smaller ones come first. */
  static final List<Map.Entry<String, String>> COUNTRY_OF_WINDOW =
      List.of(
          Map.entry("fiji", "Fiji"),
          Map.entry("caspian", "Kazakhstan"),
          Map.entry("southafrica", "South Africa"),
          Map.entry("philippines", "Philippines"),
          Map.entry("chukotka", "Russia"),
          Map.entry("finland", "Finland"),
          Map.entry("antarctica", "Antarctica"),
          Map.entry("arctic", "Greenland"),
          Map.entry("usa", "United States of America"));

  private static final int QUICK_WINDOWS = 4;

  final String label;

  Overlaid(String label) {
    this.label = label;
  }

  List<Pair> pairs(RealData data, boolean quick) throws IOException {
    List<Pair> pairs = new ArrayList<>();
    if (this == WINDOWS) {
      for (Map.Entry<String, String> names : windows(quick)) {
        pairs.add(new Pair(data.window(names.getKey()), data.country(names.getValue())));
      }
      return pairs;
    }
    List<Geometry> countries = data.shapes("countries");
    List<Window> prepared = countries.stream().map(Window::of).toList();
    List<Geometry> others = this == CIRCLES ? data.circles(100).subList(0, 200) : countries;
    for (int j = 0; j < others.size(); j += quick ? 5 : 1) {
      Window other = Window.of(others.get(j));
      for (int i = this == CIRCLES ? 0 : j + 1; i < countries.size(); i++) {
        if (Relation.INTERSECTS.holds(prepared.get(i), other)) {
          pairs.add(new Pair(countries.get(i), others.get(j)));
        }
      }
    }
    return pairs;
  }

  static List<Map.Entry<String, String>> windows(boolean quick) {
    return quick ? COUNTRY_OF_WINDOW.subList(0, QUICK_WINDOWS) : COUNTRY_OF_WINDOW;
  }
}
