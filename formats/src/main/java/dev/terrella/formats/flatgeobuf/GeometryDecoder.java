package dev.terrella.formats.flatgeobuf;

import dev.terrella.formats.geometry.Geometries;
import dev.terrella.formats.geometry.TypeCodes;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Limits;
import dev.terrella.formats.io.Notices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Geometry;

/** Reads the geometry of one feature. */
final class GeometryDecoder {
  private final Notices notices;
  private final TypeCodes types;

  /** Offsets can point at the same bytes many times over, so what they yield is counted. */
  private long bytesLeft;

  GeometryDecoder(Notices notices, int featureBytes) {
    this.notices = notices;
    types = new TypeCodes(notices);
    bytesLeft = featureBytes;
  }

  /** Reads a geometry whose type is its own if {@code inherited} is 0. */
  Geometry read(org.wololo.flatgeobuf.generated.Geometry stored, int inherited, int depth) {
    Limits.checkNesting(depth);
    int type = inherited != 0 ? inherited : stored.type();
    TypeCodes.check(type);
    if (stored.zLength() > 0 || stored.mLength() > 0) {
      notices.droppedOrdinates();
    }
    spend(stored.xyLength(), Double.BYTES);
    spend(stored.endsLength(), Integer.BYTES);
    spend(stored.partsLength(), Integer.BYTES);
    Limits.checkVertices(stored.xyLength() / 2);
    if (stored.xyLength() % 2 != 0) {
      throw new BadRow("the geometry has an odd number of ordinates");
    }
    double[] xy = new double[stored.xyLength()];
    if (xy.length > 0) {
      stored.xyAsByteBuffer().asDoubleBuffer().get(xy);
    }
    if (TypeCodes.hasVertices(type) || type == TypeCodes.MULTI_POINT) {
      return types.ofVertices(type, xy);
    }
    List<Geometry> parts = new ArrayList<>();
    for (int i = 0; i < stored.partsLength(); i++) {
      parts.add(
          read(
              stored.parts(i), type == TypeCodes.MULTI_POLYGON ? TypeCodes.POLYGON : 0, depth + 1));
    }
    int runs = stored.endsLength() > 0 ? stored.endsLength() : Math.min(xy.length, 1);
    long from = 0;
    for (int i = 0; i < runs; i++) {
      long to = stored.endsLength() > 0 ? 2 * stored.ends(i) : xy.length;
      if (to < from || to > xy.length) {
        throw new BadRow("the geometry is damaged: its parts are out of order");
      }
      parts.add(
          run(
              type,
              runs == 1 && to == xy.length ? xy : Arrays.copyOfRange(xy, (int) from, (int) to)));
      from = to;
    }
    return types.ofParts(type, parts);
  }

  /** A run of vertices is a line, a ring, or a triangle of a mesh. */
  private Geometry run(int type, double[] xy) {
    if (type == TypeCodes.MULTI_LINE) {
      return types.ofVertices(TypeCodes.LINE, xy);
    }
    return TypeCodes.hasRings(type) ? types.ring(xy) : Geometries.polygon(List.of(types.ring(xy)));
  }

  private void spend(int count, int bytesEach) {
    bytesLeft -= (long) count * bytesEach;
    if (count < 0 || bytesLeft < 0) {
      throw new BadRow("the geometry is damaged: it declares more than its feature can hold");
    }
  }
}
