package dev.terrella.formats.xlsx;

import dev.terrella.formats.io.Limits;
import dev.terrella.formats.table.Grid;
import dev.terrella.formats.table.Line;
import dev.terrella.formats.value.Dates;
import dev.terrella.formats.value.Numbers;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** One pass over a sheet's rows, with each cell as the text that CSV would have for its value. */
final class SheetRows implements Grid.Pass {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].|General");
  private static final Pattern ZEROS = Pattern.compile("0{2,20}");

  private static final Pattern SIDE = Pattern.compile("(?s)[SW][^°º]*[°º].*|[^°º]*[°º].*[SW]");

  /** The first day of the year 10000. */
  private static final double LAST_DATE = 2_958_466;

  private enum Shown {
    NUMBER,
    DATE,
    DATE_TIME,
    TIME,

    /** Hours past 24, which is also how a spreadsheet keeps an angle that is typed as 48:12:36. */
    HOURS,

    /** An angle whose hemisphere may be only in its format. */
    SIDED
  }

  private final Stream<Row> stream;
  private final Iterator<Row> rows;
  private final Map<Integer, Shown> formats = new HashMap<>();
  private final Map<String, String> sides = new HashMap<>();
  private long number;

  SheetRows(Sheet sheet) throws IOException {
    stream = sheet.openStream();
    rows = stream.iterator();
  }

  @Override
  public @Nullable Line next() {
    while (rows.hasNext()) {
      Row row = rows.next();
      number = Math.max(number + 1, row.getRowNum());
      List<String> cells = new ArrayList<>();
      BitSet texts = new BitSet();
      for (Cell cell : row) {
        String text = cell == null ? "" : text(cell);
        texts.set(cells.size(), !text.isEmpty() && isText(cell));
        cells.add(text);
      }
      while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      if (cells.stream().anyMatch(cell -> !cell.isBlank())) {
        return Line.of(number, cells, texts);
      }
    }
    return null;
  }

  private static boolean isText(@Nullable Cell cell) {
    return cell != null && cell.getValue() instanceof String;
  }

  /** A formula gives the value that was saved with it. */
  private String text(Cell cell) {
    if (!(cell.getValue() instanceof BigDecimal exact)) {
      return ESCAPE
          .matcher(cell.getText())
          .replaceAll(
              code ->
                  Matcher.quoteReplacement(
                      Character.toString(Integer.parseInt(code.group(1), 16))));
    }
    double value = Double.parseDouble(cell.getRawValue());
    Integer id = cell.getDataFormatId();
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    Shown shown =
        id == null ? Shown.NUMBER : formats.computeIfAbsent(id, known -> shown(id, format));
    boolean angle = shown == Shown.HOURS || shown == Shown.SIDED;
    String side = angle && value > 0 ? sides.computeIfAbsent(format, SheetRows::side) : "";
    if (shown == Shown.HOURS && Math.abs(value) < LAST_DATE) {
      return hours(value) + side;
    } else if (shown == Shown.SIDED && !side.isEmpty()) {
      return Numbers.text(value) + side;
    } else if (shown != Shown.NUMBER && !angle && value >= 0 && value < LAST_DATE) {
      LocalDateTime time = cell.asDate();
      if (shown == Shown.TIME && value < 1) {
        return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
      }
      return Dates.text(shown == Shown.DATE && value % 1 == 0 ? time.toLocalDate() : time);
    } else if (value % 1 != 0 || Math.abs(value) >= 1e15) {
      return cell.getRawValue().matches("-?\\d+") ? exact.toString() : Numbers.text(value);
    }
    // A postcode is often a number that is shown with its leading zeros.
    String digits = Long.toString((long) value);
    return value >= 0 && ZEROS.matcher(format).matches()
        ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits
        : digits;
  }

  private static String hours(double days) {
    long micros = Math.round(Math.abs(days) * 86_400e6);
    BigDecimal seconds = BigDecimal.valueOf(micros % 60_000_000, 6).stripTrailingZeros();
    long minutes = micros / 60_000_000;
    return String.format(
        Locale.ROOT,
        "%s%d:%02d:%s%s",
        days < 0 ? "-" : "",
        minutes / 60,
        minutes % 60,
        seconds.intValue() < 10 ? "0" : "",
        seconds.toPlainString());
  }

  /** Returns the S or W that a format of degrees shows with a positive number, or nothing. */
  private static String side(String format) {
    String positive = format.split(";", -1)[0].replaceAll("[\"\\\\ ]|\\[[^\\]]*]", "");
    return SIDE.matcher(positive).matches() ? positive.replaceAll("[^SW]", "").substring(0, 1) : "";
  }

  /** A number is a date only by its format. Those of East Asian dates have just a number. */
  private static Shown shown(int id, String format) {
    if (format.length() > Limits.NUMBER_CHARS || format.matches("(?is).*\\[(m+|s+)].*")) {
      return Shown.NUMBER;
    } else if (format.matches("(?is).*\\[h+].*")) {
      return Shown.HOURS;
    } else if (format.matches("(?s).*[°º].*") && format.matches("(?s).*[0#].*")) {
      return Shown.SIDED;
    }
    String codes = LITERAL.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
    boolean time = codes.contains("h") || codes.contains("s");
    if (codes.contains("y") || codes.contains("d") || (codes.contains("m") && !time)) {
      return time ? Shown.DATE_TIME : Shown.DATE;
    }
    boolean asian = format.isEmpty() && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58));
    return asian ? Shown.DATE : time ? Shown.TIME : Shown.NUMBER;
  }

  @Override
  public void close() {
    stream.close();
  }
}
