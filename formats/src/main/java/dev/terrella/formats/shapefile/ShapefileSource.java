package dev.terrella.formats.shapefile;

import dev.terrella.Feature;
import dev.terrella.ShapeRules;
import dev.terrella.formats.crs.Reprojector;
import dev.terrella.formats.geometry.Winding;
import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Input;
import dev.terrella.formats.io.ParallelSource;
import dev.terrella.formats.io.RandomFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads a Shapefile. Only the .shp must be there. The .shx, where there is one, says where the
 * records are, as an edited .shp may have gaps and be out of order.
 */
public final class ShapefileSource extends ParallelSource {
  private static final int HEADER_BYTES = 100;
  private static final int RECORD_HEADER_BYTES = 8;
  private static final int FILE_CODE = 9994;
  private static final int LENGTH_AT = 24;
  private static final int BOX_AT = 36;

  private final RandomFile shapes;
  private final @Nullable RandomFile index;
  private final @Nullable DbfTable table;
  private final @Nullable String crs;
  private final Reprojector reprojector;
  private final long end;
  private long offset = HEADER_BYTES;
  private long count;

  public ShapefileSource(Input input) throws IOException {
    super(input, "record");
    shapes = input.own(new RandomFile(input.file()));
    end = declaredLength(shapes, ".shp");
    Path shx = input.sibling("shx");
    index = shx == null ? null : input.own(new RandomFile(shx));
    Path dbf = input.sibling("dbf");
    table =
        dbf == null
            ? null
            : new DbfTable(input.own(new RandomFile(dbf)), input.siblingText("cpg"), input);
    if (table == null) {
      input.notices().add("there is no .dbf beside it, so the features have no properties");
    }
    if (index != null) {
      checkCount((declaredLength(index, ".shx") - HEADER_BYTES) / RECORD_HEADER_BYTES);
    }
    crs = input.siblingText("prj");
    reprojector = new Reprojector(input);
    ByteBuffer box = shapes.read(BOX_AT, 4L * Double.BYTES);
    List<Double> extent = Stream.generate(box::getDouble).limit(4).toList();
    reprojector.check(crs, end > HEADER_BYTES ? extent : List.of());
  }

  private static long declaredLength(RandomFile file, String extension) throws IOException {
    ByteBuffer header =
        file.read(0, Math.min(HEADER_BYTES, file.size())).order(ByteOrder.BIG_ENDIAN);
    if (header.limit() < HEADER_BYTES || header.getInt(0) != FILE_CODE) {
      throw new BadFile("the " + extension + " does not start with a Shapefile's header");
    }
    long length = words(header.getInt(LENGTH_AT));
    if (length > file.size()) {
      throw new BadFile(
          "the "
              + extension
              + " declares "
              + length
              + " bytes but has "
              + file.size()
              + "; it is damaged or cut short");
    }
    // Some writers never go back to fill the length in.
    return length <= HEADER_BYTES ? file.size() : length;
  }

  private static long words(int count) {
    return 2 * Integer.toUnsignedLong(count);
  }

  @Override
  protected @Nullable Cut cut() throws IOException {
    while (true) {
      long entry = HEADER_BYTES + count * RECORD_HEADER_BYTES;
      if (index != null ? entry + RECORD_HEADER_BYTES > index.size() : offset >= end) {
        checkCount(count);
        return null;
      }
      cutting(++count);
      if (index != null) {
        offset = words(index.read(entry, Integer.BYTES).order(ByteOrder.BIG_ENDIAN).getInt());
      }
      ByteBuffer header = shapes.read(offset, RECORD_HEADER_BYTES).order(ByteOrder.BIG_ENDIAN);
      ByteBuffer shape =
          shapes.read(offset + RECORD_HEADER_BYTES, words(header.getInt(Integer.BYTES)));
      offset += RECORD_HEADER_BYTES + shape.limit();
      byte[] row = table == null ? new byte[0] : table.row(count - 1);
      if (!DbfTable.isDeleted(row)) {
        return new Cut(shape.limit() + row.length, () -> feature(shape, row));
      }
    }
  }

  private void checkCount(long shapeCount) {
    if (table != null && table.rows() != shapeCount) {
      throw new BadFile(
          "there are "
              + shapeCount
              + " shapes, but the .dbf has "
              + table.rows()
              + " rows; the files do not belong together");
    }
  }

  private Feature feature(ByteBuffer shape, byte[] row) {
    Geometry geometry = ShapeRecord.read(shape, input.notices());
    ShapeRules rules = givenRules().over(ShapeRules.DEFAULT);
    return Feature.withoutId(
        geometry == null ? null : Winding.fromClockwise(reprojector.apply(geometry, crs), rules),
        table == null ? Map.of() : table.properties(row));
  }
}
