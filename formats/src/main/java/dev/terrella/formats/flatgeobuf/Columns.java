package dev.terrella.formats.flatgeobuf;

import dev.terrella.Feature;
import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Encodings;
import dev.terrella.formats.io.Input;
import dev.terrella.formats.io.Limits;
import dev.terrella.formats.io.Notices;
import dev.terrella.formats.value.Dates;
import dev.terrella.formats.value.Json;
import dev.terrella.formats.value.Rows;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.wololo.flatgeobuf.generated.Column;
import org.wololo.flatgeobuf.generated.ColumnType;

/** The columns of a FlatGeobuf file. One that is marked as the primary key gives the ids. */
final class Columns {
  private final List<String> names;
  private final int[] types;
  private final int idIndex;
  private final Notices notices;

  Columns(int count, IntFunction<Column> columns, Input input) {
    Limits.checkColumns(Integer.toUnsignedLong(count));
    notices = input.notices();
    types = new int[count];
    List<String> given = new ArrayList<>();
    List<Integer> keys = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Column column = columns.apply(i);
      given.add(Objects.requireNonNullElse(column.name(), ""));
      types[i] = column.type();
      if (column.primaryKey()) {
        keys.add(i);
      }
    }
    names = Rows.distinct(given, UnaryOperator.identity());
    idIndex = keys.size() == 1 && input.hints().ownIds() ? keys.get(0) : -1;
  }

  /** Reads pairs of a column's number and its value. A column that is left out is null. */
  Feature feature(@Nullable ByteBuffer in, @Nullable Geometry geometry) {
    @Nullable Object[] values = new Object[types.length];
    while (in != null && in.remaining() >= Short.BYTES) {
      int index = in.getChar();
      if (index >= types.length) {
        throw new BadRow("a value is for column " + index + ", but there are only " + types.length);
      }
      values[index] = value(types[index], in);
    }
    return Rows.feature(names, values, idIndex, geometry);
  }

  private @Nullable Object value(int type, ByteBuffer in) {
    return switch (type) {
      case ColumnType.Bool -> in.get() != 0;
      case ColumnType.Byte -> (long) in.get();
      case ColumnType.UByte -> Byte.toUnsignedLong(in.get());
      case ColumnType.Short -> (long) in.getShort();
      case ColumnType.UShort -> (long) in.getChar();
      case ColumnType.Int -> (long) in.getInt();
      case ColumnType.UInt -> Integer.toUnsignedLong(in.getInt());
      case ColumnType.Long -> in.getLong();
      case ColumnType.ULong -> Rows.unsigned(in.getLong());
      case ColumnType.Float -> Rows.widen(in.getFloat());
      case ColumnType.Double -> in.getDouble();
      case ColumnType.String -> text(in);
      case ColumnType.Json -> Json.parseOrKeep(text(in));
      case ColumnType.DateTime -> Dates.parseOrKeep(text(in));
      case ColumnType.Binary -> Rows.binary(bytes(in));
      default -> throw new BadFile("a column has the unknown type " + type);
    };
  }

  private String text(ByteBuffer in) {
    byte[] bytes = bytes(in);
    return Encodings.decode(bytes, 0, bytes.length, notices);
  }

  private static byte[] bytes(ByteBuffer in) {
    long length = Integer.toUnsignedLong(in.getInt());
    if (length > in.remaining()) {
      throw new BadRow("a value declares " + length + " bytes where " + in.remaining() + " remain");
    }
    byte[] bytes = new byte[(int) length];
    in.get(bytes);
    return bytes;
  }
}
