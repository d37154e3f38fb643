package dev.terrella.spark.join;

import dev.terrella.spark.bridge.Scala;
import dev.terrella.spark.place.ItemRows;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Ascending$;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.BaseOrdering;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.NullsFirst$;
import org.apache.spark.sql.catalyst.expressions.RowOrdering;
import org.apache.spark.sql.catalyst.expressions.SortOrder;

/** One side probing the other, with the columns that each carries. */
record Pass(
    Question question, Keep keep, List<Attribute> probeColumns, List<Attribute> partnerColumns)
    implements Serializable {
  static List<Attribute> nullable(List<Attribute> columns) {
    return columns.stream().map(column -> column.withNullability(true)).toList();
  }

  boolean isNearest() {
    return question.nearest() > 0;
  }

  /** Tells whether what a probe gives depends on all its cells together. */
  boolean needsAllCells() {
    return isNearest() || keep != Keep.PAIRS;
  }

  /**
   * Returns the order among equally near partners, as {@link ItemRows}. It goes by their columns,
   * so the answer does not depend on how the rows were partitioned.
   */
  Comparator<InternalRow> ties() {
    List<SortOrder> keys =
        partnerColumns.stream()
            .filter(column -> RowOrdering.isOrderable(column.dataType()))
            .map(
                column ->
                    new SortOrder(
                        column,
                        Ascending$.MODULE$,
                        NullsFirst$.MODULE$,
                        Scala.seq(List.<Expression>of())))
            .toList();
    BaseOrdering columns = RowOrdering.create(Scala.seq(keys), Scala.seq(partnerColumns));
    int width = partnerColumns.size();
    return (one, other) -> {
      int order =
          columns.compare(
              (InternalRow) ItemRows.row(one, width), (InternalRow) ItemRows.row(other, width));
      return order != 0 ? order : Long.compare(ItemRows.serial(one), ItemRows.serial(other));
    };
  }
}
