package dev.terrella.formats.shapefile;

import dev.terrella.formats.geometry.Geometries;
import dev.terrella.formats.geometry.Rings;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Limits;
import dev.terrella.formats.io.Notices;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/** The content of one record of a .shp. Z and M values come after all else, and are not read. */
final class ShapeRecord {
  private static final int POINT = 1;
  private static final int POLYLINE = 3;
  private static final int POLYGON = 5;
  private static final int MULTIPOINT = 8;
  private static final int MULTIPATCH = 31;
  private static final int BOX_BYTES = 32;

  private ShapeRecord() {}

  static @Nullable Geometry read(ByteBuffer in, Notices notices) {
    need(in, Integer.BYTES);
    int code = in.getInt();
    int type = code % 10;
    if (code == 0) {
      return null;
    } else if (code == MULTIPATCH) {
      throw new BadRow("the shape is a multipatch, a 3-D surface, which has no place on the globe");
    } else if (code > MULTIPATCH
        || (type != POINT && type != POLYLINE && type != POLYGON && type != MULTIPOINT)) {
      throw new BadRow("the shape has the unknown type " + code);
    } else if (code != type) {
      notices.droppedOrdinates();
    }
    if (type == POINT) {
      double[] xy = vertices(in, 1);
      // The specification's "no data" is any number below -1e38.
      return xy[0] < -1e38 && xy[1] < -1e38 ? null : Geometries.point(xy);
    }
    need(in, BOX_BYTES + (type == MULTIPOINT ? 1L : 2L) * Integer.BYTES);
    in.position(in.position() + BOX_BYTES);
    if (type == MULTIPOINT) {
      return Geometries.multiPoint(vertices(in, in.getInt()));
    }
    List<double[]> parts = parts(in);
    if (type == POLYGON) {
      return Rings.assemble(parts.stream().map(Geometries::ring).toList());
    }
    List<LineString> lines = parts.stream().map(Geometries::line).toList();
    return lines.size() == 1 ? lines.get(0) : Geometries.multiLine(lines);
  }

  private static List<double[]> parts(ByteBuffer in) {
    int partCount = in.getInt();
    int vertexCount = in.getInt();
    need(in, (long) partCount * Integer.BYTES);
    Limits.checkVertices(vertexCount);
    Limits.checkParts(partCount);
    int[] starts = new int[partCount + 1];
    for (int i = 0; i < partCount; i++) {
      starts[i] = in.getInt();
    }
    starts[partCount] = vertexCount;
    List<double[]> parts = new ArrayList<>();
    for (int i = 0; i < partCount; i++) {
      if (starts[0] != 0 || starts[i + 1] < starts[i]) {
        throw new BadRow("the shape is damaged: its parts are out of order");
      } else if (starts[i + 1] > starts[i]) {
        parts.add(vertices(in, starts[i + 1] - starts[i]));
      }
    }
    return parts;
  }

  private static double[] vertices(ByteBuffer in, int count) {
    need(in, 2L * count * Double.BYTES);
    Limits.checkVertices(count);
    double[] xy = new double[2 * count];
    in.asDoubleBuffer().get(xy);
    in.position(in.position() + xy.length * Double.BYTES);
    return xy;
  }

  private static void need(ByteBuffer in, long bytes) {
    if (bytes < 0 || bytes > in.remaining()) {
      throw new BadRow(
          "the shape is damaged: it needs "
              + bytes
              + " more bytes where "
              + in.remaining()
              + " remain");
    }
  }
}
