package dev.terrella.tests.benchmark.data;

import dev.terrella.Feature;
import dev.terrella.FeatureId;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

/** Made-up trips that start near real cities, with a dozen properties. The same for each run. */
public final class Trips {
  /** The fares are spread evenly from 0 up to this, and have nothing to do with the place. */
  public static final int FARES = 1_000_000;

  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final List<String> PAYMENTS = List.of("card", "cash", "app", "voucher");

  private Trips() {}

  public static Stream<Feature> near(List<Feature> cities, int count) {
    return IntStream.range(0, count).mapToObj(id -> trip(id, cities));
  }

  private static Feature trip(int id, List<Feature> cities) {
    SplittableRandom random = new SplittableRandom(id);
    Coordinate city = cities.get(random.nextInt(cities.size())).geometry().getCoordinate();
    double lon = Math.IEEEremainder(city.x + random.nextDouble(-0.05, 0.05), 360);
    double lat = city.y + random.nextDouble(-0.05, 0.05);
    Map<String, Object> properties = new LinkedHashMap<>();
    properties.put("customer", random.nextLong(100_000));
    properties.put("driver", random.nextLong(5_000));
    properties.put("payment", PAYMENTS.get(random.nextInt(PAYMENTS.size())));
    properties.put("plate", "T-" + random.nextInt(100_000));
    properties.put("day", LocalDate.of(2024, 1, 1).plusDays(random.nextInt(366)));
    properties.put("seconds", random.nextLong(7200));
    properties.put("fare", random.nextLong(FARES));
    properties.put("tip", random.nextInt(2000) / 100.0);
    properties.put("km", random.nextInt(50_000) / 1000.0);
    properties.put("riders", random.nextLong(1, 7));
    properties.put("shared", random.nextBoolean());
    properties.put("stars", random.nextLong(1, 6));
    Point start =
        FACTORY.createPoint(new Coordinate(Math.rint(lon * 1e6) / 1e6, Math.rint(lat * 1e6) / 1e6));
    return Feature.of(FeatureId.of(id), start, properties);
  }
}
