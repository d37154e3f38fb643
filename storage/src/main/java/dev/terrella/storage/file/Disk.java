package dev.terrella.storage.file;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.AbstractExecutorService;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/**
 * Every change to one file. The channel is an asynchronous one only because an interrupt closes any
 * other kind, which would also drop the process's lock on the file.
 */
public final class Disk implements Closeable {
  static final Map<Path, DiskInterceptor> INTERCEPTORS = new ConcurrentHashMap<>();

  private static final boolean WINDOWS = File.separatorChar == '\\';

  private final AsynchronousFileChannel channel;
  private final Path directory;
  private Path path;

  Disk(Path path) throws IOException {
    this.path = path;
    directory = path.resolveSibling(".").normalize();
    // Windows runs its completion loop on the executor, so there it needs real threads.
    channel = AsynchronousFileChannel.open(path, Set.of(WRITE), WINDOWS ? null : new SameThread());
  }

  Path path() {
    return path;
  }

  public void write(long position, ByteBuffer bytes) throws IOException {
    announce(new DiskEvent.Write(path, position, bytes.asReadOnlyBuffer()));
    for (long at = position; bytes.hasRemaining(); ) {
      at += Uninterruptibly.get(channel.write(bytes, at));
    }
  }

  public void resize(long length) throws IOException {
    announce(new DiskEvent.Resize(path, length));
    if (length > channel.size()) {
      Uninterruptibly.get(channel.write(ByteBuffer.allocate(1), length - 1));
    } else {
      channel.truncate(length);
    }
  }

  public void sync() throws IOException {
    announce(new DiskEvent.Sync(path));
    channel.force(false);
  }

  void rename(Path target) throws IOException {
    announce(new DiskEvent.Rename(path, target));
    Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
    path = target;
  }

  public void syncDirectory() throws IOException {
    announce(new DiskEvent.SyncDirectory(directory));
    if (!WINDOWS) {
      try (var entries = AsynchronousFileChannel.open(directory, Set.of(READ), new SameThread())) {
        entries.force(true);
      }
    }
  }

  private void announce(DiskEvent event) throws IOException {
    DiskInterceptor interceptor = INTERCEPTORS.get(directory);
    if (interceptor != null) {
      interceptor.before(event);
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  /** Saves two thread switches for each write. */
  private static final class SameThread extends AbstractExecutorService {
    @Override
    public void execute(Runnable task) {
      task.run();
    }

    @Override
    public void shutdown() {}

    @Override
    public List<Runnable> shutdownNow() {
      return List.of();
    }

    @Override
    public boolean isShutdown() {
      return false;
    }

    @Override
    public boolean isTerminated() {
      return false;
    }

    @Override
    public boolean awaitTermination(long timeout, TimeUnit unit) {
      return false;
    }
  }
}
