package dev.terrella.storage.file;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/**
 * An open file and its lock: shared for reading, exclusive for writing.
 *
 * <p>POSIX drops a process's lock when any descriptor of the file is closed. So the readers in one
 * JVM share one instance, and a clash within the JVM is found before the file is opened again.
 */
public final class LockedFile {
  /** Far past any data, since on Windows a lock also bars reads and writes. */
  private static final long LOCKED_BYTE = 1L << 62;

  private static final Map<Object, LockedFile> OPEN = new HashMap<>();

  /**
   * Channels that met a lock of another class loader, which closing them would drop. The next try
   * of the same file takes its channel back, so they do not pile up. Guarded by {@link #OPEN}.
   */
  private static final Map<List<Object>, FileChannel> PARKED = new HashMap<>();

  private final FileChannel channel;
  private final @Nullable Disk disk;
  private Object identity;
  private int users = 1;

  private LockedFile(Object identity, FileChannel channel, @Nullable Disk disk) {
    this.identity = identity;
    this.channel = channel;
    this.disk = disk;
  }

  /** Opens an existing file by its real path. Errors call it by the given name. */
  public static LockedFile open(Path path, Path name, boolean writable) throws IOException {
    synchronized (OPEN) {
      Object identity = identity(path);
      LockedFile file = OPEN.get(identity);
      if (file == null) {
        file = lock(path, name, identity, writable);
        OPEN.put(identity, file);
      } else if (writable || file.disk != null) {
        throw locked(name, file.disk != null ? "writing" : "reading", "elsewhere in this process");
      } else {
        file.users++;
      }
      return file;
    }
  }

  private static LockedFile lock(Path path, Path name, Object identity, boolean writable)
      throws IOException {
    List<Object> use = List.of(identity, writable);
    FileChannel channel = PARKED.remove(use);
    if (channel == null) {
      channel = writable ? FileChannel.open(path, READ, WRITE) : FileChannel.open(path);
    }
    try {
      if (channel.tryLock(LOCKED_BYTE, 1, !writable) == null) {
        boolean readers = writable && channel.tryLock(LOCKED_BYTE, 1, true) != null;
        throw locked(name, readers ? "reading" : "writing", "in another process");
      }
      if (!identity.equals(identity(path))) {
        // A compaction swapped the file between the open and the lock.
        throw locked(name, "writing", "in another process");
      }
      return new LockedFile(identity, channel, writable ? new Disk(path) : null);
    } catch (OverlappingFileLockException e) {
      if (identity instanceof Path) {
        // Files have no key on Windows, where a lock belongs to its own channel.
        channel.close();
      } else {
        PARKED.put(use, channel);
      }
      throw locked(name, "use", "elsewhere in this process");
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  private static Object identity(Path path) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
    if (!attributes.isRegularFile()) {
      throw new IOException(attributes.isDirectory() ? "it is a directory" : "not a regular file");
    }
    return attributes.fileKey() == null ? path : attributes.fileKey();
  }

  static StorageException locked(Path name, String purpose, String where) {
    return new StorageException(
        StorageException.Reason.LOCKED,
        name + " is locked: it is open for " + purpose + " " + where);
  }

  public Disk disk() {
    if (disk == null) {
      throw new IllegalStateException("the file is open read-only");
    }
    return disk;
  }

  /** Renames the file, which keeps its lock. */
  public void rename(Path target) throws IOException {
    synchronized (OPEN) {
      disk().rename(target);
      if (identity instanceof Path) {
        OPEN.remove(identity, this);
        identity = target;
        OPEN.put(identity, this);
      }
    }
  }

  /**
   * Maps part of the file until the buffer is collected. A thread of its own does it, since an
   * interrupt during the call would close the channel.
   */
  public ByteBuffer map(long position, long length) throws IOException {
    FutureTask<ByteBuffer> task =
        new FutureTask<>(
            // A lambda would cost every short-lived process the start-up of invokedynamic.
            new Callable<ByteBuffer>() {
              @Override
              public ByteBuffer call() throws IOException {
                return channel.map(FileChannel.MapMode.READ_ONLY, position, length);
              }
            });
    new Thread(task, "terrella-map").start();
    return Uninterruptibly.get(task).order(ByteOrder.LITTLE_ENDIAN);
  }

  public void close() throws IOException {
    synchronized (OPEN) {
      if (--users == 0) {
        OPEN.remove(identity, this);
        try (channel) {
          if (disk != null) {
            disk.close();
          }
        }
      }
    }
  }
}
