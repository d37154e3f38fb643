package dev.terrella.storage.sort;

import dev.terrella.storage.file.StorageException;
import dev.terrella.storage.file.Uninterruptibly;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/**
 * Sorts (key, value) pairs in bounded memory. Keys are all longs, in signed order, or all byte
 * strings, in unsigned order. Equal keys keep the order in which they were added. What does not fit
 * goes to a temporary file that the system deletes even if the process is killed. Not thread-safe.
 */
public final class ExternalSorter implements AutoCloseable {
  private static final byte[] NO_BYTES = new byte[0];

  private final Path directory;
  private final long memoryBytes;
  private SortBuffer buffer = new SortBuffer();
  private @Nullable SortSpill spill;

  /** Sorts and writes one buffer while the other fills, and gives it back empty. */
  private @Nullable FutureTask<SortBuffer> writing;

  private long size;
  private boolean adding = true;

  /** Pairs in order. What it returns is valid until the next move. */
  public interface Cursor {
    /** Moves to the next pair, and tells whether there is one. */
    boolean next();

    /** Returns a key that was added as a long. */
    long key();

    /** Returns a key that was added as bytes. */
    byte[] keyBytes();

    /** Returns the value, as a little-endian buffer from index 0 to its limit. */
    ByteBuffer value();
  }

  /** Makes a sorter that holds about so many bytes, and puts its file in the given directory. */
  public ExternalSorter(Path directory, long memoryBytes) {
    this.directory = directory;
    this.memoryBytes = memoryBytes;
  }

  /** Adds a copy of a buffer's remaining bytes. The buffer is left as it was. */
  public void add(long key, ByteBuffer value) {
    add(key, NO_BYTES, value);
  }

  /** Adds a copy of a key and of a buffer's remaining bytes. The buffer is left as it was. */
  public void add(byte[] key, ByteBuffer value) {
    long prefix = 0;
    for (int i = 0; i < Long.BYTES; i++) {
      prefix = prefix << Byte.SIZE | (i < key.length ? Byte.toUnsignedInt(key[i]) : 0);
    }
    add(prefix ^ Long.MIN_VALUE, key, value);
  }

  private void add(long prefix, byte[] key, ByteBuffer value) {
    if (!adding) {
      throw new IllegalStateException("the sorter takes no more pairs");
    }
    buffer.add(prefix, key, value);
    size++;
    try {
      if (spill == null && buffer.memoryBytes() >= memoryBytes) {
        spill = new SortSpill(directory);
        spill.writeRun(buffer.sorted());
        buffer = new SortBuffer();
      } else if (spill != null && buffer.memoryBytes() >= memoryBytes / 2) {
        startWriting(spill);
      }
    } catch (IOException e) {
      throw StorageException.cannot("write a temporary file in", directory, e);
    }
  }

  private void startWriting(SortSpill file) throws IOException {
    SortBuffer full = buffer;
    buffer = finishWriting();
    writing =
        new FutureTask<>(
            () -> {
              file.writeRun(full.sorted());
              return full.cleared();
            });
    new Thread(writing, "terrella-sort").start();
  }

  private SortBuffer finishWriting() throws IOException {
    FutureTask<SortBuffer> task = writing;
    writing = null;
    return task == null ? new SortBuffer() : Uninterruptibly.get(task);
  }

  /** Returns the number of pairs added. */
  public long size() {
    return size;
  }

  /** Ends the adding and returns a cursor before the first pair. It may be called again. */
  public Cursor sorted() {
    adding = false;
    if (spill == null) {
      return buffer.sorted();
    }
    try {
      finishWriting();
    } catch (IOException e) {
      throw StorageException.cannot("write a temporary file in", directory, e);
    }
    List<Cursor> runs = new ArrayList<>(spill.readRuns(memoryBytes / 4));
    runs.add(buffer.sorted());
    return new SortMerge(runs);
  }

  private void abandonWriting() {
    try {
      finishWriting();
    } catch (IOException unwanted) {
      // Nobody will read the run.
    }
  }

  @Override
  public void close() {
    adding = false;
    buffer = new SortBuffer();
    if (spill != null) {
      try (var unused = spill) {
        abandonWriting();
      } catch (IOException e) {
        throw StorageException.cannot("remove a temporary file in", directory, e);
      }
    }
  }
}
