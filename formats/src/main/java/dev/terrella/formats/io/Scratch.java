package dev.terrella.formats.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary file that goes when it is closed, or when the JVM is told to stop. */
public final class Scratch implements AutoCloseable {
  private final Path path;
  private final Thread atExit = new Thread(this::delete);

  /** Takes charge of a file. */
  Scratch(Path path) {
    this.path = path;
    try {
      Runtime.getRuntime().addShutdownHook(atExit);
    } catch (IllegalStateException alreadyStopping) {
      // The caller is itself a shutdown hook, and will close this.
    }
  }

  /** Makes an empty file in the system's temporary folder. */
  public static Scratch create() throws IOException {
    return new Scratch(Files.createTempFile("terrella-", ".tmp"));
  }

  public Path path() {
    return path;
  }

  @Override
  public void close() {
    delete();
    try {
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException alreadyStopping) {
      // The hook will find nothing left to delete.
    }
  }

  private void delete() {
    try {
      Files.deleteIfExists(path);
    } catch (IOException stillInUse) {
      // A stray temporary file is no reason to fail work that is done.
    }
  }
}
