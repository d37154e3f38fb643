package dev.terrella.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.formats.columns.Columns;
import dev.terrella.formats.crs.Reprojector;
import dev.terrella.formats.geojson.GeoJsonGeometry;
import dev.terrella.formats.geometry.WkbReader;
import dev.terrella.formats.geometry.WktReader;
import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Notices;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Finds and reads a column of WKT, hex WKB or GeoJSON. */
final class GeometryCells {
  static final int NONE = -1;

  private static final Set<String> NAMES =
      Set.of(
          ("wkt wkb ewkt ewkb geom geometry thegeom wktgeom geomwkt wkbgeometry geometrywkt geog"
                  + " geography shape geoshape geojson")
              .split(" ", -1));

  private GeometryCells() {}

  static boolean isUsual(Columns columns, int column) {
    return NAMES.contains(columns.letters(column));
  }

  /** Returns the column whose first rows show geometries, among those with usual names or not. */
  static int find(Columns columns, boolean usual) {
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < columns.names().size(); i++) {
      int column = i;
      String name = columns.names().get(i);
      if (looksLike(name)
          && name.chars().filter(Character::isDigit).count() > 1
          && !name.matches("[^ ]* ?\\([^ ]*\\)")) {
        throw new BadFile("the first row holds a geometry, so it is no header; give --no-header");
      } else if (isUsual(columns, i) == usual
          && columns.sample().stream().anyMatch(row -> looksLike(row.text(column)))) {
        found.add(i);
      }
    }
    if (found.size() > 1) {
      throw columns.ambiguous(found, "--geometry");
    }
    return found.isEmpty() ? NONE : found.get(0);
  }

  /** Reads a cell, in the table's system unless it declares its own. */
  static @Nullable Geometry read(
      String cell, Notices notices, Reprojector reprojector, @Nullable String crs) {
    if (cell.startsWith("{")) {
      Geometry geometry = GeoJsonGeometry.read(cell.getBytes(UTF_8), notices, reprojector);
      return geometry == null || crs == null || cell.contains("\"crs\"")
          ? geometry
          : reprojector.apply(geometry, crs);
    }
    Geometry geometry =
        WkbReader.looksLikeHex(cell)
            ? WkbReader.readHex(cell, notices)
            : WktReader.read(cell.getBytes(UTF_8), notices);
    return geometry.getSRID() <= 0 && crs != null
        ? reprojector.apply(geometry, crs)
        : reprojector.applySrid(geometry);
  }

  static boolean looksLike(String cell) {
    return WktReader.looksLike(cell)
        || WkbReader.looksLikeHex(cell)
        || (cell.startsWith("{") && cell.contains("\"coordinates\""));
  }
}
