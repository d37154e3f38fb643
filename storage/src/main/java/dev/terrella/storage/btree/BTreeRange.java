package dev.terrella.storage.btree;

import dev.terrella.storage.page.PageReader;
import java.util.Arrays;

/**
 * The entries of a {@link BTree} from one key up to, but not including, another. It visits them in
 * either direction, or counts them from the sizes of nodes. Not thread-safe.
 */
public final class BTreeRange {
  private final PageReader pages;
  private final long rootPage;
  private final byte[] from;
  private final byte[] to;
  private final int step;

  /** The nodes from a leaf up to the root, and the slot reached in each; empty until the start. */
  private BTreePage[] path = {};

  private int[] slots = {};

  /** The slots of the current leaf that are still to be visited. */
  private int left;

  private boolean inLastLeaf;

  BTreeRange(PageReader pages, long rootPage, byte[] from, byte[] to, boolean descending) {
    this.pages = pages;
    this.rootPage = Arrays.compareUnsigned(from, to) < 0 ? rootPage : BTree.EMPTY;
    this.from = from;
    this.to = to;
    step = descending ? -1 : 1;
    inLastLeaf = this.rootPage == BTree.EMPTY;
  }

  /** Moves to the next entry, and tells whether there is one. */
  public boolean next() {
    while (left == 0) {
      if (inLastLeaf) {
        return false;
      }
      nextLeaf();
    }
    left--;
    slots[0] += step;
    return true;
  }

  private void nextLeaf() {
    if (path.length == 0) {
      BTreePage root = new BTreePage(pages, rootPage);
      path = new BTreePage[root.level + 1];
      slots = new int[path.length];
      descend(root);
      return;
    }
    for (int level = 1; level < path.length; level++) {
      int slot = slots[level] + step;
      if (slot >= 0 && slot < path[level].size) {
        slots[level] = slot;
        descend(child(path[level], slot));
        return;
      }
    }
    inLastLeaf = true;
  }

  private void descend(BTreePage node) {
    path[node.level] = node;
    if (node.level > 0) {
      slots[node.level] = childFor(node, step > 0 ? from : to);
      descend(child(node, slots[node.level]));
      return;
    }
    int first = before(node, from);
    int end = before(node, to);
    left = end - first;
    slots[0] = step > 0 ? first - 1 : end;
    inLastLeaf = step > 0 ? end < node.size : first > 0;
  }

  /** Returns the current key's bytes from an index on. */
  public byte[] key(int start) {
    return path[0].key(slots[0], start);
  }

  /** Returns the current value. */
  public long value() {
    return path[0].value(slots[0]);
  }

  /** Counts all the entries, which reads every node in the range, but no key inside it. */
  public long count() {
    return rootPage == BTree.EMPTY ? 0 : count(new BTreePage(pages, rootPage), false);
  }

  /** Guesses the count from a few nodes. Nodes that are wholly inside are taken to be alike. */
  public long estimate() {
    return rootPage == BTree.EMPTY ? 0 : count(new BTreePage(pages, rootPage), true);
  }

  private long count(BTreePage node, boolean guesses) {
    if (node.level == 0) {
      return (long) before(node, to) - before(node, from);
    }
    int first = childFor(node, from);
    int last = childFor(node, to);
    long count = count(child(node, first), guesses);
    if (last > first) {
      count += count(child(node, last), guesses) + countWhole(node, first + 1, last, guesses);
    }
    return count;
  }

  private long countWhole(BTreePage node, int first, int end, boolean guesses) {
    if (node.level == 0 || first == end) {
      return (long) end - first;
    } else if (guesses) {
      BTreePage middle = child(node, (first + end) / 2);
      return (end - first) * countWhole(middle, 0, middle.size, true);
    }
    long count = 0;
    for (int slot = first; slot < end; slot++) {
      BTreePage child = child(node, slot);
      count += countWhole(child, 0, child.size, false);
    }
    return count;
  }

  private BTreePage child(BTreePage node, int slot) {
    return new BTreePage(pages, node.value(slot));
  }

  private static int childFor(BTreePage node, byte[] key) {
    return Math.max(0, BTreePage.childSlot(node.search(key)));
  }

  /** Counts a leaf's entries that are below a key. */
  private static int before(BTreePage leaf, byte[] key) {
    int found = leaf.search(key);
    return found >= 0 ? found : -found - 1;
  }
}
