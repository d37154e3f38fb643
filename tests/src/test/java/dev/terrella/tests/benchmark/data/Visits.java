package dev.terrella.tests.benchmark.data;

import dev.terrella.Feature;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** A generated table of points near the cities, in no order, with a dozen properties. */
public final class Visits {
  private static final String HEADER =
      "lon,lat,city,country,kind,day,guests,nights,price,rating,paid,agent,booking,note\n";
  private static final List<String> KINDS = List.of("hotel", "hostel", "camp", "flat", "house");

  private Visits() {}

  public static Path csv(RealData data, int rows) throws IOException {
    return data.cached(
        "visits-" + rows + ".csv",
        path -> {
          List<Feature> cities = data.features("points");
          SplittableRandom random = new SplittableRandom(1);
          try (Writer out = Files.newBufferedWriter(path)) {
            out.write(HEADER);
            for (int row = 0; row < rows; row++) {
              out.write(row(cities.get(random.nextInt(cities.size())), random));
            }
          }
        });
  }

  private static String row(Feature city, SplittableRandom random) {
    Coordinate at = city.geometry().getCoordinate();
    String name = String.valueOf(city.properties().get("name"));
    return Stream.of(
            near(at.x, random),
            near(at.y, random),
            '"' + name.replace("\"", "\"\"") + '"',
            city.properties().get("cc"),
            KINDS.get(random.nextInt(KINDS.size())),
            LocalDate.of(2020, 1, 1).plusDays(random.nextInt(1500)),
            random.nextInt(1, 9),
            random.nextInt(1, 30),
            random.nextInt(1000, 90_000) / 100.0,
            random.nextInt(10, 51) / 10.0,
            random.nextBoolean(),
            random.nextInt(5000),
            "B" + Long.toString(random.nextLong(1L << 40), 36),
            random.nextInt(4) == 0 ? "late arrival" : "")
        .map(String::valueOf)
        .collect(Collectors.joining(",", "", "\n"));
  }

  /** Moves a coordinate up to a twentieth of a degree toward zero, so that it stays in range. */
  private static double near(double degrees, SplittableRandom random) {
    return Math.round((degrees - Math.copySign(random.nextDouble(0.05), degrees)) * 1e6) / 1e6;
  }
}
