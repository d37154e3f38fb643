package dev.terrella.formats.shapefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Input;
import dev.terrella.formats.io.Notices;
import dev.terrella.formats.io.RandomFile;
import dev.terrella.formats.value.Dates;
import dev.terrella.formats.value.Numbers;
import dev.terrella.formats.value.Rows;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A dBASE III table: a header that lists the fields, and then rows of one length. */
final class DbfTable {
  private static final int DESCRIPTOR_BYTES = 32;
  private static final int NAME_BYTES = 11;
  private static final int END_OF_FIELDS = 0x0d;
  private static final int LANGUAGE_AT = 29;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");

  /** A field, whose name is at {@code nameAt} in the header. */
  private record Field(char type, int offset, int length, int decimals, int nameAt) {}

  private final RandomFile file;
  private final DbfText decoder;
  private final List<Field> fields = new ArrayList<>();
  private final List<String> names;
  private final long rows;
  private final int headerBytes;
  private final int rowBytes;

  DbfTable(RandomFile file, @Nullable String codePage, Input input) throws IOException {
    this.file = file;
    if (file.size() < DESCRIPTOR_BYTES) {
      throw new BadFile("the .dbf is too short to hold its header");
    }
    ByteBuffer start = file.read(0, DESCRIPTOR_BYTES);
    rows = Integer.toUnsignedLong(start.getInt(4));
    headerBytes = start.getChar(8);
    rowBytes = start.getChar(10);
    if (headerBytes + rows * rowBytes > file.size()) {
      throw new BadFile(
          "the .dbf declares "
              + rows
              + " rows of "
              + rowBytes
              + " bytes but has "
              + file.size()
              + " bytes; it is damaged or cut short");
    }
    byte[] header = file.read(0, headerBytes).array();
    readFields(header, input.notices());
    decoder = new DbfText(codePage, start.get(LANGUAGE_AT) & 0xff, evidence(header), input);
    names =
        Rows.distinct(
            fields.stream().map(field -> text(header, field.nameAt(), NAME_BYTES).strip()).toList(),
            UnaryOperator.identity());
  }

  private DbfText.Evidence evidence(byte[] header) throws IOException {
    DbfText.Evidence evidence = new DbfText.Evidence();
    for (Field field : fields) {
      evidence.add(header, field.nameAt(), end(header, field.nameAt(), NAME_BYTES), false);
    }
    List<Field> texts = fields.stream().filter(field -> field.type() == 'C').toList();
    for (long i = 0; i < rows && rowBytes > 1 && !texts.isEmpty() && !evidence.isEnough(); i++) {
      byte[] row = row(i);
      for (Field field : texts) {
        int end = end(row, field.offset(), field.length());
        evidence.add(row, field.offset(), end, end == field.offset() + field.length());
      }
    }
    return evidence;
  }

  private void readFields(byte[] header, Notices said) {
    int offset = 1;
    for (int at = DESCRIPTOR_BYTES;
        at + DESCRIPTOR_BYTES <= header.length && header[at] != END_OF_FIELDS;
        at += DESCRIPTOR_BYTES) {
      char type = (char) (header[at + NAME_BYTES] & 0xff);
      int length = header[at + 16] & 0xff;
      int decimals = header[at + 17] & 0xff;
      // Clipper keeps the high byte of a text's length where the decimals would be.
      if (type == 'C' && offset + length + (decimals << 8) <= rowBytes) {
        length += decimals << 8;
      }

      if ("CNFDL".indexOf(type) >= 0 || (type == 'I' && length == Integer.BYTES)) {
        fields.add(new Field(type, offset, length, decimals, at));
      } else {
        String name = new String(header, at, end(header, at, NAME_BYTES) - at, UTF_8);
        said.add(
            "field "
                + Failures.quote(name)
                + " is left out: its dBASE type, "
                + type
                + ", is no part of Shapefiles");
      }
      offset += length;
    }
    if (offset > Math.max(rowBytes, 1)) {
      throw new BadFile("the .dbf is damaged: its fields are longer than its rows");
    }
  }

  long rows() {
    return rows;
  }

  byte[] row(long index) throws IOException {
    if (index >= rows) {
      throw new BadFile("the .dbf has only " + rows + " rows; the files do not belong together");
    }
    return file.read(headerBytes + index * rowBytes, rowBytes).array();
  }

  static boolean isDeleted(byte[] row) {
    return row.length > 0 && row[0] == '*';
  }

  /** Any thread may call this. */
  Map<String, @Nullable Object> properties(byte[] row) {
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    for (int i = 0; i < fields.size(); i++) {
      properties.put(names.get(i), value(fields.get(i), row));
    }
    return properties;
  }

  /** A cell that does not hold what its field promises is kept as text. */
  private @Nullable Object value(Field field, byte[] row) {
    if (field.type() == 'I') {
      return (long) ByteBuffer.wrap(row).order(ByteOrder.LITTLE_ENDIAN).getInt(field.offset());
    }
    String text = text(row, field.offset(), field.length());
    String cell = text.strip();
    if (cell.isEmpty() || (field.type() != 'C' && (cell.startsWith("*") || cell.equals("?")))) {
      return null;
    }
    return switch (field.type()) {
      case 'C' -> text;
      case 'L' -> "TtYyFfNn".contains(cell) ? (Object) "TtYy".contains(cell) : cell;
      case 'D' -> date(cell);
      default -> number(cell.replace(',', '.'), field.decimals());
    };
  }

  private static @Nullable Object number(String cell, int decimals) {
    if (!NUMBER.matcher(cell).matches()) {
      return cell.equalsIgnoreCase("nan") ? null : cell;
    }
    double nearest = Double.parseDouble(cell);
    // A field with decimals is a double, padded with digits that mean nothing.
    return decimals > 0 ? (Object) nearest : Numbers.narrowest(cell, nearest);
  }

  private static @Nullable Object date(String cell) {
    if (cell.chars().allMatch(c -> c == '0')) {
      return null;
    }
    Temporal date =
        Dates.parse(
            cell.length() == 8
                ? cell.substring(0, 4) + '-' + cell.substring(4, 6) + '-' + cell.substring(6)
                : cell);
    return date != null ? date : cell;
  }

  private String text(byte[] bytes, int from, int length) {
    int to = end(bytes, from, length);
    return decoder.decode(bytes, from, to, to == from + length);
  }

  /** Returns where a cell's text ends, before its padding. */
  private static int end(byte[] bytes, int from, int length) {
    int to = from;
    while (to < from + length && bytes[to] != 0) {
      to++;
    }
    while (to > from && bytes[to - 1] == ' ') {
      to--;
    }
    return to;
  }
}
