package dev.terrella.formats.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import org.locationtech.jts.geom.Geometry;

/** Writes plain rows under a header, in one pass. */
public final class RowWriter {
  private static final int FLUSH_CHARS = 1 << 15;

  private RowWriter() {}

  /** Returns the number of rows. */
  public static long write(
      OutputStream out, char delimiter, List<String> names, Iterator<? extends List<?>> rows)
      throws IOException {
    StringBuilder text = new StringBuilder();
    append(names, delimiter, text);
    long count = 0;
    for (; rows.hasNext(); count++) {
      List<?> row = rows.next();
      if (row.size() != names.size()) {
        throw new IllegalArgumentException(
            "row " + (count + 1) + " has " + row.size() + " values for " + names.size() + " names");
      }
      append(row, delimiter, text);
      if (text.length() >= FLUSH_CHARS) {
        out.write(text.toString().getBytes(UTF_8));
        text.setLength(0);
      }
    }
    out.write(text.toString().getBytes(UTF_8));
    out.flush();
    return count;
  }

  private static void append(List<?> row, char delimiter, StringBuilder text) {
    Fields fields = new Fields(text);
    for (int i = 0; i < row.size(); i++) {
      text.append(i == 0 ? "" : String.valueOf(delimiter));
      if (row.get(i) instanceof Geometry geometry) {
        fields.appendGeometry(geometry);
      } else {
        fields.appendValue(row.get(i), true);
      }
    }
    text.append('\n');
  }
}
