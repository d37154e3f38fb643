package dev.terrella.tests.durability;

import static dev.terrella.tests.durability.Samples.LAYER;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Database;
import dev.terrella.Feature;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargeFileTest {
  private static final int PAGE = 4096;
  private static final int MAP_PAGE_BITS = 32_640;

  @TempDir Path directory;

  @Test
  void recordsAcrossAndBeyondTwoAndFourGigabytesComeBack() throws IOException {
    for (long boundary : new long[] {2L << 30, 4L << 30}) {
      Path file = Samples.create(Files.createDirectory(directory.resolve("at" + boundary)), 100);
      occupy(file, (int) (boundary / PAGE) - 10);
      List<Feature> all = new ArrayList<>(Samples.features(0, 100, 0));
      all.add(Samples.feature(100, 1, 300_000));
      all.addAll(Samples.features(101, 1000, 1));
      try (Database db = Database.open(file)) {
        Samples.put(db, all.subList(100, all.size()));
      }
      assertTrue(Files.size(file) > boundary + 200_000);
      try (Database db = Database.open(file)) {
        assertEquals(Map.of(LAYER, all), Samples.contents(db));
        db.compact();
        assertEquals(Map.of(LAYER, all), Samples.soundContents(db));
      }
      assertTrue(Files.size(file) < 1_000_000);
    }
  }

  /** Marks a file's first pages as in use, by the specification alone, and leaves them a hole. */
  private static void occupy(Path file, int pages) throws IOException {
    try (FileChannel channel = FileChannel.open(file, READ, WRITE)) {
      ByteBuffer header = read(channel, 0);
      ByteBuffer old = read(channel, header.getInt(36));
      int mapPages = (pages + MAP_PAGE_BITS - 1) / MAP_PAGE_BITS;
      int cataloguePage = pages - 1;
      BitSet used = new BitSet();
      used.set(0, pages);
      ByteBuffer catalogue = newPage().putInt(mapPages);
      for (int i = 0; i < mapPages; i++) {
        byte[] bits = used.get(i * MAP_PAGE_BITS, (i + 1) * MAP_PAGE_BITS).toByteArray();
        writeBlock(channel, cataloguePage - 1 - i, 4, ByteBuffer.wrap(bits));
        catalogue.putInt(cataloguePage - 1 - i);
      }
      catalogue.put(old.limit(16 + old.getInt(12)).position(20 + 4 * old.getInt(16)));
      writeBlock(channel, cataloguePage, 5, catalogue.flip());
      header.putInt(32, pages).putInt(36, cataloguePage).putInt(60, 0);
      header.putInt(12, checksum(header.slice(0, 12), header.slice(16, PAGE - 16)));
      channel.write(header.clear(), 0);
      channel.write(header.clear(), PAGE);
    }
  }

  private static void writeBlock(FileChannel channel, int page, int kind, ByteBuffer payload)
      throws IOException {
    ByteBuffer block = newPage().putInt(0).putInt(1 << 8 | kind).putInt(page);
    block.putInt(payload.remaining()).put(payload);
    channel.write(block.putInt(0, checksum(block.slice(4, PAGE - 4))).clear(), (long) page * PAGE);
  }

  private static ByteBuffer read(FileChannel channel, long page) throws IOException {
    ByteBuffer bytes = newPage();
    assertEquals(PAGE, channel.read(bytes, page * PAGE));
    return bytes;
  }

  private static ByteBuffer newPage() {
    return ByteBuffer.allocate(PAGE).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static int checksum(ByteBuffer... parts) {
    CRC32C checksum = new CRC32C();
    for (ByteBuffer part : parts) {
      checksum.update(part);
    }
    return (int) checksum.getValue();
  }
}
