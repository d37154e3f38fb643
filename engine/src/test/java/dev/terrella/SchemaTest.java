package dev.terrella;

import static dev.terrella.Samples.at;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A layer's schema, and a transaction's snapshots. */
class SchemaTest extends WithDatabase {
  @Test
  void aSchemaTellsTheKindsOfIdsAndTheClassesOfProperties() {
    db.write(tx -> tx.createLayer("a"));
    LayerSchema empty = db.layer("a").schema();
    assertFalse(empty.hasIntegerIds() || empty.hasStringIds());

    db.write(tx -> tx.put("a", Feature.of(FeatureId.of(""), null, Map.of("x", 1.5))));
    LayerSchema texts = db.layer("a").schema();
    assertTrue(texts.hasStringIds() && !texts.hasIntegerIds());

    db.write(
        tx ->
            tx.put(
                "a", Feature.of(FeatureId.of(Long.MIN_VALUE), null, Map.of("x", BigDecimal.TEN))));
    LayerSchema both = db.layer("a").schema();
    assertTrue(both.hasStringIds() && both.hasIntegerIds());
    assertEquals(Map.of("x", Set.of(Double.class, BigDecimal.class)), both.properties());
    assertNotEquals(texts, both);

    db.write(tx -> tx.put("a", Feature.of(FeatureId.of(2), null, Map.of("x", 2.5))));
    assertEquals(both, db.layer("a").schema());
  }

  @Test
  void aDeclaredPropertyIsListedWithNoFeatureAndOutlastsCompaction() {
    db.write(
        tx -> {
          tx.createLayer("a");
          tx.declareProperty("a", "key", UUID.class);
          assertThrows(
              IllegalArgumentException.class, () -> tx.declareProperty("a", "n", Integer.class));
          assertThrows(
              InvalidDataException.class,
              () -> tx.declareProperty("a", "n".repeat(300), Long.class));
        });
    db.compact();
    reopen();
    assertEquals(Map.of("key", Set.of(UUID.class)), db.layer("a").schema().properties());
    assertEquals(List.of(), db.check().problems());
  }

  @Test
  void aTransactionsSnapshotSeesItsEarlierWritesAndNoLaterOne() {
    try (Transaction tx = db.begin()) {
      for (int i = 0; i < 500; i++) {
        tx.put("a", at(i, i * 0.1, 0));
      }
      Snapshot before = tx.snapshot();
      tx.dropLayer("a");
      for (int i = 0; i < 900; i++) {
        tx.put("b", at(i, 0, i * 0.1));
      }
      assertEquals(List.of("a"), before.layerNames());
      assertThrows(NoSuchLayerException.class, () -> before.layer("b"));
      Layer old = before.layer("a");
      assertEquals(at(499, 499 * 0.1, 0), old.get(FeatureId.of(499)).orElseThrow());
      assertEquals(500, old.joinCount(Relation.EQUALS, before.layer("a")));
      tx.commit();
      assertThrows(IllegalStateException.class, old::size);
    }
  }

  @Test
  void aRelationsConverseHoldsOfTheShapesSwapped() {
    List<Window> shapes =
        Stream.of(
                "POINT(0 0)", "POINT(1 1)", "LINESTRING(0 0, 1 1)", "POLYGON((0 0, 4 0, 0 4, 0 0))")
            .map(text -> Window.of(Samples.wkt(text)))
            .toList();
    List<String> names = new ArrayList<>(Relation.names());
    names.addAll(List.of("T*F**F***", "F0*******"));
    for (String name : names) {
      Relation relation = Relation.parse(name);
      for (Window a : shapes) {
        for (Window b : shapes) {
          assertEquals(relation.holds(a, b), relation.converse().holds(b, a), name);
        }
      }
    }
  }
}
