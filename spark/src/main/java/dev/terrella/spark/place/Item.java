package dev.terrella.spark.place;

import dev.terrella.Window;
import dev.terrella.spark.value.Shapes;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.jspecify.annotations.Nullable;

/** A row with its shape, on its way to where it is wanted. */
public final class Item {
  /** Null if it has no shape, or once only the row matters. */
  public final byte @Nullable [] wkb;

  /** The distance that it asks for. */
  public final double metres;

  public final UnsafeRow row;

  /** Tells it from every other row of its side. */
  public final long serial;

  /** The cells that have a copy of it, in order, if there are several. Otherwise none. */
  public final int[] cells;

  static final int[] ONE_CELL = {};

  public Item(byte @Nullable [] wkb, double metres, UnsafeRow row, long serial, int[] cells) {
    this.wkb = wkb;
    this.metres = metres;
    this.row = row;
    this.serial = serial;
    this.cells = cells;
  }

  public boolean isCopied() {
    return cells.length > 0;
  }

  /** Returns null if it has no point. */
  public @Nullable Window window() {
    Window window = wkb == null ? null : Shapes.window(wkb);
    return window == null || window.isEmpty() ? null : window;
  }

  Item sentTo(int[] all) {
    return all.length == 1 ? this : new Item(wkb, metres, row, serial, all);
  }

  public Item onlyRow() {
    return new Item(null, metres, row, serial, ONE_CELL);
  }

  public Item withoutShape() {
    return new Item(null, metres, row, serial, cells);
  }
}
