package dev.terrella.formats.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.terrella.formats.crs.Reprojector;
import dev.terrella.formats.geometry.WkbReader;
import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Input;
import dev.terrella.formats.io.Limits;
import dev.terrella.formats.io.ParallelSource;
import dev.terrella.formats.io.RandomFile;
import dev.terrella.formats.value.Rows;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Reads GeoParquet. A column called id gives the ids. */
public final class GeoParquetSource extends ParallelSource {
  private static final String MAGIC = "PAR1";
  private static final int TAIL_BYTES = 8;

  // Fields of FileMetaData and KeyValue.
  private static final int SCHEMA = 2;
  private static final int ROW_GROUPS = 4;
  private static final int KEY_VALUES = 5;
  private static final int KEY = 1;
  private static final int VALUE = 2;

  private final RandomFile file;
  private final Field root;
  private final GeometryColumn geometry;
  private final List<Field> fields;
  private final List<String> names;
  private final int idIndex;
  private final Reprojector reprojector;
  private final Iterator<Struct> groups;
  private final Codecs codecs = new Codecs();
  private @Nullable RowGroup group;
  private long count;

  public GeoParquetSource(Input input) throws IOException {
    super(input, "row");
    file = input.own(new RandomFile(input.file()));
    Struct footer = footer(file);
    root = Field.root(footer.structs(SCHEMA));
    if (root.children().isEmpty()) {
      throw Struct.damaged();
    }
    Map<String, String> metadata = new HashMap<>();
    footer.structs(KEY_VALUES).forEach(pair -> metadata.put(pair.text(KEY), pair.text(VALUE)));
    GeometryColumn found = GeometryColumn.find(root, metadata, input.hints().geometryColumn());
    geometry = found;
    fields =
        root.children().stream()
            .filter(
                field ->
                    field.firstColumn() != found.field().firstColumn()
                        && !field.name().equals(found.covering()))
            .toList();
    names = Rows.distinct(fields.stream().map(Field::name).toList(), UnaryOperator.identity());
    idIndex = input.hints().ownIds() ? names.indexOf("id") : -1;
    groups = footer.structs(ROW_GROUPS).iterator();
    reprojector = new Reprojector(input);
    reprojector.check(geometry.crs(), geometry.extent());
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

  @Override
  protected @Nullable Cut cut() throws IOException {
    cutting(++count);
    while (group == null || !group.nextRow()) {
      if (!groups.hasNext()) {
        return null;
      }
      group = new RowGroup(file, root, groups.next(), codecs, input.notices());
    }
    byte[] wkb = (byte[]) group.stored(geometry.field());
    @Nullable Object[] values = new Object[fields.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = group.read(fields.get(i));
    }
    return new Cut(
        group.rowBytes(),
        () -> Rows.feature(names, values, idIndex, wkb == null ? null : geometry(wkb)));
  }

  private Geometry geometry(byte[] wkb) {
    Geometry read = WkbReader.read(ByteBuffer.wrap(wkb), input.notices());
    if (geometry.crs() == null) {
      return reprojector.applySrid(read);
    }
    read.setSRID(0);
    return reprojector.apply(read, geometry.crs());
  }
}
