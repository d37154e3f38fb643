package dev.terrella;

import static dev.terrella.Samples.wkt;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayerQueryTest extends WithDatabase {
  private static final String SQUARE = "POLYGON((0 0,4 0,4 4,0 4,0 0))";

  private final Window square = Window.of(wkt(SQUARE));
  private Layer shapes;

  @BeforeEach
  void load() {
    shapes =
        layer(
            "shapes",
            ShapeRules.DEFAULT,
            "same " + SQUARE,
            "middle POINT(2 2)",
            "rim POINT(2 0)",
            "far POINT(9 0)",
            "corner POLYGON((0 0,1 0,1 1,0 0))",
            "around POLYGON((-1 -1,5 -1,5 5,-1 5,-1 -1))",
            "wider POLYGON((0 0,5 0,5 5,0 5,0 0))",
            "next POLYGON((4 1,5 1,4 2,4 1))",
            "astride POLYGON((3 1,5 1,3 2,3 1))",
            "road LINESTRING(2 -1,2 1)",
            "empty POINT EMPTY");
  }

  private Layer layer(String name, ShapeRules rules, String... idsAndShapes) {
    List<Feature> features = new ArrayList<>();
    for (String row : idsAndShapes) {
      String id = row.substring(0, row.indexOf(' '));
      features.add(
          Feature.of(
              FeatureId.of(id),
              wkt(row.substring(id.length() + 1)),
              Map.of("letters", id.length())));
    }
    db.load(name, FeatureSource.of(features), LoadOptions.DEFAULT.withRules(rules));
    return db.layer(name);
  }

  private static String sorted(Stream<?> values) {
    return values.map(Object::toString).sorted().collect(joining(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "intersects, around astride corner middle next rim road same wider",
    "disjoint, far",
    "within, corner middle same",
    "contains, around same wider",
    "coveredby, corner middle rim same",
    "covers, around same wider",
    "touches, next rim",
    "equals, same",
    "crosses, road",
    "overlaps, astride",
    "inside, middle",
    "encloses, around",
    "inside-touching, corner",
    "encloses-touching, wider",
    "F0FFFF212, rim"
  })
  void aRelationIsReadAsFeatureRelationWindow(String relation, String ids) {
    Query query = Query.of(Relation.parse(relation), square);
    assertEquals(ids, sorted(shapes.ids(query)));
    assertEquals(ids, sorted(shapes.features(query).map(Feature::id)));
    Layer one = layer("one", ShapeRules.DEFAULT, "square " + SQUARE);
    assertEquals(ids, sorted(shapes.joinFeatures(query.relation(), one).map(p -> p.first().id())));
  }

  @Test
  void featuresWithNoGeometryAreFoundWithNoScanAloneOrBesideAWindow() {
    db.write(
        tx -> {
          tx.put("shapes", Feature.of(0, null));
          for (int id = 1; id < 500; id++) {
            tx.put("shapes", Feature.of(id, wkt("POINT(50 " + id / 10.0 + ")")));
          }
        });
    Condition none = Condition.hasGeometry().not();
    Query either = Query.all().where(none.or(Condition.of(Relation.EQUALS, square)));

    assertEquals(List.of(FeatureId.of(0)), shapes.ids(Query.all().where(none)).toList());
    assertEquals(2, shapes.explain(Query.all().where(none)).candidates());
    assertEquals("[0, same]", shapes.ids(either).sorted().toList().toString());
    assertTrue(shapes.explain(either).toString().contains("access: each side of an OR"));
  }

  @Test
  void anEmptyWindowIsDisjointFromEveryShapeAndNearNone() {
    Window empty = Window.of(wkt("POLYGON EMPTY"));
    assertEquals(10, shapes.count(Query.of(Relation.DISJOINT, empty)));
    assertEquals(0, shapes.count(Query.of(Relation.COVERS, empty)));
    assertEquals(0, shapes.count(Query.of(Relation.near(Distance.ofKilometres(1e6)), empty)));
    assertEquals(0, shapes.ids(Nearest.to(empty)).count());
  }

  @Test
  void anEmptyLayerAnswersWithNothing() {
    Layer none = layer("none", ShapeRules.DEFAULT);
    assertEquals(0, none.count(Query.of(Relation.DISJOINT, square)));
    assertEquals(0, none.explain(Query.of(Relation.INTERSECTS, square)).candidates());
    assertEquals(0, none.ids(Nearest.to(square)).count());
    assertEquals(0, none.joinCount(Relation.DISJOINT, shapes));
    assertEquals(0, shapes.joinIds(Relation.INTERSECTS, none).count());
  }

  @Test
  void whatIsExactlyAtTheDistanceIsNear() {
    Relation near = Relation.near(Distance.ofDegrees(5));
    assertEquals(10, shapes.count(Query.of(near, square)));
    assertEquals("far", sorted(shapes.ids(Query.of(near, Window.point(14, 0)))));
    assertEquals("far", sorted(shapes.ids(Query.of(near, wkt("LINESTRING(14 -1,14 1)")))));
    assertEquals(
        1, shapes.ids(Nearest.to(Window.point(14, 0)).within(Distance.ofDegrees(5))).count());
  }

  @Test
  void aDistanceLongerThanTheGlobeReachesEverything() {
    Relation near = Relation.near(Distance.ofKilometres(1e6));
    assertEquals(10, shapes.count(Query.of(near, Window.point(-171, 0))));
    assertEquals(10, shapes.count(Query.of(near, square)));
    assertEquals(100, shapes.joinCount(near, shapes));
  }

  @Test
  void neighboursAtOneDistanceComeInTheOrderOfTheirIds() {
    List<Neighbour<Feature>> found =
        shapes.features(Nearest.to(Window.point(2, 0)).limit(5)).toList();
    assertEquals(
        "around rim road same wider",
        found.stream().map(each -> each.value().id().toString()).collect(joining(" ")));
    assertTrue(found.stream().allMatch(each -> each.metres() == 0));
  }

  @Test
  void aStoredShapeKeepsTheRulesThatItWasLoadedBy() {
    String wide = "POLYGON((0 50,0 60,40 60,40 50,0 50))";
    Query south = Query.of(Relation.CONTAINS, Window.point(20, 50.1));
    Query across = Query.of(Relation.CONTAINS, Window.point(-160, -55));
    layer("straight", ShapeRules.DEFAULT.withStraightEdges(true), "a " + wide);
    layer("oriented", ShapeRules.DEFAULT.withOriented(true), "a " + wide);
    layer("plain", ShapeRules.DEFAULT, "a " + wide);
    reopen();
    assertEquals(
        List.of("1 0", "1 1", "0 0"),
        Stream.of("straight", "oriented", "plain")
            .map(name -> db.layer(name).count(south) + " " + db.layer(name).count(across))
            .toList());
  }

  @Test
  void oneWindowServesManyThreads() {
    Query query = Query.of(Relation.WITHIN, Window.circle(2, 2, Distance.ofDegrees(3.1)));
    assertEquals(
        List.of("corner middle rim road same"),
        IntStream.range(0, 64)
            .parallel()
            .mapToObj(i -> sorted(shapes.ids(query)))
            .distinct()
            .toList());
  }

  @Test
  void aQueryIsAValueThatItsMethodsDoNotChange() {
    Query query = Query.of(Relation.WITHIN, square);
    Query narrowed = query.where("letters", 4).limit(2);
    assertEquals(narrowed, query.where("letters", 4).limit(2));
    assertEquals(narrowed.hashCode(), query.where("letters", 4).limit(2).hashCode());
    assertNotEquals(query, narrowed);
    assertEquals("same", sorted(shapes.ids(narrowed)));
    assertEquals(3, shapes.count(query));
  }

  @Test
  void aNegativeLimitAndAPatternThatBoxesCannotJudgeAreRefused() {
    Query query = Query.of(Relation.parse("**2******"), square);
    assertEquals(
        "the limit -1 is negative",
        assertThrows(IllegalArgumentException.class, () -> query.limit(-1)).getMessage());
    assertEquals(
        "boxes alone cannot answer **2******: it holds for some shapes that are far apart",
        assertThrows(IllegalArgumentException.class, () -> query.filter(Filter.BOXES_ONLY))
            .getMessage());
  }

  @Test
  void anExplanationEndsWithItsCounts() {
    String text = shapes.explain(Query.of(Relation.TOUCHES, square).filter(Filter.NONE)).toString();
    assertTrue(
        text.endsWith(
            "\ncandidates: 9\naccepted-early: 0\nrejected-early: 0\nexact-tests: 9\nresults: 2"),
        text);
  }
}
