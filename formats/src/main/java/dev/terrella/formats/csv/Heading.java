package dev.terrella.formats.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.terrella.formats.io.Hints;
import dev.terrella.formats.io.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The top of a table: how it is delimited, its header, and the first rows below that. */
record Heading(Lines.Dialect dialect, Line header, List<Line> sample, boolean belowTitle) {
  private static final String DELIMITERS = ",;\t|";
  private static final int SAMPLE_ROWS = 100;
  private static final int SAMPLE_BYTES = 1 << 20;

  /** Opens the text from its start. */
  interface Text {
    InputStream open() throws IOException;
  }

  /**
   * Tries each delimiter. The best header names the coordinates and is as wide as the rows below
   * it, which no title is. Failing that, it is the first row that is as wide as most.
   */
  static Heading find(Text text, Hints hints, boolean quotes) throws IOException {
    String start;
    try (InputStream in = text.open()) {
      start = new String(in.readNBytes(SAMPLE_BYTES), ISO_8859_1);
    }
    Heading best = null;
    Lines.Misquoted misquoted = null;
    for (char delimiter : delimiters(start, hints).toCharArray()) {
      boolean padded = start.contains(delimiter + " \"") || start.contains("\" " + delimiter);
      Lines.Dialect dialect = new Lines.Dialect(delimiter, quotes, quotes && padded);
      List<Line> rows = new ArrayList<>();
      try {
        sample(text, dialect, rows);
      } catch (Lines.Misquoted e) {
        // A wrong delimiter does this too. With the right one, the full pass will report it.
        misquoted = misquoted == null ? e : misquoted;
      }
      Heading heading = rows.isEmpty() ? null : among(rows, dialect, hints);
      if (heading != null && (best == null || heading.score(hints) > best.score(hints))) {
        best = heading;
      }
    }
    if (best == null) {
      throw misquoted != null ? misquoted : new IOException("the file is empty");
    }
    return best;
  }

  /** Returns the names in the header, without the spaces around them. */
  List<String> names() {
    return names(header);
  }

  /** Tells whether the table is laid out as {@link CsvWriter} does it, from id to WKT. */
  boolean isExport() {
    int last = header.width() - 1;
    return header.raw().get(0).matches("_*id")
        && header.raw().get(last).matches("_*WKT")
        && !header.quoted().get(0)
        && (dialect.delimiter() == ',' || dialect.delimiter() == '\t');
  }

  private int score(Hints hints) {
    return header.filledWidth() + (ColumnNames.locate(names(), hints) ? Limits.COLUMNS : 0);
  }

  private static String delimiters(String start, Hints hints) {
    if (hints.delimiter() != null) {
      return hints.delimiter().toString();
    }
    Matcher excel = Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?[\r\n]").matcher(start);
    return excel.lookingAt() ? excel.group(1) : DELIMITERS;
  }

  private static void sample(Text text, Lines.Dialect dialect, List<Line> rows) throws IOException {
    try (Lines lines = new Lines(text.open(), dialect)) {
      long bytes = 0;
      while (rows.size() < SAMPLE_ROWS && bytes < SAMPLE_BYTES) {
        Line line = lines.next();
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

  private static Heading among(List<Line> rows, Lines.Dialect dialect, Hints hints) {
    int index = -1;
    for (int i = 0; i < rows.size() && index < 0; i++) {
      Line row = rows.get(i);
      // Rows may be wider than their header by mistake, and then no title is above it.
      boolean wide = row.filledWidth() >= usualWidth(rows.subList(i + 1, rows.size()));
      index = wide && ColumnNames.locate(names(row), hints) ? i : -1;
    }
    int usual = ColumnNames.locate(names(rows.get(0)), hints) ? 0 : usualWidth(rows);
    for (int i = 0; index < 0; i++) {
      index = rows.get(i).filledWidth() >= usual ? i : -1;
    }
    return new Heading(dialect, rows.get(index), rows.subList(index + 1, rows.size()), index > 0);
  }

  private static int usualWidth(List<Line> rows) {
    int[] widths = rows.stream().mapToInt(Line::filledWidth).sorted().toArray();
    return widths.length == 0 ? 0 : widths[widths.length / 2];
  }

  private static List<String> names(Line line) {
    return IntStream.range(0, line.width()).mapToObj(line::text).toList();
  }
}
