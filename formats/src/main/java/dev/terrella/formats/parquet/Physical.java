package dev.terrella.formats.parquet;

import dev.terrella.formats.value.Rows;
import java.nio.ByteBuffer;

/** How Parquet stores a value. In the order of its codes. */
enum Physical {
  BOOLEAN,
  INT32,
  INT64,
  INT96,
  FLOAT,
  DOUBLE,
  BYTE_ARRAY,
  FIXED_LEN_BYTE_ARRAY;

  static Physical of(int code) {
    if (code >= values().length) {
      throw Struct.damaged();
    }
    return values()[code];
  }

  /**
   * Reads a value in the plain encoding, as a Long, a Double or bytes. Booleans are bits instead.
   */
  Object read(ByteBuffer in, int fixedLength) {
    return switch (this) {
      case INT32 -> (long) in.getInt();
      case INT64 -> in.getLong();
      case FLOAT -> Rows.widen(in.getFloat());
      case DOUBLE -> in.getDouble();
      case BYTE_ARRAY -> Bits.bytes(in, in.getInt());
      default -> Bits.bytes(in, bytes(fixedLength));
    };
  }

  @SuppressWarnings("EnumOrdinal") // The order is the format's.
  int code() {
    return ordinal();
  }

  boolean isFloating() {
    return this == FLOAT || this == DOUBLE;
  }

  /** Returns the size of a value of any type but BOOLEAN and BYTE_ARRAY. */
  int bytes(int fixedLength) {
    return switch (this) {
      case INT32, FLOAT -> Integer.BYTES;
      case INT64, DOUBLE -> Long.BYTES;
      case INT96 -> Long.BYTES + Integer.BYTES;
      default -> Math.max(fixedLength, 1);
    };
  }
}
