package dev.terrella.storage.btree;

import static dev.terrella.storage.btree.BTree.ABSENT;
import static dev.terrella.storage.btree.BTree.EMPTY;

import dev.terrella.storage.page.PageKind;
import dev.terrella.storage.page.PageWriter;
import org.jspecify.annotations.Nullable;

/**
 * Changes a {@link BTree} within a transaction. Changed nodes stay in memory, up to about 16 MB,
 * until {@link #flush}. Keys that are put in ascending order fill every page, so that is also the
 * streaming bulk build. Not thread-safe.
 */
public final class BTreeWriter {
  private static final int MAX_CHANGED_NODES = 2048;
  private static final int MIN_NODE_BYTES = BTreePage.ROOM / 3;

  private final PageWriter pages;
  private long rootPage;
  private @Nullable BTreeNode root;
  private int changedNodes;

  /** Starts from the index at a root page, or from {@link BTree#EMPTY}. */
  public BTreeWriter(PageWriter pages, long rootPage) {
    this.pages = pages;
    this.rootPage = rootPage;
  }

  /** Returns the value of a key, or {@link BTree#ABSENT}. */
  public long get(byte[] key) {
    long page = rootPage;
    for (BTreeNode node = root; node != null; ) {
      int found = node.search(key);
      if (node.level == 0) {
        return found < 0 ? ABSENT : node.values[found];
      }
      page = node.values[BTreePage.childSlot(found)];
      node = node.children[BTreePage.childSlot(found)];
    }
    return new BTree(pages, page).get(key);
  }

  /** Sets a key's value, and returns the one before or {@link BTree#ABSENT}. Copies the key. */
  public long put(byte[] key, long value) {
    if (key.length > BTree.MAX_KEY_BYTES || value < 0) {
      throw new IllegalArgumentException(
          "cannot index a key of " + key.length + " bytes with the value " + value);
    }
    return change(key, value);
  }

  /** Removes a key, and returns its value or {@link BTree#ABSENT}. */
  public long remove(byte[] key) {
    return get(key) == ABSENT ? ABSENT : change(key, ABSENT);
  }

  private long change(byte[] key, long value) {
    if (changedNodes > MAX_CHANGED_NODES) {
      flush();
    }
    BTreeNode top = root != null ? root : rootPage == EMPTY ? new BTreeNode(0) : load(rootPage);
    // Its page is freed, so it must be kept even if a child turns out to be damaged.
    root = top;
    long before = change(top, key, value, true);
    if (top.bytes() > BTreePage.ROOM) {
      BTreeNode parent = new BTreeNode(top.level + 1);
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

  private long change(BTreeNode node, byte[] key, long value, boolean rightmost) {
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
    int slot = BTreePage.childSlot(found);
    boolean last = rightmost && slot == node.size - 1;
    BTreeNode child = child(node, slot);
    long before = change(child, key, value, last);
    if (child.bytes() > BTreePage.ROOM) {
      split(node, slot, key, last);
    } else if (value == ABSENT && child.bytes() < MIN_NODE_BYTES && node.size > 1) {
      merge(node, Math.max(0, slot - 1), key);
    }
    return before;
  }

  /** Splits in the middle, or at the very end if the key is past all others. */
  private void split(BTreeNode parent, int slot, byte[] key, boolean rightmost) {
    BTreeNode left = child(parent, slot);
    boolean appending = rightmost && BTreePage.childSlot(left.search(key)) == left.size - 1;
    BTreeNode right = left.split(appending ? BTreePage.ROOM : left.bytes() / 2);
    parent.insert(slot + 1, right.key(0), 0, right);
    changedNodes++;
  }

  private void merge(BTreeNode parent, int slot, byte[] key) {
    BTreeNode left = child(parent, slot);
    left.takeFrom(child(parent, slot + 1), 0);
    parent.remove(slot + 1);
    if (left.bytes() > BTreePage.ROOM) {
      split(parent, slot, key, false);
    }
  }

  private BTreeNode child(BTreeNode parent, int slot) {
    BTreeNode child = parent.children[slot];
    if (child == null) {
      child = load(parent.values[slot]);
      parent.children[slot] = child;
    }
    return child;
  }

  private BTreeNode load(long page) {
    BTreeNode node = BTreeNode.of(new BTreePage(pages, page));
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

  private long write(BTreeNode node) {
    for (int slot = 0; node.level > 0 && slot < node.size; slot++) {
      BTreeNode child = node.children[slot];
      if (child != null) {
        node.values[slot] = write(child);
      }
    }
    return pages.write(PageKind.BTREE_NODE, node.encode());
  }

  /** Removes every entry and frees every page. What the values point to is left alone. */
  public void clear() {
    if (flush() != EMPTY) {
      free(rootPage);
      rootPage = EMPTY;
    }
  }

  private void free(long page) {
    BTreePage node = new BTreePage(pages, page);
    for (int slot = 0; node.level > 0 && slot < node.size; slot++) {
      free(node.value(slot));
    }
    pages.free(page);
  }
}
