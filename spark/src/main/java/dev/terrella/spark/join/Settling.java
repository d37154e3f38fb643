package dev.terrella.spark.join;

import static java.util.Objects.requireNonNull;

import dev.terrella.spark.bridge.Pull;
import dev.terrella.spark.bridge.Rdds;
import dev.terrella.spark.bridge.RowSorter;
import dev.terrella.spark.place.Item;
import dev.terrella.spark.place.ItemRows;
import dev.terrella.spark.place.Items;
import java.util.Comparator;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeRowWriter;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * Brings together what several cells found for one probe: whether it has a partner, or which are
 * the nearest of all. A settled finding stays in its partition, and is not sorted.
 */
final class Settling implements Pull<Finding> {
  private static final int SERIAL = 0;
  private static final int METRES = 1;
  private static final int MATCHED = 2;
  private static final int PROBE = 3;
  private static final int PARTNER = 4;
  private static final int FIELDS = 5;

  private final Pass pass;
  private final Pull<UnsafeRow> arriving;
  private final RowSorter sorter;
  private @Nullable Pull<InternalRow> sorted;

  /** The probe whose findings are being read, and how many of them have been. */
  private @Nullable UnsafeRow probe;

  private long candidates;

  private Settling(Pass pass, Pull<UnsafeRow> arriving) {
    this.pass = pass;
    this.arriving = arriving;
    Comparator<InternalRow> order = Comparator.comparingDouble(row -> row.getDouble(METRES));
    // A probe has one opening, so only findings with partners can tie in a nearest join.
    sorter =
        new RowSorter(
            FIELDS,
            row -> row.getLong(SERIAL),
            pass.isNearest()
                ? order.thenComparing(
                    row -> row.getStruct(PARTNER, ItemRows.FIELDS),
                    Comparator.nullsFirst(pass.ties()))
                : order);
  }

  static RDD<Finding> run(Pass pass, RDD<Finding> findings) {
    int partitions = findings.getNumPartitions();
    RDD<Tuple2<Integer, UnsafeRow>> sent =
        Rdds.map(
            findings,
            (partition, all) -> {
              UnsafeRowWriter writer = new UnsafeRowWriter(FIELDS, 256);
              ItemRows items = new ItemRows();
              return all.map(
                  finding ->
                      new Tuple2<>(
                          finding.serial() == Finding.SETTLED
                              ? partition
                              : Math.floorMod(Items.turnOf(finding.serial()), partitions),
                          write(finding, writer, items)));
            });
    return Rdds.map(
        Rdds.shuffle(sent, FIELDS, partitions), (partition, rows) -> new Settling(pass, rows));
  }

  private static UnsafeRow write(Finding finding, UnsafeRowWriter writer, ItemRows items) {
    writer.reset();
    writer.zeroOutNullBytes();
    writer.write(SERIAL, finding.serial());
    writer.write(METRES, finding.metres());
    writer.write(MATCHED, finding.matched());
    if (finding.probe() == null) {
      writer.setNullAt(PROBE);
    } else {
      writer.write(PROBE, finding.probe());
    }
    if (finding.partner() == null) {
      writer.setNullAt(PARTNER);
    } else {
      writer.write(PARTNER, items.write(finding.partner().onlyRow()));
    }
    return writer.getRow();
  }

  private Finding read(InternalRow row) {
    return new Finding(
        row.getLong(SERIAL),
        row.getDouble(METRES),
        (UnsafeRow) row.getStruct(PROBE, pass.probeColumns().size()),
        row.isNullAt(PARTNER)
            ? null
            : ItemRows.read(row.getStruct(PARTNER, ItemRows.FIELDS), pass.partnerColumns().size()),
        row.getBoolean(MATCHED));
  }

  @Override
  public @Nullable Finding next() {
    if (sorted == null) {
      for (UnsafeRow row = arriving.next(); row != null; row = arriving.next()) {
        if (row.getLong(SERIAL) == Finding.SETTLED) {
          return read(row);
        }
        sorter.add(row);
      }
      sorted = sorter.sorted();
    }
    for (InternalRow row = sorted.next(); row != null; row = sorted.next()) {
      Finding settled = take(read(row));
      if (settled != null) {
        return settled;
      }
    }
    return moveTo(null);
  }

  private @Nullable Finding take(Finding finding) {
    if (finding.probe() != null) {
      return moveTo(finding.probe().copy());
    }
    candidates++;
    Item partner = finding.partner();
    return partner != null && candidates <= pass.question().nearest()
        ? Finding.pair(requireNonNull(probe), partner)
        : null;
  }

  /** Returns the last probe, if it is to be given alone. */
  private @Nullable Finding moveTo(@Nullable UnsafeRow next) {
    UnsafeRow last = probe;
    boolean matched = candidates > 0;
    probe = next;
    candidates = 0;
    return last != null && pass.keep().givesAlone(matched) ? Finding.alone(last, matched) : null;
  }
}
