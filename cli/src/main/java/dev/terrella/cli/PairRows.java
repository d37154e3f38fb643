package dev.terrella.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.InvalidDataException;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;

/** A cursor over columns a and b of tab-separated text, as a script or a spreadsheet saves it. */
final class PairRows {
  private final BufferedReader reader;
  private final int columnA;
  private final int columnB;
  private String[] fields = {};
  private long line;

  PairRows(InputStream stream, String name) throws IOException {
    InputStream in = new BufferedInputStream(stream);
    in.mark(1);
    // Only a UTF-16 byte-order mark starts with one of these two bytes.
    boolean wide = in.read() >= 0xfe;
    in.reset();
    reader = new BufferedReader(new InputStreamReader(in, wide ? UTF_16 : UTF_8));
    while (advance() && (column("a") < 0 || column("b") < 0)) {
      // Whatever is above the header is a title.
    }
    columnA = column("a");
    columnB = column("b");
    if (columnA < 0 || columnB < 0) {
      throw new InvalidDataException(name + ": no header names columns a and b, between tabs");
    }
  }

  /** Moves to the next row that is not blank, and tells whether there is one. */
  boolean advance() throws IOException {
    for (String text = reader.readLine(); text != null; text = reader.readLine()) {
      line++;
      String row = text.startsWith("\ufeff") ? text.substring(1) : text;
      if (!row.isBlank()) {
        fields = row.split("\t", -1);
        return true;
      }
    }
    return false;
  }

  long line() {
    return line;
  }

  String a() {
    return shape(columnA, "a");
  }

  String b() {
    return shape(columnB, "b");
  }

  private String shape(int column, String name) {
    String shape = column < fields.length ? field(column) : "";
    if (shape.isEmpty()) {
      throw new InvalidDataException("column " + name + " is empty");
    }
    return shape;
  }

  private int column(String name) {
    for (int i = 0; i < fields.length; i++) {
      if (field(i).equalsIgnoreCase(name)) {
        return i;
      }
    }
    return -1;
  }

  private String field(int column) {
    String field = fields[column].strip();
    boolean quoted = field.length() > 1 && field.startsWith("\"") && field.endsWith("\"");
    return quoted ? field.substring(1, field.length() - 1).strip() : field;
  }
}
