package dev.terrella.formats;

import static dev.terrella.formats.Fixtures.bytes;
import static dev.terrella.formats.Fixtures.littleEndian;
import static dev.terrella.formats.Fixtures.wkt;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** Writes the parts of a Shapefile, byte by byte as Esri's specification lays them out. */
final class ShapefileBuilder {
  private final ByteBuffer shp = ByteBuffer.allocate(1 << 16).position(100);
  private final ByteBuffer shx = ByteBuffer.allocate(1 << 10).position(100);

  ShapefileBuilder point(int type, double... ordinates) {
    ByteBuffer content = littleEndian(new byte[4 + 8 * ordinates.length]).putInt(type);
    Arrays.stream(ordinates).forEach(content::putDouble);
    return record(bytes(content));
  }

  /** Adds a line or a polygon, with each part written as "x y, x y". */
  ShapefileBuilder parts(int type, String... parts) {
    List<Coordinate[]> runs =
        Stream.of(parts).map(part -> wkt("LINESTRING (" + part + ")").getCoordinates()).toList();
    int vertices = runs.stream().mapToInt(run -> run.length).sum();
    ByteBuffer content = littleEndian(new byte[44 + 4 * parts.length + 16 * vertices]);
    content.putInt(type).position(36).putInt(parts.length).putInt(vertices);
    int start = 0;
    for (Coordinate[] run : runs) {
      content.putInt(start);
      start += run.length;
    }
    runs.stream()
        .flatMap(Stream::of)
        .forEach(vertex -> content.putDouble(vertex.x).putDouble(vertex.y));
    return record(bytes(content));
  }

  /** Leaves bytes that belong to no record, as editing in place does. */
  ShapefileBuilder gap() {
    shp.putLong(-1);
    return this;
  }

  private ShapefileBuilder record(byte[] content) {
    shx.putInt(shp.position() / 2).putInt(content.length / 2);
    shp.putInt((shx.position() - 100) / 8).putInt(content.length / 2).put(content);
    return this;
  }

  byte[] shp() {
    return finish(shp);
  }

  byte[] shx() {
    return finish(shx);
  }

  private static byte[] finish(ByteBuffer file) {
    file.putInt(0, 9994).putInt(24, file.position() / 2).putInt(28, Integer.reverseBytes(1000));
    return Arrays.copyOf(bytes(file), file.position());
  }

  /** Returns a table of fields such as "NAME C 8 0". A row starts with its deletion mark. */
  static byte[] dbf(int language, Charset charset, List<String> fields, String... rows) {
    ByteBuffer out =
        littleEndian(new byte[1 << 12])
            .put(0, (byte) 3)
            .putInt(4, rows.length)
            .put(29, (byte) language);
    int at = 32;
    int rowBytes = 1;
    for (String field : fields) {
      String[] parts = field.split(" ", -1);
      out.put(at, parts[0].getBytes(charset)).put(at + 11, (byte) parts[1].charAt(0));
      out.put(at + 16, Byte.parseByte(parts[2])).put(at + 17, Byte.parseByte(parts[3]));
      rowBytes += Byte.parseByte(parts[2]);
      at += 32;
    }
    out.put(at++, (byte) 0x0d).putShort(8, (short) at).putShort(10, (short) rowBytes);
    for (String row : rows) {
      out.put(at, row.getBytes(charset));
      at += rowBytes;
    }
    return Arrays.copyOf(bytes(out), at);
  }
}
