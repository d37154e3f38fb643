package dev.terrella.spark.place;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeRowWriter;
import org.apache.spark.unsafe.Platform;

/** Items as rows of Spark's, which it can shuffle and sort. Not thread-safe. */
public final class ItemRows {
  public static final int FIELDS = 5;

  private static final int ROW = 0;
  private static final int SERIAL = 1;
  private static final int METRES = 2;
  private static final int CELLS = 3;
  private static final int WKB = 4;

  private final UnsafeRowWriter writer = new UnsafeRowWriter(FIELDS, 128);

  /** Returns a row that the next call overwrites. */
  public UnsafeRow write(Item item) {
    writer.reset();
    writer.zeroOutNullBytes();
    writer.write(ROW, item.row);
    writer.write(SERIAL, item.serial);
    writer.write(METRES, item.metres);
    if (item.isCopied()) {
      ByteBuffer cells = ByteBuffer.allocate(item.cells.length * Integer.BYTES);
      cells.asIntBuffer().put(item.cells);
      writer.write(CELLS, cells.array());
    } else {
      writer.setNullAt(CELLS);
    }
    if (item.wkb == null) {
      writer.setNullAt(WKB);
    } else {
      writer.write(WKB, item.wkb);
    }
    return writer.getRow();
  }

  /**
   * Returns an item whose row is still in the given one.
   *
   * @param width the number of the fields of the item's row
   */
  public static Item read(InternalRow from, int width) {
    int[] cells = Item.ONE_CELL;
    if (!from.isNullAt(CELLS)) {
      IntBuffer numbers = ByteBuffer.wrap(from.getBinary(CELLS)).asIntBuffer();
      cells = new int[numbers.remaining()];
      numbers.get(cells);
    }
    return new Item(
        from.getBinary(WKB), from.getDouble(METRES), row(from, width), serial(from), cells);
  }

  public static UnsafeRow of(byte[] bytes) {
    UnsafeRow row = new UnsafeRow(FIELDS);
    row.pointTo(bytes, Platform.BYTE_ARRAY_OFFSET, bytes.length);
    return row;
  }

  public static UnsafeRow row(InternalRow from, int width) {
    return (UnsafeRow) from.getStruct(ROW, width);
  }

  public static long serial(InternalRow from) {
    return from.getLong(SERIAL);
  }
}
