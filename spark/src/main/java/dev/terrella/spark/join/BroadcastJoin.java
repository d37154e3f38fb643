package dev.terrella.spark.join;

import dev.terrella.spark.bridge.Pull;
import dev.terrella.spark.bridge.Rdds;
import dev.terrella.spark.place.Item;
import dev.terrella.spark.place.ItemRows;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.catalyst.InternalRow;

/** The driver loads the small side into one database, and every executor probes a copy of it. */
final class BroadcastJoin {
  private BroadcastJoin() {}

  static RDD<Finding> run(Pass pass, RDD<Item> probes, RDD<Item> partners) {
    RDD<byte[]> encoded =
        Rdds.map(
            partners,
            (partition, items) -> {
              ItemRows codec = new ItemRows();
              return items.map(
                  item -> item.wkb == null ? null : codec.write(item).copy().getBytes());
            });
    List<InternalRow> rows = new ArrayList<>();
    Rdds.collect(encoded).forEach(bytes -> rows.add(ItemRows.of(bytes)));
    if (pass.isNearest()) {
      // The engine gives a tie to the lesser id.
      rows.sort(pass.ties());
    }
    int width = pass.partnerColumns().size();
    Broadcast<SharedIndex> index =
        SharedIndex.broadcast(
            probes.context(),
            Pull.of(rows.iterator()).map(row -> ItemRows.read(row, width)),
            width);
    return Rdds.map(
        probes, (partition, items) -> new Probing(pass, items, index.value().borrow(), 0));
  }
}
