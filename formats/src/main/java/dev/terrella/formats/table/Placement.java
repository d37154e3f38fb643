package dev.terrella.formats.table;

import static dev.terrella.formats.table.GeometryCells.NONE;

import dev.terrella.formats.columns.Angles;
import dev.terrella.formats.columns.Cells;
import dev.terrella.formats.columns.Columns;
import dev.terrella.formats.columns.Coordinates;
import dev.terrella.formats.crs.Reprojector;
import dev.terrella.formats.geometry.Geometries;
import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Hints;
import dev.terrella.formats.io.Input;
import dev.terrella.formats.io.Notices;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** What gives a row its geometry: a column of geometries or its coordinates, and their system. */
public final class Placement {
  private static final Envelope DEGREES = new Envelope(-180, 180, -90, 90);

  private final Notices notices;
  private final Reprojector reprojector;
  private final @Nullable String crs;
  private final boolean projected;
  private final boolean delimited;
  private final int datum;
  private int geometry = NONE;
  private @Nullable Coordinates coordinates;

  /** Finds what places the rows of a table with these columns and first rows, or refuses it. */
  public static Placement of(List<String> names, List<? extends Cells> sample, Input input) {
    return new Placement(
        new Columns(names, sample, input.notices()), NONE, Declared.NOTHING, input, false);
  }

  static Placement of(Heading heading, Declared declared, Input input) {
    Columns columns = new Columns(heading.names(), heading.sample(), input.notices());
    return new Placement(columns, heading.exportedGeometry(), declared, input, !heading.isSheet());
  }

  private Placement(
      Columns columns, int exported, Declared declared, Input input, boolean delimited) {
    this.delimited = delimited;
    Hints hints = input.hints();
    notices = input.notices();
    reprojector = new Reprojector(input);
    crs = hints.crs() == null ? declared.crs() : null;
    projected = hints.crs() != null || declared.isProjected();

    if (hints.geometryColumn() != null
        || hints.longitudeColumn() != null
        || hints.latitudeColumn() != null) {
      find(
          columns,
          exported,
          hints.geometryColumn(),
          hints.longitudeColumn(),
          hints.latitudeColumn());
    } else {
      find(
          columns,
          exported,
          declared.geometryColumn(),
          declared.longitudeColumn(),
          declared.latitudeColumn());
    }
    datum = hints.crs() == null && crs == null ? Datums.column(columns) : NONE;
    if (crs != null) {
      checkDeclared(columns, exported != NONE, declared);
    }
  }

  /** Geometries with a usual name come before two coordinates, and any others after them. */
  private void find(
      Columns columns,
      int exported,
      @Nullable String shape,
      @Nullable String longitude,
      @Nullable String latitude) {
    boolean free = longitude == null && latitude == null;
    int width = columns.names().size();
    if (shape != null) {
      geometry = columns.named(shape, "--geometry");
      coordinates =
          columns.sample().stream().anyMatch(row -> GeometryCells.looksLike(row.text(geometry)))
              ? null
              : Coordinates.inOneColumn(columns, shape, shape);
      geometry = coordinates == null ? geometry : NONE;
    } else if (free) {
      geometry = exported != NONE ? exported : GeometryCells.find(columns, true);
    }
    if (!isFound()) {
      coordinates = Coordinates.inTwoColumns(columns, longitude, latitude, projected);
    }
    if (!isFound() && free) {
      geometry = GeometryCells.find(columns, false);
    }
    if (!isFound()) {
      coordinates = Coordinates.inOneColumn(columns, longitude, latitude);
    }
    if (!isFound() && free) {
      geometry =
          IntStream.range(0, width)
              .filter(i -> GeometryCells.isUsual(columns, i))
              .findFirst()
              .orElse(NONE);
    }
    if (!isFound()) {
      boolean numbers =
          columns.names().stream()
              .anyMatch(
                  name ->
                      name.matches(".*\\d[.,]\\d.*") && !Double.isNaN(Angles.parse(name, true)));
      throw columns.unplaced(
          width == 1 && delimited
              ? ", and the delimiter with --delimiter"
              : numbers ? "; if the first row is data, give --no-header too" : "");
    }
  }

  private boolean isFound() {
    return geometry != NONE || coordinates != null;
  }

  /** A .prj may belong to a Shapefile of the same name, of which this table is an export. */
  private void checkDeclared(Columns columns, boolean export, Declared declared) {
    reprojector.check(crs, List.of());
    Envelope extent = new Envelope();
    for (Cells row : columns.sample()) {
      try {
        Geometry shape = read(row, (char) 0, Notices.unheard(), null);
        if (shape != null && (coordinates != null || !row.text(geometry).matches("(?is)SRID.*"))) {
          extent.expandToInclude(shape.getEnvelopeInternal());
        }
      } catch (BadRow reportedLater) {
        // The other rows will tell.
      }
    }
    if (declared.isProjected() && DEGREES.contains(extent)) {
      throw new BadFile(
          "the .prj beside it is of a projection, but the coordinates look like degrees; give"
              + " --crs EPSG:4326 if they are, or else name the projection with --crs");
    } else if (export && !declared.isProjected()) {
      notices.add("the .prj beside it gives its system; if that is another file's, give --crs");
    }
  }

  /** Returns the columns of coordinates, or null if a column holds geometries. */
  @Nullable Coordinates coordinates() {
    return coordinates;
  }

  int geometry() {
    return geometry;
  }

  /** Tells whether the coordinates may be lengths, which unlike angles have thousands. */
  boolean mayBeLengths() {
    return projected && coordinates != null && coordinates.x() != coordinates.y();
  }

  /** Tells whether a system is given or declared that need not be in degrees. */
  boolean isProjected() {
    return projected;
  }

  /** Tells whether a column is spent on the geometry, and so is no property. */
  public boolean uses(int column) {
    return coordinates == null
        ? column == geometry
        : column == coordinates.x() || column == coordinates.y();
  }

  /**
   * Returns a row's geometry in longitude and latitude, or null if it has none.
   *
   * @param groupedMark the decimal mark of lengths, or 0 for angles
   */
  public @Nullable Geometry read(Cells line, char groupedMark) {
    Geometry shape = read(line, groupedMark, notices, crs);
    return shape == null || datum == NONE || coordinates == null
        ? shape
        : Datums.shift(shape, line.text(datum), reprojector, notices);
  }

  private @Nullable Geometry read(
      Cells line, char groupedMark, Notices said, @Nullable String system) {
    if (coordinates == null) {
      String cell = line.text(geometry);
      return Cells.isMissing(cell) ? null : GeometryCells.read(cell, said, reprojector, system);
    }
    double[] xy = coordinates.position(groupedMark == 0 ? line : lengths(line, groupedMark));
    return xy == null ? null : reprojector.apply(Geometries.point(xy), system);
  }

  private Cells lengths(Cells line, char mark) {
    return column -> {
      String cell = line.text(column);
      String plain = uses(column) ? LocalNumbers.plain(cell, mark) : null;
      return plain != null ? plain : cell;
    };
  }
}
