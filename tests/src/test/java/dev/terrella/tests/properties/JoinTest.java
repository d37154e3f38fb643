package dev.terrella.tests.properties;

import static net.jqwik.api.ShrinkingMode.OFF;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.fail;

import dev.terrella.Distance;
import dev.terrella.FeatureId;
import dev.terrella.Pair;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.Window;
import dev.terrella.tests.properties.Scene.Stock;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.locationtech.jts.geom.IntersectionMatrix;

/** A join gives what trying every pair gives. Pairs are numbered row by row. */
@PropertyDefaults(shrinking = OFF)
class JoinTest {
  @Property(seed = "121", tries = 6)
  void aJoinEqualsBruteForce(@ForAll long seed) throws IOException {
    try (Scene scene = new Scene(seed)) {
      Stock first = scene.stock(80);
      Stock second = scene.dice.oneIn(3) ? first : scene.stock(10 + scene.dice.below(100));
      List<IntersectionMatrix> matrices =
          everyPair(first, second, (a, b) -> new IntersectionMatrix(a.relate(b)));
      for (Relation relation : Meanings.relations(scene.dice)) {
        check(first, relation, second, pair -> Meanings.holds(relation, matrices.get(pair)));
      }
    }
  }

  @Property(seed = "122", tries = 6)
  void aDistanceJoinEqualsBruteForce(@ForAll long seed) throws IOException {
    try (Scene scene = new Scene(seed)) {
      Stock first = scene.stock(70);
      Stock second = scene.dice.oneIn(3) ? first : scene.stock(10 + scene.dice.below(70));
      Distance reach = scene.distance(1e-2, 1);
      List<Double> metres =
          everyPair(first, second, (a, b) -> a.metresTo(b, reach.earth()).orElseThrow());
      check(first, Relation.near(reach), second, pair -> metres.get(pair) <= reach.metres());
    }
  }

  @Property(seed = "123", tries = 1)
  void aJoinOfATreeOfThreeLevelsEqualsAQueryForEachFeature(@ForAll long seed) throws IOException {
    try (Scene scene = new Scene(seed)) {
      Stock many = scene.stock(4500);
      Stock few = scene.stock(100);
      Relation near = Relation.near(scene.distance(1e-3, 0.1));
      for (Relation relation : List.of(Relation.INTERSECTS, Relation.WITHIN, near)) {
        BitSet expected = new BitSet();
        for (int i = 0; i < few.size(); i++) {
          int column = i;
          many.layer()
              .ids(Query.of(relation, few.shapes().get(i)))
              .forEach(id -> expected.set((int) id.asLong() * few.size() + column));
        }
        check(many, relation, few, expected::get);
        Relation reverse = relation.equals(Relation.WITHIN) ? Relation.CONTAINS : relation;
        check(
            few,
            reverse,
            many,
            pair -> expected.get(pair % many.size() * few.size() + pair / many.size()));
      }
    }
  }

  private static <T> List<T> everyPair(
      Stock first, Stock second, BiFunction<Window, Window, T> measure) {
    List<T> values = new ArrayList<>();
    for (Window one : first.shapes()) {
      second.shapes().forEach(other -> values.add(measure.apply(one, other)));
    }
    return values;
  }

  private static void check(Stock first, Relation relation, Stock second, IntPredicate holds) {
    BitSet found = new BitSet();
    try (Stream<Pair<FeatureId>> pairs = first.layer().joinIds(relation, second.layer())) {
      pairs.forEach(
          pair -> {
            int number = (int) (pair.first().asLong() * second.size() + pair.second().asLong());
            assertFalse(found.get(number), "a pair came twice");
            found.set(number);
          });
    }
    for (int pair = 0; pair < first.size() * second.size(); pair++) {
      if (found.get(pair) != holds.test(pair)) {
        String one = first.describe(pair / second.size());
        String other = second.describe(pair % second.size());
        fail(relation + " should be " + holds.test(pair) + " for " + one + " and " + other);
      }
    }
    assertEquals(found.cardinality(), first.layer().joinCount(relation, second.layer()));
  }
}
