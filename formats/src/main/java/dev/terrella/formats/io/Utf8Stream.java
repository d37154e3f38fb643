package dev.terrella.formats.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;

/** The UTF-8 bytes of a reader's characters, without a leading byte-order mark. */
final class Utf8Stream extends InputStream {
  private static final char BYTE_ORDER_MARK = 0xfeff;

  private final Reader reader;
  private final char[] chars = new char[8192];
  private ByteBuffer ready = ByteBuffer.allocate(0);
  private boolean started;

  Utf8Stream(Reader reader) {
    this.reader = reader;
  }

  @Override
  public int read() throws IOException {
    return refill() ? ready.get() & 0xff : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (!refill()) {
      return -1;
    }
    int count = Math.min(length, ready.remaining());
    ready.get(into, offset, count);
    return count;
  }

  private boolean refill() throws IOException {
    while (!ready.hasRemaining()) {
      int count = reader.read(chars, 0, chars.length - 1);
      if (count < 0) {
        return false;
      }
      if (Character.isHighSurrogate(chars[count - 1]) && reader.read(chars, count, 1) > 0) {
        count++;
      }
      int from = !started && chars[0] == BYTE_ORDER_MARK ? 1 : 0;
      started = true;
      ready = ByteBuffer.wrap(new String(chars, from, count - from).getBytes(UTF_8));
    }
    return true;
  }
}
