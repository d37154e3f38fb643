package dev.terrella.formats.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Limits;
import dev.terrella.formats.table.Grid;
import dev.terrella.formats.table.Line;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass over the records of a file, without the blank ones. */
final class Lines implements Grid.Pass {
  /** No byte reads as this. */
  static final char NO_QUOTE = 0xffff;

  /** A file, and how its fields are set apart: {@code padded} if spaces are outside the quotes. */
  record Text(Path file, char delimiter, char quote, boolean padded) implements Grid {
    @Override
    public Lines open() throws IOException {
      return new Lines(Files.newInputStream(file), this);
    }
  }

  /** The quotes of a record do not pair up. */
  static final class Misquoted extends IOException {
    private static final long serialVersionUID = 1;

    Misquoted(long line) {
      super(
          "the row at line "
              + line
              + " has a quoted field that does not end at a delimiter;"
              + " a quote inside a field must be doubled");
    }
  }

  private final Collector collector = new Collector();
  private final InputStream in;
  private final Iterator<Line> records;

  /** Reads UTF-8, or any other encoding that leaves ASCII as it is. */
  private Lines(InputStream in, Text dialect) {
    this.in = in;
    String delimiter = String.valueOf(dialect.delimiter());
    records =
        CsvReader.builder()
            .fieldSeparator(new String(delimiter.getBytes(UTF_8), ISO_8859_1))
            .quoteCharacter(dialect.quote())
            .commentCharacter((char) (NO_QUOTE - 1))
            .trimWhitespacesAroundQuotes(dialect.padded())
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .allowUnclosedQuote(false)
            .maxBufferSize(Limits.recordBytes() / 2)
            .build(collector, new InputStreamReader(in, ISO_8859_1))
            .iterator();
  }

  @Override
  public @Nullable Line next() throws IOException {
    try {
      while (records.hasNext()) {
        Line line = records.next();
        if (!line.isBlank()) {
          return line;
        }
      }
      return null;
    } catch (CsvParseException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      if (cause instanceof BadFile limit) {
        throw limit;
      } else if (String.valueOf(cause.getMessage()).contains("buffer size")) {
        throw new BadFile(
            "a field at line "
                + collector.line
                + " is larger than the limit of "
                + (Limits.recordBytes() >> 21)
                + " MiB, or lacks its closing quote");
      }
      throw new Misquoted(collector.line);
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private static final class Collector extends AbstractBaseCsvCallbackHandler<Line> {
    private final List<String> cells = new ArrayList<>();
    private BitSet quoted = new BitSet();
    private long line;
    private int bytes;

    @Override
    protected void handleBegin(long startingLine) {
      line = startingLine;
      cells.clear();
      quoted = new BitSet();
      bytes = 0;
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int length, boolean inQuotes) {
      Limits.checkColumns(index + 1);
      bytes = Limits.checkRecord((long) bytes + length + 1);
      cells.add(new String(buffer, offset, length));
      quoted.set(index, inQuotes);
    }

    @Override
    protected Line buildRecord() {
      return new Line(line, List.copyOf(cells), quoted, bytes);
    }
  }
}
