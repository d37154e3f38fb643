package dev.terrella.formats.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.terrella.FeatureSource;
import dev.terrella.formats.io.Encodings;
import dev.terrella.formats.io.Hints;
import dev.terrella.formats.io.Input;
import dev.terrella.formats.table.Heading;
import dev.terrella.formats.table.Line;
import dev.terrella.formats.table.TableSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Opens delimited text: finds how its fields are set apart, and hands it on as a table. */
public final class CsvSource {
  private static final String DELIMITERS = ",;\t|";

  /** With no header to tell, rows that split evenly in two ways have commas in their values. */
  private static final String RAREST_FIRST = "\t;|,";

  private CsvSource() {}

  /** Reads a file whose delimiter is a tab, or else is to be found. */
  public static FeatureSource open(Input input, boolean tabs) throws IOException {
    Path file = Encodings.utf8File(input);
    Hints hints = tabs ? input.hints().orDelimiter('\t') : input.hints();
    Heading quoted = heading(file, hints, true);
    try {
      return TableSource.open(input, quoted, SideFiles.read(input, quoted));
    } catch (Lines.Misquoted e) {
      // Many files with tabs have no quoting at all, and so hold quotes that do not pair up.
      if (quoted.grid().delimiter() != '\t' || !quoted.header().quoted().isEmpty()) {
        throw e;
      }
      input.notices().add("the quotes do not pair up, so they are read as part of the text");
      Heading bare = heading(file, hints, false);
      return TableSource.open(input, bare, SideFiles.read(input, bare));
    }
  }

  /** Tries each delimiter, and takes the one that gives the best header. */
  private static Heading heading(Path file, Hints hints, boolean quotes) throws IOException {
    String start;
    try (InputStream in = Files.newInputStream(file)) {
      start = new String(in.readNBytes(Heading.SAMPLE_BYTES), ISO_8859_1);
    }
    Heading best = null;
    Lines.Misquoted misquoted = null;
    for (char delimiter : delimiters(start, hints).toCharArray()) {
      boolean padded = start.contains(delimiter + " \"") || start.contains("\" " + delimiter);
      Lines.Text text =
          new Lines.Text(file, delimiter, quotes ? '"' : Lines.NO_QUOTE, quotes && padded);
      List<Line> rows = new ArrayList<>();
      try {
        Heading.sample(text, rows);
      } catch (Lines.Misquoted e) {
        // A wrong delimiter does this too. With the right one, the full pass will report it.
        misquoted = misquoted == null ? e : misquoted;
        if (rows.isEmpty() && delimiter == '\t' && hints.noHeader()) {
          text = new Lines.Text(file, delimiter, Lines.NO_QUOTE, false);
          Heading.sample(text, rows);
          rows.removeIf(row -> row.width() == 1);
        }
      }
      Heading heading = rows.isEmpty() ? null : Heading.among(rows, text, hints);
      if (heading != null && (best == null || heading.score(hints) > best.score(hints))) {
        best = heading;
      }
    }
    if (best == null) {
      throw misquoted != null ? misquoted : new IOException("the file is empty");
    }
    return best;
  }

  private static String delimiters(String start, Hints hints) {
    if (hints.delimiter() != null) {
      return hints.delimiter().toString();
    }
    Matcher excel = Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?[\r\n]").matcher(start);
    return excel.lookingAt() ? excel.group(1) : hints.noHeader() ? RAREST_FIRST : DELIMITERS;
  }
}
