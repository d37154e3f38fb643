package dev.terrella.formats;

import static dev.terrella.formats.Fixtures.littleEndian;
import static dev.terrella.formats.Fixtures.map;
import static dev.terrella.formats.Fixtures.wkt;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.ShapeRules;
import dev.terrella.formats.value.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.schema.MessageType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.wololo.flatgeobuf.PackedRTree;

/** What other programs find in an export: its declarations, its boxes and its index. */
class ExportTest {
  private static final String CLOCKWISE = "POLYGON ((0 0, 0 9, 9 0, 0 0))";

  @TempDir Path folder;

  private static ShapeRules rules(int code) {
    return ShapeRules.DEFAULT.withStraightEdges((code & 1) != 0).withOriented((code & 2) != 0);
  }

  private Path write(String name, List<Feature> features) {
    FeatureFiles.write(folder.resolve(name), features::stream);
    return folder.resolve(name);
  }

  private static ParquetFileReader apache(Path file) throws IOException {
    return new ParquetFileReader(
        new LocalInputFile(file),
        ParquetReadOptions.builder(new PlainParquetConfiguration()).build());
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, spherical, , 3", "1, 1, planar, , 3", "2, 2, spherical, counterclockwise, 3",
    "3, 3, planar, , 4", "0, 1, spherical, , 4", "2, 0, spherical, , 4"
  })
  void geoParquetDeclaresWhatIsTrueOfAllRowsAndKeepsEachRowsRules(
      int first, int second, String edges, String orientation, int columns) throws IOException {
    List<Feature> features =
        List.of(
            Feature.of(1, wkt(CLOCKWISE)).withRules(rules(first)),
            Feature.of(2, wkt(CLOCKWISE)).withRules(rules(second)));
    Path file = write("t.parquet", features);
    assertEquals(features, Read.file(file).features());
    try (ParquetFileReader reader = apache(file)) {
      Object geo = Json.parseOrKeep(reader.getFileMetaData().getKeyValueMetaData().get("geo"));
      assertEquals(edges, Json.member(geo, "columns", "geometry", "edges"));
      assertEquals(orientation, Json.member(geo, "columns", "geometry", "orientation"));
      assertEquals(columns, reader.getFileMetaData().getSchema().getFieldCount());
    }
  }

  @Test
  void apachesReaderFindsTheValuesAndABoxAroundTheArc() throws IOException {
    Map<String, Object> values =
        map("t", "é", "b", true, "d", LocalDate.of(1970, 1, 3), "none", null);
    Path file =
        write(
            "t.parquet",
            List.of(Feature.of(FeatureId.of(7), wkt("LINESTRING (-45 45, 45 45)"), values)));
    try (ParquetFileReader reader = apache(file)) {
      MessageType schema = reader.getFileMetaData().getSchema();
      Group row =
          new ColumnIOFactory()
              .getColumnIO(schema)
              .getRecordReader(reader.readNextRowGroup(), new GroupRecordConverter(schema))
              .read();
      assertEquals(
          List.of(7L, "é", true, 2, 0),
          List.of(
              row.getLong("id", 0),
              row.getString("t", 0),
              row.getBoolean("b", 0),
              row.getInteger("d", 0),
              row.getFieldRepetitionCount("none")));
      assertEquals(
          Math.toDegrees(Math.atan(Math.sqrt(2))),
          row.getGroup("bbox", 0).getDouble("ymax", 0),
          1e-9);
      assertEquals(45, row.getGroup("bbox", 0).getDouble("ymin", 0));
    }
  }

  @Test
  void manyPagesAndRowGroupsComeBack() {
    List<Feature> features =
        IntStream.range(0, 70_000)
            .mapToObj(
                i ->
                    Feature.of(
                        FeatureId.of(i),
                        null,
                        map(
                            "t",
                            i % 3 == 0 ? null : "x".repeat(i % 50),
                            "b",
                            i % 5 == 0 ? null : i % 2 == 0)))
            .toList();
    assertEquals(features, Read.file(write("t.parquet", features)).features());
  }

  @Test
  void aTimeInParquetIsTheSameInstantOrElseText() {
    OffsetDateTime time = OffsetDateTime.parse("1960-01-31T10:00:00.25+02:00");
    Map<String, Object> values =
        map("a", time, "b", time.toLocalDateTime(), "c", time.plusNanos(1));
    assertEquals(
        map(
            "a",
            time.withOffsetSameInstant(ZoneOffset.UTC),
            "b",
            time.toLocalDateTime(),
            "c",
            "1960-01-31T10:00:00.250000001+02:00"),
        Read.file(write("t.parquet", List.of(Feature.withoutId(null, values))))
            .features()
            .get(0)
            .properties());
  }

  @ParameterizedTest
  @CsvSource({"geojson, +/8=", "csv, +/8=", "fgb, fbff", "gpkg, fbff", "parquet, fbff"})
  void bytesAreBinaryWhereTheFormatHasThatAndAUuidIsText(String extension, String bytesRead) {
    byte[] bytes = {-5, -1};
    UUID uuid = new UUID(1, 2);
    Feature feature =
        Feature.withoutId(
            wkt("POINT (1 2)"), map("b", bytes, "u", uuid, "n", List.of(bytes, uuid)));
    assertEquals(
        map("b", bytesRead, "u", uuid.toString(), "n", List.of("+/8=", uuid.toString())),
        Read.file(write("t." + extension, List.of(feature))).features().get(0).properties());
  }

  @Test
  void plainRowsKeepTextAsTextAndGeometriesAsWkt() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<List<Object>> rows =
        List.of(Arrays.asList("=1", null, wkt("POINT (1 2)")), List.of("007", 7L, "a"));
    assertEquals(
        2, FeatureFiles.writeRows(out, Format.CSV, List.of("a,b", "n", "g"), rows.iterator()));
    assertEquals("\"a,b\",n,g\n\"'=1\",,\"POINT (1 2)\"\n\"007\",7,a\n", out.toString(UTF_8));
  }

  private static List<Feature> scattered(int count) {
    Random random = new Random(count);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                Feature.of(
                    i,
                    i % 50 == 7
                        ? null
                        : wkt("POINT (" + random.nextInt(90) + " " + random.nextInt(90) + ")")))
        .toList();
  }

  private static Set<Long> within(Envelope box, List<Feature> features) {
    return features.stream()
        .filter(
            feature -> feature.geometry() != null && box.covers(feature.geometry().getCoordinate()))
        .map(feature -> feature.id().asLong())
        .collect(Collectors.toSet());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 16, 17, 257, 5000})
  void flatGeobufsOwnLibraryFindsFeaturesThroughTheIndex(int count) throws IOException {
    List<Feature> features = scattered(count);
    Path file = write("t.fgb", features);
    assertEquals(Set.copyOf(features), Set.copyOf(Read.file(file).features()));
    ByteBuffer in = littleEndian(Files.readAllBytes(file));
    int index = 12 + in.getInt(8);
    long start = index + PackedRTree.calcSize(count, 16);
    Envelope box = new Envelope(0, 70, 20, 90);
    Set<Long> found = new HashSet<>();
    for (PackedRTree.SearchHit hit : PackedRTree.search(in, index, count, 16, box)) {
      var feature =
          org.wololo.flatgeobuf.generated.Feature.getRootAsFeature(
              in.position((int) (start + hit.offset + 4)));
      ByteBuffer values = feature.propertiesAsByteBuffer();
      found.add(values.getLong(values.position() + Short.BYTES));
    }
    assertEquals(within(box, features), found);
  }

  @Test
  void sqliteFindsFeaturesThroughAGeoPackagesIndex() throws SQLException {
    List<Feature> features = scattered(300);
    Set<Long> found = new HashSet<>();
    try (Connection database =
            DriverManager.getConnection("jdbc:sqlite:" + write("t.gpkg", features));
        Statement statement = database.createStatement();
        ResultSet rows =
            statement.executeQuery("SELECT id FROM rtree_t_geom WHERE minx <= 70 AND maxy >= 20")) {
      while (rows.next()) {
        found.add(rows.getLong(1));
      }
    }
    assertEquals(within(new Envelope(0, 70, 20, 90), features), found);
  }
}
