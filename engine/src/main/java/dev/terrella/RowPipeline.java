package dev.terrella;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/**
 * Encodes rows on all cores, and hands them on in their order, on the thread that adds them. Only a
 * few megabytes of rows are on their way at a time, or else a single large one.
 */
final class RowPipeline implements AutoCloseable {
  private static final long BATCH_BYTES = 512 << 10;

  private record Batch(List<Row> rows, long bytes, CompletableFuture<?> encoded) {}

  private final Consumer<Row> consumer;
  private final int cores = Runtime.getRuntime().availableProcessors();
  private final ExecutorService workers = Executors.newFixedThreadPool(cores, RowPipeline::worker);
  private final long mostBytes = Math.min(4L * cores * BATCH_BYTES, EntrySort.memoryBytes() / 2);
  private final Deque<Batch> underWay = new ArrayDeque<>();
  private long bytesUnderWay;
  private List<Row> rows = new ArrayList<>();
  private long bytes;

  RowPipeline(Consumer<Row> consumer) {
    this.consumer = consumer;
  }

  private static Thread worker(Runnable work) {
    Thread thread = new Thread(work, "terrella-load");
    thread.setDaemon(true);
    return thread;
  }

  void add(Row row) {
    rows.add(row);
    bytes += row.heldBytes();
    if (bytes >= BATCH_BYTES) {
      List<Row> full = rows;
      underWay.add(new Batch(full, bytes, CompletableFuture.runAsync(() -> encode(full), workers)));
      bytesUnderWay += bytes;
      rows = new ArrayList<>();
      bytes = 0;
      while (bytesUnderWay > mostBytes) {
        handOn(underWay.remove());
      }
    }
  }

  /** Hands on every row that has been added. */
  void drain() {
    encode(rows);
    while (!underWay.isEmpty()) {
      handOn(underWay.remove());
    }
    rows.forEach(consumer);
    rows.clear();
    bytes = 0;
  }

  private void encode(List<Row> batch) {
    for (Row row : batch) {
      row.encode();
    }
  }

  private void handOn(Batch batch) {
    try {
      batch.encoded().join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
    bytesUnderWay -= batch.bytes();
    batch.rows().forEach(consumer);
  }

  @Override
  public void close() {
    workers.shutdownNow();
  }
}
