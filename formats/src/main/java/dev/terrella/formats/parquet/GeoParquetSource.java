package dev.terrella.formats.parquet;

import dev.terrella.formats.crs.Reprojector;
import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Input;
import dev.terrella.formats.io.ParallelSource;
import dev.terrella.formats.io.RandomFile;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a Parquet file, or the parts of a data set one after another. A position holds the number
 * of the part above that of the row.
 */
public final class GeoParquetSource extends ParallelSource {
  private static final int ROW_BITS = 40;

  private final Parts parts;
  private final Partitions partitions;
  private final Reprojector reprojector;
  private final Set<String> firstColumns;
  private RandomFile bytes;
  private ParquetFile file;
  private Map<String, @Nullable Object> partition;
  private int part;
  private long row;

  /** Opens one file. */
  public static GeoParquetSource open(Input input) throws IOException {
    return open(input, Parts.ofFile(input));
  }

  /** Opens the parts in a folder or an archive. */
  public static GeoParquetSource open(Input input, Parts parts) throws IOException {
    return new GeoParquetSource(input, parts);
  }

  private GeoParquetSource(Input input, Parts parts) throws IOException {
    super(input, "row");
    this.parts = parts;
    partitions =
        new Partitions(
            input.hints().sourceLayer() == null ? parts.names() : parts.bundle().namesAtAnyDepth(),
            input.path());
    reprojector = new Reprojector(input);
    bytes = new RandomFile(parts.file(0));
    input.own(() -> bytes.close());
    try {
      file = new ParquetFile(bytes, input, reprojector);
    } catch (IOException | RuntimeException e) {
      throw Failures.reading(parts.place(input, 0), e);
    }
    firstColumns = Set.copyOf(file.names());
    partition = partitions.of(parts.names().get(0));
  }

  @Override
  protected @Nullable Cut cut() throws IOException {
    while (true) {
      cutting((long) part << ROW_BITS | ++row);
      Cut cut = file.cut(partition);
      if (cut != null || part + 1 == parts.names().size()) {
        return cut;
      }
      nextPart();
    }
  }

  private void nextPart() throws IOException {
    row = 0;
    cutting((long) ++part << ROW_BITS);
    bytes.close();
    bytes = new RandomFile(parts.file(part));
    file = new ParquetFile(bytes, input, reprojector);
    partition = partitions.of(parts.names().get(part));
    if (!firstColumns.equals(Set.copyOf(file.names())) && !parts.areNamedAlike()) {
      throw new BadFile(
          "its columns are not those of the first file, so they are different layers; pick one"
              + (" with --source-layer: " + Failures.list(parts.names())));
    }
  }

  @Override
  protected boolean declaresEdges() {
    return file.declaresEdges();
  }

  @Override
  public String describe(long position) {
    long number = position & ((1L << ROW_BITS) - 1);
    return parts.place(input, (int) (position >> ROW_BITS))
        + (number == 0 ? "" : ", row " + number);
  }
}
