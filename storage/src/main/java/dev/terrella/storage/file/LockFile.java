package dev.terrella.storage.file;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * An empty file beside an open database, in which its locks are taken a second time: POSIX drops
 * those on the database when any code in the process closes it, as {@code Files.copy} does. The
 * last process to leave deletes it. A database works without one. Guarded by {@link OpenFile}'s
 * class.
 */
final class LockFile {
  private static final String SUFFIX = ".terrella-lock";
  private static final int ATTEMPTS = 50;

  /** The files that have the database's name in turn each get a range of 2^32 bytes. */
  private static final int RANGE_SHIFT = 32;

  private static final int RANGE_MASK = (1 << 30) - 1;

  private static final Map<Object, LockFile> OPEN = new HashMap<>();

  private final Path path;
  private final Object identity;
  private final FileChannel channel;
  private final boolean writable;

  /** Every user shares a lock on byte 0. */
  private final FileLock presence;

  private int users;

  /** The file's time. Each writer sets it as it opens the database, so the last one can tell. */
  private FileTime claimed;

  private LockFile(
      Path path, Object identity, FileChannel channel, boolean writable, FileLock presence)
      throws IOException {
    claimed = Files.getLastModifiedTime(path, NOFOLLOW_LINKS);
    this.path = path;
    this.identity = identity;
    this.channel = channel;
    this.writable = writable;
    this.presence = presence;
  }

  /** Opens or makes the lock file of a database, or returns null if that is not possible. */
  static @Nullable LockFile beside(Path database, Path model) {
    Path path = database.resolveSibling(database.getFileName() + SUFFIX);
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      try {
        if (!Files.exists(path, NOFOLLOW_LINKS) && !create(path, model)) {
          return null;
        }
        LockFile file = open(path);
        if (file != null) {
          file.users++;
          return file;
        }
      } catch (NoSuchFileException | FileAlreadyExistsException raced) {
        // Another process is making or deleting it.
      } catch (IOException | UnsupportedOperationException | OverlappingFileLockException none) {
        return null;
      }
      LockSupport.parkNanos(100_000);
    }
    return null;
  }

  /** Nothing is made beside a database that nobody may write. */
  private static boolean create(Path path, Path model) throws IOException {
    Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(model);
    if (!permissions.contains(PosixFilePermission.OWNER_WRITE)) {
      return false;
    }
    Files.createFile(path);
    Access.copyOwnerAndMode(model, path);
    return true;
  }

  private static @Nullable LockFile open(Path path) throws IOException {
    Object identity = identity(path);
    LockFile file = OPEN.get(identity);
    if (file != null) {
      return file;
    }
    boolean writable = Files.isWritable(path);
    FileChannel channel =
        writable
            ? FileChannel.open(path, READ, WRITE, NOFOLLOW_LINKS)
            : FileChannel.open(path, READ, NOFOLLOW_LINKS);
    try {
      FileLock presence = channel.tryLock(0, 1, true);
      if (presence != null && identity.equals(identity(path))) {
        file = new LockFile(path, identity, channel, writable, presence);
        OPEN.put(identity, file);
      }
      return file;
    } finally {
      if (file == null) {
        channel.close();
      }
    }
  }

  private static Object identity(Path path) throws IOException {
    var attributes = Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
    if (!attributes.isRegularFile() || attributes.size() > 0 || attributes.fileKey() == null) {
      throw new IOException(path + " is not a lock file");
    }
    return attributes.fileKey();
  }

  /** Marks the file as this writer's. Only its owner may, so this can fail to. */
  void claim() {
    try {
      Files.setLastModifiedTime(path, FileTime.from(Instant.now()));
      claimed = Files.getLastModifiedTime(path, NOFOLLOW_LINKS);
    } catch (IOException notOurs) {
      // Another writer will still be noticed if it removes the file.
    }
  }

  /** Tells whether the file still has its name, and no other writer has claimed it. */
  boolean isUndisturbed() {
    try {
      var attributes = Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
      FileTime before = claimed;
      claimed = attributes.lastModifiedTime();
      return identity.equals(attributes.fileKey()) && claimed.equals(before);
    } catch (IOException gone) {
      return false;
    }
  }

  /** Returns the place for the locks of one file. Its key's hash is of its device and inode. */
  ByteLocks.Place placeFor(Object fileKey) {
    long base = (1L + (fileKey.hashCode() & RANGE_MASK)) << RANGE_SHIFT;
    return new ByteLocks.Place() {
      @Override
      public boolean allowsExclusive() {
        return writable;
      }

      @Override
      public @Nullable FileLock tryLock(long first, long count, boolean shared) throws IOException {
        return channel.tryLock(base + first, count, shared);
      }
    };
  }

  void close() {
    if (--users > 0) {
      return;
    }
    OPEN.remove(identity);
    try (channel) {
      presence.release();
      if (writable && channel.tryLock() != null && identity.equals(identity(path))) {
        Files.delete(path);
      }
    } catch (IOException left) {
      // It holds nothing, and the next process to leave tries again.
    }
  }
}
