package dev.terrella.formats;

import static dev.terrella.formats.Fixtures.assertOne;
import static dev.terrella.formats.Fixtures.assertRefused;
import static dev.terrella.formats.Fixtures.littleEndian;
import static dev.terrella.formats.Fixtures.zip;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Limits;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
  @TempDir Path folder;

  @Test
  void deepNestingIsABadRow() {
    String properties = "{\"type\":\"Feature\",\"geometry\":null,\"properties\":{\"a\":%s}}";
    assertEquals(
        1,
        Read.text("t.json", properties.formatted("[".repeat(64) + "]".repeat(64)))
            .features()
            .size());
    assertOne(
        Read.text("t.json", properties.formatted("[".repeat(100_000) + "]".repeat(100_000)))
            .badRows(),
        "limit of 64");
    assertOne(Read.text("t.wkt", "GEOMETRYCOLLECTION (".repeat(100_000)).badRows(), "limit of 64");
    assertOne(
        Read.text("t.csv", "wkb\n" + "010700000001000000".repeat(100_000)).badRows(),
        "limit of 64");
  }

  @Test
  void tooManyVerticesAreABadRow() {
    assertOne(
        Read.text("t.wkt", "LINESTRING (" + "0 0,".repeat(10_000_000) + "0 0)").badRows(),
        "limit of 10000000 vertices");
  }

  @Test
  void aLongNumberIsABadRow() {
    assertOne(Read.text("t.wkt", "POINT (1 " + "1".repeat(1001) + ")").badRows(), "limit of 1000");
  }

  @Test
  void tooManyColumnsAreRefused() {
    assertRefused(() -> Read.text("t.csv", "a,".repeat(16_384) + "x,y"), "limit of 16384 columns");
  }

  @Test
  void aCountPastTheEndOfItsRecordIsABadRow() {
    assertOne(Read.text("t.csv", "wkb\n0102000000ffffff7f").badRows(), "where 0 remain");
    byte[] shp = new ShapefileBuilder().parts(3, "0 0, 1 1").shp();
    littleEndian(shp).putInt(108 + 36, Integer.MAX_VALUE);
    assertOne(Read.bytes("t.shp", shp).badRows(), "record 1", "remain");
  }

  @Test
  void aLengthPastTheEndOfItsFileIsRefused() {
    byte[] shp = new ShapefileBuilder().point(1, 0, 0).shp();
    ByteBuffer.wrap(shp).putInt(104, Integer.MAX_VALUE);
    assertRefused(
        () -> Read.bytes("t.shp", shp), "record 1", "4294967294 bytes is declared where 20 remain");
    assertRefused(() -> Read.text("t.fgb", "fgb\3fgb\0~~~~"), "is declared where 0 remain");
    assertRefused(() -> Read.text("t.parquet", "PAR1~~~~PAR1"), "is declared where 4 remain");
  }

  @Test
  void aRecordPastTheLimitIsRefusedUnread() throws IOException {
    Path file = Files.writeString(folder.resolve("t.fgb"), "fgb\3fgb\0\1\0\0 ");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(513 << 20);
    }
    assertRefused(() -> Read.file(file), "a record is larger than the limit");
  }

  @Test
  void aMemberThatUnpacksToMoreThanItDeclaresIsRefused() throws IOException {
    byte[] zip = zip("t.wkt", "POINT (1 1)" + " ".repeat(1 << 20));
    littleEndian(zip).putInt(new String(zip, ISO_8859_1).lastIndexOf("PK\1\2") + 24, 11);
    assertRefused(() -> Read.bytes("t.zip", zip), "longer than it declares");
  }

  @Test
  void aFileThatUnpacksPastTheLimitIsRefused() {
    Limits.checkUnpacked(64L << 30);
    assertOne(
        List.of(
            assertThrows(BadFile.class, () -> Limits.checkUnpacked((64L << 30) + 1)).getMessage()),
        "64 GiB");
  }
}
