package dev.terrella.sql;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What EXPLAIN shows that the engine does. */
class PlanTest extends WithTables {
  private static final String PLANS =
      """
      SELECT name FROM cities WHERE people > 5 AND name LIKE 'O%' ORDER BY area DESC LIMIT 2 OFFSET 1
        Engine query of cities, where (people > 5) AND (name LIKE 'O%'), order by area DESC, offset 1, limit 2, reading name
      SELECT count(*) FROM cities WHERE ST_DWithin(geom, 'POINT(1 2)', 9)
        Engine count of cities, where ST_DWithin(geom, 'POINT(1 2)', 9)
      SELECT id FROM cities ORDER BY geom <-> ST_Point(1, 2) LIMIT 3
        Engine query of cities, order by ST_Distance(geom, ST_Point(1, 2)), limit 3, reading id
      SELECT ST_Distance(a.geom, b.geom) FROM cities a, cities b WHERE a.name = 'Oslo'
        where (name = 'Oslo')
      SELECT c.id FROM cities c, regions r WHERE ST_Within(c.geom, r.geom)
        Engine join: ST_Within
      SELECT c.id FROM cities c LEFT JOIN regions r ON ST_Contains(r.geom, c.geom) AND r.rank = 1
        Engine left join: ST_Contains
      SELECT c.id FROM cities c WHERE EXISTS (SELECT 1 FROM regions r WHERE ST_Intersects(c.geom, r.geom))
        Engine semi join: ST_Intersects
      SELECT c.id FROM cities c WHERE NOT EXISTS (SELECT 1 FROM regions r WHERE ST_Intersects(c.geom, r.geom))
        Engine anti join: ST_Intersects
      SELECT c.id FROM cities c LEFT JOIN regions r ON ST_Intersects(c.geom, r.geom) WHERE r.id IS NULL
        Engine anti join: ST_Intersects
      SELECT a.id FROM cities a JOIN cities b ON ST_Distance(a.geom, b.geom) < 9 AND a.id < b.id
        Engine join: (ST_Distance
      SELECT r.name, count(*) FROM cities c JOIN regions r ON ST_Within(c.geom, r.geom) GROUP BY 1
        counting for each
      SELECT a.id, n.id FROM cities a, LATERAL (SELECT b.id FROM cities b WHERE b.id <> a.id ORDER BY ST_Distance(a.geom, b.geom) LIMIT 2) n
        Engine join: nearest by
      SELECT a.id, n.id FROM cities a, LATERAL (SELECT b.id FROM cities b WHERE b.region = a.region ORDER BY a.geom <-> b.geom LIMIT 2) n
        Engine query of cities, where (region = outer.region), order by ST_Distance(outer.geom, geom), limit 2
      SELECT r.id FROM regions r, cities c WHERE ST_Within(ST_Centroid(c.geom), r.geom)
        Engine query of regions, where ST_Within(ST_Centroid(outer.geom), geom)
      SELECT r.id FROM regions r, cities c WHERE ST_Intersects(ST_Buffer(c.geom, 9), ST_Boundary(r.geom))
        Engine index, built for this query
      """;

  @Test
  void theEngineDoesTheWorkWithNoWarning() throws SQLException {
    List<String> lines = PLANS.lines().toList();
    for (int i = 0; i < lines.size(); i += 2) {
      String plan = ask("EXPLAIN " + lines.get(i));
      assertTrue(
          plan.contains(lines.get(i + 1).strip()) && !plan.contains("Warning"),
          lines.get(i) + "\n" + plan);
    }
  }

  @Test
  void aSpatialJoinThatTestsAllPairsSaysSo() throws SQLException {
    for (String from :
        List.of(
            "cities c JOIN regions r ON ST_Distance(c.geom, r.geom) > 9",
            "cities c JOIN regions r ON ST_Disjoint(c.geom, r.geom)",
            "cities c WHERE (SELECT min(ST_Distance(c.geom, r.geom)) FROM regions r) > 9",
            "cities c, regions r GROUP BY c.id HAVING min(ST_Distance(c.geom, r.geom)) > 9",
            "cities c, regions r ORDER BY row_number() OVER (PARTITION BY c.id ORDER BY c.geom <-> r.geom)",
            "cities c, regions r ORDER BY c.geom <-> r.geom LIMIT 1",
            "cities c LEFT JOIN regions r ON ST_Within(c.geom, r.geom) OR c.name = r.name",
            "cities c LEFT JOIN regions r ON true WHERE ST_Within(c.geom, r.geom) OR r.id IS NULL",
            "cities c, LATERAL (SELECT id FROM regions ORDER BY ST_Distance(ST_Centroid(geom), c.geom) LIMIT 1) r")) {
      try (Statement statement = connection.createStatement()) {
        statement.executeQuery("SELECT c.id FROM " + from);
        assertNotNull(statement.getWarnings(), from);
        assertTrue(statement.getWarnings().getMessage().endsWith("every pair of rows"));
      }
    }
  }
}
