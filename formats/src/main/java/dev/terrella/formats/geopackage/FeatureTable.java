package dev.terrella.formats.geopackage;

import dev.terrella.formats.crs.Reprojector;
import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Choice;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Hints;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a GeoPackage's catalogue says of one table of features.
 *
 * @param types the declared type of each column, or "JSON"
 * @param idIndex the column that gives the ids, or -1
 */
record FeatureTable(
    String name,
    String geometryColumn,
    @Nullable String crs,
    List<Double> extent,
    List<String> columns,
    List<String> types,
    int idIndex) {
  static final String JSON_MIME_TYPE = "application/json";

  /** In gpkg_data_columns, the title of a column of ids that could not be the table's key. */
  static final String ID_TITLE = "Terrella feature id";

  static FeatureTable read(Connection database, Hints hints) throws SQLException {
    List<String> layers =
        has(database, "gpkg_geometry_columns")
            ? Sqlite.query(database, "SELECT table_name FROM gpkg_geometry_columns ORDER BY 1")
                .stream()
                .map(row -> row.get(0))
                .toList()
            : List.of();
    if (layers.isEmpty()) {
      throw new BadFile(
          has(database, "gpkg_contents")
              ? "the GeoPackage has no table of features"
              : "it is not a GeoPackage: it has no table gpkg_contents");
    }
    String name = Choice.layer(layers, hints.sourceLayer());
    List<List<String>> entries =
        Sqlite.query(
            database,
            "SELECT column_name, srs_id, organization, organization_coordsys_id, definition"
                + " FROM gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys USING (srs_id) WHERE table_name = ?",
            name);
    List<List<String>> fields =
        Sqlite.query(database, "SELECT name, upper(type), pk FROM pragma_table_info(?)", name);
    if (entries.isEmpty()
        || fields.stream()
            .noneMatch(field -> field.get(0).equalsIgnoreCase(entries.get(0).get(0)))) {
      throw new BadFile(
          "the table "
              + Failures.quote(name)
              + " is listed, but it or its geometry column is missing");
    }
    List<String> entry = entries.get(0);
    Map<String, List<String>> notes = notes(database, name);
    boolean ownIds = notes.values().stream().anyMatch(note -> note.contains(ID_TITLE));
    boolean oneKey = fields.stream().filter(field -> !field.get(2).equals("0")).count() == 1;
    List<String> columns = new ArrayList<>();
    List<String> types = new ArrayList<>();
    int idIndex = -1;
    for (List<String> field : fields) {
      List<String> note = notes.getOrDefault(field.get(0), List.of());
      boolean key = oneKey && field.get(2).equals("1");
      if (!field.get(0).equalsIgnoreCase(entry.get(0)) && !(key && ownIds)) {
        idIndex = (key || note.contains(ID_TITLE)) && hints.ownIds() ? columns.size() : idIndex;
        columns.add(field.get(0));
        types.add(note.contains(JSON_MIME_TYPE) ? "JSON" : field.get(1));
      }
    }
    return new FeatureTable(
        name, entry.get(0), crs(entry), extent(database, name), columns, types, idIndex);
  }

  /** Returns a query for the geometry and then the columns. */
  String select() {
    return Stream.concat(Stream.of(geometryColumn), columns.stream())
        .map(Sqlite::identifier)
        .collect(Collectors.joining(", ", "SELECT ", " FROM " + Sqlite.identifier(name)));
  }

  /** System 0 is undefined degrees, and GDAL has one of its own for no system at all. */
  private static @Nullable String crs(List<String> entry) {
    String id = entry.get(1);
    String definition = entry.get(4).equalsIgnoreCase("undefined") ? null : entry.get(4);
    if (id.equals("0") || entry.get(4).startsWith("LOCAL_CS[\"Undefined SRS\"")) {
      return null;
    }
    String declared = Reprojector.declaration(entry.get(2), entry.get(3), definition);
    return declared != null ? declared : "srs_id " + id;
  }

  private static List<Double> extent(Connection database, String table) throws SQLException {
    return Sqlite.query(
            database,
            "SELECT min_x, min_y, max_x, max_y FROM gpkg_contents WHERE table_name = ?",
            table)
        .stream()
        .flatMap(List::stream)
        .filter(bound -> bound.matches("-?\\d+(\\.\\d+)?"))
        .map(Double::parseDouble)
        .toList();
  }

  private static Map<String, List<String>> notes(Connection database, String table)
      throws SQLException {
    Map<String, List<String>> notes = new HashMap<>();
    if (has(database, "gpkg_data_columns")) {
      for (List<String> row :
          Sqlite.query(
              database,
              "SELECT column_name, title, mime_type FROM gpkg_data_columns WHERE table_name = ?",
              table)) {
        notes.put(row.get(0), row.subList(1, 3));
      }
    }
    return notes;
  }

  private static boolean has(Connection database, String table) throws SQLException {
    return !Sqlite.query(database, "SELECT 1 FROM sqlite_master WHERE lower(name) = ?", table)
        .isEmpty();
  }
}
