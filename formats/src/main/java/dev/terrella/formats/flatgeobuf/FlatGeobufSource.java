package dev.terrella.formats.flatgeobuf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.terrella.Feature;
import dev.terrella.formats.crs.Reprojector;
import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Input;
import dev.terrella.formats.io.ParallelSource;
import dev.terrella.formats.io.RandomFile;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.wololo.flatgeobuf.generated.Crs;
import org.wololo.flatgeobuf.generated.Header;

/** Reads FlatGeobuf from start to end, passing over its index. */
public final class FlatGeobufSource extends ParallelSource {
  static final String MAGIC = "fgb\3fgb\0";

  private final RandomFile file;
  private final Reprojector reprojector;
  private final @Nullable String crs;
  private final Columns columns;
  private final int geometryType;

  /** Zero if the writer did not know. */
  private final long declaredCount;

  private long offset;
  private long count;

  public FlatGeobufSource(Input input) throws IOException {
    super(input, "feature");
    file = input.own(new RandomFile(input.file()));
    String magic =
        new String(file.read(0, Math.min(MAGIC.length(), file.size())).array(), ISO_8859_1);
    if (!magic.startsWith("fgb") || magic.length() < MAGIC.length()) {
      throw new BadFile("it does not start as FlatGeobuf does");
    } else if (magic.charAt(3) != MAGIC.charAt(3)) {
      throw new BadFile("it is FlatGeobuf version " + (int) magic.charAt(3) + "; only 3 is read");
    }
    offset = MAGIC.length();
    Header header = Header.getRootAsHeader(nextBuffer());
    columns = new Columns(header.columnsLength(), header::columns, input);
    geometryType = header.geometryType();
    declaredCount = header.featuresCount();
    if (declaredCount < 0 || declaredCount > file.size() / Integer.BYTES) {
      throw new BadFile(
          "it declares "
              + Long.toUnsignedString(declaredCount)
              + " features in "
              + file.size()
              + " bytes; it is damaged or cut short");
    }
    offset += indexBytes(declaredCount, header.indexNodeSize());
    crs = declaration(header.crs());
    reprojector = new Reprojector(input);
    reprojector.check(
        crs,
        IntStream.range(0, Math.min(4, header.envelopeLength()))
            .mapToObj(header::envelope)
            .toList());
  }

  private static long indexBytes(long features, int nodeSize) {
    if (features == 0 || nodeSize == 0) {
      return 0;
    }
    List<Long> sizes = PackedIndex.levelSizes(features, Math.max(nodeSize, 2));
    return sizes.stream().mapToLong(Long::longValue).sum() * PackedIndex.NODE_BYTES;
  }

  private static @Nullable String declaration(@Nullable Crs crs) {
    if (crs == null) {
      return null;
    }
    String code = crs.code() != 0 ? Integer.toString(crs.code()) : crs.codeString();
    return Reprojector.declaration(Objects.requireNonNullElse(crs.org(), "EPSG"), code, crs.wkt());
  }

  private ByteBuffer nextBuffer() throws IOException {
    long length = Integer.toUnsignedLong(file.read(offset, Integer.BYTES).getInt());
    ByteBuffer buffer = file.read(offset + Integer.BYTES, length);
    offset += Integer.BYTES + length;
    return buffer;
  }

  @Override
  protected @Nullable Cut cut() throws IOException {
    cutting(count + 1);
    if (declaredCount == 0 ? offset == file.size() : count == declaredCount) {
      return null;
    } else if (offset >= file.size()) {
      throw new BadFile(
          "the file ends before the "
              + declaredCount
              + " features that it declares; it may have been cut short");
    }
    count++;
    ByteBuffer buffer = nextBuffer();
    return new Cut(buffer.limit(), () -> feature(buffer));
  }

  private Feature feature(ByteBuffer buffer) {
    try {
      var stored = org.wololo.flatgeobuf.generated.Feature.getRootAsFeature(buffer);
      Geometry geometry =
          stored.geometry() == null
              ? null
              : new GeometryDecoder(input.notices(), buffer.limit())
                  .read(stored.geometry(), geometryType, 0);
      Columns own =
          stored.columnsLength() == 0
              ? columns
              : new Columns(stored.columnsLength(), stored::columns, input);
      return own.feature(
          stored.propertiesAsByteBuffer(),
          geometry == null ? null : reprojector.apply(geometry, crs));
    } catch (IndexOutOfBoundsException | IllegalArgumentException | BufferUnderflowException e) {
      throw new BadRow("the feature is damaged: a length or an offset points outside it");
    }
  }
}
