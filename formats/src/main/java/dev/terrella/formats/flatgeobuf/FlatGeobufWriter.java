package dev.terrella.formats.flatgeobuf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.wololo.flatgeobuf.generated.ColumnType.Bool;
import static org.wololo.flatgeobuf.generated.ColumnType.DateTime;
import static org.wololo.flatgeobuf.generated.Feature.createFeature;

import com.google.flatbuffers.FlatBufferBuilder;
import dev.terrella.Feature;
import dev.terrella.formats.geometry.TypeCodes;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.FeatureWriter;
import dev.terrella.formats.io.Scratch;
import dev.terrella.formats.value.ColumnType;
import dev.terrella.formats.value.Table;
import dev.terrella.pipeline.Sorter;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.shape.fractal.HilbertCode;
import org.wololo.flatgeobuf.generated.Column;
import org.wololo.flatgeobuf.generated.Crs;
import org.wololo.flatgeobuf.generated.Header;

/** Writes FlatGeobuf with its index, and so along a Hilbert curve. The ids are its primary key. */
public final class FlatGeobufWriter implements FeatureWriter, Closeable {
  /** An index of two levels is read whole, so a file this small keeps its features' order. */
  private static final int UNSORTED_FEATURES = PackedIndex.FAN_OUT * PackedIndex.FAN_OUT;

  private static final int CURVE_LEVEL = 15;
  private static final int BOX_BYTES = 4 * Double.BYTES;
  private static final int WGS84 = 4326;
  private static final int NOT_GIVEN = -1;

  private final OutputStream out;
  private final Table table;
  private final boolean hasIds;
  private final FlatBufferBuilder builder = new FlatBufferBuilder();
  private ByteBuffer values = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
  private final Sorter sorter = new Sorter();
  private long count;
  private long featureBytes;

  public FlatGeobufWriter(OutputStream out, Table table, String layer) throws IOException {
    this.out = new BufferedOutputStream(out, 1 << 16);
    this.table = table;
    hasIds = table.idType() != ColumnType.NULL;
    this.out.write(FlatGeobufSource.MAGIC.getBytes(ISO_8859_1));
    writeHeader(layer);
  }

  private void writeHeader(String layer) throws IOException {
    IntStream.Builder columns = IntStream.builder();
    if (hasIds) {
      columns.add(column(table.freeName("id"), table.idType(), true));
    }
    table.columns().forEach((name, type) -> columns.add(column(name, type, false)));
    int columnsOffset = Header.createColumnsVector(builder, columns.build().toArray());
    Envelope box = table.extent();
    int envelope =
        box.isNull() ? 0 : Header.createEnvelopeVector(builder, GeometryEncoder.sides(box));
    int crs = Crs.createCrs(builder, builder.createString("EPSG"), WGS84, 0, 0, 0, 0);
    int name = builder.createString(layer);
    Header.startHeader(builder);
    Header.addFeaturesCount(builder, table.count());
    Header.addName(builder, name);
    Header.addEnvelope(builder, envelope);
    Header.addColumns(builder, columnsOffset);
    Header.addCrs(builder, crs);
    Header.addIndexNodeSize(builder, table.count() == 0 ? 0 : PackedIndex.FAN_OUT);
    Header.addGeometryType(builder, TypeCodes.of(table.geometryType()));
    out.write(finished(Header.endHeader(builder)));
  }

  private int column(String name, ColumnType type, boolean key) {
    int code =
        switch (type) {
          case BOOLEAN -> Bool;
          case INTEGER, LONG -> org.wololo.flatgeobuf.generated.ColumnType.Long;
          case DOUBLE -> org.wololo.flatgeobuf.generated.ColumnType.Double;
          case DATE, DATE_TIME -> DateTime;
          case JSON -> org.wololo.flatgeobuf.generated.ColumnType.Json;
          case BYTES -> org.wololo.flatgeobuf.generated.ColumnType.Binary;
          case NULL, TEXT -> org.wololo.flatgeobuf.generated.ColumnType.String;
        };
    int nameOffset = builder.createString(ByteBuffer.wrap(name.getBytes(UTF_8)));
    return Column.createColumn(
        builder, nameOffset, code, 0, 0, NOT_GIVEN, NOT_GIVEN, NOT_GIVEN, true, key, key, 0);
  }

  @Override
  public void write(Feature feature) throws IOException {
    table.check(feature);
    values.clear();
    int index = 0;
    if (hasIds) {
      put(index++, table.idType(), Table.idOf(feature));
    }
    for (Map.Entry<String, ColumnType> column : table.columns().entrySet()) {
      put(index++, column.getValue(), feature.properties().get(column.getKey()));
    }
    Geometry geometry = feature.geometry();
    int geometryOffset =
        geometry == null || geometry.isEmpty() ? 0 : GeometryEncoder.add(builder, geometry);
    int properties = values.position() == 0 ? 0 : builder.createByteVector(values.flip());
    byte[] bytes = finished(createFeature(builder, geometryOffset, properties, 0));
    Envelope box = geometry == null ? new Envelope() : geometry.getEnvelopeInternal();
    ByteBuffer boxed = ByteBuffer.allocate(BOX_BYTES + bytes.length).order(ByteOrder.LITTLE_ENDIAN);
    boxed.asDoubleBuffer().put(GeometryEncoder.sides(box));
    sorter.add(placeOnCurve(box), boxed.put(BOX_BYTES, bytes));
    count++;
  }

  private long placeOnCurve(Envelope box) {
    if (box.isNull() || table.count() <= UNSORTED_FEATURES) {
      // GDAL 3.13 gives features each other's shapes if one with none comes between them.
      return box.isNull() ? 0 : 1;
    }
    Envelope all = table.extent();
    Coordinate centre = box.centre();
    int most = HilbertCode.maxOrdinate(CURVE_LEVEL);
    return 1L
        + HilbertCode.encode(
            CURVE_LEVEL,
            (int) (most * (centre.x - all.getMinX()) / all.getWidth()),
            (int) (most * (centre.y - all.getMinY()) / all.getHeight()));
  }

  private void put(int index, ColumnType type, @Nullable Object value) {
    if (value == null) {
      return;
    }
    reserve(Short.BYTES + Long.BYTES).putShort((short) index);
    switch (type) {
      case BOOLEAN -> values.put((byte) ((Boolean) value ? 1 : 0));
      case INTEGER, LONG -> values.putLong(((Number) value).longValue());
      case DOUBLE -> values.putDouble(((Number) value).doubleValue());
      default -> {
        byte[] text = type == ColumnType.BYTES ? (byte[]) value : type.text(value).getBytes(UTF_8);
        reserve(Integer.BYTES + text.length).putInt(text.length).put(text);
      }
    }
  }

  private ByteBuffer reserve(int bytes) {
    if (values.remaining() < bytes) {
      values =
          ByteBuffer.allocate(2 * values.position() + bytes)
              .order(ByteOrder.LITTLE_ENDIAN)
              .put(values.flip());
    }
    return values;
  }

  private byte[] finished(int root) {
    builder.finishSizePrefixed(root);
    byte[] bytes = builder.sizedByteArray();
    builder.clear();
    return bytes;
  }

  @Override
  public void finish() throws IOException {
    if (count != table.count()) {
      throw new BadRow("the number of features changed between the two passes");
    }
    // The index comes first in the file, and needs the offsets of the features.
    try (PackedIndex index = new PackedIndex(count);
        Scratch features = Scratch.create()) {
      try (OutputStream spool = new BufferedOutputStream(Files.newOutputStream(features.path()))) {
        sorter.drain(boxed -> place(boxed, index, spool));
      }
      index.writeTo(out);
      Files.copy(features.path(), out);
    }
    out.flush();
  }

  private void place(ByteBuffer boxed, PackedIndex index, OutputStream spool) throws IOException {
    double[] sides = new double[4];
    boxed.asDoubleBuffer().get(sides);
    byte[] bytes = new byte[boxed.limit() - BOX_BYTES];
    boxed.get(BOX_BYTES, bytes);
    index.add(
        sides[0] > sides[2] ? new Envelope() : new Envelope(sides[0], sides[2], sides[1], sides[3]),
        featureBytes);
    spool.write(bytes);
    featureBytes += bytes.length;
  }

  @Override
  public void close() throws IOException {
    sorter.close();
  }
}
