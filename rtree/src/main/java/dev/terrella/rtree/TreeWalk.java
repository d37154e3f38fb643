package dev.terrella.rtree;

import dev.terrella.storage.page.PageReader;
import dev.terrella.storage.page.PageWriter;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;

/** Work on every node of a tree. */
public final class TreeWalk {
  private TreeWalk() {}

  /** Gives every entry, in the order of the leaves. */
  public static void forEach(PageReader pages, long rootPage, Consumer<Entry> action) {
    RTree tree = new RTree(pages, rootPage);
    if (!tree.isEmpty()) {
      forEach(tree, tree.root(), action);
    }
  }

  private static void forEach(RTree tree, Node node, Consumer<Entry> action) {
    for (int slot = 0; slot < node.size(); slot++) {
      if (node.level() == 0) {
        action.accept(node.entry(slot));
      } else {
        forEach(tree, tree.child(node, slot), action);
      }
    }
  }

  /** Gives the entries that damage has not cut off, and tells whether those are all. */
  public static boolean forEachReadable(
      PageReader pages, long rootPage, LongPredicate readable, Consumer<Entry> action) {
    return rootPage == RTree.EMPTY
        || forEachReadable(pages, rootPage, Integer.MAX_VALUE, readable, action);
  }

  private static boolean forEachReadable(
      PageReader pages, long page, int levelAbove, LongPredicate readable, Consumer<Entry> action) {
    Node node = readable.test(page) ? new RTree(pages, page).root() : null;
    if (node == null || node.level() >= levelAbove) {
      return false;
    }
    boolean whole = true;
    for (int slot = 0; slot < node.size(); slot++) {
      if (node.level() == 0) {
        action.accept(node.entry(slot));
      } else {
        whole &= forEachReadable(pages, node.childPage(slot), node.level(), readable, action);
      }
    }
    return whole;
  }

  /** Frees every page. */
  public static void free(PageWriter pages, long rootPage) {
    forEachPage(pages, rootPage, pages::free);
  }

  /** Gives every page, after those under it, without reading the leaves. */
  public static void forEachPage(PageReader pages, long rootPage, LongConsumer action) {
    if (rootPage == RTree.EMPTY) {
      return;
    }
    Node node = new RTree(pages, rootPage).root();
    for (int slot = 0; node.level() > 0 && slot < node.size(); slot++) {
      if (node.level() == 1) {
        action.accept(node.childPage(slot));
      } else {
        forEachPage(pages, node.childPage(slot), action);
      }
    }
    action.accept(rootPage);
  }
}
