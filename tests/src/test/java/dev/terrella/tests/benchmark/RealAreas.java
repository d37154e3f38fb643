package dev.terrella.tests.benchmark;

import dev.terrella.Construct;
import dev.terrella.Earth;
import dev.terrella.Window;
import dev.terrella.tests.benchmark.harness.Table;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;

/** Checks that the areas of overlays of the real data add up. */
final class RealAreas {
  private static final double ALLOWED_SHARE = 1e-9;

  private final Run run;
  private final Table table;
  private double worstShare;

  RealAreas(Run run) {
    this.run = run;
    table =
        run.report().table("Areas that must add up", "Overlay", "Count", "Worst error, as a share");
  }

  void check() throws IOException {
    boolean quick = run.settings().quick();
    if (run.wants("areas of all countries")) {
      checkUnion(countries(1));
    }
    if (run.wants("areas against the ocean")) {
      Window ocean = Window.of(run.data().window("ocean"));
      List<Window> countries = countries(quick ? 10 : 1);
      countries.forEach(country -> checkSplit(country, ocean));
      finish("each country, in the ocean and out of it", countries.size());
    }
    if (run.wants("areas of windows")) {
      for (Map.Entry<String, String> names : Overlaid.windows(quick)) {
        Window window = Window.of(run.data().window(names.getKey()));
        Window country = Window.of(run.data().country(names.getValue()));
        checkSplit(window, country);
        checkSplit(country, window);
        compare(
            area(window) + area(country),
            area(Construct.union(window, country)) + area(Construct.intersection(window, country)));
      }
      finish("each window and its country", Overlaid.windows(quick).size());
    }
  }

  private List<Window> countries(int step) {
    List<Geometry> all = run.data().shapes("countries");
    return IntStream.range(0, all.size() / step)
        .mapToObj(i -> Window.of(all.get(i * step)))
        .toList();
  }

  /** The area of a collection counts overlaps once, and is measured with no overlay. */
  private void checkUnion(List<Window> countries) {
    Window union = Window.of(Construct.union(countries.stream()));
    Geometry[] all = countries.stream().map(Window::geometry).toArray(Geometry[]::new);
    compare(area(all[0].getFactory().createGeometryCollection(all)), area(union));
    Window globe = Window.box(-180, -90, 180, 90);
    compare(area(globe), area(union) + area(Construct.difference(globe, union)));
    finish("the union of all countries, and the rest of the globe", countries.size());
  }

  private void checkSplit(Window shape, Window by) {
    compare(
        area(shape),
        area(Construct.intersection(shape, by)) + area(Construct.difference(shape, by)));
  }

  private void compare(double expected, double actual) {
    worstShare = Math.max(worstShare, Math.abs(actual - expected) / Math.max(1, expected));
  }

  private void finish(String name, int count) {
    table.row(name, count, String.format(Locale.ROOT, "%.0e", worstShare));
    run.report().check(worstShare <= ALLOWED_SHARE, name + ": the areas do not add up");
    worstShare = 0;
  }

  private static double area(Geometry geometry) {
    return area(Window.of(geometry));
  }

  private static double area(Window shape) {
    return shape.squareMetres(Earth.WGS84);
  }
}
