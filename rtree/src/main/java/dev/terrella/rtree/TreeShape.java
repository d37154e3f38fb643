package dev.terrella.rtree;

/**
 * The statistics of a tree.
 *
 * @param height the number of levels: 0 when empty, 1 for a single leaf
 * @param nodes the number of nodes, leaves included
 */
public record TreeShape(int height, long nodes, long leaves, long entries) {
  /** Measures a tree from its inner nodes. */
  public static TreeShape of(RTree tree) {
    return tree.isEmpty() ? new TreeShape(0, 0, 0, 0) : of(tree, tree.root());
  }

  private static TreeShape of(RTree tree, Node node) {
    if (node.level() == 0) {
      return new TreeShape(1, 1, 1, node.size());
    }
    long nodes = 1;
    long leaves = 0;
    long entries = 0;
    for (int slot = 0; slot < node.size(); slot++) {
      TreeShape child =
          node.level() == 1
              ? new TreeShape(1, 1, 1, node.total(slot))
              : of(tree, tree.child(node, slot));
      nodes += child.nodes;
      leaves += child.leaves;
      entries += child.entries;
    }
    return new TreeShape(node.level() + 1, nodes, leaves, entries);
  }

  /** Returns the share of the leaves' slots that are in use, from 0 to 1. */
  public double fill() {
    return leaves == 0 ? 0 : (double) entries / (leaves * Node.CAPACITY);
  }
}
