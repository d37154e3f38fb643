package dev.terrella.spark.place;

import dev.terrella.spark.bridge.Rdds;
import dev.terrella.spark.bridge.Scala;
import dev.terrella.spark.function.Argument;
import dev.terrella.sql.value.SqlType;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.BindReferences;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Makes items of rows, and sends them to their cells. */
public final class Items {
  private static final int ORDINAL_BITS = 40;

  private Items() {}

  /** Chooses the cells of the items of one task. */
  public interface Routing extends Serializable {
    /** Returns them in order, or none to drop the item. */
    int[] cells(Item item);
  }

  /**
   * Returns each row as an item. One whose distance is null has no shape.
   *
   * @param metres null if the rows ask for no distance
   * @param kept the columns that an item's row has
   */
  public static RDD<Item> of(
      RDD<InternalRow> rows,
      List<Attribute> columns,
      Expression shape,
      @Nullable Expression metres,
      List<Attribute> kept) {
    return Rdds.map(
        rows,
        (partition, input) -> {
          Argument shapes = new Argument(bound(shape, columns), SqlType.GEOGRAPHY);
          Argument distances =
              metres == null ? null : new Argument(bound(metres, columns), SqlType.DOUBLE);
          UnsafeProjection projection =
              UnsafeProjection.create(Scala.<Expression>seq(kept), Scala.seq(columns));
          long[] serial = {(long) partition << ORDINAL_BITS};
          return input.map(
              row -> {
                Object distance = distances == null ? (Object) 0.0 : distances.value(row);
                return new Item(
                    distance == null ? null : shapes.wkb(row),
                    distance == null ? 0 : (Double) distance,
                    projection.apply(row),
                    serial[0]++,
                    Item.ONE_CELL);
              });
        });
  }

  private static Expression bound(Expression expression, List<Attribute> columns) {
    return BindReferences.bindReference(
        expression,
        org.apache.spark.sql.catalyst.expressions.package$.MODULE$.AttributeSeq(Scala.seq(columns)),
        false);
  }

  /** Returns a number that goes up by one from an item to the next, and from a task to the next. */
  public static long turnOf(long serial) {
    return serial + (serial >>> ORDINAL_BITS);
  }

  /**
   * Returns a partition for each cell.
   *
   * @param serialsMatter whether it would be wrong to mix two numberings of the rows
   */
  public static RDD<Item> send(
      RDD<Item> items, int width, Cells cells, boolean serialsMatter, Routing routing) {
    RDD<Tuple2<Integer, UnsafeRow>> copies =
        Rdds.map(
            items,
            serialsMatter || cells.hasCrowd(),
            (partition, input) -> {
              ItemRows rows = new ItemRows();
              return input.flatMap(
                  item -> {
                    int[] all = routing.cells(item);
                    UnsafeRow row = rows.write(item.sentTo(all));
                    int[] sent = {0};
                    return () -> sent[0] < all.length ? new Tuple2<>(all[sent[0]++], row) : null;
                  });
            });
    return Rdds.map(
        Rdds.shuffle(copies, ItemRows.FIELDS, cells.count()),
        (partition, rows) -> rows.map(row -> ItemRows.read(row, width)));
  }
}
