package dev.terrella.tests.conditions;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.FeatureSource;
import dev.terrella.LoadOptions;
import dev.terrella.Window;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * A temporary database of random features around 180°, with a copy of them to ask by brute force.
 * Its properties tie often, are often missing, and mix kinds.
 */
final class Town implements AutoCloseable {
  static final List<String> PROPERTIES = List.of("number", "text", "time", "mixed", "flag");

  private static final GeometryFactory FACTORY = new GeometryFactory();

  final Random random;
  final Database database;
  private final Path directory;

  /** A feature, with its shape unless it has no points. */
  record Row(Feature feature, Window shape) {
    static Row of(Feature feature) {
      Geometry geometry = feature.geometry();
      return new Row(feature, geometry == null || geometry.isEmpty() ? null : Window.of(geometry));
    }

    FeatureId id() {
      return feature.id();
    }

    Object value(String name) {
      if (name.equals("id")) {
        return id().isInteger() ? (Object) id().asLong() : id().toString();
      }
      return feature.properties().get(name);
    }
  }

  Town(long seed) throws IOException {
    random = new Random(seed);
    directory = Files.createTempDirectory("terrella");
    database = Database.open(directory.resolve("town.terrella"));
  }

  /** Loads a layer, with ordered indexes that are made before or after the features come. */
  List<Row> stock(String layer, int count) {
    Map<FeatureId, Feature> features = new LinkedHashMap<>();
    while (features.size() < count) {
      Feature feature = feature(count);
      features.put(feature.id(), feature);
    }
    database.write(transaction -> transaction.createLayer(layer));
    List<String> later = new ArrayList<>();
    for (String property : PROPERTIES) {
      switch (random.nextInt(5)) {
        case 0 -> {}
        case 1, 2 -> database.createOrderedIndex(layer, property);
        default -> later.add(property);
      }
    }
    LoadOptions append = LoadOptions.DEFAULT.withMode(LoadOptions.Mode.APPEND);
    database.load(layer, FeatureSource.of(List.copyOf(features.values())), append);
    later.forEach(property -> database.createOrderedIndex(layer, property));
    return features.values().stream().map(Row::of).toList();
  }

  Feature feature(int spread) {
    Map<String, Object> properties = new LinkedHashMap<>();
    for (String property : PROPERTIES) {
      if (random.nextInt(12) > 0) {
        properties.put(property, random.nextInt(12) == 0 ? null : value(property));
      }
    }
    return Feature.of(id(spread), geometry(), properties);
  }

  FeatureId id(int spread) {
    int number = random.nextInt(3 * spread) - spread;
    return random.nextInt(8) == 0 ? FeatureId.of("a" + number) : FeatureId.of(number);
  }

  Object value(String property) {
    return switch (property) {
      case "number" -> number();
      case "text" -> text();
      case "time" -> time();
      case "flag" -> random.nextBoolean();
      case "id" -> random.nextInt(4) == 0 ? "a" + random.nextInt(50) : number();
      default ->
          switch (random.nextInt(8)) {
            case 0 -> new UUID(random.nextInt(3) - 1, random.nextInt(3));
            case 1 -> day().toString();
            case 2 -> day().atTime(23, 30).atOffset(ZoneOffset.ofHours(-2)).toString();
            default -> value(pick(List.of("number", "text", "time", "flag")));
          };
    };
  }

  private Object number() {
    long whole = random.nextInt(60) - 10L;
    return switch (random.nextInt(8)) {
      case 0, 1 -> whole / 4.0;
      case 2 -> BigDecimal.valueOf(whole * 25, 2);
      case 3 -> (1L << 60) + whole;
      default -> whole;
    };
  }

  /** Some share more than the bytes that an index keeps. */
  private String text() {
    StringBuilder text = new StringBuilder(random.nextInt(5) == 0 ? "b".repeat(124) : "");
    for (int left = random.nextInt(6); left > 0; left--) {
      text.append(pick(List.of("a", "b", "c", "é", "\0", "\uffff")));
    }
    return text.toString();
  }

  private LocalDate day() {
    return LocalDate.of(2024, 2, 20).plusDays(random.nextInt(15));
  }

  private Object time() {
    LocalDateTime local = day().atTime(6 * random.nextInt(4), 0);
    return pick(
        List.of(day(), local, local.atOffset(ZoneOffset.ofHours(6 * random.nextInt(3) - 6))));
  }

  private Geometry geometry() {
    Coordinate at = place();
    return switch (random.nextInt(20)) {
      case 0 -> null;
      case 1 -> FACTORY.createPoint();
      case 2, 3, 4 ->
          FACTORY.createLineString(new Coordinate[] {at, new Coordinate(at.x, at.y + 0.7)});
      case 5, 6 -> triangle(at, 0.8);
      default -> FACTORY.createPoint(at);
    };
  }

  /** Places repeat, so that distances tie. */
  private Coordinate place() {
    return new Coordinate(
        Math.IEEEremainder(176 + random.nextInt(33) / 4.0, 360), random.nextInt(33) / 4.0);
  }

  private static Geometry triangle(Coordinate at, double size) {
    Coordinate east = new Coordinate(Math.IEEEremainder(at.x + size, 360), at.y + size / 7);
    return FACTORY.createPolygon(
        new Coordinate[] {at, east, new Coordinate(at.x, at.y + size), at});
  }

  Window window() {
    Coordinate at = place();
    return switch (random.nextInt(12)) {
      case 0 -> Window.of(FACTORY.createPolygon());
      case 1, 2, 3, 4 -> Window.point(at.x, at.y);
      default -> Window.of(triangle(at, 0.3 + 6 * random.nextDouble()));
    };
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  @Override
  public void close() throws IOException {
    database.close();
    try (Stream<Path> files = Files.walk(directory)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
  }
}
