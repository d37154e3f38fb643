package dev.terrella.formats.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** The unread part of a stream of text, which grows to hold a record and knows where it starts. */
public final class TextWindow {
  private static final int FIRST_BYTES = 1 << 14;
  private static final int READ_BYTES = 1 << 18;

  private final InputStream in;
  private byte[] bytes = new byte[FIRST_BYTES];
  private int start;
  private int end;
  private long line = 1;
  private long column = 1;

  public TextWindow(InputStream in) {
    this.in = in;
  }

  /** Returns the buffer, for scanning from {@link #start}. Both hold until the next read. */
  public byte[] bytes() {
    return bytes;
  }

  public int start() {
    return start;
  }

  /** Returns the number of bytes that are read in and not yet dropped. */
  public int length() {
    return end - start;
  }

  /** Returns the line, from 1, of the first byte. */
  public long line() {
    return line;
  }

  /** Returns the column, in bytes from 1, of the first byte. */
  public long column() {
    return column;
  }

  /** Returns the byte at an offset, reading on as needed, or -1 past the end. */
  public int at(int offset) throws IOException {
    while (offset >= length()) {
      if (!extend()) {
        return -1;
      }
    }
    return bytes[start + offset] & 0xff;
  }

  /** Reads more in, and tells whether there was any. */
  public boolean extend() throws IOException {
    if (end == bytes.length) {
      int length = length();
      Limits.checkRecord(length + 1L);
      byte[] target = bytes;
      if (length > bytes.length / 2 || bytes.length < 4 * READ_BYTES) {
        target = new byte[(int) Math.min(2L * bytes.length, Limits.recordBytes())];
      }
      System.arraycopy(bytes, start, target, 0, length);
      bytes = target;
      start = 0;
      end = length;
    }
    int count = in.read(bytes, end, Math.min(READ_BYTES, bytes.length - end));
    end += Math.max(count, 0);
    return count >= 0;
  }

  /** Returns a copy of the first bytes, and drops them. */
  public byte[] take(int count) {
    byte[] taken = Arrays.copyOfRange(bytes, start, start + count);
    drop(count);
    return taken;
  }

  /** Drops the first bytes. */
  public void drop(int count) {
    int to = start + count;
    int breaks = countLineFeeds(bytes, start, to);
    if (breaks == 0) {
      column += count;
    } else {
      int lineStart = to;
      while (bytes[lineStart - 1] != '\n') {
        lineStart--;
      }
      line += breaks;
      column = to - lineStart + 1L;
    }
    start = to;
  }

  /** Counts the line feeds in a range. */
  public static int countLineFeeds(byte[] bytes, int from, int to) {
    int count = 0;
    for (int i = from; i < to; i++) {
      if (bytes[i] == '\n') {
        count++;
      }
    }
    return count;
  }
}
