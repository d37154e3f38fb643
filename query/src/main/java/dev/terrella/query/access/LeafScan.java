package dev.terrella.query.access;

import dev.terrella.query.table.Hit;
import dev.terrella.query.table.Hits;
import dev.terrella.query.table.ShapeTable;
import dev.terrella.rtree.Node;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Every feature in the R-tree, in the order of its leaves, which is that of packed records. */
public final class LeafScan implements Hits {
  private final ShapeTable table;
  private final Deque<Node> toEnter = new ArrayDeque<>();
  private @Nullable Node leaf;
  private int slot;
  private int size;

  public LeafScan(ShapeTable table) {
    this.table = table;
    if (!table.tree.isEmpty()) {
      toEnter.push(table.tree.root());
    }
  }

  @Override
  public boolean next() {
    return ++slot < size || nextLeaf();
  }

  private boolean nextLeaf() {
    for (Node node = toEnter.poll(); node != null; node = toEnter.poll()) {
      if (node.level() == 0) {
        leaf = node;
        size = node.size();
        slot = 0;
        return true;
      }
      for (int child = node.size() - 1; child >= 0; child--) {
        toEnter.push(table.tree.child(node, child));
      }
    }
    size = 0;
    return false;
  }

  @Override
  public long record() {
    return Objects.requireNonNull(leaf).record(slot);
  }

  @Override
  public Hit hit() {
    return Hit.of(Objects.requireNonNull(leaf), slot);
  }

  @Override
  public long count() {
    return table.size();
  }
}
