package dev.terrella.storage.property;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The index files beside a database.
 *
 * <p>Chronicle Map syncs nothing, checks nothing, and keeps its locks in its file. So it only ever
 * opens a private working file. A clean close seals that file by renaming it after its index, its
 * commit's stamp and its checksum, and it is used again only as a verified copy.
 */
final class IndexFolder {
  private static final String SEALED = ".index";
  private static final String WORKING = ".working";
  private static final HexFormat HEX = HexFormat.of();

  private final Path database;
  private final Path folder;

  IndexFolder(Path database) {
    this.database = database;
    folder = database.resolveSibling(database.getFileName() + ".indexes");
  }

  boolean exists() {
    return Files.isDirectory(folder);
  }

  private static String prefix(String index) {
    return UUID.nameUUIDFromBytes(index.getBytes(UTF_8)) + ".";
  }

  private static String prefix(String index, long stamp) {
    return prefix(index) + HEX.toHexDigits(stamp) + ".";
  }

  /** Returns the file that was sealed at a commit, if there is one. */
  @Nullable Path sealed(String index, long stamp) {
    List<Path> files = list(prefix(index, stamp) + "*" + SEALED);
    return files.isEmpty() ? null : files.get(0);
  }

  /** Makes an empty working file, in the system's temporary directory if it cannot be here. */
  Path newWorkingFile() throws IOException {
    try {
      // A database that was copied from a resource has no name.
      if (Files.exists(database)) {
        return Files.createTempFile(Files.createDirectories(folder), "", WORKING);
      }
    } catch (IOException readOnly) {
      // The system's directory serves as well, but the index cannot be sealed from there.
    }
    return Files.createTempFile("terrella-", WORKING);
  }

  /** Copies a sealed file, and tells whether it still has the checksum in its name. */
  static boolean copy(Path sealed, Path working) throws IOException {
    try (OutputStream out = Files.newOutputStream(working)) {
      return sealed.toString().endsWith("." + suffix(sealed, out));
    }
  }

  private static String suffix(Path file, OutputStream copy) throws IOException {
    CRC32C checksum = new CRC32C();
    try (InputStream in = new CheckedInputStream(Files.newInputStream(file), checksum)) {
      in.transferTo(copy);
    }
    return HEX.toHexDigits((int) checksum.getValue()) + SEALED;
  }

  /** Seals a closed working file in place of the index's earlier files. */
  Path seal(Path working, String index, long stamp) throws IOException {
    Path sealed =
        folder.resolve(prefix(index, stamp) + suffix(working, OutputStream.nullOutputStream()));
    var view = Files.getFileAttributeView(working, PosixFileAttributeView.class);
    if (view != null) {
      view.setPermissions(Files.getPosixFilePermissions(database));
    }
    list(prefix(index) + "*").forEach(IndexFolder::delete);
    return Files.move(working, sealed, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Carries a sealed file over to a later commit that did not change its index. */
  Path restamp(Path sealed, String index, long stamp) throws IOException {
    String prefix = prefix(index, stamp);
    String suffix = sealed.getFileName().toString().substring(prefix.length());
    return Files.move(sealed, folder.resolve(prefix + suffix), StandardCopyOption.ATOMIC_MOVE);
  }

  /** Deletes all our other files, and the folder if that empties it. For the one writer only. */
  void keepOnly(List<Path> kept) {
    for (Path file : list("*{" + SEALED + "," + WORKING + "}")) {
      if (!kept.contains(file)) {
        delete(file);
      }
    }
    if (kept.isEmpty() && Files.isDirectory(folder)) {
      delete(folder);
    }
  }

  private List<Path> list(String glob) {
    List<Path> files = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, glob)) {
        entries.forEach(files::add);
      } catch (IOException unreadable) {
        return List.of();
      }
    }
    return files;
  }

  static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException refused) {
      // A leftover is never trusted, and the next writer tries again.
    }
  }
}
