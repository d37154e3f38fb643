package dev.terrella.storage.file;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.channels.ClosedChannelException;
import java.nio.file.AccessDeniedException;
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
public final class Disk {
  static final Map<Path, DiskInterceptor> INTERCEPTORS = new ConcurrentHashMap<>();

  private static final boolean WINDOWS = File.separatorChar == '\\';

  private final AsynchronousFileChannel channel;
  private final Path directory;
  private volatile Path path;

  /** The channel may outlive this, for the readers in the process. Guarded by the monitor. */
  private boolean closed;

  Disk(Path path, AsynchronousFileChannel channel) {
    this.path = path;
    this.channel = channel;
    directory = path.resolveSibling(".").normalize();
  }

  static AsynchronousFileChannel openChannel(Path path) throws IOException {
    // Windows runs its completion loop on the executor, so there it needs real threads.
    return AsynchronousFileChannel.open(path, Set.of(WRITE), WINDOWS ? null : new SameThread());
  }

  public void write(long position, ByteBuffer bytes) throws IOException {
    announce(new DiskEvent.Write(path, position, bytes.asReadOnlyBuffer()));
    put(position, bytes);
  }

  private synchronized void put(long position, ByteBuffer bytes) throws IOException {
    ensureOpen();
    ByteBuffer direct = DirectBuffers.take();
    try {
      for (long at = position; bytes.hasRemaining(); ) {
        for (DirectBuffers.fill(direct, bytes); direct.hasRemaining(); ) {
          at += Uninterruptibly.get(channel.write(direct, at));
        }
      }
    } finally {
      DirectBuffers.give(direct);
    }
  }

  public void resize(long length) throws IOException {
    announce(new DiskEvent.Resize(path, length));
    if (length > channel.size()) {
      put(length - 1, ByteBuffer.allocate(1));
    } else {
      truncate(length);
    }
  }

  /** Gives back all the room of a file that is given up, which its maps would otherwise keep. */
  public void empty() throws IOException {
    truncate(0);
  }

  private synchronized void truncate(long length) throws IOException {
    ensureOpen();
    channel.truncate(length);
  }

  private void ensureOpen() throws IOException {
    if (closed) {
      throw new ClosedChannelException();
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
      } catch (AccessDeniedException unlisted) {
        // Only a folder that can be listed can be synced. A journalling file system commits a
        // rename with the metadata of the file.
        channel.force(true);
      }
    }
  }

  private void announce(DiskEvent event) throws IOException {
    DiskInterceptor interceptor = INTERCEPTORS.get(directory);
    if (interceptor != null) {
      interceptor.before(event);
    }
  }

  synchronized void close() {
    closed = true;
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
