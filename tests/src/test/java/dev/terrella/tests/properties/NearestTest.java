package dev.terrella.tests.properties;

import static net.jqwik.api.ShrinkingMode.OFF;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Distance;
import dev.terrella.Earth;
import dev.terrella.FeatureId;
import dev.terrella.Nearest;
import dev.terrella.Neighbour;
import dev.terrella.Window;
import dev.terrella.tests.properties.Scene.Stock;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;

/** A nearest search gives what measuring every feature and sorting gives. */
@PropertyDefaults(shrinking = OFF)
class NearestTest {
  private static final Comparator<Neighbour<FeatureId>> BY_DISTANCE_THEN_ID =
      Comparator.<Neighbour<FeatureId>>comparingDouble(Neighbour::metres)
          .thenComparing(Neighbour::value);

  @Property(seed = "111", tries = 10)
  void neighboursOfAnyWindowComeInTrueOrder(@ForAll long seed) throws IOException {
    try (Scene scene = new Scene(seed)) {
      Stock stock = scene.stock(80);
      check(scene.dice, stock, scene.anyWindow(stock));
    }
  }

  @Property(seed = "112", tries = 2)
  void neighboursInATreeOfThreeLevelsComeInTrueOrder(@ForAll long seed) throws IOException {
    try (Scene scene = new Scene(seed)) {
      Stock stock = scene.stock(4500);
      check(scene.dice, stock, Window.of(Geo.point(scene.sketcher.position())));
    }
  }

  private static void check(Dice dice, Stock stock, Window window) {
    Earth earth = dice.pick(List.of(Earth.values()));
    Nearest nearest = Nearest.to(window).on(earth);
    List<Neighbour<FeatureId>> all = run(stock, nearest);
    assertEquals(stock.size(), all.stream().map(Neighbour::value).distinct().count());
    assertEquals(all.stream().sorted(BY_DISTANCE_THEN_ID).toList(), all);
    for (Neighbour<FeatureId> found : all) {
      int id = (int) found.value().asLong();
      double metres = stock.shapes().get(id).metresTo(window, earth).orElseThrow();
      assertEquals(
          metres, found.metres(), 1e-3 + 1e-6 * metres, () -> window + " to " + stock.describe(id));
    }
    for (int limit : new int[] {0, 1, 10, dice.below(stock.size())}) {
      assertEquals(all.subList(0, limit), run(stock, nearest.limit(limit)), "the first " + limit);
    }
    assertEquals(
        all.stream().filter(found -> found.value().asLong() % 3 == 2).limit(7).toList(),
        run(stock, nearest.where("third", 2).limit(7)));
    double reach = dice.pick(all).metres();
    List<Neighbour<FeatureId>> close =
        run(stock, nearest.within(Distance.ofMetres(reach).on(earth)));
    assertEquals(all.subList(0, close.size()), close);
    assertTrue(close.size() >= all.stream().filter(found -> found.metres() <= reach).count());
    assertTrue(close.get(close.size() - 1).metres() <= reach + 1e-6);
  }

  private static List<Neighbour<FeatureId>> run(Stock stock, Nearest nearest) {
    try (Stream<Neighbour<FeatureId>> stream = stock.layer().ids(nearest)) {
      return stream.toList();
    }
  }
}
