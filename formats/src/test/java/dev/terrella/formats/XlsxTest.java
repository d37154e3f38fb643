package dev.terrella.formats;

import static dev.terrella.formats.Fixtures.assertRefused;
import static dev.terrella.formats.Fixtures.map;
import static dev.terrella.formats.Fixtures.zip;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The workbooks here are laid out as Excel saves them. */
class XlsxTest {
  private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  static final String ROWS =
      """
      <row r="1"><c r="A1" t="inlineStr"><is><t>Wells of 2024</t></is></c></row>
      <row r="3"><c r="A3" t="s"><v>0</v></c><c r="B3" t="s"><v>1</v></c><c r="C3" t="s"><v>2</v></c>
        <c r="D3" t="s"><v>3</v></c><c r="E3" t="s"><v>4</v></c><c r="F3" t="s"><v>5</v></c><c r="G3" t="s"><v>6</v></c></row>
      <row r="4"><c r="A4"><v>47.369999999999997</v></c><c r="B4"><f>8+0.5</f><v>8.5</v></c><c r="C4" s="1"><v>45322</v></c>
        <c r="D4" s="2"><v>1067</v></c><c r="E4" t="s"><v>7</v></c><c r="F4" t="b"><v>1</v></c><c r="G4" s="3"><v>1E-3</v></c></row>
      <row r="5"><c r="A5" t="s"><v>8</v></c><c r="B5"><v>-3</v></c><c r="E5" t="s"><v>9</v></c><c r="G5" t="e"><v>#N/A</v></c></row>
      """;

  static byte[] workbook(String... sheets) throws IOException {
    String strings =
        Stream.of(
                "Latitude",
                "Longitude",
                "day",
                "zip",
                "code",
                "dry",
                "flow",
                "12",
                "1°30'S",
                "a_x000D_b")
            .map(text -> "<si><t>" + text + "</t></si>")
            .collect(Collectors.joining());
    StringBuilder listed = new StringBuilder();
    StringBuilder related = new StringBuilder();
    List<Object> parts = new ArrayList<>();
    for (int i = 0; i < sheets.length; i++) {
      listed.append("<sheet name='S%d' sheetId='%<d' r:id='r%<d'/>".formatted(i));
      related.append("<Relationship Id='r%d' Target='worksheets/s%<d.xml'/>".formatted(i));
      parts.add("xl/worksheets/s" + i + ".xml");
      parts.add(
          "<worksheet xmlns='" + MAIN + "'><sheetData>" + sheets[i] + "</sheetData></worksheet>");
    }
    Collections.addAll(
        parts,
        "[Content_Types].xml",
        ("<Types><Override PartName='/xl/workbook.xml' ContentType='%ssheet.main+xml'/>"
                + "<Override PartName='/xl/sharedStrings.xml' ContentType='%<ssharedStrings+xml'/>"
                + "<Override PartName='/xl/styles.xml' ContentType='%<sstyles+xml'/></Types>")
            .formatted(TYPE),
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
            + listed
            + "</sheets></workbook>",
        "xl/_rels/workbook.xml.rels",
        "<Relationships>" + related + "</Relationships>",
        "xl/sharedStrings.xml",
        "<sst>" + strings + "</sst>",
        "xl/styles.xml",
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='00000'/><numFmt numFmtId='165' formatCode='0.0 \"m/s\";[Red]0'/>"
            + "<numFmt numFmtId='166' formatCode='[h]:mm:ss'/><numFmt numFmtId='167' formatCode='0.00\"°W\"'/>"
            + "<numFmt numFmtId='168' formatCode='0.0\"°N\";0.0\"°S\"'/></numFmts>"
            + "<cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='165'/>"
            + "<xf numFmtId='166'/><xf numFmtId='167'/><xf numFmtId='168'/></cellXfs></styleSheet>");
    return zip(parts.toArray());
  }

  @Test
  void aSheetIsATableWhoseCellsKeepTheirTypes() throws IOException {
    Read read = Read.bytes("input", workbook(ROWS));
    assertEquals(List.of("POINT (8.5 47.37)", "POINT (-3 -1.5)"), read.shapes());
    assertEquals(
        map(
            "day",
            LocalDate.of(2024, 1, 31),
            "zip",
            "01067",
            "code",
            "12",
            "dry",
            true,
            "flow",
            0.001),
        read.features().get(0).properties());
    assertEquals(
        map("day", null, "zip", null, "code", "a\rb", "dry", null, "flow", null),
        read.features().get(1).properties());
  }

  @Test
  void anAngleIsWhatItsFormatShowsAndANoteBesideTheTableIsAProperty() throws IOException {
    String rows =
        """
        <row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="s"><v>1</v></c></row>
        <row r="2"><c r="A2" s="4"><v>2.00875</v></c><c r="B2" s="5"><v>77.25</v></c></row>
        <row r="3"><c r="A3" s="6"><v>-3.5</v></c><c r="B3" s="4"><v>0.6875</v></c><c r="D3"><v>7</v></c></row>
        """;
    Read read = Read.bytes("t.xlsx", workbook(rows));
    assertEquals(List.of("POINT (-77.25 48.21)", "POINT (16.5 -3.5)"), read.shapes());
    assertEquals(map("field_4", 7L), read.features().get(1).properties());
  }

  @Test
  void aSheetOfNotesIsPassedOverAndOneOfTwoTablesMustBePicked() throws IOException {
    String notes = "<row><c t='inlineStr'><is><t>Read me</t></is></c></row>";
    assertEquals(
        2, Read.bytes("t.zip", zip("t.xlsx", workbook(notes, "", ROWS))).features().size());
    byte[] two = workbook(ROWS, ROWS.replace("-3", "-4"));
    assertRefused(() -> Read.bytes("t.xlsx", two), "--source-layer", "'S0', 'S1'");
    assertEquals(
        "POINT (-4 -1.5)",
        Read.bytes("t.xlsx", two, ReadOptions.DEFAULT.withSourceLayer("s1")).shapes().get(1));
  }

  @Test
  void whatWouldMakeTheLibraryAllocateWithoutBoundIsRefusedFirst() {
    assertRefused(
        () -> Read.bytes("t.xlsx", workbook(ROWS.replace("G5", "ZZZZZZ5"))), "16384 columns");
    assertRefused(
        () -> Read.bytes("t.xlsx", workbook(ROWS.replace("<v>9<", "<v>2000000000<"))),
        "shared string");
    assertRefused(
        () -> Read.bytes("t.xlsx", workbook(ROWS.replace("1067", "1".repeat(1001)))),
        "1000 characters");
  }
}
