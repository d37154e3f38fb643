package dev.terrella.source;

import dev.terrella.FeatureId;
import dev.terrella.codec.Column;
import dev.terrella.codec.Comparand;
import dev.terrella.layer.FeatureRecord;
import dev.terrella.layer.LayerState;
import dev.terrella.query.condition.Rows;
import dev.terrella.query.condition.Term;
import dev.terrella.query.plan.Planner;
import dev.terrella.query.table.ShapeTable;
import dev.terrella.query.value.Ordering;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.storage.Pinned;
import java.nio.ByteBuffer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongToIntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A pinned layer's records, as conditions read them. */
record LayerRows(LayerState layer, ShapeTable table) implements Rows {
  @Override
  public LongFunction<@Nullable Object> values(String property) {
    Column column = layer.stored().schema().column(property);
    return record -> column.value(layer.record(record).properties());
  }

  @Override
  public LongToIntFunction order(String property, Object constant) {
    Column column = layer.stored().schema().column(property);
    Comparand comparand = new Comparand(constant);
    Pinned pages = layer.pages();
    return record -> {
      ByteBuffer buffer = pages.recordBuffer(record);
      int at = column.find(buffer, FeatureRecord.propertiesAt(buffer, pages.recordOffset(record)));
      return at == Column.ABSENT ? Ordering.UNKNOWN : comparand.orderOf(buffer, at);
    };
  }

  @Override
  public int place(String property) {
    return layer.stored().schema().column(property).number();
  }

  @Override
  public LongPredicate holding(Term.Holds holds) {
    Column column = layer.stored().schema().column(holds.property());
    return record -> column.matches(layer.record(record).properties(), holds.keys());
  }

  @Override
  public Predicate<Shape> relating(Term.Spatial spatial) {
    return Planner.exactTest(spatial.window(), spatial.question());
  }

  @Override
  public Object idValue(long record) {
    return valueOf(layer.record(record).id());
  }

  static Object valueOf(FeatureId id) {
    return id.isInteger() ? (Object) id.asLong() : id.toString();
  }

  @Override
  public boolean hasGeometry(long record) {
    return layer.record(record).hasGeometry();
  }

  @Override
  public @Nullable Shape points(long record) {
    return !hasGeometry(record) || table.stored(record).isEmpty() ? null : table.shape(record);
  }
}
