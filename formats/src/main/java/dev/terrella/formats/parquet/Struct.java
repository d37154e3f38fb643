package dev.terrella.formats.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Limits;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A struct in Thrift's compact protocol, in which Parquet keeps its metadata. Fields go by number.
 */
record Struct(Map<Integer, Object> fields) {
  static final Struct EMPTY = new Struct(Map.of());

  private static final int TRUE = 1;
  private static final int FALSE = 2;
  private static final int BYTE = 3;
  private static final int SHORT = 4;
  private static final int INT = 5;
  private static final int LONG = 6;
  private static final int DOUBLE = 7;
  private static final int BINARY = 8;
  private static final int LIST = 9;
  private static final int SET = 10;
  private static final int STRUCT = 12;

  /**
   * Reads a struct at the buffer's position.
   *
   * @throws BufferUnderflowException if the buffer holds only its start
   */
  static Struct read(ByteBuffer in) {
    return read(in, 0);
  }

  private static Struct read(ByteBuffer in, int depth) {
    Map<Integer, Object> fields = new HashMap<>();
    int number = 0;
    for (int header = in.get() & 0xff; header != 0; header = in.get() & 0xff) {
      number = header >> 4 == 0 ? (int) Bits.zigzag(in) : number + (header >> 4);
      int type = header & 0xf;
      fields.put(
          number, type == TRUE || type == FALSE ? (Object) (type == TRUE) : value(type, in, depth));
    }
    return new Struct(fields);
  }

  private static Object value(int type, ByteBuffer in, int depth) {
    Limits.checkNesting(depth);
    return switch (type) {
      case TRUE, FALSE -> in.get() == TRUE;
      case BYTE -> (long) in.get();
      case SHORT, INT, LONG -> Bits.zigzag(in);
      case DOUBLE -> in.getDouble();
      case BINARY -> Bits.bytes(in, Bits.varint(in));
      case STRUCT -> read(in, depth + 1);
      case LIST, SET -> {
        int header = in.get() & 0xff;
        List<Object> items = new ArrayList<>();
        for (long left = header >> 4 == 0xf ? Bits.varint(in) : header >> 4; left > 0; left--) {
          items.add(value(header & 0xf, in, depth + 1));
        }
        yield items;
      }
      default -> throw damaged();
    };
  }

  /**
   * Returns a struct to write, of field numbers that are each followed by a value: an Integer, a
   * Long, a Boolean, text, bytes, a struct or a list. A null value is left out.
   */
  static Struct of(@Nullable Object... pairs) {
    Map<Integer, Object> fields = new TreeMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      if (pairs[i] instanceof Integer number && pairs[i + 1] != null) {
        fields.put(number, Objects.requireNonNull(pairs[i + 1]));
      }
    }
    return new Struct(fields);
  }

  /** Writes a struct that {@link #of} made. */
  void write(ByteArrayOutputStream out) {
    int last = 0;
    for (Map.Entry<Integer, Object> field : fields.entrySet()) {
      int step = field.getKey() - last;
      out.write((step <= 0xf ? step << 4 : 0) | typeOf(field.getValue()));
      if (step > 0xf) {
        write(field.getKey(), out);
      }
      write(field.getValue(), out);
      last = field.getKey();
    }
    out.write(0);
  }

  /** A Boolean is all in its field's type. */
  private static void write(Object value, ByteArrayOutputStream out) {
    if (value instanceof Number number) {
      Bits.writeVarint(number.longValue() << 1 ^ number.longValue() >> 63, out);
    } else if (value instanceof Struct struct) {
      struct.write(out);
    } else if (value instanceof List<?> items) {
      out.write(
          Math.min(items.size(), 0xf) << 4 | (items.isEmpty() ? STRUCT : typeOf(items.get(0))));
      if (items.size() >= 0xf) {
        Bits.writeVarint(items.size(), out);
      }
      items.forEach(item -> write(item, out));
    } else if (!(value instanceof Boolean)) {
      byte[] bytes = value instanceof byte[] raw ? raw : value.toString().getBytes(UTF_8);
      Bits.writeVarint(bytes.length, out);
      out.writeBytes(bytes);
    }
  }

  private static int typeOf(Object value) {
    if (value instanceof Boolean flag) {
      return flag ? TRUE : FALSE;
    } else if (value instanceof Number) {
      return value instanceof Long ? LONG : INT;
    }
    return value instanceof Struct ? STRUCT : value instanceof List ? LIST : BINARY;
  }

  static BadFile damaged() {
    return new BadFile("the Parquet metadata is damaged");
  }

  boolean has(int field) {
    return fields.containsKey(field);
  }

  long number(int field) {
    if (fields.get(field) instanceof Long number) {
      return number;
    }
    throw damaged();
  }

  /**
   * Returns a field that is 32 bits wide and never negative, or the fallback if it is not there.
   */
  int count(int field, int fallback) {
    return has(field) ? count(field) : fallback;
  }

  int count(int field) {
    long number = number(field);
    if (number < 0 || number > Integer.MAX_VALUE) {
      throw damaged();
    }
    return (int) number;
  }

  boolean flag(int field, boolean fallback) {
    return fields.get(field) instanceof Boolean flag ? flag : fallback;
  }

  String text(int field) {
    return fields.get(field) instanceof byte[] bytes ? new String(bytes, UTF_8) : "";
  }

  Struct struct(int field) {
    return fields.get(field) instanceof Struct struct ? struct : EMPTY;
  }

  List<Struct> structs(int field) {
    return fields.get(field) instanceof List<?> list
        ? list.stream().map(item -> item instanceof Struct struct ? struct : EMPTY).toList()
        : List.of();
  }
}
