package dev.terrella.formats.xlsx;

import dev.terrella.FeatureSource;
import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Choice;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Input;
import dev.terrella.formats.io.ZipBundle;
import dev.terrella.formats.table.Declared;
import dev.terrella.formats.table.Grid;
import dev.terrella.formats.table.Heading;
import dev.terrella.formats.table.Line;
import dev.terrella.formats.table.TableSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Opens a workbook: picks its sheet, and hands that on as a table. */
public final class XlsxSource {
  private record SheetGrid(Sheet sheet) implements Grid {
    @Override
    public Pass open() throws IOException {
      return new SheetRows(sheet);
    }

    @Override
    public char delimiter() {
      return SHEET;
    }
  }

  private XlsxSource() {}

  public static FeatureSource open(Input input, ZipBundle zip) throws IOException {
    Inspection.run(zip);
    boolean styled = zip.names().contains("xl/styles.xml");
    ReadableWorkbook workbook;
    try {
      workbook =
          input.own(
              new ReadableWorkbook(zip.archive().toFile(), new ReadingOptions(styled, false)));
    } catch (RuntimeException e) {
      throw new BadFile("the workbook is damaged: a part of it is missing or malformed");
    }
    String wanted = input.hints().sourceLayer();
    List<Sheet> sheets =
        workbook
            .getSheets()
            .filter(sheet -> wanted != null || sheet.getVisibility() == SheetVisibility.VISIBLE)
            .toList();
    if (wanted != null) {
      List<String> names = sheets.stream().map(sheet -> String.valueOf(sheet.getName())).toList();
      sheets = List.of(sheets.get(names.indexOf(Choice.layer(names, wanted))));
    }
    Map<String, Heading> filled = new LinkedHashMap<>();
    for (Sheet sheet : sheets) {
      List<Line> rows = new ArrayList<>();
      Heading.sample(new SheetGrid(sheet), rows);
      if (!rows.isEmpty()) {
        filled.put(
            String.valueOf(sheet.getName()),
            Heading.among(rows, new SheetGrid(sheet), input.hints()));
      }
    }
    return TableSource.open(input, pick(filled, input), Declared.NOTHING);
  }

  /** A sheet that names no coordinates, beside one that does, holds notes. */
  private static Heading pick(Map<String, Heading> filled, Input input) {
    if (filled.isEmpty()) {
      throw new BadFile("there are no rows in it");
    }
    List<String> all = List.copyOf(filled.keySet());
    List<String> placed =
        filled.entrySet().stream()
            .filter(sheet -> sheet.getValue().locates(input.hints()))
            .map(Map.Entry::getKey)
            .toList();
    String name = Choice.layer(placed.isEmpty() ? all : placed, null);
    if (all.size() > 1) {
      input
          .notices()
          .add("the sheet " + Failures.quote(name) + " is read, as no other names coordinates");
    }
    return Objects.requireNonNull(filled.get(name));
  }
}
