package dev.terrella.codec;

/**
 * Ids as byte strings that sort as the ids do. An integer is a byte that gives its sign and length,
 * then its significant bytes, highest first. A string is one byte above all those, then its text.
 */
public final class IdKeys {
  /** The most bytes in the text of an id. */
  public static final int MAX_TEXT_BYTES = 1024;

  /** The first byte of 0. One more for each byte of a positive number; -1 and on count down. */
  private static final int ZERO = 9;

  private static final int TEXT = ZERO + Long.BYTES + 1;

  private IdKeys() {}

  public static byte[] of(long number) {
    int bits = Long.SIZE - Long.numberOfLeadingZeros(number < 0 ? ~number : number);
    int length = (bits + Byte.SIZE - 1) / Byte.SIZE;
    byte[] key = new byte[1 + length];
    key[0] = (byte) (number < 0 ? ZERO - 1 - length : ZERO + length);
    for (int i = 0; i < length; i++) {
      key[length - i] = (byte) (number >> (i * Byte.SIZE));
    }
    return key;
  }

  public static byte[] of(String text) {
    return new ByteSink().putByte(TEXT).put(Text.encode(text)).toArray();
  }

  public static boolean isInteger(byte[] key) {
    return key[0] != TEXT;
  }

  public static long integer(byte[] key) {
    long number = key[0] < ZERO ? -1 : 0;
    for (int i = 1; i < key.length; i++) {
      number = number << Byte.SIZE | Byte.toUnsignedInt(key[i]);
    }
    return number;
  }

  public static String text(byte[] key) {
    return Text.decode(key, 1);
  }
}
