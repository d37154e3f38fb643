package dev.terrella.formats.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** A file written under another name and then renamed, so that its target is never half written. */
public final class Replacement implements AutoCloseable {
  private final Path target;

  /** Null for a pipe or a device, which is written in place. */
  private final @Nullable Scratch draft;

  public Replacement(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      target = file;
      draft = null;
      return;
    }
    if (exists && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    target = exists ? file.toRealPath() : file.toAbsolutePath();
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    draft = new Scratch(Files.createFile(target.resolveSibling(".terrella-" + unique + ".tmp")));
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (exists && old != null) {
      try {
        Files.setPosixFilePermissions(draft.path(), old.readAttributes().permissions());
      } catch (IOException noPermissionsHere) {
        // FAT and some network file systems have none to keep.
      }
    }
  }

  /** Returns where to write. */
  public Path draft() {
    return draft == null ? target : draft.path();
  }

  /** Syncs the draft and puts it in the target's place. */
  public void commit() throws IOException {
    if (draft != null) {
      try (FileChannel channel = FileChannel.open(draft.path(), StandardOpenOption.WRITE)) {
        channel.force(true);
      }
      Files.move(draft.path(), target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() {
    if (draft != null) {
      draft.close();
    }
  }
}
