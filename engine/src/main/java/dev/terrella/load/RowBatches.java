package dev.terrella.load;

import dev.terrella.Feature;
import dev.terrella.FeatureSource;
import dev.terrella.InvalidFeatureException;
import dev.terrella.pipeline.Pipeline;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a load's sources in batches of rows, which are encoded on all cores. Only a few megabytes
 * of rows are on their way at a time, or else a single large one.
 */
final class RowBatches implements Pipeline.Jobs<List<Row>> {
  private static final long BATCH_BYTES = 512 << 10;

  private record Batch(List<Row> rows, long bytes, boolean withCells)
      implements Pipeline.Job<List<Row>> {
    @Override
    public List<Row> call() {
      for (Row row : rows) {
        row.encode(withCells);
      }
      return rows;
    }
  }

  private final List<? extends FeatureSource> sources;
  private final LoadSpec options;
  private int current;

  /** What ended the reading. It waits for the rows before it, as a bad one of those came first. */
  private @Nullable RuntimeException fatal;

  RowBatches(List<? extends FeatureSource> sources, LoadSpec options) {
    this.sources = sources;
    this.options = options;
  }

  /** Hands on every row, encoded and in order, on this thread. */
  void forEach(Consumer<Row> consumer) {
    long batches = 4L * Runtime.getRuntime().availableProcessors();
    long aheadBytes = Math.min(batches * BATCH_BYTES, EntrySort.memoryBytes() / 2);
    try (Pipeline<List<Row>> pipeline = new Pipeline<>(this, aheadBytes)) {
      for (List<Row> rows = pipeline.next(); rows != null; rows = pipeline.next()) {
        rows.forEach(consumer);
        // Let go of a large row before the next is read.
        rows.clear();
      }
    }
    if (fatal != null) {
      throw fatal;
    }
  }

  @Override
  public Pipeline.@Nullable Job<List<Row>> nextJob() {
    List<Row> rows = new ArrayList<>();
    long bytes = 0;
    while (current < sources.size() && bytes < BATCH_BYTES) {
      Row row = read(sources.get(current));
      if (row != null) {
        rows.add(row);
        bytes += row.heldBytes();
        if (options.skipped() == null && row.isBad()) {
          current = sources.size();
        }
      }
    }
    return rows.isEmpty() ? null : new Batch(rows, bytes, options.interiorCells());
  }

  /** Returns the source's next row, or else moves on from it and returns null. */
  private @Nullable Row read(FeatureSource source) {
    try {
      Feature feature = source.next();
      if (feature != null) {
        return new Row(current, source.position(), feature, options.rules());
      }
      current++;
    } catch (InvalidFeatureException bad) {
      return new Row(current, bad);
    } catch (RuntimeException e) {
      fatal = e;
      current = sources.size();
    }
    return null;
  }
}
