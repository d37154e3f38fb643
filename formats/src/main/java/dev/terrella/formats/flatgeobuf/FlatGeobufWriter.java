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
import dev.terrella.formats.value.ColumnType;
import dev.terrella.formats.value.Table;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.wololo.flatgeobuf.generated.Column;
import org.wololo.flatgeobuf.generated.Crs;
import org.wololo.flatgeobuf.generated.Header;

/** Writes FlatGeobuf in the features' own order, so with no index. The ids are its primary key. */
public final class FlatGeobufWriter implements FeatureWriter {
  private static final int WGS84 = 4326;
  private static final int NOT_GIVEN = -1;

  private final OutputStream out;
  private final Table table;
  private final boolean hasIds;
  private final FlatBufferBuilder builder = new FlatBufferBuilder();
  private ByteBuffer values = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
  private long count;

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
        box.isNull()
            ? 0
            : Header.createEnvelopeVector(
                builder, new double[] {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()});
    int crs = Crs.createCrs(builder, builder.createString("EPSG"), WGS84, 0, 0, 0, 0);
    int name = builder.createString(layer);
    Header.startHeader(builder);
    Header.addFeaturesCount(builder, table.count());
    Header.addName(builder, name);
    Header.addEnvelope(builder, envelope);
    Header.addColumns(builder, columnsOffset);
    Header.addCrs(builder, crs);
    Header.addIndexNodeSize(builder, 0);
    Header.addGeometryType(builder, TypeCodes.of(table.geometryType()));
    emit(Header.endHeader(builder));
  }

  private int column(String name, ColumnType type, boolean key) {
    int code =
        switch (type) {
          case BOOLEAN -> Bool;
          case INTEGER, LONG -> org.wololo.flatgeobuf.generated.ColumnType.Long;
          case DOUBLE -> org.wololo.flatgeobuf.generated.ColumnType.Double;
          case DATE, DATE_TIME -> DateTime;
          case JSON -> org.wololo.flatgeobuf.generated.ColumnType.Json;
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
    emit(createFeature(builder, geometryOffset, properties, 0));
    count++;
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
        byte[] text = type.text(value).getBytes(UTF_8);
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

  private void emit(int root) throws IOException {
    builder.finishSizePrefixed(root);
    out.write(builder.sizedByteArray());
    builder.clear();
  }

  @Override
  public void finish() throws IOException {
    if (count != table.count()) {
      throw new BadRow("the number of features changed between the two passes");
    }
    out.flush();
  }
}
