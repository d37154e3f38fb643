package dev.terrella.rtree;

import static java.util.Objects.requireNonNull;

import dev.terrella.storage.page.PageKind;
import dev.terrella.storage.page.PageWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Pages on the heap. Reading or freeing a page that was freed throws. */
final class MemoryPages implements PageWriter {
  private static final int OFFSET = 24;

  private final Map<Long, ByteBuffer> pages = new HashMap<>();
  private long written;

  @Override
  public long write(PageKind kind, ByteBuffer page) {
    ByteBuffer copy = ByteBuffer.allocate(OFFSET + PAGE_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    pages.put(++written, copy.put(OFFSET, page, 0, PAGE_BYTES));
    return written;
  }

  @Override
  public void free(long page) {
    requireNonNull(pages.remove(page), "freed twice");
  }

  @Override
  public ByteBuffer buffer(long page) {
    return requireNonNull(pages.get(page), "read after it was freed");
  }

  @Override
  public int offset(long page) {
    return OFFSET;
  }

  Set<Long> live() {
    return pages.keySet();
  }

  long written() {
    return written;
  }
}
