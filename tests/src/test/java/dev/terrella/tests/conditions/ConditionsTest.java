package dev.terrella.tests.conditions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Access;
import dev.terrella.Distance;
import dev.terrella.Earth;
import dev.terrella.Explanation;
import dev.terrella.Expression;
import dev.terrella.FeatureId;
import dev.terrella.Layer;
import dev.terrella.Nearest;
import dev.terrella.Neighbour;
import dev.terrella.Order;
import dev.terrella.Page;
import dev.terrella.Query;
import dev.terrella.Window;
import dev.terrella.tests.conditions.Town.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Conditions and orders give what brute force gives, whichever way the features are reached. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class ConditionsTest {
  private static final String LAYER = "places";

  @Property(seed = "131", tries = 6)
  void aConditionKeepsTheRowsForWhichItIsTrue(@ForAll long seed) throws IOException {
    try (Town town = new Town(seed)) {
      List<Row> rows = town.stock(LAYER, 500);
      List.of("number", "text", "mixed").forEach(name -> town.database.createIndex(LAYER, name));
      Set<String> ways = new TreeSet<>();
      for (int i = 0; i < 120; i++) {
        Asked asked = Asked.any(town, town.random.nextInt(4));
        checkCondition(town.database.layer(LAYER), rows, asked);
        for (Access access : Access.values()) {
          Query query = Query.all().where(asked.condition()).access(access);
          Explanation explanation = town.database.layer(LAYER).explain(query);
          assertEquals(town.database.layer(LAYER).count(query), explanation.results());
          explanation.plan().stream()
              .filter(line -> line.startsWith("access: "))
              .forEach(
                  line ->
                      ways.add(line.substring("access: ".length()).replaceAll("( on|,) .*", "")));
        }
      }
      List<String> all =
          List.of(
              "a scan",
              "the R-tree",
              "the ordered index",
              "the property index",
              "the index of ids");
      assertTrue(ways.containsAll(all), ways.toString());
    }
  }

  static void checkCondition(Layer layer, Collection<Row> rows, Asked asked) {
    List<FeatureId> expected = rows.stream().filter(asked::holds).map(Row::id).sorted().toList();
    for (Access access : Access.values()) {
      Query query = Query.all().where(asked.condition()).access(access);
      assertEquals(expected, layer.ids(query).sorted().toList(), () -> access + ": " + query);
      assertEquals(expected.size(), layer.count(query), () -> access + ": " + query);
    }
  }

  @Property(seed = "132", tries = 6)
  void anOrderIsThatOfASortAlsoInPagesAndWithOffsets(@ForAll long seed) throws IOException {
    try (Town town = new Town(seed)) {
      List<Row> rows = town.stock(LAYER, 400);
      for (int i = 0; i < 40; i++) {
        checkOrder(town, rows, town.random.nextInt(3), 1 + town.random.nextInt(150));
      }
    }
  }

  @Property(seed = "133", tries = 1)
  void soItIsWhereThousandsTie(@ForAll long seed) throws IOException {
    try (Town town = new Town(seed)) {
      List<Row> rows = town.stock(LAYER, 11_000);
      town.database.createOrderedIndex(LAYER, "flag");
      Query query =
          Query.all()
              .orderBy(
                  Expression.property("flag").descending(),
                  Expression.property("number").ascending());
      Comparator<Row> order =
          by(row -> row.value("flag"), true, false)
              .thenComparing(by(row -> row.value("number"), false, false))
              .thenComparing(Row::id);
      checkOrder(town, query, rows.stream().sorted(order).map(Row::id).toList(), 3000);
    }
  }

  private static void checkOrder(Town town, List<Row> rows, int keys, int pageSize) {
    Asked asked = Asked.any(town, town.random.nextInt(3));
    boolean filtered = town.random.nextInt(4) > 0;
    Query query = filtered ? Query.all().where(asked.condition()) : Query.all();
    Comparator<Row> order = Comparator.comparing(row -> 0);
    boolean descending = false;
    for (int i = 0; i < keys; i++) {
      String name = Asked.name(town);
      Expression key = Asked.expression(name);
      Function<Row, Object> value = row -> row.value(name);
      if (town.random.nextInt(5) == 0) {
        Window window = town.window();
        key = Expression.metresTo(window, Earth.SPHERE);
        Map<FeatureId, Double> metres = new HashMap<>();
        rows.forEach(row -> metres.put(row.id(), Asked.metres(row, window, Earth.SPHERE)));
        value = row -> metres.get(row.id());
      }
      descending = town.random.nextInt(3) == 0;
      boolean nullsFirst = town.random.nextInt(3) == 0;
      Order part = descending ? key.descending() : key.ascending();
      query = query.orderBy(nullsFirst ? part.nullsFirst() : part);
      order = order.thenComparing(by(value, descending, nullsFirst));
    }
    order = order.thenComparing(by(row -> row.value("id"), descending, false));
    List<FeatureId> expected =
        rows.stream()
            .filter(row -> !filtered || asked.holds(row))
            .sorted(order)
            .map(Row::id)
            .toList();
    checkOrder(
        town, keys == 0 ? query.orderBy(Expression.ID.ascending()) : query, expected, pageSize);
  }

  private static Comparator<Row> by(
      Function<Row, Object> value, boolean descending, boolean nullsFirst) {
    Comparator<Object> order = descending ? (a, b) -> Plain.order(b, a) : Plain::order;
    return Comparator.comparing(
        value, nullsFirst ? Comparator.nullsFirst(order) : Comparator.nullsLast(order));
  }

  private static void checkOrder(Town town, Query asked, List<FeatureId> expected, int pageSize) {
    Layer layer = town.database.layer(LAYER);
    for (Access access : Access.values()) {
      Query query = asked.access(access);
      String what = access + ": " + query;
      assertEquals(expected, layer.ids(query).toList(), what);
      int offset = town.random.nextInt(20);
      int limit = town.random.nextInt(20);
      Query part = query.offset(offset).limit(limit);
      List<FeatureId> few = expected.stream().skip(offset).limit(limit).toList();
      assertEquals(few, layer.ids(part).toList(), what);
      assertEquals(few.size(), layer.count(part), what);
      List<FeatureId> following =
          expected.stream().skip((long) offset + limit).limit(limit).toList();
      layer
          .pageOfIds(part)
          .next()
          .ifPresent(
              cursor -> assertEquals(following, layer.ids(part.after(cursor)).toList(), what));

      Page<FeatureId> page = layer.pageOfIds(query.limit(pageSize));
      List<FeatureId> paged = new ArrayList<>(page.results());
      while (page.next().isPresent()) {
        Query rest = query.after(page.next().get());
        assertEquals(expected.size() - paged.size(), layer.count(rest), what);
        page = layer.pageOfIds(rest.limit(pageSize));
        assertFalse(page.results().isEmpty(), what);
        paged.addAll(page.results());
      }
      assertEquals(expected, paged, what);
    }
  }

  @Property(seed = "134", tries = 4)
  void theNearestThatMeetAConditionComeInOrder(@ForAll long seed) throws IOException {
    try (Town town = new Town(seed)) {
      List<Row> rows = town.stock(LAYER, 600);
      for (int i = 0; i < 40; i++) {
        Asked asked = Asked.any(town, town.random.nextInt(3));
        Window window = town.window();
        int limit = 1 + town.random.nextInt(12);
        double most = town.random.nextBoolean() ? 200_123 : Double.POSITIVE_INFINITY;
        Nearest nearest = Nearest.to(window).on(Earth.SPHERE).where(asked.condition()).limit(limit);
        List<Neighbour<FeatureId>> expected =
            nearest(rows.stream().filter(asked::holds), window, most, limit);
        for (Access access : Access.values()) {
          Nearest search =
              (Double.isInfinite(most) ? nearest : nearest.within(Distance.ofMetres(most)))
                  .access(access);
          assertEquals(
              expected, town.database.layer(LAYER).ids(search).toList(), access + ": " + search);
        }
      }
    }
  }

  static List<Neighbour<FeatureId>> nearest(
      Stream<Row> rows, Window window, double most, int limit) {
    List<Neighbour<FeatureId>> all = new ArrayList<>();
    rows.forEach(
        row -> {
          Double metres = Asked.metres(row, window, Earth.SPHERE);
          if (metres != null && metres <= most) {
            all.add(new Neighbour<>(row.id(), metres));
          }
        });
    all.sort(
        Comparator.<Neighbour<FeatureId>>comparingDouble(Neighbour::metres)
            .thenComparing(Neighbour::value));
    return all.subList(0, Math.min(limit, all.size()));
  }
}
