package dev.terrella.formats.csv;

import dev.terrella.Feature;
import dev.terrella.formats.geometry.WktWriter;
import dev.terrella.formats.io.TextWriter;
import dev.terrella.formats.table.TextGuard;
import dev.terrella.formats.value.ColumnType;
import dev.terrella.formats.value.Numbers;
import dev.terrella.formats.value.Table;
import java.io.OutputStream;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Writes the id, the properties, and the geometry in a column named WKT, where GDAL looks for it.
 * Text that could pass for another type is quoted, and null is an empty field with no quotes.
 *
 * <p>GDAL takes the first column that is called WKT or starts with _WKT. So if a property has such
 * a name, the geometry comes straight after the id, as _WKT.
 */
public final class CsvWriter extends TextWriter {
  private final Table table;
  private final char delimiter;
  private final boolean geometryFirst;

  public CsvWriter(OutputStream out, Table table, char delimiter) {
    super(out);
    this.table = table;
    this.delimiter = delimiter;
    Set<String> names = table.columns().keySet();
    geometryFirst = names.stream().anyMatch(name -> name.matches("(?is)_*WKT|_WKT.*"));
    text.append(table.freeName("id"));
    if (geometryFirst) {
      String name = "_WKT";
      while (names.contains(name)) {
        name += "_";
      }
      text.append(delimiter).append(name);
    }
    for (String name : table.columns().keySet()) {
      text.append(delimiter);
      appendText(name, true);
    }
    text.append(geometryFirst ? "\n" : delimiter + "WKT\n");
  }

  @Override
  protected void append(Feature feature) {
    table.check(feature);
    appendValue(Table.idOf(feature), table.idType() == ColumnType.TEXT);
    if (geometryFirst) {
      appendGeometry(feature.geometry());
    }
    for (String name : table.columns().keySet()) {
      text.append(delimiter);
      appendValue(feature.properties().get(name), table.isOnlyText(name));
    }
    if (!geometryFirst) {
      appendGeometry(feature.geometry());
    }
    text.append('\n');
  }

  private void appendGeometry(@Nullable Geometry geometry) {
    text.append(delimiter);
    if (geometry != null) {
      WktWriter.append(text.append('"'), geometry);
      text.append('"');
    }
  }

  /** A bare word makes a reader take its whole column for text, so it stands only among text. */
  private void appendValue(@Nullable Object value, boolean amongText) {
    if (value == null) {
      return;
    }
    ColumnType type = ColumnType.of(value);
    if (value instanceof Number number) {
      // As in JSON, there is no way to write a number that is not finite.
      if (type != ColumnType.DOUBLE || Double.isFinite(number.doubleValue())) {
        text.append(Numbers.text(number));
      }
    } else if (type == ColumnType.JSON) {
      appendQuoted(type.text(value));
    } else if (type == ColumnType.TEXT || type == ColumnType.BYTES) {
      appendText(type.text(value), amongText);
    } else {
      text.append(type.text(value));
    }
  }

  private void appendText(String value, boolean amongText) {
    if (amongText && isPlainWord(value)) {
      text.append(value);
    } else {
      appendQuoted(TextGuard.add(value));
    }
  }

  /** Tells whether text stays itself without quotes, whichever delimiter a spreadsheet expects. */
  private static boolean isPlainWord(String value) {
    if (value.isEmpty()
        || !Character.isLetter(value.charAt(0))
        || !value.strip().equals(value)
        || value.equalsIgnoreCase("true")
        || value.equalsIgnoreCase("false")) {
      return false;
    }
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c < ' '
          || (c > '~' && (Character.isSpaceChar(c) || c == 0xfeff))
          || c == '"'
          || c == ','
          || c == ';'
          || c == '|') {
        return false;
      }
    }
    return true;
  }

  private void appendQuoted(String value) {
    text.append('"').append(value.replace("\"", "\"\"")).append('"');
  }
}
