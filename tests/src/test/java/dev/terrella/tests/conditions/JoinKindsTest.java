package dev.terrella.tests.conditions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.terrella.Access;
import dev.terrella.Distance;
import dev.terrella.Earth;
import dev.terrella.FeatureId;
import dev.terrella.Join;
import dev.terrella.Layer;
import dev.terrella.Match;
import dev.terrella.Neighbour;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.tests.conditions.Town.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Every kind of join, with conditions on its sides, gives what trying every pair gives. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class JoinKindsTest {
  private static final Earth EARTH = Earth.SPHERE;

  /** A layer, its rows that meet a condition, and the query for them. */
  private record Side(Layer layer, List<Row> rows, Query query) {
    static Side of(Town town, String name, List<Row> rows) {
      Layer layer = town.database.layer(name);
      if (town.random.nextInt(3) == 0) {
        return new Side(layer, rows, Query.all());
      }
      Asked asked = Asked.any(town, town.random.nextInt(2));
      Query query =
          Query.all().where(asked.condition()).access(town.pick(List.of(Access.values())));
      return new Side(layer, rows.stream().filter(asked::holds).toList(), query);
    }
  }

  @Property(seed = "136", tries = 5)
  void aJoinOfTwoDatabasesOrOfALayerWithItselfEqualsBruteForce(@ForAll long seed)
      throws IOException {
    try (Town town = new Town(seed);
        Town other = new Town(seed + 1)) {
      List<Row> ones = town.stock("first", 150);
      List<Row> others = other.stock("second", 1 + town.random.nextInt(200));
      for (int i = 0; i < 12; i++) {
        Side first = Side.of(town, "first", ones);
        boolean self = town.random.nextInt(3) == 0;
        check(town, first, self ? Side.of(town, "first", ones) : Side.of(other, "second", others));
      }
    }
  }

  private static void check(Town town, Side first, Side second) {
    boolean withoutSelf = town.random.nextBoolean();
    boolean nearest = town.random.nextBoolean();
    int most = nearest ? town.random.nextInt(6) : Integer.MAX_VALUE;
    double reach = town.pick(List.of(0.0, 30_123.0, 90_123.0, nearest ? 2e7 : 0.0));
    Distance distance = Distance.ofMetres(reach).on(EARTH);
    Join join =
        nearest
            ? Join.nearest(most).within(distance)
            : Join.on(reach == 0 ? Relation.INTERSECTS : Relation.near(distance))
                .withDistances(EARTH);
    join = (withoutSelf ? join.withoutSelf() : join).first(first.query).second(second.query);

    Map<FeatureId, List<Neighbour<FeatureId>>> partners = new TreeMap<>();
    for (Row row : first.rows) {
      Stream<Row> others =
          second.rows.stream().filter(o -> !withoutSelf || !o.id().equals(row.id()));
      partners.put(
          row.id(),
          row.shape() == null
              ? List.of()
              : ConditionsTest.nearest(others, row.shape(), reach, most));
    }
    for (Join.Keep keep : Join.Keep.values()) {
      checkRows(first, join.keep(keep), second, keep, partners, nearest);
    }
    Map<FeatureId, Long> counts = new TreeMap<>();
    first
        .layer
        .countEachId(join, second.layer)
        .forEach(row -> assertNull(counts.put(row.value(), row.count())));
    assertEquals(partners.keySet(), counts.keySet());
    partners.forEach((id, found) -> assertEquals(found.size(), counts.get(id)));
    assertEquals(
        partners.values().stream().filter(found -> !found.isEmpty()).count(),
        first.layer.joinIds(join.limitEach(Math.min(1, most)), second.layer).count());
  }

  private static void checkRows(
      Side first,
      Join join,
      Side second,
      Join.Keep keep,
      Map<FeatureId, List<Neighbour<FeatureId>>> partners,
      boolean inOrder) {
    List<Match<FeatureId>> expected = new ArrayList<>();
    partners.forEach(
        (id, found) -> {
          if (found.isEmpty() && keep != Join.Keep.MATCHED) {
            expected.add(new Match<>(id, null, Double.NaN));
          } else if (keep != Join.Keep.UNMATCHED) {
            found.forEach(one -> expected.add(new Match<>(id, one.value(), one.metres())));
          }
        });
    List<Match<FeatureId>> rows = new ArrayList<>(first.layer.joinIds(join, second.layer).toList());
    Comparator<Match<FeatureId>> order = Comparator.comparing(Match::first);
    order = inOrder ? order : order.thenComparing(Match::second);
    rows.sort(order);
    expected.sort(order);
    assertEquals(expected.size(), rows.size(), join.toString());
    for (int i = 0; i < rows.size(); i++) {
      assertEquals(expected.get(i).first(), rows.get(i).first(), join.toString());
      assertEquals(expected.get(i).second(), rows.get(i).second(), join.toString());
      assertEquals(expected.get(i).metres(), rows.get(i).metres(), 1e-3, join.toString());
    }
    assertEquals(expected.size(), first.layer.joinCount(join, second.layer), join.toString());
  }
}
