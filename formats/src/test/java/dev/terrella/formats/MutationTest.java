package dev.terrella.formats;

import static dev.terrella.formats.Fixtures.map;
import static dev.terrella.formats.Fixtures.wkt;
import static dev.terrella.formats.Fixtures.zip;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.Feature;
import dev.terrella.FeatureId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.parquet.column.ParquetProperties.WriterVersion;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.io.WKBWriter;

/** Seeded damage to a good file gives features or a clear error, and never anything else. */
class MutationTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"geojson", "ndjson", "ndjson.gz", "csv", "tsv", "fgb", "gpkg", "parquet"})
  void aDamagedExportIsReadOrRefused(String extension) throws IOException {
    Path file = folder.resolve("t." + extension);
    List<String> shapes = WellKnownTest.geometries().toList();
    Map<String, Object> properties =
        map("t", "é\"", "n", 1.5, "d", LocalDate.of(2024, 1, 31), "j", List.of(map("a", true)));
    FeatureFiles.write(
        file,
        () ->
            shapes.stream().map(shape -> Feature.of(FeatureId.of(shape), wkt(shape), properties)));
    Mutations.check(file);
  }

  static Stream<Object[]> texts() {
    String hex =
        WellKnownTest.geometries()
            .map(shape -> WKBWriter.toHex(new WKBWriter().write(wkt(shape))))
            .collect(Collectors.joining("\n"));
    return Stream.of(
        new Object[] {
          "t.wkt", "SRID=3857;" + WellKnownTest.geometries().collect(Collectors.joining("\n"))
        },
        new Object[] {"t.csv", "wkb\n" + hex},
        new Object[] {"t.kml", XmlTest.KML},
        new Object[] {"t.gpx", XmlTest.GPX},
        new Object[] {"t.topojson", JsonDialectsTest.TOPOLOGY},
        new Object[] {"t.json", JsonDialectsTest.ESRI},
        new Object[] {"t.json", JsonDialectsTest.FG},
        new Object[] {
          "t.csv",
          "lat_deg,lat_min,ns,lon (°W),geodeticDatum\n1,30,S,2,NAD27\n2,1.5,N,3,EPSG:4326\n"
        },
        new Object[] {"t.csv", "n,location (lat lon)\n1,\"(41.5, -87.5)\"\n2,41°53'N 87°38'W\n"},
        new Object[] {
          "t.wkt",
          "MULTISURFACE (CURVEPOLYGON (COMPOUNDCURVE (CIRCULARSTRING (0 0, 1 1, 2 0), (2 0, 0 0))))"
        },
        new Object[] {
          "t.csv",
          "Title\nid;lat;lon;n;d\n1;48°12'N;16,5;1.234,5;31.01.2024\n2; \"1,5\";2;1,0e+3;NA\nTotal;;;;\n"
        });
  }

  @ParameterizedTest
  @MethodSource("texts")
  void damagedTextIsReadOrRefused(String name, String text) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text);
    Mutations.check(file);
  }

  @Test
  void aDamagedSheetIsReadOrRefused() throws IOException {
    Path file = folder.resolve("t.xlsx");
    Mutations.check(
        XlsxTest.ROWS.getBytes(UTF_8),
        rows -> Files.write(file, XlsxTest.workbook(new String(rows, UTF_8))),
        file,
        ReadOptions.DEFAULT);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void damagedGeoArrowIsReadOrRefused(boolean interleaved) throws IOException {
    String shape = "MULTIPOLYGON (((0 0, 9 0, 0 9, 0 0), (1 1, 1 2, 2 1, 1 1)))";
    Mutations.check(ParquetMeaningTest.arrow(folder.resolve("t.parquet"), shape, 3, interleaved));
  }

  @ParameterizedTest
  @ValueSource(strings = {"shp", "shx", "dbf", "prj", "cpg", "zip"})
  void aDamagedPartOfAShapefileIsReadOrRefused(String part) throws IOException {
    ShapefileBuilder shapes =
        new ShapefileBuilder().point(1, 1, 2).parts(5, "0 0, 0 9, 9 9, 0 0", "1 5, 2 5, 2 6, 1 5");
    byte[] dbf =
        ShapefileBuilder.dbf(
            0, UTF_8, List.of("T C 2 0", "N N 3 1", "D D 8 0"), " ab1.520240131", " cd2.520240229");
    Path shp = Files.write(folder.resolve("t.shp"), shapes.shp());
    Files.write(folder.resolve("t.shx"), shapes.shx());
    Files.write(folder.resolve("t.dbf"), dbf);
    Files.writeString(folder.resolve("t.cpg"), "ANSI 1252");
    if (part.equals("prj")) {
      Files.writeString(folder.resolve("t.prj"), ReprojectionTest.ESRI_UTM);
    }
    Path zip = Files.write(folder.resolve("t.zip"), zip("t.shp", shapes.shp(), "t.dbf", dbf));
    Mutations.check(folder.resolve("t." + part), part.equals("zip") ? zip : shp);
  }

  @ParameterizedTest
  @CsvSource({
    "UNCOMPRESSED,v1,true",
    "UNCOMPRESSED,v1,false",
    "UNCOMPRESSED,v2,false",
    "SNAPPY,v1,false",
    "ZSTD,v2,false"
  })
  void damagedParquetIsReadOrRefused(CompressionCodecName codec, String version, boolean dictionary)
      throws IOException {
    Path file = folder.resolve("t.parquet");
    new ParquetBuilder(codec, WriterVersion.fromString(version), dictionary)
        .write(file, ParquetBuilder.GEO, 20);
    Mutations.check(file);
  }
}
