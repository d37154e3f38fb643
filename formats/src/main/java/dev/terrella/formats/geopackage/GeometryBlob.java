package dev.terrella.formats.geopackage;

import dev.terrella.formats.geometry.WkbReader;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Encodings;
import dev.terrella.formats.io.Notices;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.WKBWriter;

/** A geometry in a GeoPackage: "GP", a version, flags, a system, perhaps a box, and then WKB. */
final class GeometryBlob {
  static final int WGS84 = 4326;

  private static final int FIXED_BYTES = 8;
  private static final int LITTLE_ENDIAN = 1;
  private static final int FLAT_BOX = 1 << 1;
  private static final int EMPTY = 1 << 4;
  private static final int EXTENDED = 1 << 5;
  private static final int[] BOX_BYTES = {0, 32, 48, 48, 64};

  private GeometryBlob() {}

  static Geometry read(byte[] blob, Notices notices) {
    if (blob.length < FIXED_BYTES || !Encodings.startsWith(blob, 'G', 'P', 0)) {
      throw new BadRow("the geometry does not start with a GeoPackage's header");
    }
    int box = (blob[3] >> 1) & 7;
    if ((blob[3] & EXTENDED) != 0) {
      throw new BadRow("the geometry is of a type from a vendor's extension");
    } else if (box >= BOX_BYTES.length || FIXED_BYTES + BOX_BYTES[box] > blob.length) {
      throw new BadRow("the geometry's header is damaged");
    }
    Geometry geometry =
        WkbReader.read(ByteBuffer.wrap(blob).position(FIXED_BYTES + BOX_BYTES[box]), notices);
    geometry.setSRID(0);
    return geometry;
  }

  static byte[] write(Geometry geometry) {
    byte[] wkb = new WKBWriter(2, ByteOrderValues.LITTLE_ENDIAN).write(geometry);
    boolean boxed = !geometry.isEmpty() && !(geometry instanceof Point);
    int flags = LITTLE_ENDIAN | (boxed ? FLAT_BOX : 0) | (geometry.isEmpty() ? EMPTY : 0);
    ByteBuffer blob = ByteBuffer.allocate(FIXED_BYTES + BOX_BYTES[boxed ? 1 : 0] + wkb.length);
    blob.order(ByteOrder.LITTLE_ENDIAN).put(new byte[] {'G', 'P', 0, (byte) flags}).putInt(WGS84);
    if (boxed) {
      Envelope box = geometry.getEnvelopeInternal();
      blob.putDouble(box.getMinX())
          .putDouble(box.getMaxX())
          .putDouble(box.getMinY())
          .putDouble(box.getMaxY());
    }
    return blob.put(wkb).array();
  }
}
