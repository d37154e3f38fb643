package dev.terrella.spark.value;

import dev.terrella.sql.value.Casts;
import dev.terrella.sql.value.Json;
import dev.terrella.sql.value.SqlError;
import dev.terrella.sql.value.SqlType;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.SpecializedGetters;
import org.apache.spark.sql.catalyst.util.ArrayBasedMapData;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.DateTimeUtils;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.catalyst.util.MapData;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.FloatType;
import org.apache.spark.sql.types.FractionalType;
import org.apache.spark.sql.types.IntegerType;
import org.apache.spark.sql.types.IntegralType;
import org.apache.spark.sql.types.LongType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.ShortType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.TimestampNTZType;
import org.apache.spark.sql.types.TimestampType;
import org.apache.spark.unsafe.types.BinaryView;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** Spark's values as a feature's properties, and back. */
public final class PropertyValues {
  private PropertyValues() {}

  public static boolean canStore(DataType type) {
    if (type instanceof ArrayType array) {
      return canStore(array.elementType());
    } else if (type instanceof MapType map) {
      return map.keyType() instanceof StringType && canStore(map.valueType());
    } else if (type instanceof StructType struct) {
      return Arrays.stream(struct.fields()).allMatch(field -> canStore(field.dataType()));
    }
    return isComparable(type)
        || Shapes.isShape(type)
        || type instanceof BinaryType
        || type instanceof NullType;
  }

  /** Tells whether the engine orders stored values of a type as Spark does. */
  public static boolean isComparable(DataType type) {
    return type instanceof NumericType
        || type instanceof StringType
        || type instanceof BooleanType
        || type instanceof DateType
        || type instanceof TimestampType
        || type instanceof TimestampNTZType;
  }

  /** Returns a value that shares no memory with a row. A shape becomes WKB. */
  public static @Nullable Object fromSpark(@Nullable Object value, DataType type) {
    if (value == null) {
      return null;
    } else if (value instanceof UTF8String) {
      return value.toString();
    } else if (value instanceof Decimal decimal) {
      return decimal.toJavaBigDecimal();
    } else if (type instanceof IntegralType) {
      return ((Number) value).longValue();
    } else if (value instanceof Float real) {
      return real.doubleValue();
    } else if (type instanceof DateType) {
      return LocalDate.ofEpochDay((Integer) value);
    } else if (type instanceof TimestampType) {
      return DateTimeUtils.microsToInstant((Long) value).atOffset(ZoneOffset.UTC);
    } else if (type instanceof TimestampNTZType) {
      return DateTimeUtils.microsToLocalDateTime((Long) value);
    } else if (value instanceof BinaryView shape) {
      return Shapes.wkb(shape);
    } else if (type instanceof ArrayType array) {
      return items((ArrayData) value, array.elementType());
    } else if (type instanceof MapType map) {
      return members(
          items(((MapData) value).keyArray(), map.keyType()),
          items(((MapData) value).valueArray(), map.valueType()));
    } else if (type instanceof StructType struct) {
      List<@Nullable Object> values = new ArrayList<>();
      for (StructField field : struct.fields()) {
        values.add(at((InternalRow) value, values.size(), field.dataType()));
      }
      return members(List.of(struct.fieldNames()), values);
    }
    return value;
  }

  public static @Nullable Object at(SpecializedGetters row, int index, DataType type) {
    return row.isNullAt(index) ? null : fromSpark(row.get(index, type), type);
  }

  private static List<@Nullable Object> items(ArrayData array, DataType type) {
    return IntStream.range(0, array.numElements()).mapToObj(i -> at(array, i, type)).toList();
  }

  private static Map<String, @Nullable Object> members(List<?> names, List<?> values) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      members.put((String) names.get(i), values.get(i));
    }
    return members;
  }

  /** Converts as SQL's CAST does, and throws if the value does not fit. */
  public static @Nullable Object toSpark(@Nullable Object value, DataType type) {
    if (value == null) {
      return null;
    } else if (type instanceof StringType) {
      boolean nested = value instanceof Map || value instanceof List;
      return UTF8String.fromString(
          nested ? Json.text(value) : (String) Casts.to(SqlType.TEXT, value));
    } else if (type instanceof NumericType) {
      return number(value, type);
    } else if (type instanceof BooleanType) {
      return Casts.to(SqlType.BOOLEAN, value);
    } else if (type instanceof DateType) {
      return Math.toIntExact(((LocalDate) Casts.to(SqlType.DATE, value)).toEpochDay());
    } else if (type instanceof TimestampType || type instanceof TimestampNTZType) {
      return DateTimeUtils.localDateTimeToMicros(
          Casts.inUtc((Temporal) Casts.to(SqlType.TIMESTAMPTZ, value)));
    } else if (value instanceof byte[] bytes
        && (type instanceof BinaryType || Shapes.isShape(type))) {
      return type instanceof BinaryType ? bytes : Shapes.toSpark(bytes);
    } else if (type instanceof ArrayType array && value instanceof List<?> items) {
      return array(items, array.elementType());
    } else if (type instanceof MapType map && value instanceof Map<?, ?> members) {
      return new ArrayBasedMapData(
          array(members.keySet(), map.keyType()), array(members.values(), map.valueType()));
    } else if (type instanceof StructType struct && value instanceof Map<?, ?> members) {
      return new GenericInternalRow(
          Arrays.stream(struct.fields())
              .map(field -> toSpark(members.get(field.name()), field.dataType()))
              .toArray());
    }
    throw misfit(value, type);
  }

  private static ArrayData array(Collection<?> items, DataType type) {
    return new GenericArrayData(items.stream().map(item -> toSpark(item, type)).toArray());
  }

  private static Object number(Object value, DataType type) {
    if (type instanceof DecimalType wanted) {
      BigDecimal digits = (BigDecimal) Casts.to(SqlType.NUMERIC, value);
      Decimal decimal = Decimal.apply(digits);
      if (decimal.changePrecision(wanted.precision(), wanted.scale())
          && decimal.toJavaBigDecimal().compareTo(digits) == 0) {
        return decimal;
      }
      throw misfit(value, type);
    } else if (type instanceof FractionalType) {
      Double real = (Double) Casts.to(SqlType.DOUBLE, value);
      return type instanceof FloatType ? (Object) real.floatValue() : real;
    }
    Long whole = (Long) Casts.to(SqlType.BIGINT, value);
    Number narrow =
        type instanceof LongType
            ? whole
            : type instanceof IntegerType
                ? (Number) whole.intValue()
                : type instanceof ShortType
                    ? (Number) whole.shortValue()
                    : (Number) whole.byteValue();
    if (narrow.longValue() != whole) {
      throw misfit(value, type);
    }
    return narrow;
  }

  private static RuntimeException misfit(Object value, DataType type) {
    return SqlError.State.BAD_VALUE.error(
        SqlError.quote(value.toString()) + " does not fit " + type.sql());
  }
}
