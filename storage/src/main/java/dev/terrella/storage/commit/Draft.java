package dev.terrella.storage.commit;

import dev.terrella.storage.file.LockedFile;
import dev.terrella.storage.page.PageFile;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;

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

  /** Starts a file for a real path, taking over the draft that a killed process left. */
  public static Draft start(Path target, Path name) throws IOException {
    Path path = pathFor(target);
    try {
      Files.createFile(path);
    } catch (FileAlreadyExistsException e) {
      if (Files.isSymbolicLink(path)) {
        throw new IOException(path + " is in the way", e);
      }
    }
    LockedFile locked = LockedFile.open(path, name, true);
    Draft draft = new Draft(target, new PageFile(name, locked, 0));
    try {
      locked.disk().resize(0);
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

  /** Gives the draft the permissions of a file, and its owner and group if we may. */
  public void inheritAccess(Path model) throws IOException {
    var view = Files.getFileAttributeView(pathFor(target), PosixFileAttributeView.class);
    if (view != null && Files.exists(model)) {
      PosixFileAttributes attributes = Files.readAttributes(model, PosixFileAttributes.class);
      try {
        view.setPermissions(attributes.permissions());
        view.setGroup(attributes.group());
        view.setOwner(attributes.owner());
      } catch (IOException notPermitted) {
        // Only a privileged user can give a file away, and some file systems keep no owners.
      }
    }
  }

  /** Makes the file durable and gives it its name. {@link Committer#confirmName} must follow. */
  public void publish(Header header, boolean replace) throws IOException {
    committer.initialise(header);
    if (!replace && !isVacant(target)) {
      throw new IOException("a file of that name already exists");
    }
    file.locked.rename(target);
    published = true;
  }

  /** Closes the file, and deletes it unless it was published. */
  public void discard() throws IOException {
    try {
      if (!published) {
        Files.deleteIfExists(pathFor(target));
      }
    } finally {
      file.locked.close();
    }
  }
}
