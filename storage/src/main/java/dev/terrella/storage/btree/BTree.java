package dev.terrella.storage.btree;

import dev.terrella.storage.page.PageReader;

/**
 * One version of a B+tree from byte strings, in unsigned order, to longs that are not negative.
 * Thread-safe if its pages are.
 */
public final class BTree {
  /** The root page of an index with no entries. */
  public static final long EMPTY = 0;

  /** Stands for the value of a key that is not there. */
  public static final long ABSENT = -1;

  /** The length of the longest key: an id after the start of a value. Three fit on a page. */
  public static final int MAX_KEY_BYTES = 1025 + 128;

  private final PageReader pages;
  private final long rootPage;

  /** Reads the index whose root is at the given page. */
  public BTree(PageReader pages, long rootPage) {
    this.pages = pages;
    this.rootPage = rootPage;
  }

  /** Returns the value of a key, or {@link #ABSENT}. */
  public long get(byte[] key) {
    if (rootPage == EMPTY) {
      return ABSENT;
    }
    BTreePage node = new BTreePage(pages, rootPage);
    while (node.level > 0) {
      node = new BTreePage(pages, node.value(BTreePage.childSlot(node.search(key))));
    }
    int slot = node.search(key);
    return slot < 0 ? ABSENT : node.value(slot);
  }

  /** Returns a cursor before the first entry. */
  public Cursor cursor() {
    return new Cursor(pages, rootPage);
  }

  /** Returns the entries from one key up to, but not including, another. */
  public BTreeRange range(byte[] from, byte[] to, boolean descending) {
    return new BTreeRange(pages, rootPage, from, to, descending);
  }

  /** Visits entries in the order of their keys. Not thread-safe. */
  public static final class Cursor {
    private final PageReader pages;

    /** The nodes from a leaf up to the root, and the slot reached in each. */
    private final BTreePage[] path;

    private final int[] slots;

    private Cursor(PageReader pages, long rootPage) {
      this.pages = pages;
      path = new BTreePage[rootPage == EMPTY ? 0 : new BTreePage(pages, rootPage).level + 1];
      slots = new int[path.length];
      if (rootPage != EMPTY) {
        descend(rootPage);
      }
    }

    private void descend(long page) {
      BTreePage node = new BTreePage(pages, page);
      path[node.level] = node;
      slots[node.level] = node.level == 0 ? -1 : 0;
      if (node.level > 0) {
        descend(node.value(0));
      }
    }

    /** Moves to the next entry, and tells whether there is one. */
    public boolean next() {
      int level = 0;
      while (level < path.length) {
        if (slots[level] + 1 >= path[level].size) {
          level++;
        } else if (level == 0) {
          slots[0]++;
          return true;
        } else {
          descend(path[level].value(++slots[level]));
          level = 0;
        }
      }
      return false;
    }

    /** Returns a copy of the current key. */
    public byte[] key() {
      return path[0].key(slots[0]);
    }

    /** Returns the current value. */
    public long value() {
      return path[0].value(slots[0]);
    }
  }
}
