package dev.terrella.spark.value;

import dev.terrella.Extent;
import dev.terrella.sql.value.Geography;
import dev.terrella.sql.value.SqlError;
import dev.terrella.sql.value.SqlType;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.IntegralType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.BinaryView;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** The arguments and results of SQL's functions. */
public final class SqlValues {
  private static final StructType BOX =
      StructType.fromDDL("xmin DOUBLE, ymin DOUBLE, xmax DOUBLE, ymax DOUBLE");

  private SqlValues() {}

  /** Throws if no function takes the type. */
  public static SqlType typeOf(DataType type) {
    if (Shapes.isShape(type)) {
      return SqlType.GEOGRAPHY;
    } else if (type instanceof NumericType) {
      return type instanceof IntegralType
          ? SqlType.BIGINT
          : type instanceof DecimalType ? SqlType.NUMERIC : SqlType.DOUBLE;
    } else if (type instanceof StringType) {
      return SqlType.TEXT;
    } else if (type instanceof BinaryType) {
      return SqlType.BYTEA;
    } else if (type instanceof BooleanType) {
      return SqlType.BOOLEAN;
    } else if (type instanceof NullType) {
      return SqlType.NULL;
    } else if (type instanceof ArrayType array) {
      SqlType element = typeOf(array.elementType());
      return element == SqlType.BYTEA ? SqlType.GEOGRAPHIES : element.array();
    } else if (BOX.equals(type.asNullable())) {
      return SqlType.BOX;
    }
    throw SqlError.State.WRONG_TYPE.error("no ST_ function takes " + type.sql());
  }

  /** Returns Spark's type for a function's result. */
  public static DataType typeOf(SqlType type) {
    return switch (type) {
      case BOOLEAN -> DataTypes.BooleanType;
      case BIGINT -> DataTypes.LongType;
      case DOUBLE -> DataTypes.DoubleType;
      case TEXT -> DataTypes.StringType;
      case BYTEA -> DataTypes.BinaryType;
      case GEOGRAPHY -> Shapes.TYPE;
      case BOX -> BOX;
      case BIGINTS, DOUBLES, TEXTS, GEOGRAPHIES ->
          DataTypes.createArrayType(typeOf(type.element()));
      default -> throw new IllegalArgumentException("no ST_ function gives " + type);
    };
  }

  public static @Nullable Object fromSpark(@Nullable Object value, DataType type) {
    if (value instanceof BinaryView shape) {
      return Shapes.read(Shapes.wkb(shape));
    } else if (value instanceof ArrayData items) {
      DataType element = ((ArrayType) type).elementType();
      return Arrays.stream(items.toObjectArray(element))
          .map(item -> fromSpark(item, element))
          .toList();
    } else if (value instanceof InternalRow box) {
      return box.anyNull()
          ? null
          : new Extent(box.getDouble(0), box.getDouble(1), box.getDouble(2), box.getDouble(3));
    }
    return PropertyValues.fromSpark(value, type);
  }

  public static @Nullable Object toSpark(@Nullable Object value) {
    if (value instanceof Geography shape) {
      return Shapes.toSpark(Shapes.wkb(shape));
    } else if (value instanceof String text) {
      return UTF8String.fromString(text);
    } else if (value instanceof List<?> items) {
      return new GenericArrayData(items.stream().map(SqlValues::toSpark).toArray());
    } else if (value instanceof Extent box) {
      return new GenericInternalRow(
          new Object[] {box.west(), box.south(), box.east(), box.north()});
    }
    return value;
  }
}
