package dev.terrella.spark.read;

import dev.terrella.Feature;
import dev.terrella.Layer;
import dev.terrella.Query;
import dev.terrella.TerrellaException;
import dev.terrella.spark.folder.Field;
import dev.terrella.spark.folder.OpenPart;
import dev.terrella.spark.value.PropertyValues;
import dev.terrella.spark.value.Shapes;
import dev.terrella.sql.value.Geography;
import dev.terrella.sql.value.SqlError;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Gives a query's features as rows, and reads no more of each than the columns need. */
final class PieceReader implements PartitionReader<InternalRow> {
  private final OpenPart part;
  private final Query query;
  private final Field[] fields;
  private @Nullable Iterator<InternalRow> rows;
  private InternalRow row = InternalRow.empty();

  PieceReader(OpenPart part, Query query, List<Field> fields) {
    this.part = part;
    this.query = query;
    this.fields = fields.toArray(Field[]::new);
  }

  private Iterator<InternalRow> start() {
    TaskContext task = TaskContext.get();
    Layer layer = part.layer.stoppedBy(task::isInterrupted);
    if (fields.length == 0) {
      return LongStream.range(0, layer.count(query))
          .mapToObj(unused -> InternalRow.empty())
          .iterator();
    }
    Stream<Feature> features =
        fields.length == 1 && fields[0].isId()
            ? layer.ids(query).map(id -> Feature.of(id, null, Map.of()))
            : layer.features(query);
    return features.map(this::rowOf).iterator();
  }

  private InternalRow rowOf(Feature feature) {
    @Nullable Object[] values = new Object[fields.length];
    for (int i = 0; i < values.length; i++) {
      try {
        values[i] = PropertyValues.toSpark(valueOf(feature, fields[i]), fields[i].type());
      } catch (SqlError | ArithmeticException misfit) {
        throw new TerrellaException(
            "column '"
                + fields[i].name()
                + "' of feature "
                + feature.id()
                + ": "
                + misfit.getMessage()
                + "; give it another type with schema()",
            misfit);
      }
    }
    return new GenericInternalRow(values);
  }

  private static @Nullable Object valueOf(Feature feature, Field field) {
    if (field.property() != null) {
      return feature.properties().get(field.property());
    } else if (field.isId()) {
      return feature.id().isInteger() ? (Object) feature.id().asLong() : feature.id().toString();
    }
    Geometry geometry = feature.geometry();
    return geometry == null ? null : Shapes.wkb(Geography.of(geometry, feature.rules()));
  }

  @Override
  public boolean next() {
    if (rows == null) {
      rows = start();
    }
    if (!rows.hasNext()) {
      return false;
    }
    row = rows.next();
    return true;
  }

  @Override
  public InternalRow get() {
    return row;
  }

  @Override
  public void close() {
    part.close();
  }
}
