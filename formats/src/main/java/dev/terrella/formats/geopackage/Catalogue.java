package dev.terrella.formats.geopackage;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.locationtech.jts.geom.Envelope;

/**
 * Creates the tables in which a GeoPackage 1.2 describes its content, as its standard lays them
 * out.
 */
final class Catalogue {
  private static final int APPLICATION_ID = 0x47504b47;
  private static final int VERSION = 10200;

  private static final String WGS84_WKT =
      "GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563]],"
          + "PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433],AUTHORITY[\"EPSG\",\"4326\"]]";

  private static final String CORE =
      """
      CREATE TABLE gpkg_spatial_ref_sys (
        srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
        organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
      INSERT INTO gpkg_spatial_ref_sys VALUES
        ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
        ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL);
      CREATE TABLE gpkg_contents (
        table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
        description TEXT DEFAULT '',
        last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
        min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
        srs_id INTEGER REFERENCES gpkg_spatial_ref_sys (srs_id));
      CREATE TABLE gpkg_geometry_columns (
        table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents (table_name),
        column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
        srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys (srs_id),
        z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));
      CREATE TABLE gpkg_extensions (
        table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL, definition TEXT NOT NULL,
        scope TEXT NOT NULL, UNIQUE (table_name, column_name, extension_name))
      """;

  private static final String SCHEMA_EXTENSION =
      """
      CREATE TABLE gpkg_data_columns (
        table_name TEXT NOT NULL, column_name TEXT NOT NULL, name TEXT, title TEXT,
        description TEXT, mime_type TEXT, constraint_name TEXT,
        PRIMARY KEY (table_name, column_name), UNIQUE (table_name, name));
      CREATE TABLE gpkg_data_column_constraints (
        constraint_name TEXT NOT NULL, constraint_type TEXT NOT NULL, value TEXT, min NUMERIC,
        min_is_inclusive BOOLEAN, max NUMERIC, max_is_inclusive BOOLEAN, description TEXT,
        UNIQUE (constraint_name, constraint_type, value));
      INSERT INTO gpkg_extensions
        SELECT name, NULL, 'gpkg_schema', 'http://www.geopackage.org/spec121/#extension_schema',
          'read-write' FROM sqlite_master WHERE type = 'table' AND name LIKE 'gpkg_data_column%'
      """;

  private final Connection database;
  private final String layer;
  private boolean extended;

  Catalogue(
      Connection database,
      String layer,
      String geometryColumn,
      String geometryType,
      Envelope extent)
      throws SQLException {
    this.database = database;
    this.layer = layer;
    run(
        "PRAGMA application_id = "
            + APPLICATION_ID
            + "; PRAGMA user_version = "
            + VERSION
            + ";"
            + CORE);
    int wgs84 = GeometryBlob.WGS84;
    Sqlite.execute(
        database,
        "INSERT INTO gpkg_spatial_ref_sys VALUES ('WGS 84', ?, 'EPSG', ?, ?, NULL)",
        wgs84,
        wgs84,
        WGS84_WKT);
    Sqlite.execute(
        database,
        "INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id) VALUES (?, 'features', ?, ?)",
        layer,
        layer,
        wgs84);
    if (!extent.isNull()) {
      Sqlite.execute(
          database,
          "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ?",
          extent.getMinX(),
          extent.getMinY(),
          extent.getMaxX(),
          extent.getMaxY());
    }
    Sqlite.execute(
        database,
        "INSERT INTO gpkg_geometry_columns VALUES (?, ?, ?, ?, 0, 0)",
        layer,
        geometryColumn,
        geometryType,
        wgs84);
  }

  /** Records that a column holds the ids, or JSON, or both. */
  void describe(String column, boolean ids, boolean json) throws SQLException {
    if (!extended) {
      run(SCHEMA_EXTENSION);
      extended = true;
    }
    Sqlite.execute(
        database,
        "INSERT INTO gpkg_data_columns (table_name, column_name, title, mime_type) VALUES (?, ?, ?, ?)",
        layer,
        column,
        ids ? FeatureTable.ID_TITLE : null,
        json ? FeatureTable.JSON_MIME_TYPE : null);
  }

  private void run(String script) throws SQLException {
    try (Statement statement = database.createStatement()) {
      statement.executeUpdate(script);
    }
  }
}
