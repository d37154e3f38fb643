package dev.terrella.formats.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The members of a zip archive. Each is unpacked to a temporary file whose name is not its own. */
public final class ZipBundle implements Bundle {
  private final Input input;
  private final Path archive;
  private final ZipFile zip;

  /** Stops at the size that the archive declares, and at the end verifies the checksum. */
  private static final class Verified extends CheckedInputStream {
    private final ZipEntry entry;
    private long left;

    Verified(InputStream in, ZipEntry entry) {
      super(in, new CRC32());
      this.entry = entry;
      left = entry.getSize();
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = super.read(into, offset, length);
      left -= Math.max(count, 0);
      if (left < 0) {
        throw new ZipException(Failures.quote(entry.getName()) + " is longer than it declares");
      } else if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException("wrong checksum of " + Failures.quote(entry.getName()));
      }
      return count;
    }
  }

  public ZipBundle(Input input) throws IOException {
    this.input = input;
    archive = input.file();
    ZipFile opened;
    try {
      opened = new ZipFile(archive.toFile());
    } catch (ZipException namesMayNotBeUtf8) {
      opened = new ZipFile(archive.toFile(), Charset.forName("IBM437"));
    }
    zip = input.own(opened);
  }

  public Path archive() {
    return archive;
  }

  @Override
  public List<String> names() {
    return zip.stream()
        .filter(entry -> !entry.isDirectory())
        .map(ZipEntry::getName)
        .sorted()
        .toList();
  }

  /** Returns a member's bytes, which count toward the limit on all that the input unpacks to. */
  public InputStream stream(String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    input.countUnpacked(entry.getSize());
    return new Verified(zip.getInputStream(entry), entry);
  }

  @Override
  public Path file(String name) throws IOException {
    try (InputStream in = stream(name)) {
      return input.spool(in);
    }
  }
}
