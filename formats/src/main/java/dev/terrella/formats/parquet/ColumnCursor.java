package dev.terrella.formats.parquet;

import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.RandomFile;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Steps through one column of a row group. Each entry has a repetition level, the depth of the list
 * that it goes on, and a definition level, how much of its path is not null.
 */
final class ColumnCursor {
  // Fields of ColumnMetaData.
  private static final int CODEC = 4;
  private static final int VALUE_COUNT = 5;
  private static final int DATA_OFFSET = 9;
  private static final int DICTIONARY_OFFSET = 11;

  // Fields of PageHeader.
  private static final int FULL_SIZE = 2;
  private static final int STORED_SIZE = 3;
  private static final int CHECKSUM = 4;
  private static final int DATA = 5;
  private static final int DICTIONARY = 7;
  private static final int DATA_V2 = 8;

  // Fields of the headers inside that.
  private static final int ENTRY_COUNT = 1;
  private static final int ENCODING = 2;
  private static final int DEFINITION_ENCODING = 3;
  private static final int REPETITION_ENCODING = 4;
  private static final int V2_ENCODING = 4;
  private static final int V2_DEFINITION_BYTES = 5;
  private static final int V2_REPETITION_BYTES = 6;
  private static final int V2_COMPRESSED = 7;

  private static final int PLAIN_DICTIONARY = 2;
  private static final int RLE_DICTIONARY = 8;

  private record Page(Runs repetitions, Runs definitions, Supplier<Object> values) {}

  private final RandomFile file;
  private final Field field;
  private final Codecs codecs;
  private final int codec;
  private final List<Object> dictionary = new ArrayList<>();
  private @Nullable Page page;
  private long offset;
  private long leftInColumn;
  private int leftInPage;
  private int repetition;
  private int definition;

  ColumnCursor(RandomFile file, Field field, Struct metadata, Codecs codecs) throws IOException {
    this.file = file;
    this.field = field;
    this.codecs = codecs;
    codec = metadata.count(CODEC);
    leftInColumn = metadata.number(VALUE_COUNT);
    offset = metadata.number(DATA_OFFSET);
    if (metadata.has(DICTIONARY_OFFSET) && metadata.number(DICTIONARY_OFFSET) > 0) {
      offset = Math.min(offset, metadata.number(DICTIONARY_OFFSET));
    }
    advance();
  }

  /** Returns the entry's repetition level, which is 0 at the start of a row and past the end. */
  int repetition() {
    return repetition;
  }

  int definition() {
    if (definition < 0) {
      throw new BadFile("column " + Failures.quote(field.name()) + " ends before its rows do");
    }
    return definition;
  }

  /** Returns the entry's value as it is stored, if it has one, and moves to the next. */
  @Nullable Object take() throws IOException {
    Object value =
        definition() == field.definition() ? Objects.requireNonNull(page).values().get() : null;
    advance();
    return value;
  }

  private void advance() throws IOException {
    if (leftInColumn-- <= 0) {
      repetition = 0;
      definition = -1;
      return;
    }
    while (page == null || leftInPage == 0) {
      readPage();
    }
    leftInPage--;
    repetition = page.repetitions().next();
    definition = page.definitions().next();
  }

  private void readPage() throws IOException {
    Struct header = readHeader();
    ByteBuffer stored = file.read(offset, header.count(STORED_SIZE));
    offset += stored.limit();
    if (header.has(CHECKSUM)) {
      CRC32 checksum = new CRC32();
      checksum.update(stored.duplicate());
      if ((int) checksum.getValue() != (int) header.number(CHECKSUM)) {
        throw new BadFile(
            "a page of column " + Failures.quote(field.name()) + " fails its checksum");
      }
    }
    long size = header.count(FULL_SIZE);
    if (header.has(DICTIONARY)) {
      Supplier<Object> entries = values(PageValues.PLAIN, codecs.decompress(codec, stored, size));
      for (int left = header.struct(DICTIONARY).count(ENTRY_COUNT); left > 0; left--) {
        dictionary.add(entries.get());
      }
    } else if (header.has(DATA)) {
      Struct data = header.struct(DATA);
      ByteBuffer in = codecs.decompress(codec, stored, size);
      Runs repetitions = levels(in, field.repetition(), data.count(REPETITION_ENCODING));
      Runs definitions = levels(in, field.definition(), data.count(DEFINITION_ENCODING));
      page = new Page(repetitions, definitions, values(data.count(ENCODING), in));
      leftInPage = data.count(ENTRY_COUNT);
    } else if (header.has(DATA_V2)) {
      Struct data = header.struct(DATA_V2);
      Runs repetitions =
          new Runs(
              Bits.take(stored, data.count(V2_REPETITION_BYTES)), Bits.widthOf(field.repetition()));
      Runs definitions =
          new Runs(
              Bits.take(stored, data.count(V2_DEFINITION_BYTES)), Bits.widthOf(field.definition()));
      int used = data.flag(V2_COMPRESSED, true) ? codec : Codecs.UNCOMPRESSED;
      ByteBuffer in = codecs.decompress(used, stored, size - stored.position());
      page = new Page(repetitions, definitions, values(data.count(V2_ENCODING), in));
      leftInPage = data.count(ENTRY_COUNT);
    }
  }

  /** A header does not say how long it is, and its statistics can make it long. */
  private Struct readHeader() throws IOException {
    for (long guess = 1024; ; guess *= 16) {
      ByteBuffer in = file.read(offset, Math.min(guess, Math.max(1, file.size() - offset)));
      try {
        Struct header = Struct.read(in);
        offset += in.position();
        return header;
      } catch (BufferUnderflowException e) {
        if (in.limit() < guess) {
          throw Struct.damaged();
        }
      }
    }
  }

  private static Runs levels(ByteBuffer in, int most, int encoding) {
    if (most > 0 && encoding != PageValues.RLE) {
      throw new BadFile("its levels are in an encoding that Parquet has withdrawn");
    }
    return new Runs(Bits.take(in, most == 0 ? 0 : in.getInt()), Bits.widthOf(most));
  }

  private Supplier<Object> values(int encoding, ByteBuffer in) {
    if (!in.hasRemaining()) {
      // A page of nulls may lack even its encoding's preamble.
      return () -> {
        throw new BufferUnderflowException();
      };
    } else if (encoding != PLAIN_DICTIONARY && encoding != RLE_DICTIONARY) {
      return PageValues.of(encoding, in, field.physical(), field.fixedLength());
    }
    Runs indexes = new Runs(in, in.get() & 0xff);
    return () -> dictionary.get(indexes.next());
  }
}
