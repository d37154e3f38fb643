package dev.terrella.spark.read;

import dev.terrella.spark.folder.Field;
import dev.terrella.spark.folder.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.read.Batch;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.connector.read.Statistics;
import org.apache.spark.sql.connector.read.SupportsReportStatistics;
import org.apache.spark.sql.types.StructType;

/** Leaves out the parts that a window misses, and cuts the rest into pieces for tasks. */
final class LayerScan implements Scan, Batch, SupportsReportStatistics {
  private static final long LEAST_PIECE_BYTES = 4 << 20;
  private static final long MOST_PIECE_BYTES = 128 << 20;

  /** Each piece walks the R-tree of its whole part, so many more would not pay. */
  private static final int MOST_PIECES = 64;

  private final Reading reading;
  private final List<Part> parts;
  private final int partitions;
  private final String description;

  /** With 0 for the partitions, their number follows from the bytes and the cores. */
  LayerScan(Reading reading, List<Part> all, int partitions) {
    this.reading = reading;
    this.partitions = partitions;
    List<WindowTest> windows = reading.windowTests();
    parts =
        all.stream()
            .filter(part -> windows.stream().allMatch(window -> window.reaches(part)))
            .toList();
    description =
        ("Parts: " + parts.size() + " of " + all.size())
            + (", Windows: " + windows.stream().map(WindowTest::relation).toList())
            + (", Filters: " + reading.filters())
            + (reading.limit() == Long.MAX_VALUE ? "" : ", Limit: " + reading.limit());
  }

  private long bytes() {
    return parts.stream().mapToLong(Part::bytes).sum();
  }

  @Override
  public InputPartition[] planInputPartitions() {
    int cores = SparkSession.active().sparkContext().defaultParallelism();
    double pieceBytes =
        partitions > 0
            ? (double) bytes() / partitions
            : Math.max(LEAST_PIECE_BYTES, Math.min(MOST_PIECE_BYTES, (double) bytes() / cores));
    List<InputPartition> pieces = new ArrayList<>();
    for (Part part : parts) {
      int count =
          (int)
              Math.max(
                  1,
                  Math.min(
                      partitions > 0 ? partitions : MOST_PIECES,
                      Math.round(part.bytes() / pieceBytes)));
      for (int index = 0; index < count; index++) {
        pieces.add(new Reading.Piece(part, index, count));
      }
    }
    return pieces.toArray(InputPartition[]::new);
  }

  @Override
  public PartitionReaderFactory createReaderFactory() {
    return reading;
  }

  @Override
  public Statistics estimateStatistics() {
    return new Statistics() {
      @Override
      public OptionalLong sizeInBytes() {
        return OptionalLong.of(bytes());
      }

      @Override
      public OptionalLong numRows() {
        return OptionalLong.of(parts.stream().mapToLong(Part::features).sum());
      }
    };
  }

  @Override
  public StructType readSchema() {
    return Field.schemaOf(reading.wanted());
  }

  @Override
  public Batch toBatch() {
    return this;
  }

  @Override
  public String description() {
    return description;
  }
}
