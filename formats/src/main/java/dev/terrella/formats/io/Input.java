package dev.terrella.formats.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.TerrellaException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** The bytes of a file or a stream, gunzipped, and all that must be released after reading them. */
public final class Input implements AutoCloseable {
  private static final int HEAD_BYTES = 4096;
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int SIDE_FILE_BYTES = 1 << 16;

  private final String name;
  private final @Nullable Path path;
  private final Hints hints;
  private final Notices notices;
  private final List<AutoCloseable> owned = new ArrayList<>();
  private final @Nullable InputStream given;
  private @Nullable InputStream stream;
  private boolean gzipped;
  private long unpackedBytes;

  /** The folder or archive that this is a member of, and its name there. */
  private @Nullable Bundle bundle;

  private String memberName = "";

  private Input(String name, @Nullable Path path, @Nullable InputStream given, Hints hints) {
    this.name = Failures.oneLine(name);
    this.path = path;
    this.given = given;
    this.hints = hints;
    this.notices = new Notices(hints.listener());
    if (given != null) {
      owned.add(given);
    }
  }

  public static Input of(Path file, Hints hints) {
    return new Input(file.toString(), file, null, hints);
  }

  public static Input of(InputStream stream, String name, Hints hints) {
    return new Input(name, null, stream, hints);
  }

  /** Returns a file of this folder or archive. Closing that closes this. */
  public Input member(Bundle of, String member, @Nullable String layer) throws IOException {
    Input inner =
        new Input(name + "/" + member, of.file(member), null, hints.withSourceLayer(layer));
    inner.bundle = of;
    inner.memberName = member;
    inner.own(this);
    return inner;
  }

  /** Returns the file beside this one that has another extension, in any letter case, or null. */
  public @Nullable Path sibling(String extension) throws IOException {
    return beside(own -> own.replaceFirst("(?i)(\\.[^./]*?)?(\\.gz)?$", "") + "." + extension);
  }

  /** Returns the short text in a {@link #sibling}, or null if there is none. */
  public @Nullable String siblingText(String extension) throws IOException {
    Path file = sibling(extension);
    if (file == null) {
      return null;
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(SIDE_FILE_BYTES);
      Charset marked = Encodings.marked(bytes);
      String text = new String(bytes, marked == null ? UTF_8 : marked).replace("\ufeff", "").trim();
      return text.isEmpty() ? null : text;
    }
  }

  /** Returns the file of this name in the same folder, in any letter case, or null. */
  public @Nullable Path neighbour(String fileName) throws IOException {
    return beside(own -> own.substring(0, own.lastIndexOf('/') + 1) + fileName);
  }

  private @Nullable Path beside(UnaryOperator<String> naming) throws IOException {
    if (bundle == null && path != null && Files.isRegularFile(path)) {
      bundle = Bundle.ofFolder(path.toAbsolutePath().resolveSibling(""));
      memberName = String.valueOf(path.getFileName());
    }
    if (bundle == null) {
      return null;
    }
    String wanted = naming.apply(memberName);
    try {
      List<String> found = bundle.names().stream().filter(wanted::equalsIgnoreCase).toList();
      return found.isEmpty() ? null : bundle.file(found.contains(wanted) ? wanted : found.get(0));
    } catch (AccessDeniedException folderIsUnlisted) {
      Path file = bundle.file(wanted);
      return Files.exists(file) ? file : null;
    }
  }

  /** Returns what messages call this input. */
  public String name() {
    return name;
  }

  /** Returns the path that the user gave, or null for a stream. */
  public @Nullable Path path() {
    return path;
  }

  public Hints hints() {
    return hints;
  }

  public Notices notices() {
    return notices;
  }

  /** Returns the first few thousand bytes, which stay in the stream. */
  public byte[] head() throws IOException {
    return peek(stream(), HEAD_BYTES);
  }

  /** Returns the bytes. Every call gives the same stream. */
  public InputStream stream() throws IOException {
    if (stream == null) {
      InputStream raw = path != null ? own(Files.newInputStream(path)) : given;
      stream = new BufferedInputStream(new NeverDry(raw));
      byte[] magic = peek(stream, 2);
      gzipped = magic.length == 2 && magic[0] == 0x1f && magic[1] == (byte) 0x8b;
      if (gzipped) {
        stream = new BufferedInputStream(own(new GZIPInputStream(stream, BUFFER_BYTES)));
      }
    }
    return stream;
  }

  /** Returns a file that holds just the bytes of {@link #stream}, or null if there is none. */
  public @Nullable Path plainFile() throws IOException {
    stream();
    return path != null && !gzipped && Files.isRegularFile(path) ? path : null;
  }

  /** Returns the bytes as a file, using up the stream to make a temporary one if need be. */
  public Path file() throws IOException {
    Path plain = plainFile();
    return plain != null ? plain : spool(stream());
  }

  /** Counts bytes that are about to be unpacked, of which there is one limit for all members. */
  public void countUnpacked(long bytes) {
    Limits.checkUnpacked(bytes);
    unpackedBytes += Math.max(bytes, 0);
    Limits.checkUnpacked(unpackedBytes);
  }

  /** Copies a stream to a temporary file that lasts until this input is closed. */
  public Path spool(InputStream from) throws IOException {
    try {
      Path copy = own(Scratch.create()).path();
      byte[] buffer = new byte[BUFFER_BYTES];
      long total = 0;
      try (OutputStream out = Files.newOutputStream(copy)) {
        for (int n = read(from, buffer); n >= 0; n = read(from, buffer)) {
          total += n;
          Limits.checkUnpacked(total);
          out.write(buffer, 0, n);
        }
      }
      return copy;
    } catch (UncheckedIOException ofTheInput) {
      throw Objects.requireNonNull(ofTheInput.getCause());
    } catch (IOException e) {
      throw new TerrellaException(
          ("cannot copy "
                  + name
                  + " to the temporary folder "
                  + System.getProperty("java.io.tmpdir"))
              + (": " + Failures.reason(e) + "; name another with -Djava.io.tmpdir"),
          e);
    }
  }

  private static int read(InputStream from, byte[] buffer) {
    try {
      return from.read(buffer);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Has a resource closed with this input, before those that it was given earlier. */
  public <T extends AutoCloseable> T own(T resource) {
    owned.add(resource);
    return resource;
  }

  @Override
  public void close() {
    while (!owned.isEmpty()) {
      try {
        owned.remove(owned.size() - 1).close();
      } catch (Exception nothingWasWritten) {
        // What was only read loses nothing by a failed close, and the rest must still be closed.
      }
    }
  }

  private static byte[] peek(InputStream in, int count) throws IOException {
    in.mark(count);
    byte[] bytes = in.readNBytes(count);
    in.reset();
    return bytes;
  }
}
