package dev.terrella.rtree;

import dev.terrella.storage.page.PageReader;

/** One version of a tree, for reading. Thread-safe if its pages are. */
public final class RTree {
  /** The root page of a tree with no entries. */
  public static final long EMPTY = 0;

  private final PageReader pages;
  private final long rootPage;

  /** Reads the tree whose root is at the given page. */
  public RTree(PageReader pages, long rootPage) {
    this.pages = pages;
    this.rootPage = rootPage;
  }

  /** Tells whether the tree has no entries, and so no root. */
  public boolean isEmpty() {
    return rootPage == EMPTY;
  }

  /** Returns the root of a tree that is not empty. */
  public Node root() {
    return node(rootPage);
  }

  /** Returns the box around all the entries of a tree that is not empty. */
  public IntBox box() {
    Node root = root();
    IntBox box = root.box(0);
    for (int slot = 1; slot < root.size(); slot++) {
      box = box.union(root.box(slot));
    }
    return box;
  }

  /** Returns the node under a slot of an inner node. */
  public Node child(Node parent, int slot) {
    return node(parent.childPage(slot));
  }

  Node node(long page) {
    return new Node(pages.buffer(page), pages.offset(page));
  }
}
