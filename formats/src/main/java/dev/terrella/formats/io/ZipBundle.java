package dev.terrella.formats.io;

import java.io.IOException;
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
  private final ZipFile zip;

  public ZipBundle(Input input) throws IOException {
    this.input = input;
    Path file = input.file();
    ZipFile opened;
    try {
      opened = new ZipFile(file.toFile());
    } catch (ZipException namesMayNotBeUtf8) {
      opened = new ZipFile(file.toFile(), Charset.forName("IBM437"));
    }
    zip = input.own(opened);
  }

  @Override
  public List<String> names() {
    return zip.stream()
        .filter(entry -> !entry.isDirectory())
        .map(ZipEntry::getName)
        .sorted()
        .toList();
  }

  @Override
  public Path file(String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    Limits.checkUnpacked(entry.getSize());
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      Path file = input.spool(in);
      if (in.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException("wrong checksum of " + Failures.quote(name));
      }
      return file;
    }
  }
}
