package dev.terrella.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Runs the common commands on a tiny database. The launcher has the JVM archive the classes that
 * this loads, and later runs start from that archive.
 */
final class Rehearsal {
  private static final String FEATURES =
      """
      {"type":"FeatureCollection","features":[
      {"type":"Feature","id":1,"properties":{"name":"a","size":1.5,"on":true},
       "geometry":{"type":"Point","coordinates":[1,1]}},
      {"type":"Feature","id":"b","properties":{"name":"b","size":2},
       "geometry":{"type":"LineString","coordinates":[[-1,2],[3,2.5]]}},
      {"type":"Feature","id":3,"properties":{},"geometry":{"type":"MultiPolygon",
       "coordinates":[[[[1,0.5],[9,0.5],[9,9],[1,0.5]],[[7,2],[8,2],[8,3],[7,2]]]]}}]}
      """;

  private static final String COMMANDS =
      """
      load|DB|a|FILE
      query|DB|a|intersects|BOX(0 0, 4 4)|--explain
      query|DB|a|within|POLYGON((0 0, 5 0, 5 5, 0 5, 0 0))|--count|--where|name=a
      query|DB|a|intersects|FILE|--format|ids|--filter|per-candidate
      query|DB|a|intersects|CIRCLE(1 1, 500km)|--format|geojson|--filter|hole-boxes
      query|DB|a|near|POINT(2 3)|--distance|300km|--format|csv
      query|DB|a|contains|5,2|--format|table
      nearest|DB|a|POINT(0 0)|-k|3
      join|DB|a|intersects|a|--format|ids
      relate|LINESTRING(0 0, 0 9)|POLYGON((0 1, 1 1, 0 5, 0 1))
      put|DB|a|4|POINT(3 3)|name=d
      get|DB|a|4
      delete|DB|a|4
      info|DB
      """;

  private static final String SQL =
      """
      load|DB|a|FILE
      sql|DB|SELECT * FROM a WHERE ST_DWithin(geom, 'POINT(1 1)'::geography, 9e5) AND size > 1 LIMIT 3
      sql|DB|SELECT name, ST_AsText(geom) FROM a ORDER BY geom <-> ST_Point(0, 0) LIMIT 2|--format|csv
      sql|DB|SELECT a.name, count(*), avg(b.size) FROM a LEFT JOIN a b ON ST_Within(a.geom, b.geom) GROUP BY 1 ORDER BY 2
      sql|DB|WITH c AS (SELECT name FROM a) SELECT count(*) FROM a WHERE name IN (SELECT * FROM c)|--format|table
      sql|DB|UPDATE a SET size = size + 1 WHERE name LIKE 'a%'; INSERT INTO a (id, size) VALUES ('c', -1)
      """;

  private Rehearsal() {}

  /**
   * Works in an empty folder. SQL has an archive of its own, which would slow the other commands.
   */
  static void run(Path folder, boolean sql, Terminal terminal) {
    Path file = folder.resolve("a.geojson");
    try {
      Files.writeString(file, FEATURES);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<String, String> paths =
        Map.of("FILE", file.toString(), "DB", folder.resolve("a.terrella").toString());
    for (String line : (sql ? SQL : COMMANDS).lines().toList()) {
      List<String> words = new ArrayList<>(List.of(line.split("\\|", -1)));
      words.replaceAll(word -> paths.getOrDefault(word, word));
      Main.dispatch(words, terminal);
    }
    terminal.flush();
  }
}
