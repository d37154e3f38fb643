package dev.terrella.formats.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Finds the encoding of text, and turns text into UTF-8. */
public final class Encodings {
  private Encodings() {}

  /** Returns the encoding that a byte-order mark or the zeros in wide text show, if any. */
  public static @Nullable Charset marked(byte[] head) {
    if (startsWith(head, 0xef, 0xbb, 0xbf)) {
      return UTF_8;
    } else if (startsWith(head, 0xff, 0xfe, 0, 0) || zeros(head, 0b0111)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(head, 0, 0, 0xfe, 0xff) || zeros(head, 0b1110)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(head, 0xff, 0xfe) || zeros(head, 0b0101)) {
      return UTF_16LE;
    } else if (startsWith(head, 0xfe, 0xff) || zeros(head, 0b1010)) {
      return UTF_16BE;
    }
    return null;
  }

  /** Returns the encoding that the input marks or the user gave, if any. */
  public static @Nullable Charset known(Input input) throws IOException {
    Charset marked = marked(input.head());
    return marked != null ? marked : input.hints().encoding();
  }

  /** Returns the input without a byte-order mark, in UTF-8 if its encoding is known. */
  public static InputStream utf8(Input input) throws IOException {
    Charset charset = known(input);
    InputStream in = input.stream();
    if (charset != null && !charset.equals(UTF_8)) {
      return new Utf8Stream(new InputStreamReader(in, charset.newDecoder()));
    }
    if (startsWith(input.head(), 0xef, 0xbb, 0xbf)) {
      in.skipNBytes(3);
    }
    return in;
  }

  /** Returns the bytes of {@link #utf8} as a file, which can be read more than once. */
  public static Path utf8File(Input input) throws IOException {
    return known(input) == null ? input.file() : input.spool(utf8(input));
  }

  /** Decodes what should be UTF-8. A byte that is not is taken for Windows-1252, with a notice. */
  public static String decode(byte[] bytes, int from, int to, Notices notices) {
    String text = new String(bytes, from, to - from, UTF_8);
    if (text.indexOf(0xfffd) < 0) {
      return text;
    }
    ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
    CharBuffer out = CharBuffer.allocate(to - from);
    CharsetDecoder decoder = UTF_8.newDecoder();
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, guess(notices)));
    }
    return out.flip().toString();
  }

  /** Returns the encoding to try for text that is not UTF-8, and says that it is a guess. */
  private static Charset guess(Notices notices) {
    notices.add(
        "the text is not UTF-8 and is read as Windows-1252; if that is wrong, give --encoding");
    return Charset.forName("windows-1252");
  }

  /** Tells whether the bytes start with these unsigned values. */
  public static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i == bytes.length || (bytes[i] & 0xff) != prefix[i]) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether, of the first four bytes, just those with a bit in the pattern are zero. */
  private static boolean zeros(byte[] head, int pattern) {
    int found = 0;
    for (int i = 0; i < 4 && head.length >= 4; i++) {
      found = found << 1 | (head[i] == 0 ? 1 : 0);
    }
    return found == pattern;
  }
}
