package dev.terrella.spark.read;

import static java.util.Objects.requireNonNull;

import dev.terrella.Condition;
import dev.terrella.Query;
import dev.terrella.spark.folder.Field;
import dev.terrella.spark.folder.Location;
import dev.terrella.spark.folder.OpenPart;
import dev.terrella.spark.folder.Part;
import dev.terrella.spark.function.Asked;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.sources.Filter;

/** What each task of a scan is to read. */
record Reading(
    Location folder,
    String layer,
    List<Field> fields,
    List<Field> wanted,
    List<Filter> filters,
    List<Asked> windows,
    long limit)
    implements PartitionReaderFactory {
  /** One of the disjoint pieces of a part. */
  record Piece(Part part, int index, int count) implements InputPartition {}

  List<WindowTest> windowTests() {
    return windows.stream().map(asked -> requireNonNull(WindowTest.of(asked))).toList();
  }

  @Override
  public PartitionReader<InternalRow> createReader(InputPartition partition) {
    Piece piece = (Piece) partition;
    List<Condition> conditions = new ArrayList<>(List.of(Condition.part(piece.index, piece.count)));
    windowTests().forEach(window -> conditions.add(window.condition()));
    filters.forEach(
        filter -> conditions.add(requireNonNull(new Filters(fields).condition(filter))));
    Query query =
        Query.all()
            .where(Condition.allOf(conditions))
            .select(wanted.stream().map(Field::property).filter(Objects::nonNull).toList())
            .limit(limit);
    return new PieceReader(
        new OpenPart(folder, piece.part, layer),
        wanted.stream().anyMatch(Field::isShape) ? query : query.withoutGeometry(),
        wanted);
  }
}
