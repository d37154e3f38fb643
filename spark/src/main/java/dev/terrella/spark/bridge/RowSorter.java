package dev.terrella.spark.bridge;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.function.ToLongFunction;
import org.apache.spark.SparkEnv;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.BaseOrdering;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.execution.UnsafeExternalRowSorter;
import org.apache.spark.sql.execution.UnsafeExternalRowSorter.PrefixComputer;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.collection.unsafe.sort.PrefixComparators;

/** Spark's own sort within a task, which spills to disk. */
public final class RowSorter {
  private final UnsafeExternalRowSorter sorter;

  /** Sorts by a key, and rows that share one by an order. */
  public RowSorter(int fields, ToLongFunction<InternalRow> key, Comparator<InternalRow> order) {
    // Only the number of fields matters to the sorter.
    StructType schema = new StructType();
    for (int i = 0; i < fields; i++) {
      schema = schema.add("field" + i, DataTypes.BinaryType);
    }
    BaseOrdering ordering =
        new BaseOrdering() {
          @Override
          public int compare(InternalRow one, InternalRow other) {
            return order.compare(one, other);
          }
        };
    PrefixComputer.Prefix prefix = new PrefixComputer.Prefix();
    PrefixComputer prefixes =
        new PrefixComputer() {
          @Override
          public Prefix computePrefix(InternalRow row) {
            prefix.value = key.applyAsLong(row);
            return prefix;
          }
        };
    long pageBytes = SparkEnv.get().memoryManager().pageSizeBytes();
    try {
      sorter =
          UnsafeExternalRowSorter.create(
              schema, ordering, PrefixComparators.LONG, prefixes, pageBytes, false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void add(UnsafeRow row) {
    try {
      sorter.insertRow(row);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Pull<InternalRow> sorted() {
    try {
      return Pull.of(sorter.sort());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
