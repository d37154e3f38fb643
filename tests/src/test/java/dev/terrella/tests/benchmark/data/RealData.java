package dev.terrella.tests.benchmark.data;

import dev.terrella.Feature;
import dev.terrella.FeatureSource;
import dev.terrella.formats.FeatureFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The sets that tests/real-data/make writes, each read when it is first needed. */
public final class RealData {
  private static final List<Integer> CIRCLE_MILES = List.of(1, 10, 100);
  private static final int CIRCLES_OF_EACH_SIZE = 1000;

  private final Path directory;
  private final Map<Path, List<Feature>> read = new HashMap<>();

  /** Writes a file or a directory at a path that does not exist yet. */
  @FunctionalInterface
  public interface Maker {
    void make(Path path) throws IOException;
  }

  public RealData(Path directory) {
    this.directory = directory;
  }

  public Path file(String set) {
    return directory.resolve(set + ".ndjson");
  }

  public List<Feature> features(String set) {
    return read.computeIfAbsent(file(set), RealData::readFeatures);
  }

  /** Returns the shapes of a set. The id of each is its place in the list, counted from 1. */
  public List<Geometry> shapes(String set) {
    return features(set).stream().map(Feature::geometry).toList();
  }

  /** Returns the positions of a set of points. */
  public List<Coordinate> positions(String set) {
    return shapes(set).stream().map(Geometry::getCoordinate).toList();
  }

  /** Returns the 64-gons of a radius of 1, 10 or 100 miles. */
  public List<Geometry> circles(int miles) {
    int first = CIRCLE_MILES.indexOf(miles) * CIRCLES_OF_EACH_SIZE;
    return shapes("circles").subList(first, first + CIRCLES_OF_EACH_SIZE);
  }

  public Geometry country(String name) {
    return features("countries").stream()
        .filter(country -> name.equals(country.properties().get("name")))
        .findFirst()
        .orElseThrow()
        .geometry();
  }

  /** Returns one of the large windows with holes, such as "finland". */
  public Geometry window(String name) throws IOException {
    return read.computeIfAbsent(windowFile(name), RealData::readFeatures).get(0).geometry();
  }

  public Path windowFile(String name) throws IOException {
    return cached(name + ".ndjson", path -> Files.writeString(path, windowLine(name)));
  }

  private String windowLine(String name) throws IOException {
    try (Stream<String> lines = Files.lines(file("windows"))) {
      return lines.filter(line -> line.contains('"' + name + '"')).findFirst().orElseThrow();
    }
  }

  /** Returns a path that lasts from run to run, and has it made if no run has finished it. */
  public Path cached(String name, Maker maker) throws IOException {
    Path path = cache().resolve(name);
    if (!Files.exists(path)) {
      try (Scratch scratch = scratch()) {
        maker.make(scratch.resolve(name));
        Files.move(scratch.resolve(name), path);
      }
    }
    return path;
  }

  /** Returns a new directory on the disk that holds the data. */
  public Scratch scratch() throws IOException {
    return Scratch.under(cache());
  }

  private Path cache() {
    return directory.resolve("cache");
  }

  private static List<Feature> readFeatures(Path file) {
    List<Feature> features = new ArrayList<>();
    try (FeatureSource source = FeatureFiles.read(file)) {
      for (Feature feature = source.next(); feature != null; feature = source.next()) {
        features.add(feature);
      }
    }
    return features;
  }
}
