package dev.terrella.formats.columns;

import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Failures;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Both coordinates in one cell: (41.88, -87.63), 41,88; -87,63 or 41°53'N 87°38'W. */
record OneColumn(Column column, Axis first, boolean west, boolean south) implements Coordinates {
  private static final int LONGEST_CELL = 400;

  /** An address may come before the brackets. */
  private static final Pattern WRAPPED =
      Pattern.compile("(?s)(?:.*\\s)?[(\\[]([^(\\[]*)[)\\]]|geo:([^;]*).*");

  /** The ways to part a cell, the surest first. A third number is a height. */
  private static final List<Pattern> PAIRS =
      Stream.of(
              "([^;/|]+)[;/|]([^;/|]+)",
              "([^NSEW]+[NSEW]),?([^NSEW]+[NSEW])",
              "([NSEW][^NSEW]+?),? ?([NSEW][^NSEW]+)",
              "([^,]+),([^,]+)",
              "([^,]*\\.[^,]*),([^,]*\\.[^,]*), ?-?[\\d.]+",
              "(\\S+?),? +(\\S+)",
              "(\\S*\\.\\S*) (\\S*\\.\\S*) -?[\\d.]+(?: [\\d.]+)?")
          .map(Pattern::compile)
          .toList();

  /** The name may be "Position (lat °S, lon °W)". */
  private OneColumn(Column column, Axis first) {
    this(
        column,
        first,
        Hemispheres.ofName(column, Axis.X) < 0,
        Hemispheres.ofName(column, Axis.Y) < 0);
  }

  /** Tells whether the user named just one column, and that holds pairs. */
  static boolean isGiven(Columns columns, @Nullable Column x, @Nullable Column y) {
    Column given = x != null ? x : y;
    return given != null && (x == null || y == null || x.equals(y)) && holdsPairs(columns, given);
  }

  static @Nullable OneColumn find(Columns columns, @Nullable Column x, @Nullable Column y) {
    if (x != null || y != null) {
      Column given = x != null ? x : Objects.requireNonNull(y);
      return !isGiven(columns, x, y)
          ? null
          : new OneColumn(given, x == null ? Axis.Y : y == null ? Axis.X : order(columns, given));
    }
    List<Column> found =
        columns.where(
            c -> c.axes().size() == 2 && (columns.cells(c).isEmpty() || holdsPairs(columns, c)));
    if (found.isEmpty()) {
      found =
          columns.where(
              c ->
                  (c.has(Vocabulary.POSITION) || isLettered(columns, c)) && holdsPairs(columns, c));
    }
    if (found.isEmpty()) {
      return null;
    }
    Column column = columns.only(found, "--lat if its latitude is first, or else --lon");
    return new OneColumn(column, order(columns, column));
  }

  /** "48,21" and "48 21" are one angle, unless the name says that there are two. */
  private static boolean holdsPairs(Columns columns, Column column) {
    List<String> cells = columns.cells(column);
    long pairs =
        cells.stream()
            .filter(cell -> read(cell, Axis.X) != null || read(cell, Axis.Y) != null)
            .filter(
                cell ->
                    column.axes().size() == 2
                        || (Double.isNaN(Angles.parse(cell, true))
                            && Double.isNaN(Angles.parse(cell, false))))
            .count();
    return pairs > 0 && 2 * pairs >= cells.size();
  }

  private static boolean isLettered(Columns columns, Column column) {
    return columns.cells(column).stream()
        .map(OneColumn::halves)
        .allMatch(two -> two.size() == 2 && two.stream().allMatch(Angles::hasHemisphere));
  }

  /** The name tells the order, or hemispheres do, or numbers that are too large for latitudes. */
  private static Axis order(Columns columns, Column column) {
    if (column.axes().size() == 2) {
      return column.axes().get(0);
    }
    List<String> cells = columns.cells(column);
    boolean onlyX = cells.stream().anyMatch(cell -> fits(cell, Axis.X) && !fits(cell, Axis.Y));
    boolean onlyY = cells.stream().anyMatch(cell -> fits(cell, Axis.Y) && !fits(cell, Axis.X));
    if (onlyX != onlyY || isLettered(columns, column)) {
      return onlyX ? Axis.X : Axis.Y;
    }
    String name = Failures.quote(column.name());
    throw new BadFile(
        (column + " holds both coordinates, and nothing shows their order; give --lat " + name)
            + (" alone if the latitude is first, or --lon " + name + " alone if the longitude is"));
  }

  private static boolean fits(String cell, Axis first) {
    double[] xy = read(cell, first);
    return xy != null && Math.abs(xy[0]) <= 360 && Math.abs(xy[1]) <= 90;
  }

  @Override
  public int x() {
    return column.index();
  }

  @Override
  public int y() {
    return column.index();
  }

  @Override
  public double @Nullable [] position(Cells row) {
    String cell = row.text(x());
    double[] xy = read(cell, first);
    if (xy == null) {
      // Only hemispheres can make one order fail and the other not.
      xy = read(cell, first == Axis.X ? Axis.Y : Axis.X);
    }
    if (xy != null) {
      if ((west || south) && !Angles.hasHemisphere(cell)) {
        xy[0] = west ? -Math.abs(xy[0]) : xy[0];
        xy[1] = south ? -Math.abs(xy[1]) : xy[1];
      }
      return xy;
    }
    List<String> two = halves(cell);
    Cells parts = two::get;
    if (row.isMissing(x())
        || cell.matches("[(\\[]?[ ,]*[)\\]]?")
        || (!two.isEmpty() && parts.isMissing(0) && parts.isMissing(1))) {
      return null;
    }
    throw new BadRow(column + " holds " + Failures.quote(cell) + ", which is not two coordinates");
  }

  private static double @Nullable [] read(String cell, Axis first) {
    List<String> two = halves(cell);
    if (two.isEmpty()) {
      return null;
    }
    double x = Angles.parse(two.get(first == Axis.X ? 0 : 1), true);
    double y = Angles.parse(two.get(first == Axis.X ? 1 : 0), false);
    return Double.isNaN(x) || Double.isNaN(y) ? null : new double[] {x, y};
  }

  private static List<String> halves(String cell) {
    if (cell.length() > LONGEST_CELL) {
      return List.of();
    }
    Matcher wrapped = WRAPPED.matcher(cell);
    String bare =
        wrapped.matches() ? wrapped.group(wrapped.group(1) != null ? 1 : 2).strip() : cell;
    for (Pattern pair : PAIRS) {
      Matcher two = pair.matcher(bare);
      if (two.matches()) {
        return List.of(two.group(1).strip(), two.group(2).strip());
      }
    }
    return List.of();
  }
}
