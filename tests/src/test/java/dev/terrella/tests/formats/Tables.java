package dev.terrella.tests.formats;

import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.formats.Format;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Seeded features whose columns each hold one kind of value, or a mixture. */
final class Tables {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private static final List<String> NAMES =
      List.of(
          "id",
          "_id",
          "fid",
          "geom",
          "WKT",
          "lat",
          "lon",
          "name",
          " padded ",
          "=a",
          "a,b",
          "\"",
          "Größe",
          "",
          "two\nlines");

  private static final List<String> TEXTS =
      List.of(
          "",
          " ",
          "a",
          "NA",
          ", ",
          "\t ",
          "\" ,",
          "null",
          "true",
          "007",
          "12",
          "1,5",
          "1.234",
          "2024-01-31",
          "31/01/2024",
          "=1+1",
          "'=1",
          "-",
          "'",
          "\"",
          "[1]",
          "{}",
          "a\r\nb",
          "\t",
          ";",
          "é",
          "😀",
          "\\",
          "POINT (1 2)",
          "Total",
          "```",
          "\u00a0",
          "\0");

  private final Random random;
  private final boolean dates;

  private final int leastParts;

  /** JSON has no dates, Parquet no offsets, and FlatGeobuf no empty geometries. */
  Tables(long seed, Format format) {
    random = new Random(seed);
    dates = format != Format.GEOJSON && format != Format.NDJSON && format != Format.GEOPARQUET;
    leastParts = format == Format.FLATGEOBUF ? 1 : 0;
  }

  List<Feature> features() {
    Map<String, Supplier<@Nullable Object>> columns = new LinkedHashMap<>();
    for (int left = random.nextInt(6); left > 0; left--) {
      int kind = random.nextInt(dates ? 9 : 6);
      columns.put(pick(NAMES), () -> random.nextInt(5) == 0 ? null : value(kind));
    }
    int idKind = random.nextInt(4);
    Map<FeatureId, Feature> features = new TreeMap<>();
    for (int left = random.nextInt(12); left > 0; left--) {
      Map<String, @Nullable Object> properties = new LinkedHashMap<>();
      columns.forEach((name, values) -> properties.put(name, values.get()));
      FeatureId id = id(idKind == 3 ? random.nextInt(3) : idKind);
      features.put(id, Feature.of(id, random.nextInt(8) == 0 ? null : geometry(0), properties));
    }
    return List.copyOf(features.values());
  }

  private FeatureId id(int kind) {
    return kind == 2
        ? FeatureId.of(pick(TEXTS) + random.nextInt(9))
        : FeatureId.of(kind == 0 ? random.nextInt(99) : random.nextLong());
  }

  private Object value(int kind) {
    return switch (kind) {
      case 0 -> random.nextBoolean() ? pick(TEXTS) : pick(TEXTS) + pick(TEXTS);
      case 1 -> random.nextLong() >> random.nextInt(64);
      case 2 ->
          random.nextBoolean()
              ? random.nextInt(9999) / 1000.0
              : random.nextGaussian() * Math.pow(10, random.nextInt(-300, 300));
      case 3 -> random.nextBoolean();
      case 4 ->
          random.nextBoolean()
              ? List.of(value(random.nextInt(4)))
              : Map.of(pick(NAMES), value(random.nextInt(5)));
      case 5 ->
          pick(
              List.of(
                  value(0),
                  value(1),
                  value(3),
                  value(4),
                  new BigDecimal("0.12345678901234567890123")));
      case 6 -> LocalDate.ofEpochDay(random.nextInt(-99_999, 99_999));
      case 7 -> time();
      default -> time().atOffset(ZoneOffset.ofTotalSeconds(random.nextInt(-40, 40) * 900));
    };
  }

  private LocalDateTime time() {
    return LocalDateTime.ofEpochSecond(
        random.nextInt(), random.nextBoolean() ? 0 : random.nextInt(1_000_000_000), ZoneOffset.UTC);
  }

  private Geometry geometry(int depth) {
    int parts = random.nextInt(leastParts, 3);
    return switch (random.nextInt(depth < 2 ? 8 : 6)) {
      case 0 -> FACTORY.createPoint(position());
      case 1 -> line();
      case 2 -> polygon();
      case 3 -> FACTORY.createMultiPointFromCoords(positions(parts));
      case 4 ->
          FACTORY.createMultiLineString(
              Stream.generate(this::line).limit(parts).toArray(LineString[]::new));
      case 5 ->
          FACTORY.createMultiPolygon(
              Stream.generate(this::polygon).limit(parts).toArray(Polygon[]::new));
      case 6 -> leastParts == 0 ? FACTORY.createEmpty(parts) : polygon();
      default ->
          FACTORY.createGeometryCollection(
              Stream.generate(() -> geometry(depth + 1)).limit(parts).toArray(Geometry[]::new));
    };
  }

  private LineString line() {
    return FACTORY.createLineString(positions(2 + random.nextInt(3)));
  }

  private Polygon polygon() {
    return FACTORY.createPolygon(
        ring(), Stream.generate(this::ring).limit(random.nextInt(3)).toArray(LinearRing[]::new));
  }

  private LinearRing ring() {
    Coordinate[] ring = positions(4 + random.nextInt(3));
    ring[ring.length - 1] = ring[0];
    return FACTORY.createLinearRing(ring);
  }

  private Coordinate[] positions(int count) {
    return Stream.generate(this::position).limit(count).toArray(Coordinate[]::new);
  }

  /** Latitudes are never alike, so that no edge joins antipodes. */
  private Coordinate position() {
    double lon = random.nextDouble(-180, 180);
    return new Coordinate(
        pick(List.of(lon, Math.round(lon * 1e5) / 1e5, lon * 1e-6, 180.0, -180.0, -0.0)),
        random.nextDouble(-90, 90));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
