package dev.terrella.formats.parquet;

import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Limits;
import dev.terrella.formats.io.Notices;
import dev.terrella.formats.io.RandomFile;
import dev.terrella.formats.value.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts the rows of one row group together again from its columns. */
final class RowGroup {
  // Fields of RowGroup and ColumnChunk.
  private static final int COLUMNS = 1;
  private static final int ROW_COUNT = 3;
  private static final int OTHER_FILE = 1;
  private static final int METADATA = 3;

  /** About what a value takes in memory, beyond its bytes. */
  private static final int VALUE_BYTES = 32;

  private final RandomFile file;
  private final Codecs codecs;
  private final List<Field> leaves;
  private final List<Struct> chunks;

  /** Each is opened on first use, so a column that is not wanted costs nothing. */
  private final @Nullable ColumnCursor[] cursors;

  private final IdentityHashMap<Field, Meaning> meanings = new IdentityHashMap<>();
  private final Notices notices;
  private long rowsLeft;
  private long rowBytes;

  RowGroup(RandomFile file, Field root, Struct group, Codecs codecs, Notices notices) {
    this.file = file;
    this.codecs = codecs;
    this.notices = notices;
    rowsLeft = group.number(ROW_COUNT);
    chunks = group.structs(COLUMNS);
    if (chunks.size() != root.endColumn()) {
      throw Struct.damaged();
    }
    if (chunks.stream().anyMatch(chunk -> !chunk.text(OTHER_FILE).isEmpty())) {
      throw new BadFile("it only describes other files; give those");
    }
    leaves = root.leaves().toList();
    cursors = new ColumnCursor[leaves.size()];
  }

  private ColumnCursor cursor(int column) throws IOException {
    ColumnCursor cursor = cursors[column];
    if (cursor == null) {
      cursor =
          new ColumnCursor(file, leaves.get(column), chunks.get(column).struct(METADATA), codecs);
      cursors[column] = cursor;
    }
    return cursor;
  }

  /** Starts the next row, if there is one. Then each field that is wanted must be read once. */
  boolean nextRow() {
    rowBytes = 0;
    return rowsLeft-- > 0;
  }

  /** Returns the size of what has been read of this row. */
  int rowBytes() {
    return (int) rowBytes;
  }

  /** Reads a leaf as it is stored. */
  @Nullable Object stored(Field leaf) throws IOException {
    Object value = cursor(leaf.firstColumn()).take();
    rowBytes =
        Limits.checkRecord(
            rowBytes + VALUE_BYTES + (value instanceof byte[] bytes ? bytes.length : 0));
    return value;
  }

  /** Reads a field as a property. */
  @Nullable Object read(Field field) throws IOException {
    if (field.isRepeated()) {
      return repeats(field);
    }
    return skipIfAbsent(field) ? null : instance(field);
  }

  private List<@Nullable Object> repeats(Field field) throws IOException {
    List<@Nullable Object> items = new ArrayList<>();
    if (!skipIfAbsent(field)) {
      do {
        items.add(instance(field));
      } while (goesOn(field));
    }
    return items;
  }

  /** Tells whether a repeated field, of which an instance was just read, has another. */
  boolean goesOn(Field field) throws IOException {
    return cursor(field.firstColumn()).repetition() == field.repetition();
  }

  /** A field that is null or empty has one entry in each column under it. */
  boolean skipIfAbsent(Field field) throws IOException {
    boolean absent = cursor(field.firstColumn()).definition() < field.definition();
    for (int column = field.firstColumn(); absent && column < field.endColumn(); column++) {
      cursor(column).take();
      rowBytes = Limits.checkRecord(rowBytes + VALUE_BYTES);
    }
    return absent;
  }

  private @Nullable Object instance(Field field) throws IOException {
    Meaning meaning = meanings.computeIfAbsent(field, Meaning::new);
    if (field.children().isEmpty()) {
      Object value = stored(field);
      return value == null ? null : meaning.property(value, notices);
    }
    Field only = field.children().get(0);
    if (field.children().size() == 1 && only.isRepeated()) {
      if (meaning.isList()) {
        return list(field, only);
      } else if (meaning.isMap() && only.children().size() == 2) {
        return map(only);
      }
    }
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    for (Field child : field.children()) {
      members.put(child.name(), read(child));
    }
    return members;
  }

  /** Each item is wrapped in a group of one, except in the layouts of older writers. */
  private List<@Nullable Object> list(Field list, Field repeated) throws IOException {
    List<@Nullable Object> items = repeats(repeated);
    boolean bare =
        repeated.name().equals("array") || repeated.name().equals(list.name() + "_tuple");
    if (repeated.children().size() == 1 && !bare) {
      String element = repeated.children().get(0).name();
      items.replaceAll(wrapper -> Json.member(wrapper, element));
    }
    return items;
  }

  private Map<String, @Nullable Object> map(Field pairs) throws IOException {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    for (Object pair : repeats(pairs)) {
      members.put(
          String.valueOf(Json.member(pair, pairs.children().get(0).name())),
          Json.member(pair, pairs.children().get(1).name()));
    }
    return members;
  }
}
