package dev.terrella;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

/** What it takes to share a layer, or the globe, among several readers. */
class SharingOutTest extends WithDatabase {
  private static Window anywhere(Random random) {
    return Window.point(random.nextDouble(-180, 180), random.nextDouble(-90, 90));
  }

  @Test
  void thePartsOfAnyQueryAreDisjointAndMakeUpTheWhole() {
    Random random = new Random(1);
    List<Feature> features = new ArrayList<>();
    for (long id = 0; id < 20_000; id++) {
      Geometry point = id % 100 == 0 ? null : anywhere(random).geometry();
      features.add(
          Feature.of(FeatureId.of(id), point, Map.of("n", id % 50, "text", "x".repeat(40))));
    }
    db.load("a", FeatureSource.of(features));
    db.createOrderedIndex("a", "n");
    Layer layer = db.layer("a");
    for (Query query :
        List.of(
            Query.all(),
            Query.all().where("n", 7),
            Query.of(Relation.WITHIN, Window.box(100, -60, -100, 90)))) {
      List<FeatureId> found = new ArrayList<>();
      long whole = layer.count(query);
      for (int part = 0; part < 3; part++) {
        Query some = query.where(Condition.part(part, 3));
        layer.ids(some).forEach(found::add);
        assertEquals(whole / 3.0, (double) layer.count(some), whole / 5.0);
      }
      assertEquals(layer.ids(query).sorted().toList(), found.stream().sorted().toList());
    }
    assertThrows(IllegalArgumentException.class, () -> Condition.part(3, 3));
  }

  @Test
  void theGapBetweenBoxesBoundsTheDistanceClosely() {
    Random random = new Random(2);
    for (int i = 0; i < 1000; i++) {
      Window one = anywhere(random);
      Window other = anywhere(random);
      double gap = one.globeBox().orElseThrow().gapTo(other.globeBox().orElseThrow());
      for (Earth earth : Earth.values()) {
        double metres = one.metresTo(other, earth).orElseThrow();
        assertTrue(gap <= GlobeBox.gapOf(Distance.ofMetres(metres).on(earth)));
        assertTrue(gap > GlobeBox.gapOf(Distance.ofMetres(metres * 0.98).on(earth)));
      }
    }
  }

  @Test
  void aLayersBoxHoldsItsShapesAndThePoleInsideOne() {
    db.write(tx -> tx.createLayer("a"));
    assertEquals(Optional.empty(), db.layer("a").globeBox());
    Geometry cap = Window.box(-180, 80, 180, 90).geometry();
    db.write(tx -> tx.put("a", Feature.of(1, cap)));
    GlobeBox box = db.layer("a").globeBox().orElseThrow();
    assertEquals(Window.of(cap).globeBox().orElseThrow(), box);
    assertEquals(0, box.gapTo(Window.point(0, 90).globeBox().orElseThrow()));
    assertTrue(box.gapTo(Window.point(0, 79).globeBox().orElseThrow()) > 0);
  }

  @Test
  void aPolygonWithoutInteriorCellsIsSmallerAndGivesTheSameAnswers() {
    List<Feature> disc =
        List.of(Feature.of(1, Window.circle(179, 60, Distance.parse("3000km")).geometry()));
    db.load("lean", FeatureSource.of(disc), LoadOptions.DEFAULT.withoutInteriorCells());
    long lean = db.fileBytes();
    db.load("full", FeatureSource.of(disc));
    assertTrue(db.fileBytes() > 2 * lean);
    Random random = new Random(3);
    for (int i = 0; i < 2000; i++) {
      Query query = Query.of(Relation.CONTAINS, anywhere(random));
      assertEquals(db.layer("full").count(query), db.layer("lean").count(query));
    }
    assertEquals(List.of(), db.check().problems());
  }

  @Test
  void onlyARelationThatHoldsOfFarShapesHasNoReach() {
    Distance mile = Distance.parse("1mi");
    assertEquals(Optional.of(mile), Relation.near(mile).reach());
    assertEquals(Optional.of(Distance.ofMetres(0)), Relation.TOUCHES.reach());
    assertEquals(Optional.empty(), Relation.DISJOINT.reach());
    assertEquals(Optional.empty(), Relation.parse("F********").reach());
  }
}
