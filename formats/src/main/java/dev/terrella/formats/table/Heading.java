package dev.terrella.formats.table;

import dev.terrella.formats.columns.Columns;
import dev.terrella.formats.io.Hints;
import dev.terrella.formats.io.Limits;
import dev.terrella.formats.io.Notices;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The top of a table: its header, and the first rows below that. */
public record Heading(Grid grid, Line header, List<Line> sample, boolean belowTitle) {
  public static final int SAMPLE_BYTES = 1 << 20;
  private static final int SAMPLE_ROWS = 100;

  /** Adds the first rows to a list, which keeps those that came before a failure. */
  public static void sample(Grid grid, List<Line> rows) throws IOException {
    try (Grid.Pass pass = grid.open()) {
      long bytes = 0;
      while (rows.size() < SAMPLE_ROWS && bytes < SAMPLE_BYTES) {
        Line line = pass.next();
        if (line == null) {
          return;
        }
        if (line.number() > 1 || !line.raw().get(0).matches("(?is)sep=.?")) {
          rows.add(line);
        }
        bytes += line.bytes();
      }
    }
  }

  /**
   * Finds the header among the first rows. The best names the coordinates and is as wide as the
   * rows below it, which no title is. Failing that, it is the first row that is as wide as most.
   */
  public static Heading among(List<Line> rows, Grid grid, Hints hints) {
    if (hints.noHeader()) {
      IntStream widths = rows.stream().mapToInt(Line::width);
      int width = grid.delimiter() == Grid.SHEET ? widths.max().orElse(0) : median(widths);
      return of(IntStream.rangeClosed(1, width).mapToObj(Integer::toString).toList(), rows, grid);
    }
    int index = -1;
    for (int i = 0; i < rows.size() && index < 0; i++) {
      Line row = rows.get(i);
      // Rows may be wider than their header by mistake, and then no title is above it.
      boolean wide = row.filledWidth() >= usualWidth(rows.subList(i + 1, rows.size()));
      index = wide && locates(row, hints) ? i : -1;
    }
    int usual = index >= 0 || locates(rows.get(0), hints) ? 0 : usualWidth(rows);
    for (int i = 0; index < 0; i++) {
      index = rows.get(i).filledWidth() >= usual ? i : -1;
    }
    return new Heading(grid, rows.get(index), rows.subList(index + 1, rows.size()), index > 0);
  }

  /** Gives names to the columns of a table whose data starts with these rows. */
  public static Heading of(List<String> names, List<Line> rows, Grid grid) {
    long above = rows.isEmpty() ? Long.MAX_VALUE : rows.get(0).number() - 1;
    return new Heading(grid, Line.of(above, names, new BitSet()), rows, false);
  }

  /** Returns the names in the header, without the spaces around them. */
  public List<String> names() {
    // A sheet leaves out the empty cells at the end of a row.
    int below = isSheet() ? sample.stream().mapToInt(Line::width).max().orElse(0) : 0;
    return IntStream.range(0, Math.max(header.width(), below)).mapToObj(header::text).toList();
  }

  /** Tells whether the table is laid out as our CSV is written. */
  boolean isExport() {
    return exportedGeometry() != GeometryCells.NONE;
  }

  /** An export starts with its id. Its geometry is last. */
  int exportedGeometry() {
    List<String> raw = header.raw();
    if (raw.size() < 2
        || !raw.get(0).matches("_*id")
        || header.quoted().get(0)
        || (grid.delimiter() != ',' && grid.delimiter() != '\t')) {
      return GeometryCells.NONE;
    }
    return raw.get(raw.size() - 1).matches("_*WKT") ? raw.size() - 1 : GeometryCells.NONE;
  }

  boolean isSheet() {
    return grid.delimiter() == Grid.SHEET;
  }

  /** Tells whether the header names the columns that the user gave, or else any usual ones. */
  public boolean locates(Hints hints) {
    return locates(header, hints);
  }

  /** Ranks the ways to read one file. With no header, it is the rows that must be of one width. */
  public int score(Hints hints) {
    if (!hints.noHeader()) {
      return 2 * (header.filledWidth() + (locates(hints) ? Limits.COLUMNS : 0))
          + (belowTitle ? 0 : 1);
    }
    long even = sample.stream().filter(row -> row.width() == header.width()).count();
    return header.width() == 1 ? 0 : 10 * even >= 9L * sample.size() ? 2 : 1;
  }

  private static boolean locates(Line row, Hints hints) {
    List<String> names = names(row);
    for (String given :
        Arrays.asList(hints.geometryColumn(), hints.longitudeColumn(), hints.latitudeColumn())) {
      if (given != null) {
        return Columns.indexOf(names, given) >= 0;
      }
    }
    Columns columns = new Columns(names, List.of(), Notices.unheard());
    return columns.mentionCoordinates()
        || IntStream.range(0, names.size()).anyMatch(i -> GeometryCells.isUsual(columns, i));
  }

  private static int usualWidth(List<Line> rows) {
    return median(rows.stream().mapToInt(Line::filledWidth));
  }

  private static int median(IntStream numbers) {
    int[] sorted = numbers.sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
  }

  private static List<String> names(Line line) {
    return IntStream.range(0, line.width()).mapToObj(line::text).toList();
  }
}
