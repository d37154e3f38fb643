package dev.terrella.formats;

import static dev.terrella.formats.Fixtures.assertOne;
import static dev.terrella.formats.Fixtures.assertRefused;
import static dev.terrella.formats.Fixtures.map;
import static dev.terrella.formats.Fixtures.wkt;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.terrella.Feature;
import dev.terrella.FeatureId;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  private static final String CLEAN =
      """
      id,name,lat,lon,people,share,zip,since,port
      1,Zürich,47.5,8.25,421878,0.25,08001,2020-01-31,false
      2,São Paulo,-23.55,-46.63,12325232,1234.5,50667,1954-02-03,true
      """;

  private static final List<Feature> EXPECTED =
      List.of(
          Feature.of(
              FeatureId.of(1),
              wkt("POINT (8.25 47.5)"),
              map(
                  "name",
                  "Zürich",
                  "people",
                  421878L,
                  "share",
                  0.25,
                  "zip",
                  "08001",
                  "since",
                  LocalDate.of(2020, 1, 31),
                  "port",
                  false)),
          Feature.of(
              FeatureId.of(2),
              wkt("POINT (-46.63 -23.55)"),
              map(
                  "name",
                  "São Paulo",
                  "people",
                  12325232L,
                  "share",
                  1234.5,
                  "zip",
                  "50667",
                  "since",
                  LocalDate.of(1954, 2, 3),
                  "port",
                  true)));

  static Stream<String> savedForms() {
    String european = CLEAN.replace(',', ';').replace('.', ',');
    return Stream.of(
        CLEAN,
        CLEAN.strip(),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace('\n', '\r'),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', '|'),
        CLEAN.replace(",", " , "),
        CLEAN.replace("\n", ",\n"),
        CLEAN.replace("\n", "\n\n  \n,,,,,,,,\n"),
        CLEAN.replace("id,name,lat,lon", "ID,name, Latitude (°) ,LONG"),
        CLEAN.replaceAll("([^,\n]+)", "\"$1\""),
        CLEAN.replaceAll("([^,\n]+)", " \"$1\""),
        CLEAN.replaceAll("(-?\\d+)\\.(\\d+)", "\"$1,$2\""),
        CLEAN.replace("421878", "\"421878\"").replace("\n1,", "\n\"1\","),
        CLEAN.replace("1234.5", "\"1,234.5\"").replace("421878", "\"421,878\""),
        CLEAN.replace("2020-01-31", "1/31/2020").replace("1954-02-03", "2/3/1954"),
        CLEAN.replace("2020-01-31", "31/01/2020").replace("1954-02-03", "03/02/1954"),
        CLEAN.replace("47.5,8.25", "47°30'N,8°15'E").replace("-23.55,-46.63", "23.55S,W 46.63"),
        CLEAN.replace("port\n", "port\n,,degrees,degrees,,,,,\n"),
        CLEAN + "Total,,23.95,-38.38,12747110,,,,\n",
        "Towns by latitude, longitude\nSaved:,today\n\n" + CLEAN,
        european,
        "sep=;\n" + european,
        european
            .replace("1234,5", "1.234,5")
            .replace("421878", "421.878")
            .replace("2020-01-31", "31.01.2020"));
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void aFileAsPeopleSaveItReadsAsTheCleanOne(String text) {
    Read read = Read.text("t.csv", text);
    assertEquals(List.of(), read.badRows());
    assertEquals(EXPECTED, read.features());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void aByteOrderMarkGivesTheEncoding(String charset) {
    Read read = Read.bytes("t.csv", ("\ufeff" + CLEAN).getBytes(Charset.forName(charset)));
    assertEquals(EXPECTED, read.features());
    assertEquals(List.of(), read.notices());
  }

  @Test
  void aCodePageIsGuessedWithANoticeOrGiven() {
    Read guessed = Read.bytes("t.csv", CLEAN.getBytes(ISO_8859_1));
    assertEquals(EXPECTED, guessed.features());
    assertOne(guessed.notices(), "Windows-1252", "--encoding");
    Charset cyrillic = Charset.forName("windows-1251");
    byte[] bytes = "n,широта,долгота\nОмск,55,73".getBytes(cyrillic);
    assertEquals(
        List.of("Омск"),
        Read.bytes("t.csv", bytes, ReadOptions.DEFAULT.withEncoding(cyrillic)).column("n"));
  }

  @Test
  void oneStrayByteDoesNotGarbleTheRestOfItsCell() {
    byte[] bytes = "n,x,y\nBômä?,1,2".getBytes(UTF_8);
    bytes[bytes.length - 5] = (byte) 0xe9;
    assertEquals(List.of("Bômäé"), Read.bytes("t.csv", bytes).column("n"));
  }

  @Test
  void aLeadingZeroInTheLastRowKeepsTheWholeColumnText() {
    List<Object> zips =
        Read.text("t.csv", "zip,x,y\n" + "10115,1,2\n".repeat(20_000) + "01067,1,2").column("zip");
    assertEquals(Set.of("10115", "01067"), Set.copyOf(zips));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"+4930123", "12E3", "192.168.100.200", "030 123 456", "NA", "1.2.3", "007"})
  void aCodeIsNoNumber(String code) {
    assertEquals(List.of(code), Read.text("t.csv", "c,x,y\n" + code + ",1.5,2").column("c"));
  }

  @Test
  void aMissingValueAmongNumbersIsNullWithANotice() {
    Read read = Read.text("t.csv", "n,x,y\n1,1,2\nNA,1,2\n,1,2");
    assertEquals(Arrays.asList(1L, null, null), read.column("n"));
    assertOne(read.notices(), "'NA' at line 3");
  }

  @Test
  void aDateThatCouldBeEitherWayRoundStaysTextWithANotice() {
    Read read = Read.text("t.csv", "d,x,y\n01/02/2024,1,2");
    assertEquals(List.of("01/02/2024"), read.column("d"));
    assertOne(read.notices(), "column 'd'", "'01/02/2024' at line 2");
  }

  @Test
  void thousandsOrDecimalsAreNotGuessed() {
    String text = "n;x;y\n1,234;1;2";
    assertRefused(() -> Read.text("t.csv", text), "'1,234' at line 2", "--decimal");
    assertEquals(
        List.of(1.234),
        Read.text("t.csv", text, ReadOptions.DEFAULT.withDecimalMark(',')).column("n"));
    assertEquals(
        List.of(1234L),
        Read.text("t.csv", text, ReadOptions.DEFAULT.withDecimalMark('.')).column("n"));
  }

  @Test
  void twoPairsOfCoordinatesNeedTheFlags() {
    String text = "start_lat,start_lng,endLat,endLng\n1,2,3,4";
    assertRefused(() -> Read.text("t.csv", text), "--lon", "'start_lng', 'endLng'");
    ReadOptions end =
        ReadOptions.DEFAULT.withLongitudeColumn("ENDLNG").withLatitudeColumn("endLat");
    assertEquals(List.of("POINT (4 3)"), Read.text("t.csv", text, end).shapes());
    assertRefused(
        () -> Read.text("t.csv", "a,b\n1,2"), "'a', 'b'", "--lon and --lat, or --geometry");
    assertRefused(() -> Read.text("t.csv", "a,b\n1,2", end), "no column 'ENDLNG'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "48°12'36\"S",
        "S48 12 36",
        "48:12:36 s",
        "-48d12m36s",
        "48° 12.6′ S",
        "−48,21",
        "48-12-36S"
      })
  void anAngleIsReadInAnyNotation(String latitude) {
    assertEquals(-48.21, Read.text("t.tsv", "lon\tlat\n0\t" + latitude).firstPosition().y);
  }

  @ParameterizedTest
  @ValueSource(strings = {"48.2E", "-48.2N", "48 61 00", "N48S", "48.5 30", "NaN", "north"})
  void whatIsNoLatitudeIsABadRow(String latitude) {
    assertOne(
        Read.text("t.csv", "lon,lat\n0," + latitude).badRows(),
        "t.csv, line 2",
        "'" + latitude + "'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POINT (1 2)",
        "0101000000000000000000F03F0000000000000040",
        "\\x0101000020e6100000000000000000f03f0000000000000040",
        "{\"\"type\"\":\"\"Point\"\",\"\"coordinates\"\":[1,2]}"
      })
  void aColumnOfGeometriesIsFoundByItsContent(String cell) {
    assertEquals(
        List.of("POINT (1 2)", "null"),
        Read.text("t.csv", "n,place\na,\"" + cell + "\"\nb,").shapes());
  }

  @Test
  void aBadRowIsNamedByItsLineAndHasNoSayInTheTypes() {
    Read read =
        Read.text("t.csv", "n,t,x,y\n1,\"two\nlines\",1,2\nx,t,1\ny,t,1,\n4,t,1,2,3\n5,t,,\n");
    assertEquals(List.of(1L, 5L), read.column("n"));
    assertEquals(List.of("POINT (1 2)", "null"), read.shapes());
    assertEquals(
        List.of("t.csv, line 4", "t.csv, line 5", "t.csv, line 6"),
        read.badRows().stream().map(row -> row.substring(0, row.indexOf(':'))).toList());
  }

  @Test
  void aStrayQuoteSwallowsNoRows() {
    String text = "n,x,y\na,1,2\n\"Big\" Ben,1,2\n\"b,3,4\n";
    assertRefused(() -> Read.text("t.csv", text), "line 3", "quote");
    assertEquals(
        List.of("a", "\"Big\" Ben", "\"b"),
        Read.text("t.tsv", text.replace(',', '\t')).column("n"));
  }

  @Test
  void aRowOfUnitsIsLeftOutButAPlaceWithDashesIsABadRow() {
    assertEquals(List.of(5L), Read.text("t.csv", "n,d,wkt\n(kg),-,\n5,6,POINT (1 2)").column("n"));
    assertOne(Read.text("t.csv", "n,x,y\nOslo,-,-").badRows(), "line 2", "'-'");
  }

  @Test
  void oneWordAmongNumbersIsNamed() {
    assertOne(
        Read.text("t.csv", "n,x,y\n1,1,2\nabout 2,1,2").notices(),
        "column 'n'",
        "'about 2' at line 3");
  }

  @Test
  void aPlaceCalledTotalIsKept() {
    assertEquals(
        List.of("Shell", "Total"), Read.text("t.csv", "n,x,y\nShell,1,2\nTotal,3,4").column("n"));
  }

  @Test
  void noColumnIsLostToItsName() {
    Read read =
        Read.text("t.csv", "id,a,a,,x,y\n7,1,2,3,0,0", ReadOptions.DEFAULT.withIdField("a"));
    assertEquals(
        map("id", 7L, "a", 1L, "a_2", 2L, "field_4", 3L), read.features().get(0).properties());
  }

  @Test
  void anExportRunsNoFormulaAndGivesItsTextBack() {
    List<String> texts =
        List.of(
            "=1+1", "+1", "-1", "@x", "\t=x", " =x", "'=x", "'s-Hertogenbosch", "[1]", "12", "");
    List<Feature> features =
        texts.stream().map(text -> Feature.withoutId(null, map("=t", text))).toList();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    FeatureFiles.write(out, Format.CSV, features::stream);
    assertFalse(
        Pattern.compile(",\"?\\s*[-=+@]").matcher(out.toString(UTF_8)).find(), out.toString(UTF_8));
    assertEquals(features, Read.bytes("t.csv", out.toByteArray()).features());
  }

  @Test
  void aColumnThatContradictsTheDecimalMarkOfTheCoordinatesStaysText() {
    Read degrees = Read.text("t.csv", "lon,lat,routes\n10.5,50.1,\"1,2\"\n10.6,50.2,\"4,10\"");
    assertEquals(List.of("1,2", "4,10"), degrees.column("routes"));
    assertEquals(List.of("1.10"), Read.text("t.csv", "lon;lat;v\n10,5;50,1;1.10").column("v"));
    ReadOptions utm = ReadOptions.DEFAULT.withCrs("EPSG:25832");
    Read metres = Read.text("t.csv", "x,y,routes\n500000.5,5500000.5,\"1,2\"", utm);
    assertEquals(List.of("1,2"), metres.column("routes"));
  }

  @Test
  void onlyATabSeparatesTheFieldsOfTsv() {
    String text = "lon,lat,note\tWKT\n1,2,a\tPOINT (3 4)";
    assertEquals(List.of("1,2,a"), Read.text("t.tsv", text).column("lon,lat,note"));
    ReadOptions commas = ReadOptions.DEFAULT.withDelimiter(',');
    assertEquals(List.of("POINT (1 2)"), Read.text("t.tsv", "x,y\n1,2", commas).shapes());
  }
}
