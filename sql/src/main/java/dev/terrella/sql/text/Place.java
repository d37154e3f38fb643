package dev.terrella.sql.text;

/** A line and a column, both from 1. */
public record Place(int line, int column) {
  public static Place of(String text, int offset) {
    String before = text.substring(0, Math.min(offset, text.length()));
    int lineStart = before.lastIndexOf('\n') + 1;
    return new Place(
        1 + (int) before.chars().filter(c -> c == '\n').count(),
        1 + before.codePointCount(lineStart, before.length()));
  }

  /** Returns where a place is in the whole, if it is in a part that starts here. */
  public Place plus(Place inPart) {
    return new Place(
        line + inPart.line - 1, inPart.line == 1 ? column + inPart.column - 1 : inPart.column);
  }

  @Override
  public String toString() {
    return "line " + line + ", column " + column;
  }
}
