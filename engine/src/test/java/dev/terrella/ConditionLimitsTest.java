package dev.terrella;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConditionLimitsTest {
  private static final Map<String, Object> PROPERTIES =
      Map.of("name", "a", "weight", 2L, "key", new UUID(1, 2), "blob", List.of(new byte[] {0, -1}));

  @TempDir Path folder;

  private Database stocked() {
    Database db = Database.open(folder.resolve("db.terrella"));
    db.write(tx -> tx.put("things", Feature.of(FeatureId.of(1), null, PROPERTIES)));
    return db;
  }

  @Test
  void anUpdateThatWouldStoreANullByMistakeChangesNothing() {
    try (Database db = stocked()) {
      Map<Expression, String> refusals =
          Map.of(
              Expression.property("name").plus("x"),
                  "cannot update feature 1: name + 'x' has no value",
              Expression.property("weight").dividedBy(0), "weight / 0 has no value",
              Expression.property("wieght").plus(1), "did you mean 'weight'?");
      refusals.forEach(
          (value, reason) -> {
            String said =
                assertThrows(
                        TerrellaException.class,
                        () ->
                            db.write(
                                tx -> tx.updateAll("things", Query.all(), Map.of("weight", value))))
                    .getMessage();
            assertTrue(said.contains(reason), said);
          });
      assertEquals(
          List.of(Feature.of(FeatureId.of(1), null, PROPERTIES)),
          db.layer("things").features().toList());
    }
  }

  @Test
  void anOrOfManySidesGivesEachFeatureOnceAndAScanOfItCanBeStopped() {
    int count = 220_000;
    try (Database db = Database.open(folder.resolve("many.terrella"))) {
      db.load(
          "rows",
          FeatureSource.of(
              () ->
                  IntStream.range(0, count)
                      .mapToObj(id -> Feature.of(FeatureId.of(id), null, Map.of("n", id)))
                      .iterator()));
      db.createOrderedIndex("rows", "n");
      List<Condition> sides = new ArrayList<>();
      for (int first = 0; first < count; first += 2_000) {
        sides.add(
            (first % 4_000 == 0 ? Expression.ID : Expression.property("n"))
                .between(first, first + 2_100));
      }
      Query query = Query.all().where(Condition.anyOf(sides));
      assertTrue(db.layer("rows").explain(query).toString().contains("access: each side of an OR"));
      assertEquals(count, db.layer("rows").count(query));

      AtomicInteger asked = new AtomicInteger();
      Layer stopped = db.layer("rows").stoppedBy(() -> asked.incrementAndGet() > 5);
      assertThrows(CancellationException.class, () -> stopped.count(query.access(Access.SCAN)));
      assertEquals(6, asked.get());
    }
  }
}
