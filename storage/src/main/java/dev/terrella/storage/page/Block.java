package dev.terrella.storage.page;

import static dev.terrella.storage.page.PageReader.HEADER_BYTES;
import static dev.terrella.storage.page.PageReader.PAGE_BYTES;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The header of a block: one or more consecutive pages under one checksum. */
public final class Block {
  /** The CRC-32C of all that follows it, to the end of the last page. */
  static final int CHECKSUM = 0;

  /** The kind in the low byte, and the number of pages above it. */
  static final int KIND_AND_PAGES = 4;

  static final int FIRST_PAGE = 8;
  static final int PAYLOAD_BYTES = 12;

  /** The most that a block is given to hold, apart from a few bytes that describe it. */
  public static final int MAX_CONTENT_BYTES = 512 << 20;

  private Block() {}

  public static int pagesFor(int payloadBytes) {
    return (HEADER_BYTES + payloadBytes + PAGE_BYTES - 1) / PAGE_BYTES;
  }

  public static int pages(ByteBuffer bytes, int base) {
    return bytes.getInt(base + KIND_AND_PAGES) >>> Byte.SIZE;
  }

  public static boolean is(PageKind kind, ByteBuffer bytes, int base) {
    return kind(bytes, base) == kind.code;
  }

  static byte kind(ByteBuffer bytes, int base) {
    return bytes.get(base + KIND_AND_PAGES);
  }

  /** Returns a view of what follows a block's header. */
  public static ByteBuffer payload(ByteBuffer bytes, int base) {
    return bytes
        .slice(base + HEADER_BYTES, bytes.getInt(base + PAYLOAD_BYTES))
        .order(ByteOrder.LITTLE_ENDIAN);
  }

  public static ByteBuffer allocate(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
