package dev.terrella.storage.commit;

import dev.terrella.storage.file.Access;
import dev.terrella.storage.file.LockedFile;
import dev.terrella.storage.page.PageFile;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/**
 * A new file, locked under a temporary name until it is whole: a first load, a compaction, a copy.
 */
public final class Draft {
  private static final String SUFFIX = ".terrella-draft";

  public final PageFile file;
  public final Committer committer;

  private final Path target;
  private boolean published;

  private Draft(Path target, PageFile file) {
    this.target = target;
    this.file = file;
    committer = new Committer(file);
  }

  public static Path pathFor(Path target) {
    return target.resolveSibling(target.getFileName() + SUFFIX);
  }

  /**
   * Starts a file for a real path, taking over the draft that a killed process left. It gets the
   * access rights of a model, if that exists.
   */
  public static Draft start(Path target, Path name, Path model) throws IOException {
    Path path = pathFor(target);
    try {
      Files.createFile(path);
    } catch (FileAlreadyExistsException e) {
      if (Files.isSymbolicLink(path)) {
        throw new IOException(path + " is in the way", e);
      }
    }
    LockedFile locked = LockedFile.open(path, name, LockedFile.Use.DRAFT);
    Draft draft = new Draft(target, new PageFile(name, locked, 0));
    try {
      locked.disk().resize(0);
      Access.copy(model, path);
    } catch (IOException e) {
      draft.discard();
      throw e;
    }
    return draft;
  }

  /** Resolves links, also to a file that is yet to be made, so that a rename keeps them. */
  public static Path realPath(Path path) throws IOException {
    if (Files.exists(path)) {
      return path.toRealPath();
    }
    Path absolute = path.toAbsolutePath();
    if (Files.isSymbolicLink(absolute) && Files.notExists(absolute)) {
      return realPath(absolute.resolveSibling(Files.readSymbolicLink(absolute)));
    }
    return absolute.resolveSibling(".").toRealPath().resolve(absolute.getFileName());
  }

  /** Tells whether a new database may take a path: nothing is there but perhaps an empty file. */
  public static boolean isVacant(Path path) throws IOException {
    return !Files.exists(path, LinkOption.NOFOLLOW_LINKS)
        || (Files.isRegularFile(path) && Files.size(path) == 0);
  }

  /** Writes the headers, and makes the file durable. */
  public void seal(Version first) throws IOException {
    committer.initialise(first);
  }

  /** Gives a sealed file its name. {@link Committer#confirmName} must follow. */
  public void publish(boolean replace) throws IOException {
    file.locked.confirmPath();
    if (!replace && !isVacant(target)) {
      throw new IOException("a file of that name already exists");
    }
    file.locked.rename(target);
    published = true;
  }

  /** Closes the file. Unless it was published, deletes it and gives back its room at once. */
  public void discard() throws IOException {
    try {
      if (!published) {
        file.locked.disk().empty();
      }
    } catch (IOException mapped) {
      // Windows lets no mapped file shrink.
    } finally {
      unlink();
    }
  }

  /** As {@link #discard}, but the maps stay readable, for a thread that may be using them. */
  public void unlink() throws IOException {
    try {
      if (!published && !file.locked.isReplaced()) {
        Files.deleteIfExists(pathFor(target));
      }
    } finally {
      file.locked.close();
    }
  }
}
