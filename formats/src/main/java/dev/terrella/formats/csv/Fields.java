package dev.terrella.formats.csv;

import dev.terrella.formats.geometry.WktWriter;
import dev.terrella.formats.table.TextGuard;
import dev.terrella.formats.value.ColumnType;
import dev.terrella.formats.value.Numbers;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Appends values as fields. Text that could pass for another type is quoted, and null is empty. */
final class Fields {
  private final StringBuilder text;

  Fields(StringBuilder text) {
    this.text = text;
  }

  void appendGeometry(Geometry geometry) {
    WktWriter.append(text.append('"'), geometry);
    text.append('"');
  }

  /** A bare word makes a reader take its whole column for text, so it stands only among text. */
  void appendValue(@Nullable Object value, boolean amongText) {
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

  void appendText(String value, boolean amongText) {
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
