package dev.terrella.tests.properties;

import dev.terrella.Database;
import dev.terrella.Distance;
import dev.terrella.Earth;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.FeatureSource;
import dev.terrella.Layer;
import dev.terrella.LoadOptions;
import dev.terrella.Packing;
import dev.terrella.Window;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** A temporary database of random layers in one region, and windows that suit them. */
final class Scene implements AutoCloseable {
  /** A layer, and its shapes by id for brute force. Property "third" is the id modulo 3. */
  record Stock(Layer layer, List<Geometry> geometries, List<Window> shapes) {
    int size() {
      return shapes.size();
    }

    String describe(int id) {
      return "feature " + id + ", " + Geo.text(geometries.get(id));
    }
  }

  final Dice dice;
  final Sketcher sketcher;
  private final List<Geometry> large = new ArrayList<>();
  private final Path directory;
  private final Database database;

  Scene(long seed) {
    dice = new Dice(seed);
    sketcher = new Sketcher(dice, Region.any(dice));
    for (int i = 0; i < 3; i++) {
      large.add(sketcher.large());
    }
    try {
      directory = Files.createTempDirectory("terrella");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    database = Database.open(directory.resolve("scene.terrella"));
  }

  /** Makes a layer of the large polygons and some more shapes, packed either way or inserted. */
  Stock stock(int count) {
    List<Geometry> geometries = new ArrayList<>(large.subList(dice.below(2), large.size()));
    boolean pointsOnly = dice.oneIn(6);
    if (pointsOnly) {
      geometries.clear();
    }
    while (geometries.size() < count) {
      geometries.add(pointsOnly ? Geo.point(sketcher.position()) : sketcher.any());
    }
    return stock(geometries);
  }

  /** Makes a layer of some shapes, and two features that have none. */
  Stock stock(List<Geometry> geometries) {
    List<Feature> features = new ArrayList<>();
    for (Geometry geometry : geometries) {
      long id = features.size();
      features.add(Feature.of(FeatureId.of(id), geometry, Map.of("third", id % 3)));
    }
    features.add(Feature.of(-1, null));
    features.add(Feature.of(-2, Geo.FACTORY.createPolygon()));
    String name = "layer" + database.layerNames().size();
    if (dice.oneIn(5)) {
      database.write(transaction -> features.forEach(feature -> transaction.put(name, feature)));
    } else {
      Packing packing = dice.pick(List.of(Packing.values()));
      database.load(name, FeatureSource.of(features), LoadOptions.DEFAULT.withPacking(packing));
    }
    return new Stock(
        database.layer(name), geometries, geometries.stream().map(Window::of).toList());
  }

  void delete(Stock stock, long id) {
    database.write(transaction -> transaction.delete(stock.layer().name(), FeatureId.of(id)));
  }

  /** Returns a large polygon, a stored shape, or a new one. */
  Window shapeWindow(Stock stock) {
    return Window.of(
        switch (dice.below(6)) {
          case 0 -> dice.pick(stock.geometries());
          case 1 -> sketcher.any();
          case 2 -> Geo.FACTORY.buildGeometry(List.of(dice.pick(large), sketcher.any()));
          default -> dice.pick(large);
        });
  }

  /** Returns a box, most often with its sides on the grid that stored shapes share. */
  Window boxWindow() {
    Coordinate one = dice.oneIn(3) ? sketcher.position() : sketcher.gridPoint();
    Coordinate other = dice.oneIn(3) ? sketcher.position() : sketcher.gridPoint();
    boolean band = dice.oneIn(12);
    boolean shorter = Math.IEEEremainder(other.x - one.x, 360) > 0 != dice.oneIn(8);
    return Window.box(
        band ? -180 : shorter ? one.x : other.x,
        Math.min(one.y, other.y),
        band ? 180 : shorter ? other.x : one.x,
        Math.max(one.y, other.y));
  }

  Window circleWindow() {
    Coordinate centre = sketcher.position();
    return Window.circle(centre.x, centre.y, distance(0.05, 1.2));
  }

  Window anyWindow(Stock stock) {
    return switch (dice.below(6)) {
      case 0 -> boxWindow();
      case 1 -> circleWindow();
      case 2 -> Window.of(Geo.point(sketcher.position()));
      default -> shapeWindow(stock);
    };
  }

  /** Returns a distance between two shares of the region's radius, on either surface. */
  Distance distance(double least, double most) {
    double metres = dice.scale(least, most) * sketcher.region.radians() * Geo.SPHERE_METRES;
    return Distance.ofMetres(metres).on(dice.pick(List.of(Earth.values())));
  }

  @Override
  public void close() throws IOException {
    database.close();
    try (Stream<Path> files = Files.walk(directory)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
  }
}
