package dev.terrella.formats.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.terrella.Feature;
import dev.terrella.formats.flat.Redrawing;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.FeatureWriter;
import dev.terrella.formats.io.Limits;
import dev.terrella.formats.value.ColumnType;
import dev.terrella.formats.value.Table;
import io.airlift.compress.snappy.SnappyCompressor;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.WKBWriter;

/**
 * Writes GeoParquet: the id, the properties, the geometry as WKB, and a box around what that means
 * on the globe. It holds one row group. The numbers of fields are those in parquet.thrift.
 */
public final class GeoParquetWriter implements FeatureWriter {
  static final List<String> SIDES = List.of("xmin", "ymin", "xmax", "ymax");

  private static final long GROUP_BYTES = Math.min(32 << 20, Runtime.getRuntime().maxMemory() / 16);
  private static final int GROUP_ROWS = 1 << 16;

  private record Leaf(List<String> path, WrittenType type) {}

  private final OutputStream out;
  private final Table table;
  private final GeoMetadata geo = new GeoMetadata();
  private final OwnColumns own;
  private final String geometryColumn;
  private final String boxColumn;
  private final List<Leaf> leaves = new ArrayList<>();
  private final SnappyCompressor compressor = new SnappyCompressor();
  private final List<Struct> groups = new ArrayList<>();
  private final Envelope extent = new Envelope();
  private List<ColumnChunk> chunks = List.of();
  private long offset;
  private long count;
  private long groupRows;
  private long groupBytes;

  /** Makes the first pass over the features. */
  public GeoParquetWriter(OutputStream out, Supplier<Stream<Feature>> features) throws IOException {
    this.out = new BufferedOutputStream(out, 1 << 16);
    Map<String, WrittenType> times = new HashMap<>();
    table = Table.of(features, feature -> survey(feature, times));
    own =
        new OwnColumns(
            table.idType() == ColumnType.NULL ? null : table.freeName("id"),
            geo.tellsAllRules() ? null : table.freeName("rules"));
    geometryColumn = table.freeName("geometry");
    boxColumn = table.freeName("bbox");
    addLeaf(own.id(), WrittenType.of(table.idType(), WrittenType.TEXT));
    table
        .columns()
        .forEach(
            (name, type) ->
                addLeaf(name, WrittenType.of(type, times.getOrDefault(name, WrittenType.TEXT))));
    addLeaf(own.rules(), WrittenType.TEXT);
    addLeaf(geometryColumn, WrittenType.BYTES);
    SIDES.forEach(side -> leaves.add(new Leaf(List.of(boxColumn, side), WrittenType.DOUBLE)));
    if (leaves.size() > Limits.COLUMNS) {
      throw new BadRow("the features need more than the limit of " + Limits.COLUMNS + " columns");
    }
    this.out.write(ParquetFile.MAGIC.getBytes(ISO_8859_1));
    offset = ParquetFile.MAGIC.length();
  }

  private void survey(Feature feature, Map<String, WrittenType> times) {
    geo.add(feature);
    feature
        .properties()
        .forEach(
            (name, value) -> {
              if (value instanceof LocalDate
                  || value instanceof LocalDateTime
                  || value instanceof OffsetDateTime) {
                times.merge(
                    name,
                    WrittenType.ofTime((Temporal) value),
                    (one, other) -> one == other ? one : WrittenType.TEXT);
              }
            });
  }

  private void addLeaf(@Nullable String name, WrittenType type) {
    if (name != null) {
      leaves.add(new Leaf(List.of(name), type));
    }
  }

  static List<Double> sides(Envelope box) {
    return List.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
  }

  @Override
  public void write(Feature feature) throws IOException {
    table.check(feature);
    if (groupRows == 0) {
      chunks =
          leaves.stream()
              .map(leaf -> new ColumnChunk(leaf.path(), leaf.type().physical, compressor))
              .toList();
    }
    List<@Nullable Object> row = row(feature);
    for (int i = 0; i < leaves.size(); i++) {
      Object value = row.get(i);
      groupBytes += chunks.get(i).add(value == null ? null : leaves.get(i).type().stored(value));
    }
    count++;
    if (++groupRows == GROUP_ROWS || groupBytes >= GROUP_BYTES) {
      endGroup();
    }
  }

  private List<@Nullable Object> row(Feature feature) {
    List<@Nullable Object> row = new ArrayList<>(leaves.size());
    if (own.id() != null) {
      row.add(Table.idOf(feature));
    }
    table.columns().keySet().forEach(name -> row.add(feature.properties().get(name)));
    if (own.rules() != null) {
      row.add(OwnColumns.cell(feature.rules()));
    }
    Geometry geometry = feature.geometry();
    row.add(
        geometry == null ? null : new WKBWriter(2, ByteOrderValues.LITTLE_ENDIAN).write(geometry));
    Envelope box =
        geometry == null ? new Envelope() : new Redrawing(feature.rules()).extent(geometry);
    extent.expandToInclude(box);
    row.addAll(box.isNull() ? Collections.nCopies(SIDES.size(), null) : sides(box));
    return row;
  }

  private void endGroup() throws IOException {
    List<Struct> described = new ArrayList<>();
    for (ColumnChunk chunk : chunks) {
      offset += chunk.write(out, offset, described);
    }
    groups.add(Struct.of(1, described, 2, groupBytes, 3, groupRows));
    chunks = List.of();
    groupRows = 0;
    groupBytes = 0;
  }

  @Override
  public void finish() throws IOException {
    if (groupRows > 0) {
      endGroup();
    }
    List<Struct> metadata =
        List.of(
            pair("geo", geo.text(geometryColumn, boxColumn, extent)),
            pair(OwnColumns.KEY, own.text()));
    // Readers trust a column's least and greatest values only if the file says how they are
    // ordered.
    List<Struct> orders = Collections.nCopies(leaves.size(), Struct.of(1, Struct.EMPTY));
    ByteArrayOutputStream footer = new ByteArrayOutputStream();
    Struct.of(
            1,
            1,
            ParquetFile.SCHEMA,
            schema(),
            3,
            count,
            ParquetFile.ROW_GROUPS,
            groups,
            ParquetFile.KEY_VALUES,
            metadata,
            6,
            "terrella",
            7,
            orders)
        .write(footer);
    footer.writeTo(out);
    out.write(ColumnChunk.littleEndian(footer.size(), Integer.BYTES));
    out.write(ParquetFile.MAGIC.getBytes(ISO_8859_1));
    out.flush();
  }

  private static Struct pair(String key, String value) {
    return Struct.of(ParquetFile.KEY, key, ParquetFile.VALUE, value);
  }

  private List<Struct> schema() {
    List<Leaf> plain = leaves.subList(0, leaves.size() - SIDES.size());
    List<Struct> elements = new ArrayList<>();
    elements.add(Struct.of(4, "schema", 5, plain.size() + 1));
    plain.forEach(
        leaf -> elements.add(leaf.type().element(leaf.path().get(0), WrittenType.OPTIONAL)));
    elements.add(Struct.of(3, WrittenType.OPTIONAL, 4, boxColumn, 5, SIDES.size()));
    SIDES.forEach(side -> elements.add(WrittenType.DOUBLE.element(side, WrittenType.REQUIRED)));
    return elements;
  }
}
