package dev.terrella.formats.csv;

import dev.terrella.Feature;
import dev.terrella.formats.io.TextWriter;
import dev.terrella.formats.table.TextGuard;
import dev.terrella.formats.value.ColumnType;
import dev.terrella.formats.value.Table;
import java.io.OutputStream;
import org.locationtech.jts.geom.Geometry;

/**
 * Writes the id, the properties, and the geometry in a column named WKT, where GDAL looks for it.
 */
public final class CsvWriter extends TextWriter {
  private final Fields fields = new Fields(text);
  private final Table table;
  private final char delimiter;

  public CsvWriter(OutputStream out, Table table, char delimiter) {
    super(out);
    this.table = table;
    this.delimiter = delimiter;
    text.append(table.freeName("id"));
    for (String name : table.columns().keySet()) {
      text.append(delimiter);
      fields.appendText(TextGuard.addToName(name), true);
    }
    text.append(delimiter).append("WKT\n");
  }

  @Override
  protected void append(Feature feature) {
    table.check(feature);
    fields.appendValue(Table.idOf(feature), table.idType() == ColumnType.TEXT);

    for (String name : table.columns().keySet()) {
      text.append(delimiter);
      fields.appendValue(feature.properties().get(name), table.isOnlyText(name));
    }
    text.append(delimiter);
    Geometry geometry = feature.geometry();
    if (geometry != null) {
      fields.appendGeometry(geometry);
    }
    text.append('\n');
  }
}
