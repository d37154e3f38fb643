package dev.terrella.tests.benchmark;

import dev.terrella.Feature;
import dev.terrella.tests.benchmark.data.RealData;
import dev.terrella.tests.benchmark.engines.SparkCluster;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.WKBWriter;

/**
 * The tables of the section on Spark. Beside the real sets there are visits: any number of points,
 * each within 0.1° of a city in turn, and so as skewed as the cities are.
 */
final class SparkTables {
  private final RealData data;
  private final Path scratch;
  private final List<Coordinate> cities;

  SparkTables(RealData data, Path scratch) {
    this.data = data;
    this.scratch = scratch;
    cities = data.positions("points");
  }

  /**
   * Returns the name of a real set, which the executors hold in memory: in Sedona's type, or as
   * WKB.
   */
  String real(SparkCluster cluster, String set) throws IOException {
    Path file = data.cached("spark-" + set + ".tsv", path -> write(set, path));
    // Sedona fails on an invalid polygon.
    String sedonas =
        set.equals("points")
            ? "ST_GeomFromWKB(unhex(wkb))"
            : "ST_MakeValid(ST_GeomFromWKB(unhex(wkb)))";
    cluster.prepare(
        "CREATE TEMPORARY VIEW %s_text (id BIGINT, place BIGINT, wkb STRING) USING csv OPTIONS (path '%s', sep '\\t')"
            .formatted(set, file));
    cluster.prepare(
        "CACHE TABLE %s AS SELECT /*+ REPARTITION(4) */ id, place, %s AS geom FROM %1$s_text"
            .formatted(set, cluster.isSedona ? sedonas : "unhex(wkb)"));
    return set;
  }

  private void write(String set, Path file) throws IOException {
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      int place = 0;
      for (Feature feature : data.features(set)) {
        out.write(
            feature.id()
                + "\t"
                + place++
                + "\t"
                + WKBWriter.toHex(
                    new WKBWriter(2, ByteOrderValues.LITTLE_ENDIAN).write(feature.geometry()))
                + "\n");
      }
    }
  }

  String visitsInMemory(SparkCluster cluster, int count) throws IOException {
    cluster.prepare("CACHE TABLE visits_" + count + " AS " + visits(cluster, count));
    return "visits_" + count;
  }

  String visitsInParquet(SparkCluster cluster, int count) throws IOException {
    Path folder = scratch.resolve("visits-" + count);
    cluster.prepare(
        "INSERT OVERWRITE DIRECTORY '" + folder + "' USING parquet " + visits(cluster, count));
    return "parquet.`" + folder + "`";
  }

  private String visits(SparkCluster cluster, int count) throws IOException {
    String point =
        "ST_Point(lon + (v.id * 7919 % 2003 - 1001) / 1e4, lat + (v.id * 7907 % 1999 - 999) / 1e4)";
    return ("SELECT /*+ BROADCAST(c) */ v.id, "
            + (cluster.isSedona ? point : "ST_AsBinary(" + point + ")")
            + " AS geom")
        + (" FROM range(0, " + count + ", 1, 4) v")
        + (" JOIN (SELECT place, ST_X(geom) AS lon, ST_Y(geom) AS lat FROM "
            + real(cluster, "points")
            + ") c")
        + (" ON v.id * 7 % " + cities.size() + " = c.place");
  }

  /** Returns the longitude and latitude that the SQL above gives a visit. */
  double[] visit(long id) {
    Coordinate city = cities.get((int) (id * 7 % cities.size()));
    return new double[] {
      city.x + (id * 7919 % 2003 - 1001) / 1e4, city.y + (id * 7907 % 1999 - 999) / 1e4
    };
  }
}
