package dev.terrella.rtree;

import dev.terrella.storage.page.PageKind;
import dev.terrella.storage.page.PageWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Builds a small tree on the heap, to last for one query. Not thread-safe, though the tree is. */
public final class HeapTree {
  private final Pages pages = new Pages();
  private final TreeEditor editor = new TreeEditor(pages, RTree.EMPTY);

  private static final class Pages implements PageWriter {
    private final Map<Long, ByteBuffer> written = new HashMap<>();
    private long last;

    @Override
    public long write(PageKind kind, ByteBuffer page) {
      ByteBuffer copy = ByteBuffer.allocate(PAGE_BYTES).order(ByteOrder.LITTLE_ENDIAN);
      written.put(++last, copy.put(0, page, 0, PAGE_BYTES));
      return last;
    }

    @Override
    public void free(long page) {
      written.remove(page);
    }

    @Override
    public ByteBuffer buffer(long page) {
      return Objects.requireNonNull(written.get(page));
    }

    @Override
    public int offset(long page) {
      return 0;
    }
  }

  public void add(Entry entry) {
    editor.insert(entry);
  }

  /** Returns the tree. Nothing may be added after that. */
  public RTree finish() {
    return new RTree(pages, editor.flush());
  }
}
