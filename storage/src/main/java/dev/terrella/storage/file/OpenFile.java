package dev.terrella.storage.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/**
 * This process's descriptors of one file, and its locks. POSIX drops a process's locks when any
 * descriptor of the file is closed, so all users share an instance, and the last closes it.
 */
final class OpenFile implements ByteLocks.Place {
  /** Far past any data, since on Windows a lock also bars reads and writes. */
  private static final long FIRST_LOCKED_BYTE = 1L << 62;

  /** Guarded by the class, as are the users and the lock file of each. */
  private static final Map<Object, OpenFile> OPEN = new HashMap<>();

  final ByteLocks locks = new ByteLocks(this);

  private final FileChannel reading;
  private volatile @Nullable AsynchronousFileChannel writing;
  private volatile Object identity;
  private @Nullable LockFile lockFile;
  private int users;

  /** Whether another class loader has locks on the file, which closing it would drop. */
  private volatile boolean contested;

  private OpenFile(Object identity, FileChannel reading) {
    this.identity = identity;
    this.reading = reading;
  }

  /** Opens the file at a real path, or returns null if another took its place meanwhile. */
  static synchronized @Nullable OpenFile open(Path path, boolean writable) throws IOException {
    Object identity = identity(path);
    OpenFile file = OPEN.get(identity);
    if (file == null) {
      file = new OpenFile(identity, FileChannel.open(path));
      OPEN.put(identity, file);
    }
    file.users++;
    file.contested = false;
    boolean opened = false;
    try {
      var channel = writable && file.writing == null ? Disk.openChannel(path) : null;
      opened = file.isAt(path);
      if (channel != null && opened) {
        file.writing = channel;
      } else if (channel != null) {
        channel.close();
      }
      return opened ? file : null;
    } finally {
      if (!opened) {
        file.close();
      }
    }
  }

  private static Object identity(Path path) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
    if (!attributes.isRegularFile()) {
      throw new IOException(attributes.isDirectory() ? "it is a directory" : "not a regular file");
    }
    return attributes.fileKey() == null ? path : attributes.fileKey();
  }

  boolean isAt(Path path) throws IOException {
    return identity.equals(identity(path));
  }

  /** Takes the locks in the lock file of a database too. A new one gets the model's permissions. */
  void useLockFile(Path database, Path model) throws IOException {
    synchronized (OpenFile.class) {
      LockFile opened = lockFile == null ? LockFile.beside(database, model) : null;
      if (opened != null) {
        lockFile = opened;
        locks.addPlace(opened.placeFor(identity));
      }
    }
  }

  /** Leaves a writer's mark on the lock file, if there is one. */
  void claimLockFile() {
    synchronized (OpenFile.class) {
      if (lockFile != null) {
        lockFile.claim();
      }
    }
  }

  /**
   * Tells whether the lock file is as this writer left it. If it is not, the locks move to the file
   * that has its name, which is made if need be.
   */
  boolean renewLockFile(Path database) throws IOException {
    synchronized (OpenFile.class) {
      LockFile old = lockFile;
      if (old == null || old.isUndisturbed()) {
        return true;
      }
      locks.removeSecondPlace();
      lockFile = null;
      try {
        useLockFile(database, database);
      } finally {
        old.close();
      }
      return false;
    }
  }

  /** Renames the file while nobody here is opening one, who could take it for another. */
  void rename(Disk disk, Path target) throws IOException {
    synchronized (OpenFile.class) {
      disk.rename(target);
      if (identity instanceof Path) {
        OPEN.remove(identity, this);
        identity = target;
        OPEN.put(identity, this);
      }
    }
  }

  AsynchronousFileChannel writing() {
    AsynchronousFileChannel channel = writing;
    if (channel == null) {
      throw new IllegalStateException("the file is open read-only");
    }
    return channel;
  }

  @Override
  public boolean allowsExclusive() {
    return true;
  }

  @Override
  public @Nullable FileLock tryLock(long first, long count, boolean shared) throws IOException {
    try {
      return shared
          ? reading.tryLock(FIRST_LOCKED_BYTE + first, count, true)
          : writing().tryLock(FIRST_LOCKED_BYTE + first, count, false);
    } catch (OverlappingFileLockException e) {
      // Files have no key on Windows, where a lock belongs to its own channel.
      contested = !(identity instanceof Path);
      throw e;
    }
  }

  long length() throws IOException {
    return shielded(
        // A lambda would cost every short-lived process the start-up of invokedynamic.
        new Callable<Long>() {
          @Override
          public Long call() throws IOException {
            return reading.size();
          }
        });
  }

  /** Maps part of the file until the buffer is collected. */
  ByteBuffer map(long position, long length) throws IOException {
    return shielded(
        new Callable<ByteBuffer>() {
          @Override
          public ByteBuffer call() throws IOException {
            return reading
                .map(FileChannel.MapMode.READ_ONLY, position, length)
                .order(ByteOrder.LITTLE_ENDIAN);
          }
        });
  }

  /** Runs a call on a thread of its own, since an interrupt during it would close the channel. */
  private static <T> T shielded(Callable<T> call) throws IOException {
    FutureTask<T> task = new FutureTask<>(call);
    new Thread(task, "terrella-map").start();
    return Uninterruptibly.get(task);
  }

  /** The caller has released its locks. A contested file stays open, for the next try to use. */
  void close() throws IOException {
    synchronized (OpenFile.class) {
      if (--users > 0 || contested) {
        return;
      }
      OPEN.remove(identity, this);
      try (reading;
          var unused = writing) {
        if (lockFile != null) {
          lockFile.close();
        }
      }
    }
  }
}
