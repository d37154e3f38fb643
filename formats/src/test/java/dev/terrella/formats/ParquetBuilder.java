package dev.terrella.formats;

import static dev.terrella.formats.Fixtures.map;
import static dev.terrella.formats.Fixtures.wkt;

import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.ShapeRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.apache.parquet.column.ParquetProperties.WriterVersion;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKBWriter;

/** Writes GeoParquet through Apache's own library, with rows of every kind of value. */
record ParquetBuilder(CompressionCodecName codec, WriterVersion version, boolean dictionary) {
  static final String GEO = "{\"primary_column\":\"g\",\"columns\":{\"g\":{\"encoding\":\"WKB\"}}}";

  private static final MessageType SCHEMA =
      MessageTypeParser.parseMessageType(
          """
          message row {
            required binary id (STRING);
            optional binary g;
            optional int64 long;
            required int32 int;
            required boolean flag;
            required double double;
            required int32 day (DATE);
            required int64 time (TIMESTAMP(MICROS,true));
            required fixed_len_byte_array(2) price (DECIMAL(4,2));
            required int32 unsigned (INTEGER(32,false));
            optional group names {
              optional group common (MAP) {
                repeated group key_value { required binary key (STRING); optional binary value (STRING); }
              }
              optional group rules (LIST) {
                repeated group list { optional group element { repeated int32 at; } }
              }
            }
          }
          """);

  /** Writes so many rows, and returns the features that they stand for. */
  List<Feature> write(Path file, String geo, int rows) throws IOException {
    List<Feature> features = new ArrayList<>();
    try (ParquetWriter<Group> writer =
        ExampleParquetWriter.builder(new LocalOutputFile(file))
            .withConf(new PlainParquetConfiguration())
            .withType(SCHEMA)
            .withExtraMetaData(Map.of("geo", geo))
            .withCompressionCodec(codec)
            .withWriterVersion(version)
            .withDictionaryEncoding(dictionary)
            .withByteStreamSplitEncoding(version == WriterVersion.PARQUET_2_0)
            .withPageWriteChecksumEnabled(dictionary)
            .withPageRowCountLimit(150)
            .withRowGroupRowCountLimit(400)
            .build()) {
      Random random = new Random(1);
      for (int i = 0; i < rows; i++) {
        Group row = new SimpleGroup(SCHEMA);
        features.add(fill(row, i, random));
        writer.write(row);
      }
    }
    return features;
  }

  /** Writes a file of any fields, with a row for each filler. */
  static Path write(Path file, String fields, String geo, List<Consumer<Group>> rows)
      throws IOException {
    MessageType schema = MessageTypeParser.parseMessageType("message row {" + fields + "}");
    Files.createDirectories(file.getParent());
    Files.deleteIfExists(file);
    try (ParquetWriter<Group> writer =
        ExampleParquetWriter.builder(new LocalOutputFile(file))
            .withConf(new PlainParquetConfiguration())
            .withType(schema)
            .withPageWriteChecksumEnabled(false)
            .withExtraMetaData(geo.isEmpty() ? Map.of() : Map.of("geo", geo))
            .build()) {
      for (Consumer<Group> filler : rows) {
        Group row = new SimpleGroup(schema);
        filler.accept(row);
        writer.write(row);
      }
    }
    return file;
  }

  private static Feature fill(Group row, int i, Random random) {
    Geometry geometry = i % 7 == 6 ? null : wkt("POINT (" + i % 90 + " 2)");
    Long big = i % 5 == 4 ? null : random.nextLong();
    int small = random.nextInt();
    row.append("id", "row " + i)
        .append("int", small)
        .append("flag", i % 3 == 0)
        .append("double", i % 9 / 7.0);
    row.append("day", -i).append("time", -1L).append("unsigned", -1);
    row.append("price", Binary.fromConstantByteArray(new byte[] {-1, 0}));
    if (geometry != null) {
      row.append("g", Binary.fromConstantByteArray(new WKBWriter().write(geometry)));
    }
    if (big != null) {
      row.append("long", big);
    }
    return Feature.of(
            FeatureId.of("row " + i),
            geometry,
            map(
                "long",
                big,
                "int",
                (long) small,
                "flag",
                i % 3 == 0,
                "double",
                i % 9 / 7.0,
                "day",
                LocalDate.ofEpochDay(-i),
                "time",
                OffsetDateTime.parse("1969-12-31T23:59:59.999999Z"),
                "price",
                -2.56,
                "unsigned",
                4294967295L,
                "names",
                i % 4 == 3 ? null : names(row.addGroup("names"), random)))
        .withRules(ShapeRules.DEFAULT.withStraightEdges(true));
  }

  private static Map<String, Object> names(Group names, Random random) {
    Map<String, Object> common = null;
    if (random.nextBoolean()) {
      common = map("en", "One", "fr", null);
      Group pairs = names.addGroup("common");
      pairs.addGroup(0).append("key", "en").append("value", "One");
      pairs.addGroup(0).append("key", "fr");
    }
    List<Object> rules = new ArrayList<>();
    Group list = names.addGroup("rules");
    for (int left = random.nextInt(4); left > 0; left--) {
      Group item = list.addGroup(0);
      List<Long> at = random.longs(random.nextInt(3), 0, 9).boxed().toList();
      if (random.nextBoolean()) {
        rules.add(null);
      } else {
        Group element = item.addGroup(0);
        at.forEach(number -> element.append("at", number.intValue()));
        rules.add(map("at", at));
      }
    }
    return map("common", common, "rules", rules);
  }
}
