package dev.terrella.formats.csv;

import dev.terrella.Feature;
import dev.terrella.formats.io.TextWriter;
import dev.terrella.formats.value.ColumnType;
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
  private final Fields fields = new Fields(text);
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
      fields.appendText(name, true);
    }
    text.append(geometryFirst ? "\n" : delimiter + "WKT\n");
  }

  @Override
  protected void append(Feature feature) {
    table.check(feature);
    fields.appendValue(Table.idOf(feature), table.idType() == ColumnType.TEXT);
    if (geometryFirst) {
      appendGeometry(feature.geometry());
    }
    for (String name : table.columns().keySet()) {
      text.append(delimiter);
      fields.appendValue(feature.properties().get(name), table.isOnlyText(name));
    }
    if (!geometryFirst) {
      appendGeometry(feature.geometry());
    }
    text.append('\n');
  }

  private void appendGeometry(@Nullable Geometry geometry) {
    text.append(delimiter);
    if (geometry != null) {
      fields.appendGeometry(geometry);
    }
  }
}
