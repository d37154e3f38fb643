package dev.terrella.formats.csv;

import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.value.Dates;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Input;
import dev.terrella.formats.value.Json;
import org.jspecify.annotations.Nullable;
import java.util.regex.Pattern;
import java.util.Set;

/** What the cells of one column look like. One cell of plain text makes all of them text. */
final class ColumnSurvey {
  /** How the cells of a column are read. */
  enum Reading {
    TEXT,
    POINT,
    COMMA
  }

  private static final Set<String> MISSING =
      Set.of("NA", "N/A", "n/a", "NaN", "nan", "NULL", "null", "\\N", "#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!");

  private static final Pattern YEAR_LAST =
      Pattern.compile("\\d\\d?[-/. ](\\d\\d?|\\p{L}{3,9})[-/. ]\\d{4}( .*)?");

  private record Example(long line, String cell) {
    @Override
    public String toString() {
      return Failures.quote(cell) + " at line " + line;
    }
  }

  private long typed;
  private long untyped;
  private @Nullable Example text;
  private @Nullable Example missing;
  private @Nullable Example onlyPoint;
  private @Nullable Example onlyComma;
  private @Nullable Example ambiguous;
  private boolean showsPoint;
  private boolean showsComma;

  /** Returns the boolean, date or nested value that a cell spells, or null. */
  static @Nullable Object nonNumeric(String cell) {
    if (cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false")) {
      return cell.length() == 4;
    }
    Object nested = nested(cell);
    return nested != null ? nested : Dates.parse(cell);
  }

  static @Nullable Object nested(String cell) {
    Object value = cell.startsWith("{") || cell.startsWith("[") ? Json.parseOrKeep(cell) : null;
    return value instanceof String ? null : value;
  }

  void add(String cell, long line) {
    if (cell.isEmpty() || untyped > typed + 1000) {
      return;
    }
    boolean point = LocalNumbers.plain(cell, '.') != null;
    boolean marked = cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0;
    boolean comma = marked ? LocalNumbers.plain(cell, ',') != null : point;
    if (point && comma) {
      ambiguous = marked ? first(ambiguous, line, cell) : ambiguous;
    } else if (point) {
      onlyPoint = first(onlyPoint, line, cell);
      showsPoint |= cell.indexOf('.') >= 0;
    } else if (comma) {
      onlyComma = first(onlyComma, line, cell);
      showsComma |= cell.indexOf(',') >= 0;
    } else if (MISSING.contains(cell)) {
      missing = first(missing, line, cell);
      return;
    } else if (nonNumeric(cell) == null) {
      text = first(text, line, cell);
      untyped++;
      return;
    }
    typed++;
  }

  /** Returns the decimal mark that the numbers prove, or 0. */
  char provenMark() {
    if (text != null || (onlyPoint != null && onlyComma != null)) {
      return 0;
    }
    return showsPoint ? '.' : showsComma ? ',' : 0;
  }

  /**
   * Decides how to read the column, and says so where that may surprise.
   *
   * @param fileMark the decimal mark of the rest of the file, or 0 if it shows none
   */
  Reading reading(String name, char fileMark, char delimiter, Input input) {
    String column = "column " + Failures.quote(name);
    boolean own = input.hints().decimalMark() == null && provenMark() != 0;
    char mark = own ? provenMark() : fileMark;
    Example misfit = text != null ? text : mark == ',' ? onlyPoint : onlyComma;
    if (misfit != null || typed == 0) {
      if (misfit != null && YEAR_LAST.matcher(misfit.cell()).matches()) {
        input.notices().add(
            column + " is kept as text: a date such as " + misfit + " is read as one only if the year comes first");
      } else if (misfit != null && typed > untyped && !misfit.cell().matches("0\\d+")) {
        input.notices().add(column + " is kept as text, because of " + misfit);
      }
      return Reading.TEXT;
    }
    if (mark == 0 && ambiguous != null && (delimiter == ';' || ambiguous.cell().contains(","))) {
      throw new BadFile(
          "in " + column + ", " + ambiguous
              + " could have decimals or thousands; give the decimal mark with --decimal . or --decimal ,");
    }
    if (missing != null) {
      input.notices().add("in " + column + ", cells such as " + missing + " are read as null");
    }
    return mark == ',' ? Reading.COMMA : Reading.POINT;
  }

  private static Example first(@Nullable Example earlier, long line, String cell) {
    return earlier != null ? earlier : new Example(line, cell);
  }
}
