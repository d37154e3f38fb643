package dev.terrella.formats.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.terrella.Feature;
import dev.terrella.formats.columns.Cells;
import dev.terrella.formats.crs.Reprojector;
import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Input;
import dev.terrella.formats.io.Limits;
import dev.terrella.formats.io.Notices;
import dev.terrella.formats.io.ParallelSource;
import dev.terrella.formats.io.RandomFile;
import dev.terrella.formats.table.Heading;
import dev.terrella.formats.table.Placement;
import dev.terrella.formats.value.ColumnType;
import dev.terrella.formats.value.Rows;
import dev.terrella.row.TableRow;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The rows of one Parquet file, placed by its geometries or else by its coordinates. */
final class ParquetFile {
  static final String MAGIC = "PAR1";
  private static final int TAIL_BYTES = 8;
  private static final int SAMPLE_ROWS = 100;

  // Fields of FileMetaData and KeyValue.
  static final int SCHEMA = 2;
  static final int ROW_GROUPS = 4;
  static final int KEY_VALUES = 5;
  static final int KEY = 1;
  static final int VALUE = 2;

  private final RandomFile file;
  private final Notices notices;
  private final Field root;
  private final List<Struct> groups;
  private final @Nullable GeometryColumn geometry;
  private final @Nullable Placement placement;
  private final List<Field> fields;
  private final List<String> names;
  private final BitSet binary = new BitSet();
  private final int idIndex;
  private final int rulesIndex;

  /** The fields that become properties. */
  private final int[] kept;

  private final TableRow.Names keptNames;
  private final Codecs codecs = new Codecs();
  private @Nullable RowGroup group;
  private int nextGroup;

  ParquetFile(RandomFile file, Input input, Reprojector reprojector) throws IOException {
    this.file = file;
    notices = input.notices();
    Struct footer = footer(file);
    root = Field.root(footer.structs(SCHEMA));
    if (root.children().isEmpty()) {
      throw Struct.damaged();
    }
    groups = footer.structs(ROW_GROUPS);
    Map<String, String> metadata = new HashMap<>();
    footer.structs(KEY_VALUES).forEach(pair -> metadata.put(pair.text(KEY), pair.text(VALUE)));
    GeometryColumn found = GeometryColumn.find(root, metadata, input, reprojector);
    geometry = found;
    fields = root.children().stream().filter(field -> found == null || !found.uses(field)).toList();
    names = Rows.distinct(fields.stream().map(Field::name).toList(), UnaryOperator.identity());
    for (int i = 0; i < fields.size(); i++) {
      binary.set(i, fields.get(i).isBinary() && !new Meaning(fields.get(i)).isText());
    }
    OwnColumns own = OwnColumns.read(metadata);
    idIndex = own.id() != null && input.hints().ownIds() ? names.indexOf(own.id()) : -1;
    rulesIndex = own.rules() == null ? -1 : names.indexOf(own.rules());
    Placement placed = found == null ? Placement.of(names, sample(), input) : null;
    placement = placed;
    kept =
        IntStream.range(0, names.size())
            .filter(i -> i != idIndex && i != rulesIndex && (placed == null || !placed.uses(i)))
            .toArray();
    keptNames = new TableRow.Names(Arrays.stream(kept).mapToObj(names::get).toList());
  }

  private static Struct footer(RandomFile file) throws IOException {
    long end = file.size() - TAIL_BYTES;
    ByteBuffer tail =
        end < MAGIC.length() ? ByteBuffer.allocate(TAIL_BYTES) : file.read(end, TAIL_BYTES);
    long length = Integer.toUnsignedLong(tail.getInt());
    String magic = ISO_8859_1.decode(tail).toString();
    if (!magic.equals(MAGIC)) {
      throw new BadFile(
          magic.equals("PARE")
              ? "it is encrypted"
              : "it does not end as Parquet does; it may have been cut short");
    }
    return Struct.read(file.read(end - Limits.checkLength(length, end), length));
  }

  private List<Cells> sample() throws IOException {
    List<Cells> rows = new ArrayList<>();
    long bytes = 0;
    for (RowGroup row = nextRow(); row != null; row = nextRow()) {
      rows.add(cells(values(row)));
      bytes += row.rowBytes();
      if (rows.size() == SAMPLE_ROWS || bytes > Heading.SAMPLE_BYTES) {
        break;
      }
    }
    group = null;
    nextGroup = 0;
    return rows;
  }

  /** NaN is how a column of floats lacks a value. Bytes place a row only if the user says so. */
  private Cells cells(@Nullable Object[] values) {
    return column -> {
      Object value = binary.get(column) ? null : values[column];
      if (value instanceof Number number) {
        return Double.isNaN(number.doubleValue()) ? null : number;
      }
      return value == null ? null : ColumnType.of(value).text(value).strip();
    };
  }

  List<String> names() {
    return names;
  }

  boolean declaresEdges() {
    return geometry != null && geometry.declaresEdges();
  }

  /** Cuts off the next row, which also gets these properties unless it has them, or gives null. */
  ParallelSource.@Nullable Cut cut(Map<String, @Nullable Object> partition) throws IOException {
    RowGroup row = nextRow();
    if (row == null) {
      return null;
    }
    Supplier<@Nullable Geometry> shape = geometry == null ? () -> null : geometry.cut(row);
    @Nullable Object[] values = values(row);
    return new ParallelSource.Cut(row.rowBytes(), () -> feature(shape.get(), values, partition));
  }

  private @Nullable RowGroup nextRow() throws IOException {
    while (group == null || !group.nextRow()) {
      if (nextGroup == groups.size()) {
        return null;
      }
      group = new RowGroup(file, root, groups.get(nextGroup++), codecs, notices);
    }
    return group;
  }

  private @Nullable Object[] values(RowGroup row) throws IOException {
    @Nullable Object[] values = new Object[fields.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = row.read(fields.get(i));
    }
    return values;
  }

  private Feature feature(
      @Nullable Geometry stored,
      @Nullable Object[] values,
      Map<String, @Nullable Object> partition) {
    @Nullable Object[] chosen = new Object[kept.length];
    for (int i = 0; i < kept.length; i++) {
      chosen[i] = values[kept[i]];
    }
    Map<String, @Nullable Object> properties = keptNames.row(chosen);
    if (!partition.isEmpty()) {
      properties = new LinkedHashMap<>(properties);
      partition.forEach(properties::putIfAbsent);
    }
    Geometry shape = placement == null ? stored : placement.read(cells(values), (char) 0);
    Feature feature = Rows.feature(idIndex < 0 ? null : values[idIndex], shape, properties);
    if (rulesIndex >= 0 && values[rulesIndex] instanceof String rules) {
      return feature.withRules(OwnColumns.rules(rules));
    }
    return shape == null || geometry == null ? feature : feature.withRules(geometry.rulesOf(shape));
  }
}
