package dev.terrella.rtree;

import dev.terrella.storage.page.PageReader;
import java.util.HashSet;
import java.util.Set;

/**
 * Verifies a tree: no page is used twice; every node has from 1 to 64 slots, and an inner root at
 * least 2; each child is one level below its parent; every box is in order and in range; a group's
 * box and a child's box are exactly the union of what they hold; and each total is right.
 */
public final class TreeCheck {
  /** Is told what the check meets. */
  public interface Listener {
    /** Takes each page of the tree, once. */
    void page(long page);

    /** Takes each leaf entry. */
    void entry(Entry entry);

    /** Takes a line that describes a broken invariant. */
    void problem(String problem);
  }

  private final RTree tree;
  private final Listener listener;
  private final Set<Long> seen = new HashSet<>();

  private TreeCheck(RTree tree, Listener listener) {
    this.tree = tree;
    this.listener = listener;
  }

  /** Checks the tree whose root is at the given page. */
  public static void run(PageReader pages, long rootPage, Listener listener) {
    RTree tree = new RTree(pages, rootPage);
    if (tree.isEmpty()) {
      return;
    }
    TreeCheck check = new TreeCheck(tree, listener);
    Node root = tree.root();
    if (check.enter(rootPage, root, Math.max(0, root.level()), root.level() > 0 ? 2 : 1)) {
      check.checkSlots(rootPage, Draft.of(root), root);
    }
  }

  /** Checks what must hold before a node's slots can be read. */
  private boolean enter(long page, Node node, int level, int leastSlots) {
    if (!seen.add(page)) {
      report(page, "has more than one parent");
      return false;
    }
    listener.page(page);
    if (node.level() != level) {
      report(page, "is at level " + node.level() + ", not " + level);
      return false;
    }
    if (node.size() < leastSlots || node.size() > Node.CAPACITY) {
      report(page, "has " + node.size() + " slots, not " + leastSlots + " to " + Node.CAPACITY);
      return false;
    }
    return true;
  }

  private void checkSlots(long page, Draft slots, Node node) {
    for (int group = 0; group < node.groupCount(); group++) {
      int first = group * Node.GROUP_SLOTS;
      IntBox union =
          slots.bounds(SlotOrder.UNCHANGED, first, Math.min(node.size(), first + Node.GROUP_SLOTS));
      expect(page, "group " + group, node.box(Node.FIRST_GROUP + group), union);
    }
    for (int slot = 0; slot < node.size(); slot++) {
      IntBox box = node.box(slot);
      if (!box.meets(box) || !IntBox.ALL.holds(box)) {
        report(page, "has the impossible " + box + " for slot " + slot);
      }
      if (node.level() == 0) {
        listener.entry(node.entry(slot));
      } else {
        checkChild(page, node, slot);
      }
    }
  }

  private void checkChild(long page, Node parent, int slot) {
    Node child = tree.child(parent, slot);
    if (enter(parent.childPage(slot), child, parent.level() - 1, 1)) {
      Draft slots = Draft.of(child);
      expect(page, "slot " + slot, parent.box(slot), slots.bounds());
      expect(page, "the total of slot " + slot, parent.total(slot), slots.total());
      checkSlots(parent.childPage(slot), slots, child);
    }
  }

  private void expect(long page, String what, Object found, Object wanted) {
    if (!found.equals(wanted)) {
      report(page, "has " + found + " for " + what + ", not " + wanted);
    }
  }

  private void report(long page, String problem) {
    listener.problem("the R-tree node on page " + page + " " + problem);
  }
}
