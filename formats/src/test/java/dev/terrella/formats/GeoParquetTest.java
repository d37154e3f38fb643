package dev.terrella.formats;

import static dev.terrella.formats.Fixtures.assertRefused;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.terrella.Feature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.parquet.column.ParquetProperties.WriterVersion;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeoParquetTest {
  @TempDir Path folder;

  private Path withMetadata(String geo) throws IOException {
    Path file = folder.resolve("t.parquet");
    new ParquetBuilder(CompressionCodecName.UNCOMPRESSED, WriterVersion.PARQUET_1_0, true)
        .write(file, geo, 1);
    return file;
  }

  @ParameterizedTest
  @CsvSource({"UNCOMPRESSED,v1,false", "SNAPPY,v1,true", "ZSTD,v2,false", "LZ4_RAW,v2,true"})
  void nestedRowsComeBackUnderEachEncodingAndCodec(
      CompressionCodecName codec, String version, boolean dictionary) throws IOException {
    Path file = folder.resolve("t.parquet");
    List<Feature> written =
        new ParquetBuilder(codec, WriterVersion.fromString(version), dictionary)
            .write(file, ParquetBuilder.GEO, 1000);
    assertEquals(written, Read.file(file).features());
  }

  @Test
  void theSystemInTheMetadataIsApplied() throws IOException {
    Path file =
        withMetadata(
            ParquetBuilder.GEO.replace(
                "\"WKB\"", "\"WKB\",\"crs\":{\"id\":{\"authority\":\"EPSG\",\"code\":3857}}"));
    assertEquals(Math.toDegrees(2.0 / 6378137), Read.file(file).firstPosition().y, 1e-12);
  }

  @Test
  void anotherEncodingOfGeometriesIsRefusedByName() {
    assertRefused(
        () -> Read.file(withMetadata(ParquetBuilder.GEO.replace("WKB", "point"))),
        "'point'",
        "WKB");
  }

  @Test
  void plainParquetNeedsItsGeometryColumnNamed() throws IOException {
    Path file = withMetadata("{}");
    assertRefused(() -> Read.file(file), "--geometry", "'g'");
    assertEquals(
        List.of("POINT (0 2)"),
        Read.file(file, ReadOptions.DEFAULT.withGeometryColumn("g")).shapes());
  }

  @Test
  void aFlippedByteFailsThePagesChecksum() throws IOException {
    byte[] bytes = Files.readAllBytes(withMetadata(ParquetBuilder.GEO));
    bytes[new String(bytes, ISO_8859_1).indexOf("row 0")] ^= 1;
    assertRefused(() -> Read.bytes("t.parquet", bytes), "checksum");
  }
}
