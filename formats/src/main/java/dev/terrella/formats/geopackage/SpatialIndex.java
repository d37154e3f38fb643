package dev.terrella.formats.geopackage;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import org.locationtech.jts.geom.Envelope;

/** The R-tree of a table, as GeoPackage 1.2 lays out its extension. */
final class SpatialIndex {
  private final Connection database;
  private final String layer;
  private final String name;
  private final String key;
  private final String geometry;
  private final PreparedStatement insert;

  /** The names of the key and the geometry need no quotes. */
  SpatialIndex(Connection database, String layer, String key, String geometry) throws SQLException {
    this.database = database;
    this.layer = layer;
    this.key = key;
    this.geometry = geometry;
    name = "rtree_" + layer + "_" + geometry;
    Sqlite.execute(
        database,
        "CREATE VIRTUAL TABLE "
            + Sqlite.identifier(name)
            + " USING rtree(id, minx, maxx, miny, maxy)");
    Sqlite.execute(
        database,
        "INSERT INTO gpkg_extensions VALUES (?, ?, 'gpkg_rtree_index',"
            + " 'http://www.geopackage.org/spec120/#extension_rtree', 'write-only')",
        layer,
        geometry);
    insert =
        database.prepareStatement(
            "INSERT INTO " + Sqlite.identifier(name) + " VALUES (last_insert_rowid(), ?, ?, ?, ?)");
  }

  /** Adds the box of the row that was just inserted. SQLite rounds it outward. */
  void add(Envelope box) throws SQLException {
    insert.setDouble(1, box.getMinX());
    insert.setDouble(2, box.getMaxX());
    insert.setDouble(3, box.getMinY());
    insert.setDouble(4, box.getMaxY());
    insert.executeUpdate();
  }

  /** Adds the triggers that keep the tree true. They call functions that only an editor has. */
  void finish() throws SQLException {
    insert.close();
    String tree = Sqlite.identifier(name);
    String filled = "(NEW.%s NOT NULL AND NOT ST_IsEmpty(NEW.%<s))".formatted(geometry);
    String empty = "(NEW.%s IS NULL OR ST_IsEmpty(NEW.%<s))".formatted(geometry);
    String same = "OLD.%s = NEW.%<s AND ".formatted(key);
    String moved = "OLD.%s != NEW.%<s AND ".formatted(key);
    String put =
        "INSERT OR REPLACE INTO %s VALUES (NEW.%s, ST_MinX(NEW.%s), ST_MaxX(NEW.%<s), ST_MinY(NEW.%<s), ST_MaxY(NEW.%<s));"
            .formatted(tree, key, geometry);
    String drop = "DELETE FROM %s WHERE id = OLD.%s;".formatted(tree, key);
    trigger("insert", "INSERT", filled, put);
    trigger("update1", "UPDATE OF " + geometry, same + filled, put);
    trigger("update2", "UPDATE OF " + geometry, same + empty, drop);
    trigger("update3", "UPDATE", moved + filled, drop + put);
    trigger(
        "update4",
        "UPDATE",
        moved + empty,
        "DELETE FROM %s WHERE id IN (OLD.%s, NEW.%<s);".formatted(tree, key));
    trigger("delete", "DELETE", "OLD." + geometry + " NOT NULL", drop);
  }

  private void trigger(String suffix, String event, String condition, String action)
      throws SQLException {
    Sqlite.execute(
        database,
        "CREATE TRIGGER %s AFTER %s ON %s WHEN %s BEGIN %s END"
            .formatted(
                Sqlite.identifier(name + "_" + suffix),
                event,
                Sqlite.identifier(layer),
                condition,
                action));
  }
}
