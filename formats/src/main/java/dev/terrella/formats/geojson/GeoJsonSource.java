package dev.terrella.formats.geojson;

import dev.terrella.Feature;
import dev.terrella.formats.crs.Reprojector;
import dev.terrella.formats.io.Input;
import dev.terrella.formats.io.Outcome;
import dev.terrella.formats.io.RowSource;
import dev.terrella.pipeline.Pipeline;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads GeoJSON in any of its forms, parsing on all cores. A position holds the feature's number in
 * its upper half and its line in the lower, as a whole collection may be on one line.
 */
public final class GeoJsonSource extends RowSource implements Pipeline.Jobs<List<Outcome>> {
  private static final long LINE_MASK = 0xffff_ffffL;

  private final Splitter splitter;
  private final Reprojector reprojector;
  private final Pipeline<List<Outcome>> pipeline;
  private List<Outcome> rows = List.of();
  private int index;
  private long count;

  /** Opens an input, whose name or user may have said that it is a sequence. */
  public GeoJsonSource(Input input, boolean sequence) throws IOException {
    super(input, "line");
    splitter = new Splitter(input, sequence);
    reprojector = new Reprojector(input);
    pipeline = input.own(new Pipeline<>(this));
  }

  @Override
  public Pipeline.@Nullable Job<List<Outcome>> nextJob() {
    try {
      Chunk chunk = splitter.next();
      return chunk == null ? null : new ChunkParser(chunk, input, reprojector);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  protected @Nullable Feature read() throws IOException {
    while (index == rows.size()) {
      List<Outcome> next = pipeline.next();
      if (next == null) {
        return null;
      }
      rows = next;
      index = 0;
    }
    Outcome row = rows.get(index++);
    moveTo(++count << Integer.SIZE | (row.position() & LINE_MASK));
    return row.featureOrThrow();
  }

  @Override
  public String describe(long position) {
    long line = position & LINE_MASK;
    long feature = position >>> Integer.SIZE;
    return super.describe(line) + (feature == line ? "" : " (feature " + feature + ")");
  }
}
