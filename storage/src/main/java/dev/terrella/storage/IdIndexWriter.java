package dev.terrella.storage;

import static dev.terrella.storage.IdIndex.ABSENT;
import static dev.terrella.storage.IdIndex.EMPTY;

import org.jspecify.annotations.Nullable;

/**
 * Changes an {@link IdIndex} within a transaction. Changed nodes stay in memory, up to about 16 MB,
 * until {@link #flush}. Keys that are put in ascending order fill every page, so that is also the
 * streaming bulk build. Not thread-safe.
 */
public final class IdIndexWriter {
  private static final int MAX_CHANGED_NODES = 2048;
  private static final int MIN_NODE_BYTES = IndexPage.ROOM / 3;

  private final PageWriter pages;
  private long rootPage;
  private @Nullable IndexNode root;
  private int changedNodes;

  /** Starts from the index at a root page, or from {@link IdIndex#EMPTY}. */
  public IdIndexWriter(PageWriter pages, long rootPage) {
    this.pages = pages;
    this.rootPage = rootPage;
  }

  /** Returns the value of a key, or {@link IdIndex#ABSENT}. */
  public long get(byte[] key) {
    long page = rootPage;
    for (IndexNode node = root; node != null; ) {
      int found = node.search(key);
      if (node.level == 0) {
        return found < 0 ? ABSENT : node.values[found];
      }
      page = node.values[IndexPage.childSlot(found)];
      node = node.children[IndexPage.childSlot(found)];
    }
    return new IdIndex(pages, page).get(key);
  }

  /** Sets a key's value, and returns the one before or {@link IdIndex#ABSENT}. Copies the key. */
  public long put(byte[] key, long value) {
    if (key.length > IdIndex.MAX_KEY_BYTES || value < 0) {
      throw new IllegalArgumentException(
          "cannot index a key of " + key.length + " bytes with the value " + value);
    }
    return change(key, value);
  }

  /** Removes a key, and returns its value or {@link IdIndex#ABSENT}. */
  public long remove(byte[] key) {
    return get(key) == ABSENT ? ABSENT : change(key, ABSENT);
  }

  private long change(byte[] key, long value) {
    if (changedNodes > MAX_CHANGED_NODES) {
      flush();
    }
    IndexNode top = root != null ? root : rootPage == EMPTY ? new IndexNode(0) : load(rootPage);
    long before = change(top, key, value, true);
    if (top.bytes() > IndexPage.ROOM) {
      IndexNode parent = new IndexNode(top.level + 1);
      parent.insert(0, new byte[0], 0, top);
      split(parent, 0, key, true);
      top = parent;
    }
    while (top.level > 0 && top.size == 1) {
      top = child(top, 0);
    }
    root = top;
    return before;
  }

  private long change(IndexNode node, byte[] key, long value, boolean rightmost) {
    int found = node.search(key);
    if (node.level == 0) {
      long before = found < 0 ? ABSENT : node.values[found];
      if (found < 0) {
        node.insert(-found - 1, key, value, null);
      } else if (value == ABSENT) {
        node.remove(found);
      } else {
        node.values[found] = value;
      }
      return before;
    }
    int slot = IndexPage.childSlot(found);
    boolean last = rightmost && slot == node.size - 1;
    IndexNode child = child(node, slot);
    long before = change(child, key, value, last);
    if (child.bytes() > IndexPage.ROOM) {
      split(node, slot, key, last);
    } else if (value == ABSENT && child.bytes() < MIN_NODE_BYTES && node.size > 1) {
      merge(node, Math.max(0, slot - 1), key);
    }
    return before;
  }

  /** Splits in the middle, or at the very end if the key is past all others. */
  private void split(IndexNode parent, int slot, byte[] key, boolean rightmost) {
    IndexNode left = child(parent, slot);
    boolean appending = rightmost && IndexPage.childSlot(left.search(key)) == left.size - 1;
    IndexNode right = left.split(appending ? IndexPage.ROOM : left.bytes() / 2);
    parent.insert(slot + 1, right.key(0), 0, right);
    changedNodes++;
  }

  private void merge(IndexNode parent, int slot, byte[] key) {
    IndexNode left = child(parent, slot);
    left.takeFrom(child(parent, slot + 1), 0);
    parent.remove(slot + 1);
    if (left.bytes() > IndexPage.ROOM) {
      split(parent, slot, key, false);
    }
  }

  private IndexNode child(IndexNode parent, int slot) {
    IndexNode child = parent.children[slot];
    if (child == null) {
      child = load(parent.values[slot]);
      parent.children[slot] = child;
    }
    return child;
  }

  private IndexNode load(long page) {
    IndexNode node = IndexNode.of(new IndexPage(pages, page));
    pages.free(page);
    changedNodes++;
    return node;
  }

  /** Writes the changed nodes and returns the root page. The writer can be used further. */
  public long flush() {
    if (root != null) {
      rootPage = root.size == 0 ? EMPTY : write(root);
      root = null;
      changedNodes = 0;
    }
    return rootPage;
  }

  private long write(IndexNode node) {
    for (int slot = 0; node.level > 0 && slot < node.size; slot++) {
      IndexNode child = node.children[slot];
      if (child != null) {
        node.values[slot] = write(child);
      }
    }
    return pages.write(PageKind.INDEX_NODE, node.encode());
  }

  /** Removes every entry and frees every page. What the values point to is left alone. */
  public void clear() {
    if (flush() != EMPTY) {
      free(rootPage);
      rootPage = EMPTY;
    }
  }

  private void free(long page) {
    IndexPage node = new IndexPage(pages, page);
    for (int slot = 0; node.level > 0 && slot < node.size; slot++) {
      free(node.value(slot));
    }
    pages.free(page);
  }
}
