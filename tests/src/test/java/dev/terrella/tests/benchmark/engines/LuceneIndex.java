package dev.terrella.tests.benchmark.engines;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.LatLonDocValuesField;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.document.LatLonShape;
import org.apache.lucene.geo.Line;
import org.apache.lucene.geo.Polygon;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/** Writes shapes as one segment in their own order, so that a document's number gives its id. */
final class LuceneIndex {
  static final String FIELD = "shape";

  private LuceneIndex() {}

  static void write(List<Geometry> shapes, Path path) throws IOException {
    IndexWriterConfig config =
        new IndexWriterConfig().setMergePolicy(new LogDocMergePolicy()).setRAMBufferSizeMB(512);
    try (Directory directory = new MMapDirectory(path);
        IndexWriter writer = new IndexWriter(directory, config)) {
      for (Geometry shape : shapes) {
        writer.addDocument(fields(shape));
      }
      writer.forceMerge(1);
    }
  }

  private static List<Field> fields(Geometry shape) {
    if (shape instanceof Point point) {
      return List.of(
          new LatLonPoint(FIELD, point.getY(), point.getX()),
          new LatLonDocValuesField(FIELD, point.getY(), point.getX()));
    }
    if (shape instanceof LineString line) {
      return segments(line);
    }
    List<Field> fields = new ArrayList<>();
    for (org.locationtech.jts.geom.Polygon piece : FlatMap.repair(shape)) {
      try {
        fields.addAll(List.of(LatLonShape.createIndexableFields(FIELD, polygon(piece))));
      } catch (IllegalArgumentException noTriangles) {
        fields.addAll(segments(piece.getExteriorRing()));
      }
    }
    if (fields.isEmpty()) {
      FlatMap.polygons(shape).forEach(flat -> fields.addAll(segments(flat.getExteriorRing())));
    }
    return fields;
  }

  private static List<Field> segments(LineString line) {
    return List.of(LatLonShape.createIndexableFields(FIELD, new Line(lats(line), lons(line))));
  }

  static Polygon polygon(org.locationtech.jts.geom.Polygon polygon) {
    Polygon[] holes =
        IntStream.range(0, polygon.getNumInteriorRing())
            .mapToObj(polygon::getInteriorRingN)
            .map(hole -> new Polygon(lats(hole), lons(hole)))
            .toArray(Polygon[]::new);
    return new Polygon(lats(polygon.getExteriorRing()), lons(polygon.getExteriorRing()), holes);
  }

  private static double[] lats(LineString line) {
    return Arrays.stream(line.getCoordinates()).mapToDouble(Coordinate::getY).toArray();
  }

  private static double[] lons(LineString line) {
    return Arrays.stream(line.getCoordinates()).mapToDouble(Coordinate::getX).toArray();
  }
}
