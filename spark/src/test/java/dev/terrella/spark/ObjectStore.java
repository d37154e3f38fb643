package dev.terrella.spark;

import java.io.IOException;
import java.net.URI;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/** The scheme store:, which is the local disk, though Terrella cannot tell. It fails on request. */
public final class ObjectStore extends RawLocalFileSystem {
  /** How many uploads are still to fail, each once all of its part is there. */
  static final AtomicInteger FAILURES = new AtomicInteger();

  static final AtomicInteger DOWNLOADS = new AtomicInteger();

  /** Runs once, before the next manifest is drafted. */
  static final AtomicReference<Runnable> BEFORE_COMMIT = new AtomicReference<>();

  static void reset() {
    FAILURES.set(0);
    DOWNLOADS.set(0);
    BEFORE_COMMIT.set(null);
  }

  @Override
  public URI getUri() {
    return URI.create("store:///");
  }

  @Override
  public FSDataInputStream open(Path file, int bufferSize) throws IOException {
    DOWNLOADS.addAndGet(file.getName().endsWith(".terrella") ? 1 : 0);
    return super.open(file, bufferSize);
  }

  @Override
  public FSDataOutputStream create(Path file, boolean overwrite) throws IOException {
    Runnable rival = file.getName().contains("manifest") ? BEFORE_COMMIT.getAndSet(null) : null;
    if (rival != null) {
      rival.run();
    }
    return new FSDataOutputStream(super.create(file, overwrite), null) {
      @Override
      public void close() throws IOException {
        super.close();
        if (file.getName().endsWith(".terrella") && FAILURES.getAndDecrement() > 0) {
          throw new IOException("the store did not answer");
        }
      }
    };
  }
}
