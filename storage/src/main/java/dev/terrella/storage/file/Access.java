package dev.terrella.storage.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.List;

/** Gives a new file the access rights of another. */
public final class Access {
  private static final boolean LINUX = "Linux".equals(System.getProperty("os.name"));

  private Access() {}

  /** Copies the mode and the access control list, and the owner and group if we may. */
  public static void copy(Path model, Path file) throws IOException {
    if (!Files.exists(model)) {
      return;
    }
    var list = Files.getFileAttributeView(model, AclFileAttributeView.class);
    if (list != null) {
      Files.getFileAttributeView(file, AclFileAttributeView.class).setAcl(list.getAcl());
    } else if (LINUX) {
      copyExtendedAttributes(model, file);
    }
    copyOwnerAndMode(model, file);
  }

  /**
   * Java reaches a Linux access control list only through {@code Files.copy}, which would copy the
   * whole database too, and drop its locks. GNU's {@code cp} does neither.
   */
  private static void copyExtendedAttributes(Path model, Path file) {
    List<String> command =
        List.of(
            "/bin/cp",
            "--attributes-only",
            "--preserve=mode,xattr",
            "--",
            model.toString(),
            file.toString());
    try {
      Process copying =
          new ProcessBuilder(command)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      copying.getOutputStream().close();
      Uninterruptibly.waitFor(copying);
    } catch (IOException noSuchProgram) {
      // The mode and the owner are still copied.
    }
  }

  static void copyOwnerAndMode(Path model, Path file) throws IOException {
    var view =
        Files.getFileAttributeView(file, PosixFileAttributeView.class, LinkOption.NOFOLLOW_LINKS);
    if (view != null) {
      PosixFileAttributes attributes = Files.readAttributes(model, PosixFileAttributes.class);
      try {
        // The view would open and close the file to set its mode, and so drop its locks.
        Files.setPosixFilePermissions(file, attributes.permissions());
        view.setGroup(attributes.group());
        view.setOwner(attributes.owner());
      } catch (IOException notPermitted) {
        // Only a privileged user can give a file away, and some file systems keep no owners.
      }
    }
  }
}
