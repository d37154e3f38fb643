package dev.terrella.formats.table;

import dev.terrella.formats.columns.Angles;
import dev.terrella.formats.columns.Coordinates;
import dev.terrella.formats.crs.Reprojector;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Input;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A first pass over all rows. It settles each column's type, so that a postcode in the last row
 * keeps its zero, and finds the rows that are no data: units below the header, totals at the end.
 */
final class Survey {
  private static final Pattern UNIT =
      Pattern.compile("(?i)[(\\[]\\D*[)\\]]|°.?|(decimal.)?deg\\D*|dd|k?m|ft|%|met(re|er)s?");
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum|summe|gesamt):?");

  private final Heading heading;
  private final Placement placement;
  private final @Nullable Coordinates coordinates;
  private final Input input;

  private final List<ColumnSurvey> columns = new ArrayList<>();
  private final BitSet filled = new BitSet();
  private final Set<Long> skipped = new HashSet<>();
  private final double[] sums = new double[2];
  private final boolean export;
  private final int namedWidth;

  private char coordinateMark;
  private long positions;
  private long positionsInMetres;

  Survey(Heading heading, Placement placement, Input input) throws IOException {
    this.heading = heading;
    this.placement = placement;
    this.input = input;
    coordinates = placement.coordinates();
    Line header = heading.header();
    export = heading.isExport();
    namedWidth = header.filledWidth();
    widen(heading.names().size());
    try (Grid.Pass lines = heading.grid().open()) {
      addAll(lines);
    }
    if (positionsInMetres > positions / 2) {
      throw Reprojector.notDegrees();
    }
  }

  private void widen(int width) {
    while (columns.size() < width) {
      columns.add(new ColumnSurvey(heading.grid().unit()));
    }
  }

  /** Returns the number of columns. In a sheet, some may lie beyond the header. */
  int width() {
    return columns.size();
  }

  private void addAll(Grid.Pass lines) throws IOException {
    Line line = lines.next();
    while (line != null && line.number() <= heading.header().number()) {
      line = lines.next();
    }
    for (boolean first = true; line != null; first = false) {
      Line next = lines.next();
      if (first && isUnits(line)) {
        skip(line, "units");
      } else if (next == null && !first && isTotal(line)) {
        skip(line, "totals");
      } else if (fits(line)) {
        add(line);
      }
      line = next;
    }
  }

  boolean skips(Line line) {
    return line.number() <= heading.header().number() || skipped.contains(line.number());
  }

  /** Tells whether a row's cells are surely in their columns, as those of a sheet always are. */
  boolean fits(Line line) {
    int width = heading.header().width();
    return heading.isSheet()
        || (line.width() >= namedWidth && (line.width() <= width || line.filledWidth() <= width));
  }

  /** Tells whether a column's values are integers that lose nothing by being read as such. */
  boolean holdsIntegers(int column) {
    return columns.get(column).holdsIntegers();
  }

  boolean isFilled(int column) {
    return filled.get(column);
  }

  /**
   * Quotes mark text only in an export. Other writers, GDAL among them, put them on numbers too.
   */
  boolean isMarkedText(Line line, int column) {
    return export && line.quoted().get(column);
  }

  Reading reading(int column, String name, char fileMark) {
    boolean binding =
        input.hints().decimalMark() != null
            || heading.isSheet()
            || (markOfCoordinates() != 0 && !placement.uses(column));
    return columns.get(column).reading(name, fileMark, binding, heading.grid().delimiter(), input);
  }

  /** Returns the decimal mark that the user gave or the file shows, or 0. */
  char decimalMark() {
    Character given = heading.isSheet() ? Character.valueOf('.') : input.hints().decimalMark();
    if (given != null || markOfCoordinates() != 0) {
      return given != null ? given : markOfCoordinates();
    }
    Set<Character> marks =
        columns.stream()
            .map(ColumnSurvey::provenMark)
            .filter(mark -> mark != 0)
            .collect(Collectors.toSet());
    return marks.size() == 1 ? marks.iterator().next() : 0;
  }

  /** Angles show their mark as they are read. Eastings and northings are surveyed as numbers. */
  private char markOfCoordinates() {
    if (coordinateMark != 0 || coordinates == null) {
      return coordinateMark;
    }
    char ofX = columns.get(coordinates.x()).provenMark();
    return ofX != 0 ? ofX : columns.get(coordinates.y()).provenMark();
  }

  private void add(Line line) {
    boolean angles = !placement.mayBeLengths();
    widen(heading.isSheet() ? line.width() : 0);
    if (coordinates != null && !placement.isProjected() && !addPosition(line, coordinates)) {
      return;
    }
    for (int i = 0; i < Math.min(line.width(), columns.size()); i++) {
      boolean ignored = (angles && placement.uses(i)) || columns.get(i).isSurelyText();
      if (i == placement.geometry() || (ignored && filled.get(i)) || line.raw().get(i).isEmpty()) {
        continue;
      }
      String cell = line.text(i, input.notices());
      if (!cell.isEmpty() && !filled.get(i)) {
        filled.set(i);
      }
      if (!ignored && !isMarkedText(line, i)) {
        columns
            .get(i)
            .add(
                cell,
                line.number(),
                heading.isSheet() && line.quoted().get(i) && !placement.uses(i));
      }
    }
  }

  /** A row that will be refused has no say in the types. */
  private boolean addPosition(Line line, Coordinates coordinates) {
    double[] xy;
    try {
      xy = coordinates.position(line);
    } catch (BadRow reportedInTheSecondPass) {
      return false;
    }
    if (xy != null) {
      positions++;
      positionsInMetres += Reprojector.looksLikeMetres(xy[0], xy[1]) ? 1 : 0;
      sums[0] += xy[0];
      sums[1] += xy[1];
      if (coordinateMark == 0) {
        String cells = line.text(coordinates.x()) + line.text(coordinates.y());
        boolean apart = coordinates.x() != coordinates.y();
        coordinateMark = apart && cells.contains(",") ? ',' : cells.contains(".") ? '.' : 0;
      }
    }
    return true;
  }

  private boolean isUnits(Line line) {
    if (coordinates != null
        && isUnit(line.text(coordinates.x()))
        && isUnit(line.text(coordinates.y()))) {
      return true;
    }
    // An export quotes all text that could be a unit, but for plain words, and has ids.
    return (!export || (line.quoted().isEmpty() && line.text(0).isEmpty()))
        && IntStream.range(0, line.width())
            .mapToObj(line::text)
            .allMatch(cell -> cell.matches("-?") || isUnit(cell));
  }

  private static boolean isUnit(String cell) {
    return UNIT.matcher(cell).matches();
  }

  /** A place may be called Total, but it does not lie at the sum of the others. */
  private boolean isTotal(Line line) {
    // An export quotes a text id among integers.
    if ((export
            && (line.quoted().get(0)
                || !holdsIntegers(0)
                || !TOTAL.matcher(line.text(0)).matches()))
        || IntStream.range(0, line.width()).noneMatch(i -> TOTAL.matcher(line.text(i)).matches())) {
      return false;
    } else if (coordinates == null) {
      return line.text(placement.geometry()).isEmpty();
    }
    return isTotal(line.text(coordinates.x()), sums[0])
        && isTotal(line.text(coordinates.y()), sums[1]);
  }

  private static boolean isTotal(String cell, double sum) {
    double value = Angles.parse(cell, true);
    return Double.isNaN(value) || Math.abs(value - sum) < 1e-6;
  }

  private void skip(Line line, String what) {
    skipped.add(line.number());
    input
        .notices()
        .add(heading.grid().unit() + " " + line.number() + " is left out, as it holds " + what);
  }
}
