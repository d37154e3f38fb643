package dev.terrella.index;

import dev.terrella.codec.Column;
import dev.terrella.layer.FeatureRecord;
import dev.terrella.query.access.Walk;
import dev.terrella.query.value.SortKeys;
import java.util.Arrays;

/**
 * The entries of an ordered index, which has one for each feature. The key is the value's {@link
 * SortKeys sort key}, cut to 128 bytes, and then the id's key. The value is the record's address
 * above a byte with the length of the first part, or with 0 if that was cut.
 */
public final class OrderedKeys {
  private static final int CUT = 0;

  private OrderedKeys() {}

  /** One feature's entry. */
  public static final class Item {
    public final byte[] key;
    public final long value;

    Item(byte[] key, long value) {
      this.key = key;
      this.value = value;
    }
  }

  public static Item of(Column column, FeatureRecord record, long address) {
    byte[] valueKey = SortKeys.of(column.value(record.properties()));
    int length = isLong(valueKey) ? CUT : valueKey.length;
    return new Item(key(valueKey, record.idKey()), address << Byte.SIZE | length);
  }

  static boolean isLong(byte[] valueKey) {
    return valueKey.length > Walk.ORDERED_BYTES;
  }

  static byte[] key(byte[] valueKey, byte[] idKey) {
    int length = Math.min(valueKey.length, Walk.ORDERED_BYTES);
    byte[] key = Arrays.copyOf(valueKey, length + idKey.length);
    System.arraycopy(idKey, 0, key, length, idKey.length);
    return key;
  }

  public static long address(long value) {
    return value >>> Byte.SIZE;
  }

  static boolean isCut(long value) {
    return (byte) value == CUT;
  }

  /** Returns where the id starts in an entry's key. */
  public static int idStart(long value) {
    return isCut(value) ? Walk.ORDERED_BYTES : Byte.toUnsignedInt((byte) value);
  }
}
