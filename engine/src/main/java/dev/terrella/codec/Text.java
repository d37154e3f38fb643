package dev.terrella.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/**
 * Text as UTF-8 in which each surrogate is encoded by itself, in three bytes. So every Java string
 * comes back as it was, even one with half a pair, and the bytes sort as the strings do.
 */
public final class Text {
  /** The first byte of every surrogate. */
  private static final byte SURROGATE_LEAD = (byte) 0xed;

  private Text() {}

  public static byte[] encode(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        return encodeChars(text);
      }
    }
    return text.getBytes(UTF_8);
  }

  private static byte[] encodeChars(String text) {
    byte[] bytes = new byte[3 * text.length()];
    int size = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < 0x80) {
        bytes[size++] = (byte) c;
        continue;
      }
      if (c < 0x800) {
        bytes[size++] = (byte) (0xc0 | c >> 6);
      } else {
        bytes[size++] = (byte) (0xe0 | c >> 12);
        bytes[size++] = (byte) (0x80 | (c >> 6 & 0x3f));
      }
      bytes[size++] = (byte) (0x80 | (c & 0x3f));
    }
    return Arrays.copyOf(bytes, size);
  }

  public static String decode(byte[] bytes, int from) {
    for (int i = from; i < bytes.length; i++) {
      if (bytes[i] == SURROGATE_LEAD) {
        return decodeChars(bytes, from);
      }
    }
    return new String(bytes, from, bytes.length - from, UTF_8);
  }

  private static String decodeChars(byte[] bytes, int from) {
    StringBuilder text = new StringBuilder(bytes.length);
    int at = from;
    while (at < bytes.length) {
      int c = Byte.toUnsignedInt(bytes[at++]);
      int more = c < 0x80 ? 0 : c < 0xe0 ? 1 : 2;
      c &= more == 0 ? 0x7f : 0x3f >> more;
      for (; more > 0; more--) {
        c = c << 6 | (bytes[at++] & 0x3f);
      }
      text.append((char) c);
    }
    return text.toString();
  }
}
