package dev.terrella.formats;

import static dev.terrella.formats.Fixtures.assertRefused;
import static dev.terrella.formats.Fixtures.bytes;
import static dev.terrella.formats.Fixtures.littleEndian;
import static dev.terrella.formats.Fixtures.map;
import static dev.terrella.formats.Fixtures.wkt;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.flatbuffers.FlatBufferBuilder;
import dev.terrella.Feature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Geometry;
import org.wololo.flatgeobuf.GeometryConversions;
import org.wololo.flatgeobuf.generated.Column;
import org.wololo.flatgeobuf.generated.ColumnType;
import org.wololo.flatgeobuf.generated.Crs;
import org.wololo.flatgeobuf.generated.Header;

/** The files here are written and read by the format's reference library. */
class FlatGeobufTest {
  /** The nodes in an index of so many features, 16 to a parent. */
  private static final Map<Integer, Integer> INDEX_NODES =
      Map.of(1, 1 + 1, 3, 3 + 1, 16, 16 + 1, 17, 17 + 2 + 1, 300, 300 + 19 + 2 + 1);

  @TempDir Path folder;

  private static byte[] file(Geometry geometry, int copies, int declared, int epsg)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write("fgb\3fgb\1".getBytes(ISO_8859_1));
    FlatBufferBuilder builder = new FlatBufferBuilder();
    int[] columns =
        IntStream.of(ColumnType.UByte, ColumnType.Float, ColumnType.ULong)
            .map(
                type ->
                    Column.createColumn(
                        builder,
                        builder.createString("c" + type),
                        type,
                        0,
                        0,
                        -1,
                        -1,
                        -1,
                        true,
                        false,
                        false,
                        0))
            .toArray();
    int type = GeometryConversions.toGeometryType(geometry.getClass());
    builder.finishSizePrefixed(
        Header.createHeader(
            builder,
            0,
            0,
            type,
            false,
            false,
            false,
            false,
            Header.createColumnsVector(builder, columns),
            declared,
            16,
            Crs.createCrs(builder, 0, epsg, 0, 0, 0, 0),
            0,
            0,
            0));
    out.write(builder.sizedByteArray());
    out.write(new byte[declared == 0 ? 0 : 40 * INDEX_NODES.get(declared)]);
    ByteBuffer values =
        littleEndian(new byte[19])
            .putShort((short) 0)
            .put((byte) -1)
            .putShort((short) 1)
            .putFloat(0.1f)
            .putShort((short) 2)
            .putLong(-1);
    builder.clear();
    int shape = GeometryConversions.serialize(builder, geometry, (byte) type);
    builder.finishSizePrefixed(
        org.wololo.flatgeobuf.generated.Feature.createFeature(
            builder, shape, builder.createByteVector(bytes(values)), 0));
    for (int i = 0; i < copies; i++) {
      out.write(builder.sizedByteArray());
    }
    return out.toByteArray();
  }

  static Stream<String> geometries() {
    return WellKnownTest.geometries()
        .filter(text -> !text.contains("EMPTY") && !text.contains("COLLECTION"));
  }

  @ParameterizedTest
  @MethodSource("geometries")
  void geometriesPassBothWays(String text) throws IOException {
    assertEquals(List.of(text), Read.bytes("t", file(wkt(text), 1, 1, 4326)).shapes());
    Path written = folder.resolve("t.fgb");
    FeatureFiles.write(written, () -> Stream.of(Feature.of(1, wkt(text))));
    ByteBuffer in = littleEndian(Files.readAllBytes(written));
    int type = Header.getRootAsHeader(in.position(12)).geometryType();
    var feature =
        org.wololo.flatgeobuf.generated.Feature.getRootAsFeature(
            in.position(16 + in.getInt(8) + 40 * INDEX_NODES.get(1)));
    assertEquals(wkt(text), GeometryConversions.deserialize(feature.geometry(), type));
  }

  @ParameterizedTest
  @CsvSource({"1,1", "16,16", "17,17", "300,300", "3,0"})
  void theIndexIsPassedOverWhateverItsSize(int copies, int declared) throws IOException {
    Read read = Read.bytes("t.fgb", file(wkt("POINT (500000 0)"), copies, declared, 32633));
    assertEquals(copies, read.features().size());
    assertEquals(15, read.firstPosition().x, 1e-9);
    assertEquals(
        map("c1", 255L, "c9", 0.1, "c8", new BigDecimal("18446744073709551615")),
        read.features().get(0).properties());
  }

  @Test
  void whatIsEmptyIsLeftOutOfAnExport() {
    Path file = folder.resolve("t.fgb");
    Stream<String> shapes =
        Stream.of(
            "POLYGON EMPTY",
            "GEOMETRYCOLLECTION (POINT EMPTY, MULTILINESTRING (EMPTY, (0 0, 1 1)))");
    FeatureFiles.write(file, shapes.map(shape -> Feature.of(1, wkt(shape))).toList()::stream);
    assertEquals(
        List.of("null", "GEOMETRYCOLLECTION (MULTILINESTRING ((0 0, 1 1)))"),
        Read.file(file).shapes());
  }

  @Test
  void aFileWithFewerFeaturesThanItDeclaresIsRefused() {
    assertRefused(
        () -> Read.bytes("t.fgb", file(wkt("POINT (1 2)"), 2, 3, 4326)), "feature 3", "cut short");
  }
}
