package dev.terrella.formats.parquet;

import dev.terrella.formats.io.Limits;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A node of a Parquet schema.
 *
 * @param definition the number of fields down to this one that are not required
 * @param repetition the number of those that are repeated
 * @param firstColumn the first of the columns, one for each leaf, that lie under this field
 */
record Field(
    Struct element,
    List<Field> children,
    int definition,
    int repetition,
    int firstColumn,
    int endColumn) {
  // Fields of SchemaElement.
  private static final int TYPE = 1;
  private static final int TYPE_LENGTH = 2;
  private static final int REPETITION_TYPE = 3;
  private static final int NAME = 4;
  private static final int CHILD_COUNT = 5;

  private static final int REQUIRED = 0;
  private static final int REPEATED = 2;

  /** Reads the tree from its nodes in depth-first order. */
  static Field root(List<Struct> elements) {
    return read(elements.iterator(), 0, 0, 0, 0);
  }

  private static Field read(
      Iterator<Struct> elements, int definedAbove, int repeatedAbove, int column, int depth) {
    Limits.checkNesting(depth);
    Limits.checkColumns(column);
    if (!elements.hasNext()) {
      throw Struct.damaged();
    }
    Struct element = elements.next();
    int kind = depth == 0 ? REQUIRED : element.count(REPETITION_TYPE);
    int definition = definedAbove + (kind == REQUIRED ? 0 : 1);
    int repetition = repeatedAbove + (kind == REPEATED ? 1 : 0);
    List<Field> children = new ArrayList<>();
    int end = column;
    for (int left = element.count(CHILD_COUNT, 0); left > 0; left--) {
      Field child = read(elements, definition, repetition, end, depth + 1);
      children.add(child);
      end = child.endColumn();
    }
    return new Field(
        element, children, definition, repetition, column, children.isEmpty() ? column + 1 : end);
  }

  String name() {
    return element.text(NAME);
  }

  boolean isRepeated() {
    return element.count(REPETITION_TYPE, REQUIRED) == REPEATED;
  }

  Physical physical() {
    return Physical.of(element.count(TYPE));
  }

  int fixedLength() {
    return element.count(TYPE_LENGTH, 0);
  }

  /** Tells whether this is one run of bytes in each row, as a geometry is. */
  boolean isBinary() {
    return children.isEmpty() && !isRepeated() && physical() == Physical.BYTE_ARRAY;
  }

  Stream<Field> leaves() {
    return children.isEmpty() ? Stream.of(this) : children.stream().flatMap(Field::leaves);
  }
}
