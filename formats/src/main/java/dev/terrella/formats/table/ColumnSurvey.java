package dev.terrella.formats.table;

import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Input;
import java.math.BigInteger;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the cells of one column look like. One cell of plain text makes all of them text. */
final class ColumnSurvey {

  private static final Set<String> MISSING =
      Set.of(
          "NA", "N/A", "n/a", "NaN", "nan", "NULL", "null", "\\N", "#N/A", "#DIV/0!", "#VALUE!",
          "#REF!", "#NUM!");

  private static final Pattern OTHER_DATE =
      Pattern.compile("\\d\\d?[-/. ](\\d\\d?|\\p{L}{3,9})[-/. ]\\d{4}( .*)?");

  private record Example(String unit, long line, String cell) {
    @Override
    public String toString() {
      return Failures.quote(cell) + " at " + unit + " " + line;
    }
  }

  private final String unit;
  private long typed;
  private long untyped;
  private @Nullable Example text;
  private @Nullable Example missing;
  private @Nullable Example onlyPoint;
  private @Nullable Example onlyComma;
  private @Nullable Example ambiguous;
  private boolean showsPoint;
  private boolean showsComma;

  private @Nullable Example yearLast;
  private boolean mayBeDayFirst = true;
  private boolean mayBeMonthFirst = true;

  private boolean allIntegers = true;

  /** As pandas writes a column of integers that has gaps: 1.0, 2.0. */
  private boolean allPointZero = true;

  ColumnSurvey(String unit) {
    this.unit = unit;
  }

  /** Tells whether further cells can change nothing. */
  boolean isSurelyText() {
    return untyped > typed + 1000;
  }

  /** Adds a cell, which is {@code knownText} if the file says that it is text. */
  void add(String cell, long line, boolean knownText) {
    if (cell.isEmpty() || isSurelyText()) {
      return;
    }
    if (allIntegers || allPointZero) {
      boolean gap = !Character.isDigit(cell.charAt(0)) && MISSING.contains(cell);
      allIntegers &= gap || isInteger(cell, cell.length());
      allPointZero &=
          gap || (cell.endsWith(".0") && cell.length() < 18 && isInteger(cell, cell.length() - 2));
    }
    if (knownText && !MISSING.contains(cell)) {
      text = first(text, line, cell);
      untyped++;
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
    } else if (Reading.unambiguous(cell) == null && !addYearLast(cell, line)) {
      text = first(text, line, cell);
      untyped++;
      return;
    }
    typed++;
  }

  /** Tells whether a cell starts with a 64-bit integer, written just as it would be printed. */
  private static boolean isInteger(String cell, int end) {
    int first = cell.charAt(0) == '-' ? 1 : 0;
    for (int i = first; i < end; i++) {
      if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
        return false;
      }
    }
    return end > first
        && (cell.charAt(first) != '0' || end == 1)
        && (end < 19
            || (end < 21 && new BigInteger(cell.substring(0, end)).bitLength() < Long.SIZE));
  }

  boolean holdsIntegers() {
    return text == null && (allIntegers || allPointZero);
  }

  private boolean addYearLast(String cell, long line) {
    boolean dayFirst = YearLastDates.parse(cell, true) != null;
    boolean monthFirst = YearLastDates.parse(cell, false) != null;
    if (dayFirst || monthFirst) {
      yearLast = first(yearLast, line, cell);
      mayBeDayFirst &= dayFirst;
      mayBeMonthFirst &= monthFirst;
    }
    return dayFirst || monthFirst;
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
   * @param binding whether that mark holds even if this column's cells suggest the other
   */
  Reading reading(String name, char fileMark, boolean binding, char delimiter, Input input) {
    String column = "column " + Failures.quote(name);
    boolean own = !binding && provenMark() != 0;
    char mark = own ? provenMark() : fileMark;
    Example misfit = text != null ? text : mark == ',' ? onlyPoint : onlyComma;
    if (misfit == null && mayBeDayFirst == mayBeMonthFirst) {
      misfit = yearLast;
    }
    if (misfit != null || typed == 0) {
      if (misfit != null && OTHER_DATE.matcher(misfit.cell()).matches()) {
        input
            .notices()
            .add(
                column
                    + " is kept as text: it is not clear how to read dates such as "
                    + misfit
                    + "; write them as 2024-01-31");
      } else if (misfit != null && typed >= untyped && !misfit.cell().matches("0\\d+")) {
        input.notices().add(column + " is kept as text, because of " + misfit);
      }
      return Reading.TEXT;
    }
    if (mark == 0 && ambiguous != null && (delimiter == ';' || ambiguous.cell().contains(","))) {
      throw new BadFile(
          "in "
              + column
              + ", "
              + ambiguous
              + " could have decimals or thousands; give the decimal mark with --decimal . or --decimal ,");
    }
    if (missing != null) {
      input.notices().add("in " + column + ", cells such as " + missing + " are read as null");
    }
    return new Reading(false, mark == ',' ? ',' : '.', mayBeDayFirst);
  }

  private Example first(@Nullable Example earlier, long line, String cell) {
    return earlier != null ? earlier : new Example(unit, line, cell);
  }
}
