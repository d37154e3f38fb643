package dev.terrella.storage.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The file cannot be used as asked. The message is one line that names the file and the cause. */
public final class StorageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Why an operation failed. */
  public enum Reason {
    /** A checksum or an invariant does not hold, or the file is cut short. */
    DAMAGED,
    /** The file is not a database, or has a newer format. */
    UNKNOWN_FORMAT,
    /** Somebody else has the file open. */
    LOCKED,
    /** The operating system refused, as for a missing file or a full disk. */
    IO
  }

  private final Reason reason;

  public StorageException(Reason reason, String message) {
    this(reason, message, null);
  }

  private StorageException(Reason reason, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.reason = reason;
  }

  /** Returns why the operation failed. */
  public Reason reason() {
    return reason;
  }

  /** Throws this again, unless it is about damage. */
  public void rethrowUnlessDamage() {
    if (reason != Reason.DAMAGED) {
      throw this;
    }
  }

  /** Returns this with the part of the database that is damaged, if it is about damage. */
  public StorageException in(String part) {
    return reason == Reason.DAMAGED
        ? new StorageException(reason, getMessage() + ", in " + part, this)
        : this;
  }

  public static StorageException damaged(Path file, String damage) {
    return new StorageException(Reason.DAMAGED, file + " is damaged: " + damage);
  }

  public static StorageException cannot(String verb, Path file, String why) {
    return new StorageException(Reason.IO, "cannot " + verb + " " + file + ": " + why);
  }

  public static StorageException cannot(String verb, Path file, IOException cause) {
    return new StorageException(
        Reason.IO, "cannot " + verb + " " + file + ": " + describe(cause), cause);
  }

  /** Ends a wait that was interrupted, and gives the thread its interrupt back. */
  public static StorageException cancelled(Path file, InterruptedException cause) {
    Thread.currentThread().interrupt();
    return new StorageException(
        Reason.IO, "cannot write " + file + ": the wait for it was interrupted", cause);
  }

  private static String describe(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or directory";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    String text = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return text == null ? cause.getClass().getSimpleName() : text;
  }
}
