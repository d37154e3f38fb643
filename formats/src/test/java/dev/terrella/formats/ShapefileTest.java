package dev.terrella.formats;

import static dev.terrella.formats.Fixtures.assertOne;
import static dev.terrella.formats.Fixtures.assertRefused;
import static dev.terrella.formats.Fixtures.littleEndian;
import static dev.terrella.formats.Fixtures.map;
import static dev.terrella.formats.Fixtures.wkt;
import static dev.terrella.formats.Fixtures.zip;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.terrella.Feature;
import dev.terrella.ShapeRules;
import dev.terrella.Window;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShapefileTest {
  @TempDir Path folder;

  private final ShapefileBuilder shapes = new ShapefileBuilder();

  private Read read(Object... sideFiles) throws IOException {
    for (int i = 0; i < sideFiles.length; i += 2) {
      Files.write(folder.resolve((String) sideFiles[i]), (byte[]) sideFiles[i + 1]);
    }
    return Read.file(Files.write(folder.resolve("t.shp"), shapes.shp()));
  }

  private static byte[] names(String... rows) {
    return ShapefileBuilder.dbf(0, UTF_8, List.of("N C 4 0"), rows);
  }

  @Test
  void eachKindOfShapeIsRead() throws IOException {
    shapes
        .point(1, 1, 2)
        .point(0)
        .point(11, 3, 4, 5, 6)
        .parts(3, "0 0, 1 1")
        .parts(3, "0 0, 1 1", "2 2, 3 3")
        .point(31);
    Read read = read("T.DBF", names(" a", " b", " c", " d", " e", " f"));
    assertEquals(
        List.of(
            "POINT (1 2)",
            "null",
            "POINT (3 4)",
            "LINESTRING (0 0, 1 1)",
            "MULTILINESTRING ((0 0, 1 1), (2 2, 3 3))"),
        read.shapes());
    assertOne(read.notices(), "Z and M");
    assertOne(read.badRows(), "record 6", "multipatch");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachHoleGoesToTheSmallestShellAroundItWhateverTheOrderOrWinding(boolean reversed)
      throws IOException {
    String pond = "4 4, 5 4, 5 5, 4 4";
    String land = "0 0, 0 9, 9 9, 9 0, 0 0";
    String island = "3 3, 3 6, 6 6, 6 3, 3 3";
    String lake = "0 0, 8 1, 8 8, 1 8, 0 0";
    UnaryOperator<String> wound = ring -> reversed ? ring.replaceAll("(\\d) (\\d)", "$2 $1") : ring;
    shapes.parts(5, Stream.of(pond, land, island, lake).map(wound).toArray(String[]::new));
    assertEquals(
        List.of(
            wound.apply(
                "MULTIPOLYGON ((("
                    + land
                    + "), ("
                    + lake
                    + ")), (("
                    + island
                    + "), ("
                    + pond
                    + ")))")),
        read().shapes());
  }

  @Test
  void aShellAcross180KeepsItsHole() throws IOException {
    String shell = "-170 0, -170 9, 170 9, 170 0, -170 0";
    String hole = "175 4, 176 4, 176 5, 175 4";
    shapes.parts(5, shell, hole);
    assertEquals(List.of("POLYGON ((" + shell + "), (" + hole + "))"), read().shapes());
  }

  @ParameterizedTest
  @CsvSource({
    "'0 0, 0 9, 9 9, 9 0, 0 0', 5, 5, 50, 50",
    "'0 0, 9 0, 9 9, 0 9, 0 0', 5, 5, 50, 50",
    "'170 0, 170 9, -170 9, -170 0, 170 0', 180, 5, 0, 5",
    "'-170 0, -170 9, 170 9, 170 0, -170 0', 180, 5, 0, 5",
    "'0 60, 50 62, 100 60, 0 60', 50, 65, 0, 0",
    "'0 -9, -120 -9, 120 -9, 0 -9', 0, 90, 0, -90",
    "'-180 -90, -180 60, 180 60, 180 -90, -180 -90', 0, 0, 0, 70"
  })
  void orientedRulesDoNotTurnAShellInsideOut(
      String shell, double inLon, double inLat, double outLon, double outLat) throws IOException {
    Path file = Files.write(folder.resolve("t.shp"), shapes.parts(5, shell).shp());
    ShapeRules oriented = ShapeRules.DEFAULT.withOriented(true);
    Window window = Windows.read(file, ReadOptions.DEFAULT, oriented);
    assertEquals('0', Window.point(inLon, inLat).relate(window).charAt(0));
    assertEquals('F', Window.point(outLon, outLat).relate(window).charAt(0));
    Feature feature = Read.file(file, ReadOptions.DEFAULT.withOriented(true)).features().get(0);
    assertEquals(window.geometry(), feature.geometry());
    assertEquals(oriented, feature.rules());
  }

  @Test
  void fieldsKeepTheirTypesAndDeletedRowsStayDeleted() throws IOException {
    shapes.point(1, 1, 1).point(1, 2, 2).point(1, 3, 3);
    List<String> fields = List.of("ZIP C 5 0", "N N 3 0", "F N 5 2", "D D 8 0", "L L 1 0");
    Read read =
        read(
            "t.dbf",
            ShapefileBuilder.dbf(
                0, UTF_8, fields, " 01067 -7 2.0020240229T", "*gone", "      ***     00000000?"));
    assertEquals(
        List.of(
            Feature.withoutId(
                wkt("POINT (1 1)"),
                map("ZIP", "01067", "N", -7L, "F", 2.0, "D", LocalDate.of(2024, 2, 29), "L", true)),
            Feature.withoutId(
                wkt("POINT (3 3)"), map("ZIP", null, "N", null, "F", null, "D", null, "L", null))),
        read.features());
  }

  @ParameterizedTest
  @CsvSource({
    "1251,0,windows-1251",
    "ANSI 1251,3,windows-1251",
    "88595,0,ISO-8859-5",
    "OEM 866,0,IBM866",
    "65001,201,UTF-8",
    "'',201,windows-1251",
    "ISO 8859-5,0,ISO-8859-5",
    "ISO88595,0,ISO-8859-5",
    "WIN1251,0,windows-1251",
    "Code page 866,0,IBM866",
    "LDID/201,0,windows-1251",
    "ANSI,201,windows-1251",
    "koi8-r,0,KOI8-R",
    "UTF_8,0,UTF-8",
    "'',3,UTF-8",
    "'',87,UTF-8"
  })
  void theCpgGivesTheEncodingAndElseTheLanguageByte(String cpg, int language, String charset)
      throws IOException {
    shapes.point(1, 0, 0);
    byte[] dbf =
        ShapefileBuilder.dbf(language, Charset.forName(charset), List.of("Имя C 9 0"), " Омск");
    assertEquals(List.of("Омск"), read("t.dbf", dbf, "t.cpg", cpg.getBytes(UTF_8)).column("Имя"));
  }

  @ParameterizedTest
  @CsvSource({
    "'',87,windows-1252,Köln,Windows-1252",
    "UTF-8,0,windows-1252,Köln,Windows-1252",
    "'',3,UTF-8,Köln,header says",
    "1252,0,UTF-8,KÃ¶ln,looks like UTF-8"
  })
  void textThatIsNotAsDeclaredIsAnnounced(
      String cpg, int language, String charset, String expected, String notice) throws IOException {
    shapes.point(1, 0, 0);
    String row = charset.equals("UTF-8") ? " Köln" : " Köln ";
    byte[] dbf = ShapefileBuilder.dbf(language, Charset.forName(charset), List.of("N C 5 0"), row);
    Read read = read("t.dbf", dbf, "t.cpg", cpg.getBytes(UTF_8));
    assertEquals(List.of(expected), read.column("N"));
    assertOne(read.notices(), notice, "--encoding");
  }

  @Test
  void aCharacterThatItsFieldCutsInTwoIsLeftOut() throws IOException {
    shapes.point(1, 0, 0);
    byte[] dbf = ShapefileBuilder.dbf(0, ISO_8859_1, List.of("N C 3 0"), " Ã¶Ã");
    Read read = read("t.dbf", dbf);
    assertEquals(List.of("ö"), read.column("N"));
    assertOne(read.notices(), "cuts a character");
  }

  @Test
  void theIndexLeadsPastGaps() throws IOException {
    shapes.point(1, 1, 1).gap().point(1, 2, 2);
    assertEquals(List.of("POINT (1 1)", "POINT (2 2)"), read("t.shx", shapes.shx()).shapes());
  }

  @Test
  void aTableOfAnotherLengthIsRefused() {
    shapes.point(1, 1, 1);
    assertRefused(() -> read("t.dbf", names(" a", " b")), "1 shapes", "2 rows");
  }

  @Test
  void metresWithoutAPrjAreRefusedBeforeAnyRow() {
    byte[] shp = shapes.point(1, 5, 5).shp();
    littleEndian(shp).putDouble(52, 500_000);
    assertRefused(() -> Read.bytes("t.shp", shp), "metres", "--crs");
  }

  @Test
  void aZipIsReadWithItsPrjAndWithoutItsClutter() throws IOException {
    shapes.point(1, 500_000, 0);
    byte[] zip =
        zip(
            "d/t.shp",
            shapes.shp(),
            "d/t.dbf",
            names(" a"),
            "d/t.prj",
            ReprojectionTest.ESRI_UTM,
            "__MACOSX/d/._t.shp",
            "x",
            "fields.csv",
            "a,b");
    Read read = Read.bytes("t.zip", zip);
    assertEquals(List.of("a"), read.column("N"));
    assertEquals(15, read.firstPosition().x, 1e-9);
  }
}
