package dev.terrella.formats.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.formats.crs.Reprojector;
import dev.terrella.formats.geojson.GeoJsonGeometry;
import dev.terrella.formats.geometry.Geometries;
import dev.terrella.formats.geometry.WkbReader;
import dev.terrella.formats.geometry.WktReader;
import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Hints;
import dev.terrella.formats.io.Notices;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The columns that give a row its geometry: one of geometries, or two of coordinates. */
record Placement(List<String> names, int geometry, int x, int y) {
  private static final int NONE = -1;

  static Placement find(Heading heading, Hints hints) {
    List<String> names = heading.names();
    if (hints.geometryColumn() != null) {
      return new Placement(names, given(names, hints.geometryColumn(), "--geometry"), NONE, NONE);
    }
    ColumnNames.Candidates candidates = ColumnNames.coordinates(names, hints);
    boolean paired = !candidates.x().isEmpty() && !candidates.y().isEmpty();
    if (hints.longitudeColumn() == null && hints.latitudeColumn() == null) {
      int geometry = heading.isExport() ? names.size() - 1 : geometryColumn(heading, paired);
      if (geometry != NONE) {
        return new Placement(names, geometry, NONE, NONE);
      }
    }
    int x = one(names, hints.longitudeColumn(), candidates.x(), "--lon");
    int y = one(names, hints.latitudeColumn(), candidates.y(), "--lat");
    if (x == y) {
      throw new BadFile(
          "column "
              + Failures.quote(names.get(x))
              + " cannot be both coordinates; name two with --lon and --lat");
    } else if (hints.crs() == null && ColumnNames.isEasting(names.get(x))) {
      throw new BadFile(
          "column "
              + Failures.quote(names.get(x))
              + " holds metres or feet, not degrees; name the file's system with --crs");
    }
    return new Placement(names, NONE, x, y);
  }

  boolean isPair() {
    return geometry == NONE;
  }

  boolean uses(int column) {
    return column == geometry || column == x || column == y;
  }

  /** Returns the point that two cells give, or null if both are empty. */
  double @Nullable [] position(Line line, char groupedMark) {
    String east = line.text(x);
    String north = line.text(y);
    if (east.isEmpty() && north.isEmpty()) {
      return null;
    }
    return new double[] {ordinate(east, x, groupedMark), ordinate(north, y, groupedMark)};
  }

  /** Returns a row's geometry in longitude and latitude, or null if it has none. */
  @Nullable Geometry read(Line line, char groupedMark, Notices notices, Reprojector reprojector) {
    if (isPair()) {
      double[] xy = position(line, groupedMark);
      return xy == null ? null : reprojector.apply(Geometries.point(xy), null);
    }
    String cell = line.text(geometry, notices);
    if (cell.isEmpty()) {
      return null;
    } else if (cell.startsWith("{")) {
      return GeoJsonGeometry.read(cell.getBytes(UTF_8), notices, reprojector);
    }
    return reprojector.applySrid(
        WkbReader.looksLikeHex(cell)
            ? WkbReader.readHex(cell, notices)
            : WktReader.read(cell.getBytes(UTF_8), notices));
  }

  /** Only lengths have thousands, so {@code groupedMark} is 0 for angles. */
  private double ordinate(String cell, int column, char groupedMark) {
    String plain = groupedMark == 0 ? null : LocalNumbers.plain(cell, groupedMark);
    double value = plain != null ? Double.parseDouble(plain) : Angles.parse(cell, column == x);
    if (Double.isNaN(value)) {
      throw new BadRow(
          "column "
              + Failures.quote(names.get(column))
              + (cell.isEmpty()
                  ? " is empty, but the other coordinate is not"
                  : " holds "
                      + Failures.quote(cell)
                      + ", which is not a "
                      + (column == x ? "longitude" : "latitude")));
    }
    return value;
  }

  /** A column with a usual name comes before coordinates, and one with any other after them. */
  private static int geometryColumn(Heading heading, boolean paired) {
    List<String> names = heading.names();
    List<Integer> named = new ArrayList<>();
    List<Integer> unnamed = new ArrayList<>();
    int unproven = NONE;
    for (int i = 0; i < names.size(); i++) {
      int column = i;
      boolean usual = ColumnNames.isGeometry(names.get(i));
      if (heading.sample().stream().anyMatch(row -> looksLikeGeometry(row.text(column)))) {
        (usual ? named : unnamed).add(i);
      } else if (usual && unproven == NONE) {
        unproven = i;
      }
    }
    List<Integer> found = named.isEmpty() && !paired ? unnamed : named;
    return found.isEmpty() ? (paired ? NONE : unproven) : one(names, null, found, "--geometry");
  }

  private static boolean looksLikeGeometry(String cell) {
    return WktReader.looksLike(cell)
        || WkbReader.looksLikeHex(cell)
        || (cell.startsWith("{") && cell.contains("\"coordinates\""));
  }

  private static int one(
      List<String> names, @Nullable String given, List<Integer> found, String flag) {
    if (given != null) {
      return given(names, given, flag);
    } else if (found.isEmpty()) {
      throw new BadFile(
          "no columns of coordinates or geometries are among "
              + Failures.list(names)
              + "; name them with --lon and --lat, or --geometry"
              + (names.size() == 1 ? ", and the delimiter with --delimiter" : ""));
    } else if (found.size() > 1) {
      throw new BadFile(
          "more than one column could place the rows; pick one with "
              + flag
              + ": "
              + Failures.list(found.stream().map(names::get).toList()));
    }
    return found.get(0);
  }

  private static int given(List<String> names, String name, String flag) {
    int index = ColumnNames.indexOf(names, name);
    if (index < 0) {
      throw new BadFile(
          "there is no column "
              + Failures.quote(name)
              + " for "
              + flag
              + "; the columns are "
              + Failures.list(names));
    }
    return index;
  }
}
