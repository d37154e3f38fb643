package dev.terrella.formats.flatgeobuf;

import static org.wololo.flatgeobuf.generated.Geometry.createEndsVector;
import static org.wololo.flatgeobuf.generated.Geometry.createGeometry;
import static org.wololo.flatgeobuf.generated.Geometry.createPartsVector;
import static org.wololo.flatgeobuf.generated.Geometry.createXyVector;

import com.google.flatbuffers.FlatBufferBuilder;
import dev.terrella.formats.geometry.Geometries;
import dev.terrella.formats.geometry.TypeCodes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Adds a geometry to a FlatGeobuf feature. GDAL stops at anything empty, so that is left out. */
final class GeometryEncoder {
  private GeometryEncoder() {}

  /** Returns the geometry's offset in the builder. */
  static int add(FlatBufferBuilder builder, Geometry geometry) {
    int type = TypeCodes.of(Geometries.typeName(geometry));
    if (type == TypeCodes.MULTI_POLYGON || type == TypeCodes.COLLECTION) {
      int[] parts =
          IntStream.range(0, geometry.getNumGeometries())
              .mapToObj(geometry::getGeometryN)
              .filter(part -> !part.isEmpty())
              .mapToInt(part -> add(builder, part))
              .toArray();
      return createGeometry(builder, 0, 0, 0, 0, 0, 0, type, createPartsVector(builder, parts));
    }
    List<CoordinateSequence> runs = runs(geometry).stream().filter(run -> run.size() > 0).toList();
    double[] xy = new double[2 * geometry.getNumPoints()];
    long[] ends = new long[runs.size()];
    int at = 0;
    for (int i = 0; i < ends.length; i++) {
      CoordinateSequence run = runs.get(i);
      for (int vertex = 0; vertex < run.size(); vertex++) {
        xy[at++] = run.getX(vertex);
        xy[at++] = run.getY(vertex);
      }
      ends[i] = at / 2;
    }
    boolean oneRun = ends.length <= 1 || type == TypeCodes.MULTI_POINT;
    int endsOffset = oneRun ? 0 : createEndsVector(builder, ends);
    return createGeometry(builder, endsOffset, createXyVector(builder, xy), 0, 0, 0, 0, type, 0);
  }

  /** Returns a box in the format's order. */
  static double[] sides(Envelope box) {
    return new double[] {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()};
  }

  private static List<CoordinateSequence> runs(Geometry geometry) {
    if (geometry instanceof Polygon polygon) {
      return IntStream.range(0, Geometries.ringCount(polygon))
          .mapToObj(i -> Geometries.ringAt(polygon, i))
          .toList();
    }
    List<CoordinateSequence> runs = new ArrayList<>();
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      Geometry part = geometry.getGeometryN(i);
      runs.add(
          part instanceof Point point
              ? point.getCoordinateSequence()
              : ((LineString) part).getCoordinateSequence());
    }
    return runs;
  }
}
