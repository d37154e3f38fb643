package dev.terrella.tests.benchmark.sql;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.FeatureSource;
import dev.terrella.Window;
import dev.terrella.formats.FeatureFiles;
import dev.terrella.tests.benchmark.data.RealData;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/**
 * The tables of the twelve queries: made-up trips around each customer's home city, zones and
 * places.
 */
final class Rides {
  /** The peers' tables, each with its properties. */
  static final Map<String, String> COLUMNS =
      new TreeMap<>(
          Map.of(
              "trips",
                  "customer bigint, started timestamp, fare double precision, tip double precision, km double precision, drop_lon double precision, drop_lat double precision",
              "parts", "name varchar",
              "places", ""));

  private static final int TRIPS_PER_CUSTOMER = 30;

  private Rides() {}

  static void load(Path file, RealData data, int trips) {
    // A planar peer's hull cannot cross 180°.
    List<Coordinate> cities =
        data.positions("points").stream().filter(city -> Math.abs(city.x) < 179).toList();
    Iterable<Feature> all =
        () ->
            IntStream.range(0, trips)
                .mapToObj(id -> trip(id, trips / TRIPS_PER_CUSTOMER, cities))
                .iterator();
    try (Database db = Database.open(file)) {
      db.load("trips", FeatureSource.of(all));
      db.load("zones", FeatureFiles.read(data.file("countries")));
      db.load(
          "parts",
          FeatureSource.of(data.features("countries").stream().flatMap(Parts::of).toList()));
      db.load("places", FeatureFiles.read(data.file("polygons")));
    }
  }

  private static Feature trip(int id, int customers, List<Coordinate> cities) {
    SplittableRandom random = new SplittableRandom(id);
    long customer = random.nextLong(customers);
    Coordinate home = cities.get(new SplittableRandom(~customer).nextInt(cities.size()));
    Map<String, Object> properties = new LinkedHashMap<>();
    properties.put("customer", customer);
    properties.put(
        "started", LocalDateTime.of(2024, 1, 1, 0, 0).plusSeconds(random.nextLong(366 * 86_400L)));
    properties.put("fare", random.nextInt(10_000) / 100.0);
    properties.put("tip", random.nextInt(2_000_000) / 100_000.0);
    properties.put("km", random.nextInt(50_000) / 1000.0);
    properties.put("drop_lon", near(home.x, random));
    properties.put("drop_lat", near(home.y, random));
    return Feature.of(
        FeatureId.of(id),
        Window.point(near(home.x, random), near(home.y, random)).geometry(),
        properties);
  }

  private static double near(double degrees, SplittableRandom random) {
    return Math.rint((degrees + random.nextDouble(-0.1, 0.1)) * 1e6) / 1e6;
  }
}
