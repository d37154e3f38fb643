package dev.terrella;

import static dev.terrella.Samples.assertHolds;
import static dev.terrella.Samples.at;
import static dev.terrella.Samples.features;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TransactionTest extends WithDatabase {
  private static final FeatureId ONE = FeatureId.of(1);

  @Test
  void changesToSeveralLayersAppearTogetherAtTheCommitAndLast() {
    try (Transaction tx = db.begin()) {
      tx.put("a", at(1, 1, 1));
      tx.put("b", at(1, 2, 2));
      assertEquals(Optional.of(at(1, 1, 1)), tx.get("a", ONE));
      assertEquals(List.of(), db.layerNames());
      tx.commit();
      assertThrows(IllegalStateException.class, () -> tx.put("a", at(2, 0, 0)));
    }
    reopen();
    assertHolds(db, "a", List.of(at(1, 1, 1)));
    assertHolds(db, "b", List.of(at(1, 2, 2)));
  }

  @Test
  void anExceptionOrACloseRollsEverythingBack() {
    List<Feature> before = features(1, 300, 1);
    db.load("a", FeatureSource.of(before));
    assertThrows(
        ArithmeticException.class,
        () ->
            db.write(
                tx -> {
                  features(200, 300, 2).forEach(feature -> tx.put("a", feature));
                  tx.put("b", at(1, 0, 0));
                  throw new ArithmeticException();
                }));
    try (Transaction tx = db.begin()) {
      tx.dropLayer("a");
    }
    assertEquals(List.of("a"), db.layerNames());
    assertHolds(db, "a", before);
  }

  @Test
  void workThatEndsItsOwnTransactionWithoutACommitDoesNotPassForDone() {
    assertThrows(IllegalStateException.class, () -> db.write(Transaction::close));
  }

  @Test
  void aRefusedCallChangesNothingAndLeavesTheTransactionOpen() {
    db.write(
        tx -> {
          tx.put("a", at(1, 1, 1));
          assertThrows(InvalidFeatureException.class, () -> tx.put("a", at(1, 0, 91)));
          assertThrows(InvalidFeatureException.class, () -> tx.put("b", at(1, Double.NaN, 0)));
          assertThrows(InvalidDataException.class, () -> tx.put("two\nlines", at(1, 0, 0)));
          assertThrows(InvalidDataException.class, () -> tx.createLayer(""));
          assertThrows(LayerExistsException.class, () -> tx.createLayer("a"));
          assertThrows(NoSuchLayerException.class, () -> tx.delete("b", ONE));
        });
    assertEquals(List.of("a"), db.layerNames());
    assertHolds(db, "a", List.of(at(1, 1, 1)));
  }

  @Test
  void replaceAndDeleteTellWhetherTheIdWasThere() {
    db.write(
        tx -> {
          tx.put("a", at(1, 1, 1));
          tx.put("a", at(2, 2, 2));
          assertFalse(tx.replace("a", at(3, 3, 3)));
          assertTrue(tx.replace("a", Feature.of(2, null)));
          assertFalse(tx.delete("a", FeatureId.of("1")));
          assertTrue(tx.delete("a", ONE));
          assertEquals(Optional.empty(), tx.get("a", ONE));
        });
    assertHolds(db, "a", List.of(Feature.of(2, null)));
  }

  @Test
  void aDeletedIdIsNotHandedOutAgainEvenAfterCompaction() {
    db.write(tx -> tx.put("a", at(41, 0, 0)));
    db.write(tx -> tx.delete("a", FeatureId.of(41)));
    db.compact();
    db.write(tx -> assertEquals(FeatureId.of(42), tx.put("a", Feature.withoutId(null, Map.of()))));
  }

  @Test
  void aLayerCanBeDroppedAndMadeAgainInOneTransaction() {
    db.load("a", FeatureSource.of(features(1, 3000, 3)));
    db.write(
        tx -> {
          tx.put("a", at(9000, 0, 0));
          tx.dropLayer("a");
          tx.put("a", at(1, 5, 5));
        });
    assertHolds(db, "a", List.of(at(1, 5, 5)));
  }

  @Test
  void aThreadCannotWaitForItsOwnTransaction() {
    try (Transaction tx = db.begin()) {
      assertThrows(IllegalStateException.class, db::compact);
      tx.createLayer("a");
      tx.commit();
    }
    assertHolds(db, "a", List.of());
  }

  @Test
  void aFeatureKeepsItsShapeThroughGetPutReplaceAndLoad() {
    // Clockwise, so its inside is all but this square; and its northern edge does not bulge.
    Feature given = Feature.of(1, Samples.wkt("POLYGON ((0 50, 0 60, 40 60, 40 50, 0 50))"));
    ShapeRules rules = ShapeRules.DEFAULT.withStraightEdges(true).withOriented(true);
    db.load("a", FeatureSource.of(List.of(given)), LoadOptions.DEFAULT.withRules(rules));
    Feature stored = db.layer("a").get(ONE).orElseThrow();
    assertEquals(rules, stored.rules());
    db.write(tx -> tx.put("put", stored));
    db.write(tx -> tx.replace("a", stored));
    db.load("loaded", FeatureSource.of(List.of(stored)));
    for (String layer : List.of("a", "put", "loaded")) {
      assertHolds(db, layer, List.of(given.withRules(rules)));
      assertEquals(1, db.layer(layer).count(Query.of(Relation.CONTAINS, Window.point(20, 60.5))));
      assertEquals(0, db.layer(layer).count(Query.of(Relation.CONTAINS, Window.point(20, 50.5))));
    }
  }

  @Test
  void aConditionOnNullIsNotMetByAMissingProperty() {
    Feature holdsNull = Feature.of(ONE, Samples.point(0, 0), Collections.singletonMap("p", null));
    db.load("a", FeatureSource.of(List.of(holdsNull, at(2, 0, 0))));
    Query query = Query.of(Relation.INTERSECTS, Window.point(0, 0)).where("p", null);
    assertEquals(List.of(ONE), db.layer("a").ids(query).toList());
  }
}
