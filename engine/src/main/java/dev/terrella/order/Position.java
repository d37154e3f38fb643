package dev.terrella.order;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.codec.ByteSink;
import dev.terrella.codec.ByteSource;
import dev.terrella.query.access.OrderedIndex;
import dev.terrella.query.access.Walk;
import dev.terrella.query.condition.SortOrder;
import dev.terrella.query.value.SortKeys;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.zip.CRC32;

/** Where a feature stands in an order. As text, it is a cursor. */
public final class Position {
  /** The keys of its values and of its id, which sort as the features do. */
  final byte[] sortKey;

  /** The length of the first value's part of that. */
  private final int firstLength;

  private final byte[] idKey;

  Position(byte[] sortKey, int firstLength, byte[] idKey) {
    this.sortKey = sortKey;
    this.firstLength = firstLength;
    this.idKey = idKey;
  }

  /** Reads a cursor, and throws {@link IllegalArgumentException} if it is none of this order. */
  public static Position parse(String cursor, List<SortOrder> order) {
    try {
      byte[] bytes = Base64.getUrlDecoder().decode(cursor);
      int body = bytes.length - Integer.BYTES;
      if (body > 0 && ByteBuffer.wrap(bytes).getInt(body) == checksum(bytes, body, order)) {
        ByteSource in = new ByteSource(bytes);
        int firstLength = in.getCount();
        int idLength = in.getCount();
        int keyLength = body - in.position() - idLength;
        if (idLength > 0 && idLength < body && firstLength > 0 && firstLength <= keyLength) {
          return new Position(in.get(keyLength), firstLength, in.get(idLength));
        }
      }
    } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
      // Refused below, as one of another order is.
    }
    throw new IllegalArgumentException("the cursor did not come from a query with this order");
  }

  public String toCursor(List<SortOrder> order) {
    ByteSink out = new ByteSink().putUnsigned(firstLength).putUnsigned(idKey.length);
    byte[] body = out.put(sortKey).put(idKey).toArray();
    ByteBuffer all = ByteBuffer.allocate(body.length + Integer.BYTES);
    all.put(body).putInt(checksum(body, body.length, order));
    return Base64.getUrlEncoder().withoutPadding().encodeToString(all.array());
  }

  private static int checksum(byte[] bytes, int length, List<SortOrder> order) {
    CRC32 checksum = new CRC32();
    checksum.update(bytes, 0, length);
    checksum.update(order.toString().getBytes(UTF_8));
    return (int) checksum.getValue();
  }

  /** Tells whether an index may hold this and another in either order. */
  boolean sharesGroup(Position other) {
    int length = Math.min(firstLength, Walk.ORDERED_BYTES);
    return length == Math.min(other.firstLength, Walk.ORDERED_BYTES)
        && Arrays.equals(sortKey, 0, length, other.sortKey, 0, length);
  }

  /** Returns where a walk by the order's first key must start, to miss nothing after this. */
  OrderedIndex.Place place(List<SortOrder> order) {
    byte[] value = SortKeys.plain(Arrays.copyOf(sortKey, firstLength), order.get(0).descending());
    return new Start(value, order.size() == 1 ? idKey : new byte[0]);
  }

  private static final class Start implements OrderedIndex.Place {
    private final byte[] valueKey;
    private final byte[] idKey;

    Start(byte[] valueKey, byte[] idKey) {
      this.valueKey = valueKey;
      this.idKey = idKey;
    }

    @Override
    public byte[] valueKey() {
      return valueKey;
    }

    @Override
    public byte[] idKey() {
      return idKey;
    }
  }
}
