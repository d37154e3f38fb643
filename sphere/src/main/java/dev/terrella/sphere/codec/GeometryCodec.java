package dev.terrella.sphere.codec;

import java.nio.ByteBuffer;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/**
 * A geometry as the user gave it: its coordinates, and an outline of its parts. Each part of the
 * outline is one int, a count above a type, followed by the parts that it holds.
 */
final class GeometryCodec {
  private static final GeometryFactory FACTORY = new GeometryFactory(new PrecisionModel(), 4326);

  private static final int TYPE_BITS = 3;
  private static final int RING = 0;
  private static final int POINT = 1;
  private static final int LINE = 2;
  private static final int POLYGON = 3;
  private static final int MULTI_POINT = 4;
  private static final int MULTI_LINE = 5;
  private static final int MULTI_POLYGON = 6;
  private static final int COLLECTION = 7;

  private GeometryCodec() {}

  /** A geometry taken apart. */
  static final class Flat {
    final double[] pairs;
    final int[] outline;
    private int pairsUsed;
    private int outlineUsed;

    Flat(Geometry geometry) {
      pairs = new double[2 * geometry.getNumPoints()];
      outline = new int[countParts(geometry)];
      add(geometry);
    }

    private static int countParts(Geometry geometry) {
      if (geometry instanceof Polygon polygon) {
        return 2 + polygon.getNumInteriorRing();
      }
      int count = 1;
      if (!(geometry instanceof Point || geometry instanceof LineString)) {
        for (int i = 0; i < geometry.getNumGeometries(); i++) {
          count += countParts(geometry.getGeometryN(i));
        }
      }
      return count;
    }

    private void add(Geometry geometry) {
      if (geometry instanceof Point point) {
        add(POINT, point.getCoordinateSequence());
      } else if (geometry instanceof LineString line) {
        add(line instanceof LinearRing ? RING : LINE, line.getCoordinateSequence());
      } else if (geometry instanceof Polygon polygon) {
        outline[outlineUsed++] = polygon.getNumInteriorRing() << TYPE_BITS | POLYGON;
        add(polygon.getExteriorRing());
        for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
          add(polygon.getInteriorRingN(i));
        }
      } else {
        outline[outlineUsed++] = geometry.getNumGeometries() << TYPE_BITS | multiType(geometry);
        for (int i = 0; i < geometry.getNumGeometries(); i++) {
          add(geometry.getGeometryN(i));
        }
      }
    }

    private static int multiType(Geometry geometry) {
      if (geometry instanceof MultiPolygon) {
        return MULTI_POLYGON;
      }
      if (geometry instanceof MultiLineString) {
        return MULTI_LINE;
      }
      return geometry instanceof MultiPoint ? MULTI_POINT : COLLECTION;
    }

    private void add(int type, CoordinateSequence sequence) {
      outline[outlineUsed++] = sequence.size() << TYPE_BITS | type;
      for (int i = 0; i < sequence.size(); i++) {
        pairs[pairsUsed++] = sequence.getX(i);
        pairs[pairsUsed++] = sequence.getY(i);
      }
    }
  }

  /** Puts a geometry together again. */
  static final class Reader {
    private final ByteBuffer bytes;
    private final boolean scaled;
    private int outlineAt;
    private int pairsAt;

    Reader(ByteBuffer bytes, int outlineAt, int pairsAt, boolean scaled) {
      this.bytes = bytes;
      this.outlineAt = outlineAt;
      this.pairsAt = pairsAt;
      this.scaled = scaled;
    }

    Geometry next() {
      int part = bytes.getInt(outlineAt);
      outlineAt += Integer.BYTES;
      int count = part >>> TYPE_BITS;
      return switch (part & ((1 << TYPE_BITS) - 1)) {
        case RING -> FACTORY.createLinearRing(sequence(count));
        case POINT -> FACTORY.createPoint(sequence(count));
        case LINE -> FACTORY.createLineString(sequence(count));
        case POLYGON -> FACTORY.createPolygon((LinearRing) next(), fill(new LinearRing[count]));
        case MULTI_POINT -> FACTORY.createMultiPoint(fill(new Point[count]));
        case MULTI_LINE -> FACTORY.createMultiLineString(fill(new LineString[count]));
        case MULTI_POLYGON -> FACTORY.createMultiPolygon(fill(new Polygon[count]));
        default -> FACTORY.createGeometryCollection(fill(new Geometry[count]));
      };
    }

    private <T extends Geometry> T[] fill(T[] parts) {
      Geometry[] slots = parts;
      for (int i = 0; i < slots.length; i++) {
        slots[i] = next();
      }
      return parts;
    }

    private CoordinateSequence sequence(int vertices) {
      double[] pairs = new double[2 * vertices];
      for (int i = 0; i < pairs.length; i++) {
        pairs[i] = Pairs.read(bytes, pairsAt, scaled);
        pairsAt += Pairs.bytesEach(scaled);
      }
      return new PackedCoordinateSequence.Double(pairs, 2, 0);
    }
  }
}
