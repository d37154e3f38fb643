package dev.terrella.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Database;
import dev.terrella.Explanation;
import dev.terrella.Feature;
import dev.terrella.FeatureSource;
import dev.terrella.Filter;
import dev.terrella.Layer;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.ShapeRules;
import dev.terrella.Window;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.w3c.dom.Document;

class QueryMapTest {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private Database db;
  private Path file;

  @BeforeEach
  void open(@TempDir Path folder) {
    db = Database.open(folder.resolve("db.terrella"));
    file = folder.resolve("map.svg");
  }

  @AfterEach
  void close() {
    db.close();
  }

  /** Loads a square grid of points, from 20° west of 180° to 20° east of it. */
  private Layer grid(String name, int side) {
    List<Feature> points = new ArrayList<>();
    for (int i = 0; i < side * side; i++) {
      int row = i / side;
      Coordinate at = new Coordinate(160 + 40.0 * (i % side) / side, 40.0 * row / side - 20);
      points.add(Feature.of(i, FACTORY.createPoint(at)));
    }
    db.load(name, FeatureSource.of(points));
    return db.layer(name);
  }

  @Test
  void aStoredFeatureIsDrawnByItsOwnRules() throws Exception {
    Feature line = Feature.of(1, Fixtures.wkt("LINESTRING (0 50, 60 50)"));
    Query query = Query.of(Relation.INTERSECTS, Window.box(-10, 30, 70, 70));
    List<String> maps = new ArrayList<>();
    for (boolean straight : List.of(false, false, true)) {
      db.write(tx -> tx.put("a", line.withRules(ShapeRules.DEFAULT.withStraightEdges(straight))));
      QueryMap.write(file, db.layer("a"), query);
      maps.add(Files.readString(file));
    }
    assertEquals(maps.get(0), maps.get(1));
    assertNotEquals(maps.get(0), maps.get(2));
  }

  private String find(String xpath) throws Exception {
    Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
    return XPathFactory.newInstance().newXPath().evaluate(xpath, svg);
  }

  private long dots(String outcome) throws Exception {
    return find("//g[@class='" + outcome + "']/path/@d").chars().filter(c -> c == 'h').count();
  }

  @Test
  void eachResultIsADotInTheColourOfItsFilter() throws Exception {
    Window window =
        Windows.parse(
            "POLYGON((165 -15, -165 -15, -165 15, 165 15, 165 -15), (170 0, 175 0, 170 5, 170 0))");
    Query query = Query.of(Relation.WITHIN, window).filter(Filter.SHRINK);
    Explanation shown = QueryMap.write(file, grid("grid", 30), query);
    assertTrue(shown.acceptedEarly() > 0 && shown.results() > shown.acceptedEarly());
    assertEquals(shown.acceptedEarly(), dots("accepted-early"));
    assertEquals(shown.results() - shown.acceptedEarly(), dots("accepted-exactly"));
    assertEquals("" + shown.results(), find("//text[.='Results']/following-sibling::text[1]"));
    assertEquals("true", find("boolean(//g[@class='inside-circle']/path)"));
    assertEquals("true", find("boolean(//text[.='180°'])"));
  }

  @Test
  void aUsersTextStaysText() throws Exception {
    Query query = Query.of(Relation.WITHIN, Window.box(0, 0, 1, 1)).where("]]>", "\u0000<b>");
    QueryMap.write(file, grid("<script>&", 1), query);
    assertEquals("false", find("boolean(//script|//b)"));
    assertEquals("true", find("boolean(//text[.='<script>&'])"));
  }

  @Test
  void aHugeWindowAndResultMakeASmallFile() throws Exception {
    Random random = new Random(1);
    Coordinate[] star = new Coordinate[60_001];
    for (int i = 0; i < star.length - 1; i++) {
      double angle = 2 * Math.PI * i / (star.length - 1);
      double radius = 19 + random.nextDouble();
      star[i] = new Coordinate(180 + radius * Math.cos(angle), radius * Math.sin(angle));
    }
    star[star.length - 1] = star[0];
    Query query = Query.of(Relation.INTERSECTS, FACTORY.createPolygon(star));
    assertTrue(QueryMap.write(file, grid("grid", 300), query).results() > 60_000);
    assertTrue(Files.size(file) < 1_000_000, Files.size(file) + " bytes");
    assertTrue(dots("accepted-early") + dots("accepted-exactly") > 5000);
  }

  @Test
  void anEmptyWindowGetsAGlobe() throws Exception {
    QueryMap.write(file, grid("grid", 1), Query.of(Relation.WITHIN, FACTORY.createPolygon()));
    assertEquals("0", find("//text[.='Results']/following-sibling::text[1]"));
    assertEquals("true", find("boolean(//g[@class='land'])"));
  }
}
