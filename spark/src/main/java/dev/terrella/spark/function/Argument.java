package dev.terrella.spark.function;

import dev.terrella.spark.bridge.Scala;
import dev.terrella.spark.value.Shapes;
import dev.terrella.spark.value.SqlValues;
import dev.terrella.sql.value.Casts;
import dev.terrella.sql.value.Geography;
import dev.terrella.sql.value.SqlType;
import java.util.HashMap;
import java.util.Map;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.unsafe.types.BinaryView;
import org.jspecify.annotations.Nullable;

/**
 * Reads one argument of a call, as the type that the function takes. It keeps a constant, and large
 * shapes that come again, as a join's do, and so the index that is built in each. Thread-safe.
 */
public final class Argument {
  private static final int LARGE_BYTES = 2048;
  private static final int KEPT_BYTES = 16 << 20;

  private final Expression expression;
  private final SqlType type;
  private final boolean fixed;
  private volatile @Nullable Object constant;

  /** By the length of their bytes, which is as good as a hash and costs nothing. */
  private final Map<Integer, Seen> recent = new HashMap<>();

  private long recentBytes;

  private record Seen(BinaryView bytes, Geography shape) {}

  public Argument(Expression expression, SqlType type) {
    this.expression = expression;
    this.type = type;
    fixed = isFixed(expression);
  }

  /** A subquery that is left in a running plan has one value. */
  private static boolean isFixed(Expression expression) {
    return expression instanceof ShapeCall call
        ? Scala.list(call.children()).stream().allMatch(Argument::isFixed)
        : expression.foldable()
            || expression instanceof org.apache.spark.sql.execution.ScalarSubquery;
  }

  public @Nullable Object value(InternalRow row) {
    Object value = constant;
    if (value == null) {
      value =
          Casts.orNull(
              type,
              expression instanceof ShapeCall call ? call.value(row) : read(expression.eval(row)));
      if (fixed) {
        constant = value;
      }
    }
    return value;
  }

  /** Returns a shape as WKB, and does not read one that is WKB already. */
  public byte @Nullable [] wkb(InternalRow row) {
    if (expression instanceof ShapeCall || !isBytes()) {
      return value(row) instanceof Geography shape ? Shapes.wkb(shape) : null;
    }
    Object value = expression.eval(row);
    return value instanceof BinaryView shape ? Shapes.wkb(shape) : (byte[]) value;
  }

  private boolean isBytes() {
    return Shapes.isShape(expression.dataType()) || expression.dataType() instanceof BinaryType;
  }

  private @Nullable Object read(@Nullable Object value) {
    Object given =
        type == SqlType.GEOGRAPHY && value instanceof byte[] wkb ? Shapes.toSpark(wkb) : value;
    return given instanceof BinaryView shape && shape.numBytes() >= LARGE_BYTES
        ? remembered(shape)
        : SqlValues.fromSpark(given, expression.dataType());
  }

  private synchronized Geography remembered(BinaryView bytes) {
    Seen seen = recent.get(bytes.numBytes());
    if (seen == null || !seen.bytes.equals(bytes)) {
      recentBytes += seen == null ? bytes.numBytes() : 0;
      if (recentBytes > KEPT_BYTES) {
        recent.clear();
        recentBytes = bytes.numBytes();
      }
      seen = new Seen(bytes.copy(), Shapes.read(Shapes.wkb(bytes)));
      recent.put(bytes.numBytes(), seen);
    }
    return seen.shape;
  }
}
