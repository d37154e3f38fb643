package dev.terrella.formats.geopackage;

import dev.terrella.Feature;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.FeatureWriter;
import dev.terrella.formats.value.ColumnType;
import dev.terrella.formats.value.Rows;
import dev.terrella.formats.value.Table;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.sqlite.SQLiteErrorCode;

/**
 * Writes a GeoPackage with one table and its index. Ids that cannot be its key get a column of
 * their own.
 */
public final class GeoPackageWriter implements FeatureWriter, Closeable {
  /** SQLite's default limit, less the key, the ids and the geometry. */
  private static final int MOST_PROPERTIES = 2000 - 3;

  /**
   * The standard asks for milliseconds. Finer digits and an offset are kept, as GDAL keeps them.
   */
  private static final DateTimeFormatter TIME =
      new DateTimeFormatterBuilder()
          .appendPattern("uuuu-MM-dd'T'HH:mm:ss")
          .appendFraction(ChronoField.NANO_OF_SECOND, 3, 9, true)
          .appendPattern("[XXXXX]")
          .toFormatter(Locale.ROOT);

  private final Connection database;
  private final Table table;
  private final boolean idColumn;
  private @Nullable PreparedStatement insert;
  private @Nullable SpatialIndex index;
  private final String layer;

  /** Takes over an empty file. */
  public GeoPackageWriter(Path file, Table table, String layer) throws IOException {
    if (table.columns().size() > MOST_PROPERTIES) {
      throw new BadRow("a GeoPackage holds at most " + MOST_PROPERTIES + " properties");
    }
    this.table = table;
    this.layer = layer.matches("(?is)(gpkg|sqlite_|rtree_).*|") ? "layer_" + layer : layer;
    idColumn = !table.idsAreRowNumbers() && table.idType() != ColumnType.NULL;
    try {
      database = Sqlite.openToWrite(file);
    } catch (SQLException e) {
      throw Sqlite.failure(e);
    }
  }

  /** Creates the tables on first use, so that a failure finds the file in its owner's hands. */
  private PreparedStatement insert() throws SQLException {
    if (insert == null) {
      database.setAutoCommit(false);
      List<String> columns = createTables();
      Sqlite.execute(
          database,
          "CREATE TABLE " + Sqlite.identifier(layer) + " (" + String.join(", ", columns) + ")");
      index = new SpatialIndex(database, layer, table.freeName("fid"), table.freeName("geom"));
      insert =
          database.prepareStatement(
              "INSERT INTO "
                  + Sqlite.identifier(layer)
                  + " VALUES (?"
                  + ", ?".repeat(columns.size() - 1)
                  + ")");
    }
    return insert;
  }

  /** Fills the catalogue, and returns the definitions of the columns. */
  private List<String> createTables() throws SQLException {
    String geometry = table.freeName("geom");
    String geometryType = table.geometryType().toUpperCase(Locale.ROOT);
    Catalogue catalogue = new Catalogue(database, layer, geometry, geometryType, table.extent());
    List<String> columns = new ArrayList<>();
    columns.add(table.freeName("fid") + " INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL");
    columns.add(geometry + " " + geometryType);
    if (idColumn) {
      columns.add(table.freeName("id") + " " + sqlType(table.idType()));
      catalogue.describe(table.freeName("id"), true, table.idType() == ColumnType.JSON);
    }
    // To SQLite, names that differ only in letter case are the same.
    List<String> names =
        table.columns().keySet().stream().map(name -> name.replace('\0', ' ')).toList();
    Iterator<String> distinct =
        Rows.distinct(names, name -> name.toLowerCase(Locale.ROOT)).iterator();
    for (ColumnType type : table.columns().values()) {
      String name = distinct.next();
      columns.add(Sqlite.identifier(name) + " " + sqlType(type));
      if (type == ColumnType.JSON) {
        catalogue.describe(name, false, true);
      }
    }
    return columns;
  }

  private static String sqlType(ColumnType type) {
    return switch (type) {
      case BOOLEAN -> "BOOLEAN";
      case INTEGER, LONG -> "INTEGER";
      case DOUBLE -> "REAL";
      case DATE -> "DATE";
      case DATE_TIME -> "DATETIME";
      case BYTES -> "BLOB";
      case NULL, TEXT, JSON -> "TEXT";
    };
  }

  @Override
  public void write(Feature feature) throws IOException {
    table.check(feature);
    try {
      PreparedStatement row = insert();
      Geometry geometry = feature.geometry();
      int index = 1;
      row.setObject(index++, idColumn ? null : Table.idOf(feature));
      row.setBytes(index++, geometry == null ? null : GeometryBlob.write(geometry));
      if (idColumn) {
        row.setObject(index++, stored(table.idType(), Table.idOf(feature)));
      }
      for (Map.Entry<String, ColumnType> column : table.columns().entrySet()) {
        row.setObject(
            index++, stored(column.getValue(), feature.properties().get(column.getKey())));
      }
      row.executeUpdate();
      if (geometry != null && !geometry.isEmpty()) {
        Objects.requireNonNull(this.index).add(geometry.getEnvelopeInternal());
      }
    } catch (SQLException e) {
      if (e.getErrorCode() == SQLiteErrorCode.SQLITE_CONSTRAINT.code) {
        throw new BadRow("another feature has the same id");
      }
      throw Sqlite.failure(e);
    }
  }

  private static @Nullable Object stored(ColumnType type, @Nullable Object value) {
    if (value == null) {
      return null;
    }
    return switch (type) {
      case BOOLEAN, BYTES -> value;
      case INTEGER, LONG -> ((Number) value).longValue();
      case DOUBLE -> ((Number) value).doubleValue();
      case DATE_TIME -> TIME.format((Temporal) value);
      default -> type.text(value);
    };
  }

  @Override
  public void finish() throws IOException {
    try {
      insert().close();
      Objects.requireNonNull(index).finish();
      database.commit();
    } catch (SQLException e) {
      throw Sqlite.failure(e);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      database.close();
    } catch (SQLException e) {
      throw Sqlite.failure(e);
    }
  }
}
