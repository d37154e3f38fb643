package dev.terrella.pipeline;

import dev.terrella.storage.file.StorageException;
import dev.terrella.storage.sort.ExternalSorter;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/** The loader's sort in bounded memory, for a writer of files. Equal keys keep their order. */
public final class Sorter implements Closeable {
  private static final long MEMORY_BYTES = Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 8);

  private final ExternalSorter sorter =
      new ExternalSorter(Path.of(System.getProperty("java.io.tmpdir")), MEMORY_BYTES);

  /** Takes the values in order. */
  public interface Receiver {
    /** The buffer is little-endian, and valid only during the call. */
    void accept(ByteBuffer value) throws IOException;
  }

  /** Adds a copy of a buffer's remaining bytes. */
  public void add(long key, ByteBuffer value) throws IOException {
    worded(() -> sorter.add(key, value));
  }

  /** Ends the adding, and hands over each value. */
  public void drain(Receiver receiver) throws IOException {
    worded(
        () -> {
          for (ExternalSorter.Cursor cursor = sorter.sorted(); cursor.next(); ) {
            receiver.accept(cursor.value());
          }
        });
  }

  @Override
  public void close() throws IOException {
    worded(sorter::close);
  }

  private interface Step {
    void run() throws IOException;
  }

  private static void worded(Step step) throws IOException {
    try {
      step.run();
    } catch (StorageException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
