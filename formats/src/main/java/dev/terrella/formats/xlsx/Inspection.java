package dev.terrella.formats.xlsx;

import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Limits;
import dev.terrella.formats.io.ZipBundle;
import dev.terrella.formats.xml.Xml;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Holds a workbook's parts to the limits before the library reads them, as that trusts every size
 * and index, and keeps the shared strings and the styles in memory.
 */
final class Inspection {
  private static final Set<String> KEPT_ROOTS =
      Set.of("sst", "styleSheet", "workbook", "Relationships", "Types");
  private static final Pattern ADDRESS = Pattern.compile("([A-Z]{1,2}|[A-X][A-Z]{2})\\d{1,7}");

  /** About what a string, a style or a cell takes in memory, beyond its characters. */
  private static final int ELEMENT_BYTES = 32;

  private long keptBytes;
  private long strings;
  private long stringsNeeded;

  private Inspection() {}

  static void run(ZipBundle zip) throws IOException {
    Inspection inspection = new Inspection();
    for (String name : zip.names()) {
      if (name.matches("(?is).*\\.(xml|rels)") && !name.startsWith("__MACOSX/")) {
        try (InputStream in = zip.stream(name)) {
          inspection.inspect(new Xml(in, null));
        } catch (IOException | BadFile | BadRow e) {
          throw new BadFile("in its part " + Failures.quote(name) + ", " + Failures.reason(e));
        }
      }
    }
    if (inspection.stringsNeeded > inspection.strings) {
      throw new BadFile("the workbook is damaged: a cell names a shared string that is not there");
    }
  }

  private void inspect(Xml xml) throws IOException {
    String root = String.valueOf(xml.descendant(0));
    if (root.equals("workbook") && "strict".equals(xml.attribute("conformance"))) {
      throw new BadFile("it is Strict Open XML; save it as an ordinary workbook, or as CSV");
    }
    boolean kept = KEPT_ROOTS.contains(root);
    boolean sheet = root.equals("worksheet");
    String type = "";
    long rowBytes = 0;
    long cells = 0;
    for (String name = xml.descendant(0); name != null; name = xml.descendant(0)) {
      long bytes = xml.startRecord();
      if (kept) {
        strings += name.equals("si") ? 1 : 0;
        keep(bytes + ELEMENT_BYTES / 2);
      } else if (sheet && xml.depth() <= 3) {
        rowBytes = 0;
        cells = 0;
      } else if (sheet) {
        rowBytes = Limits.checkRecord(rowBytes + Character.BYTES * bytes);
        if (name.equals("c")) {
          Limits.checkColumns(++cells);
          type = checkCell(xml);
        } else if (name.equals("f") && xml.attribute("ref") != null) {
          keep(xml.text().length() + ELEMENT_BYTES);
        } else if (name.equals("v") && type.equals("s")) {
          String index = xml.text();
          stringsNeeded =
              Math.max(stringsNeeded, index.matches("\\d{1,10}") ? Long.parseLong(index) + 1 : 0);
        } else if (name.equals("v") && type.equals("n")) {
          Limits.checkNumber(xml.text().length());
        }
      }
    }
  }

  private void keep(long bytes) {
    keptBytes += bytes;
    if (keptBytes > Limits.recordBytes()) {
      throw new BadFile(
          "the shared strings, formulas and styles are larger than the limit of "
              + (Limits.recordBytes() >> 20)
              + " MiB; save the sheet as CSV");
    }
  }

  /** Returns the type of the cell that was just entered. */
  private static String checkCell(Xml xml) {
    String address = xml.attribute("r");
    String type = Objects.requireNonNullElse(xml.attribute("t"), "n");
    if (address != null && !ADDRESS.matcher(address).matches()) {
      throw new BadFile(
          "the address "
              + Failures.quote(address)
              + " is past the limit of "
              + Limits.COLUMNS
              + " columns, or is none");
    } else if (type.equals("d")) {
      throw new BadFile(
          "cell "
              + address
              + " is a date in ISO form, which Excel does not write; save the sheet with Excel, or as CSV");
    }
    return type;
  }
}
