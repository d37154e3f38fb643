package dev.terrella.spark;

import dev.terrella.Construct;
import dev.terrella.Database;
import dev.terrella.Distance;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.FeatureSource;
import dev.terrella.Window;
import dev.terrella.formats.Windows;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** A database of awkward places, which the embedded engine answers for, and Spark reads. */
final class World {
  static final Path FILE;
  static final Database DB;

  /** Longitudes and latitudes that features gather round. */
  private static final double[][] HUBS = {{180, -17}, {0, 90}, {0, -90}, {2.3, 48.8}, {0, 0}};

  static {
    try {
      FILE =
          Files.createTempDirectory(Files.createDirectories(Path.of("target")), "world")
              .resolve("world.terrella")
              .toAbsolutePath();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    try (Database db = Database.open(FILE)) {
      db.load("points", FeatureSource.of(features(points(new Random(1), 3000))));
      db.load("shops", FeatureSource.of(features(points(new Random(2), 400))));
      db.load("areas", FeatureSource.of(features(shapes(new Random(3)))));
      db.load("zones", FeatureSource.of(features(shapes(new Random(4)))));
    }
    DB = Database.openReadOnly(FILE);
  }

  private World() {}

  static void show(SparkSession spark) {
    for (String layer : DB.layerNames()) {
      spark
          .read()
          .format("terrella")
          .option("layer", layer)
          .option("partitions", 2)
          .load(FILE.toString())
          .createOrReplaceTempView(layer);
    }
  }

  private static List<Feature> features(List<Geometry> shapes) {
    List<Feature> features = new ArrayList<>();
    for (Geometry shape : shapes) {
      long id = features.size();
      features.add(Feature.of(FeatureId.of(id), shape, Map.of("kind", id % 3, "name", "n" + id)));
    }
    return features;
  }

  private static Geometry wkt(String text) {
    return Windows.parse(text).geometry();
  }

  private static Point place(Random random) {
    if (random.nextBoolean()) {
      return (Point)
          Window.point(
                  random.nextDouble(-180, 180), Math.toDegrees(Math.asin(random.nextDouble(-1, 1))))
              .geometry();
    }
    double[] hub = HUBS[random.nextInt(HUBS.length)];
    return Construct.destination(
        Window.point(hub[0], hub[1]),
        random.nextDouble(360),
        Distance.ofKilometres(random.nextDouble(600)));
  }

  /** A fifth are on one spot. */
  private static List<Geometry> points(Random random, int count) {
    List<Geometry> points = new ArrayList<>();
    points.add(null);
    Stream.of(
            "EMPTY", "(180 -17)", "(-180 -17)", "(0 90)", "(77 90)", "(0 -90)", "(10 0)", "(20 10)")
        .forEach(at -> points.add(wkt("POINT " + at)));
    while (points.size() < count) {
      points.add(points.size() % 5 == 0 ? wkt("POINT (2.35 48.85)") : place(random));
    }
    return points;
  }

  private static List<Geometry> shapes(Random random) {
    List<Geometry> shapes = new ArrayList<>();
    shapes.add(null);
    Window land = Windows.parse("POLYGON ((0 0, 30 0, 30 60, 0 60, 0 0))");
    shapes.add(Construct.difference(Window.box(-180, -90, 180, 90), land));
    shapes.add(land.geometry());
    Stream.of(
            "POLYGON EMPTY",
            "POLYGON ((0 80, 120 80, -120 80, 0 80))",
            "POLYGON ((0 -87, 90 -87, 180 -87, -90 -87, 0 -87))",
            "POLYGON ((177 -20, -177 -20, -177 -14, 177 -14, 177 -20))",
            "LINESTRING (-170 0, -60 0, 60 0, 170 0)")
        .forEach(text -> shapes.add(wkt(text)));
    while (shapes.size() < 120) {
      Window centre = Window.of(place(random));
      Distance size = Distance.ofKilometres(Math.pow(3000, random.nextDouble(0.4, 1)));
      List<String> corners =
          IntStream.of(0, 120, 240, 0)
              .mapToObj(azimuth -> Construct.destination(centre, azimuth, size))
              .map(at -> at.getX() + " " + at.getY())
              .toList();
      shapes.add(
          wkt(
              shapes.size() % 4 == 0
                  ? "LINESTRING (" + String.join(",", corners.subList(0, 3)) + ")"
                  : "POLYGON ((" + String.join(",", corners) + "))"));
    }
    return shapes;
  }
}
