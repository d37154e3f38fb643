package dev.terrella.spark.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.terrella.TerrellaException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * A folder of parts, as it was when it was listed. Its manifests are numbered, and the last one
 * counts. So a commit is the appearance of one small file, and no part is ever renamed or changed.
 */
public final class Folder {
  private static final Pattern MANIFEST = Pattern.compile("manifest-(\\d{1,18})\\.json");
  private static final Pattern OURS =
      Pattern.compile("part-\\d+-[0-9a-f]+-\\d+\\.terrella|\\.manifest-[0-9a-f]+");

  private final Location location;
  private final List<String> names;

  /** 0 if there is no manifest. */
  private final long version;

  private Folder(Location location, List<String> names) {
    this.location = location;
    this.names = names;
    version = names.stream().mapToLong(Folder::versionOf).max().orElse(0);
  }

  /** A folder that is not there is empty. */
  public static Folder list(Location location) {
    try {
      FileSystem files = location.files();
      if (files.getFileStatus(location.path()).isFile()) {
        throw new TerrellaException(
            location + " is a file, and Spark writes a folder of databases");
      }
      return new Folder(
          location,
          Arrays.stream(files.listStatus(location.path()))
              .map(FileStatus::getPath)
              .map(Path::getName)
              .toList());
    } catch (FileNotFoundException absent) {
      return new Folder(location, List.of());
    } catch (IOException e) {
      throw location.cannot("list", e);
    }
  }

  private static long versionOf(String name) {
    Matcher numbered = MANIFEST.matcher(name);
    return numbered.matches() ? Long.parseLong(numbered.group(1)) : 0;
  }

  private Location manifestAt(long number) {
    return location.child("manifest-" + number + ".json");
  }

  /** Returns a name that no other attempt at any part has. */
  public static String partName(int cell, String write, long attempt) {
    return String.format(Locale.ROOT, "part-%05d-%s-%d.terrella", cell, write, attempt);
  }

  /** Returns what tells one write's files from all others. */
  public static String newWrite() {
    return Long.toHexString(new java.security.SecureRandom().nextLong() | Long.MIN_VALUE);
  }

  /** Tells whether it holds anything but what failed writes left. */
  public boolean isTaken() {
    return !names.stream().allMatch(OURS.asMatchPredicate());
  }

  public @Nullable Manifest manifest() {
    if (version == 0) {
      return null;
    }
    Location file = manifestAt(version);
    try (InputStream in = location.files().open(file.path())) {
      return Manifest.parse(new String(in.readAllBytes(), UTF_8));
    } catch (IOException | RuntimeException e) {
      throw file.cannot("read", e);
    }
  }

  /** Makes a manifest the next, unless another write has committed since the folder was listed. */
  public void commit(Manifest manifest, String write) {
    Location draft = location.child(".manifest-" + write);
    Location next = manifestAt(version + 1);
    try {
      try (FSDataOutputStream out = location.files().create(draft.path(), false)) {
        out.write(manifest.toJson().getBytes(UTF_8));
        sync(out);
      }
      if (list(location).version != version || !publish(draft, next)) {
        throw new TerrellaException(
            "another write to " + location + " committed first, so this one changed nothing");
      }
    } catch (IOException e) {
      throw next.cannot("write", e);
    }
  }

  /** A local rename would replace another's manifest, where a link fails. */
  private boolean publish(Location draft, Location next) throws IOException {
    java.nio.file.Path local = next.local();
    if (local != null) {
      try {
        Files.createLink(local, requireNonNull(draft.local()));
        return true;
      } catch (FileAlreadyExistsException taken) {
        return false;
      } catch (FileSystemException | UnsupportedOperationException noLinks) {
        // Such a disk has only the check that was just made.
      }
    }
    return location.files().rename(draft.path(), next.path());
  }

  static void sync(FSDataOutputStream out) throws IOException {
    if (out.hasCapability(org.apache.hadoop.fs.StreamCapabilities.HSYNC)) {
      out.hsync();
    }
  }

  /**
   * Deletes what a write that has ended leaves unlisted: its own spare attempts, and if it
   * committed, the parts that it replaced. It goes by what the folder then says, as a commit that
   * threw may still have happened. What it cannot delete does no harm.
   */
  public void tidy(String write) {
    try {
      Folder after = list(location);
      Manifest manifest = after.manifest();
      Set<String> listed =
          manifest == null
              ? Set.of()
              : manifest.parts().stream().map(Part::file).collect(Collectors.toSet());
      // A write that was under way before the last commit can never commit.
      Set<String> stale = after.version > version ? Set.copyOf(names) : Set.of();
      for (String name : after.names) {
        boolean spare =
            OURS.matcher(name).matches()
                && !listed.contains(name)
                && (name.contains(write) || stale.contains(name));
        // The manifest before the last stays, for a reader that has just listed it.
        if (spare || (versionOf(name) > 0 && versionOf(name) < after.version - 1)) {
          location.files().delete(location.child(name).path(), false);
        }
      }
    } catch (IOException | TerrellaException e) {
      System.getLogger(Folder.class.getName())
          .log(System.Logger.Level.WARNING, "cannot delete the spare files of " + location, e);
    }
  }
}
