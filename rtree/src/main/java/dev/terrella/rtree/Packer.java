package dev.terrella.rtree;

import dev.terrella.storage.page.PageWriter;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds a tree from the bottom up, from items that arrive in the order of {@link PackPlan#key}. It
 * holds one slab of each level, so its memory grows as the square root of the input at most. Not
 * thread-safe.
 */
public final class Packer {
  /** An entry whose record has no address yet. */
  public interface Item {
    /** Returns the entry's box. */
    IntBox box();

    /** Returns roughly how much memory the item holds. */
    int heldBytes();

    /** Stores the record and returns its entry. Called once, in the order of the leaves' slots. */
    Entry place();
  }

  private record Subtree(IntBox box, long page, long total) {}

  /** The nodes written so far at one level, on their way into parents. */
  private static final class Level {
    final Tiler<Subtree> parents;
    long nodes;
    long lastPage;

    Level(Tiler<Subtree> parents) {
      this.parents = parents;
    }
  }

  private final PackPlan plan;
  private final NodeWriter writer;
  private final Tiler<Item> leaves;
  private final List<Level> levels = new ArrayList<>();

  /** Starts a tree of the entries that the plan has counted. */
  public Packer(PageWriter pages, PackPlan plan) {
    this.plan = plan;
    writer = new NodeWriter(pages);
    leaves = new Tiler<>(plan, 0, this::writeLeaf);
  }

  /** Takes the next item. */
  public void add(Item item) {
    leaves.add(item, item.box(), item.heldBytes());
  }

  /** Writes what is left, and returns the root's page, or {@link RTree#EMPTY}. */
  public long finish() {
    leaves.flush();
    for (int height = 0; height < levels.size(); height++) {
      Level level = levels.get(height);
      if (level.nodes == 1) {
        return level.lastPage;
      }
      level.parents.flush();
    }
    return RTree.EMPTY;
  }

  private void writeLeaf(List<Item> items) {
    Draft boxes = new Draft(1, items.size());
    for (Item item : items) {
      boxes.add(item.box(), RTree.EMPTY, 1);
    }
    Draft leaf = new Draft(0, items.size());
    for (int slot : SlotOrder.grouped(boxes)) {
      leaf.add(items.get(slot).place());
    }
    passUp(leaf, writer.write(leaf, SlotOrder.UNCHANGED));
  }

  private void writeInner(int level, List<Subtree> children) {
    Draft node = new Draft(level);
    for (Subtree child : children) {
      node.add(child.box(), child.page(), child.total());
    }
    passUp(node, writer.write(node));
  }

  private void passUp(Draft node, long page) {
    int above = node.level() + 1;
    if (levels.size() < above) {
      levels.add(new Level(new Tiler<>(plan, above, children -> writeInner(above, children))));
    }
    Level level = levels.get(node.level());
    level.nodes++;
    level.lastPage = page;
    IntBox box = node.bounds();
    level.parents.add(new Subtree(box, page, node.total()), box, 0);
  }
}
