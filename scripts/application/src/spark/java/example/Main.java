package example;

import org.apache.spark.sql.SparkSession;

/** Writes a folder from Spark, reads it, and joins it with a window across 180°. */
public final class Main {
  public static void main(String[] arguments) {
    SparkSession spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .getOrCreate();
    spark
        .sql(
            "SELECT name, ST_Point(lon, lat) AS geom"
                + " FROM VALUES ('Oslo', 10.75, 59.91), ('Suva', 178.44, -18.13) t(name, lon, lat)")
        .write()
        .format("terrella")
        .save("cities");
    spark.read().format("terrella").load("cities").createOrReplaceTempView("cities");
    System.out.println(
        spark
            .sql(
                "SELECT name FROM cities c JOIN VALUES ('POLYGON((170 -25, -170 -25, 180 0, 170 -25))')"
                    + " r(shape) ON ST_Within(c.geom, ST_GeomFromText(r.shape))")
            .collectAsList());
    spark.stop();
  }
}
