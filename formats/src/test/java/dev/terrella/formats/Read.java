package dev.terrella.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.FeatureSource;
import dev.terrella.InvalidFeatureException;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;

/** All that reading a file gives: its features, its notices, and the messages of its bad rows. */
record Read(List<Feature> features, List<String> notices, List<String> badRows) {
  static Read file(Path file) {
    return file(file, ReadOptions.DEFAULT);
  }

  static Read file(Path file, ReadOptions options) {
    return from(listening -> FeatureFiles.read(file, listening), options);
  }

  static Read text(String name, String text) {
    return text(name, text, ReadOptions.DEFAULT);
  }

  static Read text(String name, String text, ReadOptions options) {
    return bytes(name, text.getBytes(UTF_8), options);
  }

  static Read bytes(String name, byte[] bytes) {
    return bytes(name, bytes, ReadOptions.DEFAULT);
  }

  static Read bytes(String name, byte[] bytes, ReadOptions options) {
    return from(
        listening -> FeatureFiles.read(new ByteArrayInputStream(bytes), name, listening), options);
  }

  private static Read from(Function<ReadOptions, FeatureSource> opener, ReadOptions options) {
    Read read = new Read(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    try (FeatureSource source = opener.apply(options.withNoticeListener(read.notices::add))) {
      while (true) {
        try {
          Feature feature = source.next();
          if (feature == null) {
            return read;
          }
          read.features.add(feature);
        } catch (InvalidFeatureException e) {
          read.badRows.add(e.getMessage());
        }
      }
    }
  }

  /** Returns the geometries as JTS prints them. */
  List<String> shapes() {
    return features.stream().map(feature -> String.valueOf(feature.geometry())).toList();
  }

  List<Object> column(String name) {
    return features.stream().map(feature -> feature.properties().get(name)).toList();
  }

  List<FeatureId> ids() {
    return features.stream().map(Feature::id).toList();
  }

  Coordinate firstPosition() {
    assertEquals(List.of(), badRows);
    return features.get(0).geometry().getCoordinate();
  }
}
