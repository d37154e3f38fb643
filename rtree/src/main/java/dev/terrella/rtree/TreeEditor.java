package dev.terrella.rtree;

import static dev.terrella.rtree.IntBox.LIMIT;

import dev.terrella.storage.page.PageWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Changes a tree as an R*-tree does, whether it was packed or grown. A node that is touched gives
 * up its page and stays in memory until {@link #flush}. Not thread-safe.
 */
public final class TreeEditor {
  /** A node that a deletion leaves with fewer slots is dissolved. */
  private static final int LEAST_SLOTS = Node.CAPACITY * 3 / 8;

  /** Past this many drafts, of 4 KB each, all are written out. */
  private static final int MOST_DRAFTS = 8192;

  private static final int MOST_LEVELS = Integer.SIZE;

  private static final IntBox HELD_BY_ALL = new IntBox(LIMIT, LIMIT, LIMIT, -LIMIT, -LIMIT, -LIMIT);

  private final PageWriter pages;
  private final RTree stored;
  private final NodeWriter writer;
  private final SubtreeChoice choice = new SubtreeChoice();
  private final Draft carrier = new Draft(0, 1);

  /** By level, the nodes from the root to the one at work, and the slot taken in each. */
  private final Draft[] path = new Draft[MOST_LEVELS];

  private final int[] slots = new int[MOST_LEVELS];

  private long rootPage;
  private @Nullable Draft root;
  private int drafts;

  /** A bit for each level that has had its one forced reinsertion for the present change. */
  private int reinsertedLevels;

  /** Starts from the tree whose root is at the given page, or {@link RTree#EMPTY}. */
  public TreeEditor(PageWriter pages, long rootPage) {
    this.pages = pages;
    this.rootPage = rootPage;
    stored = new RTree(pages, rootPage);
    writer = new NodeWriter(pages);
  }

  /** Adds an entry. */
  public void insert(Entry entry) {
    carrier.add(entry);
    reinsertedLevels = 0;
    place(carrier, 0, false);
    carrier.remove(0);
    limitDrafts();
  }

  /**
   * Removes the entry with this record, and tells whether there was one. Here and below, the box
   * leads to the entry quickly; if the entry's own box does not hold it, the whole tree is
   * searched.
   */
  public boolean delete(IntBox box, long record) {
    if (!openPathTo(box, record)) {
      return false;
    }
    path[0].remove(slots[0]);
    condense();
    limitDrafts();
    return true;
  }

  /** Tells whether there is an entry with this record. It reads the pages that a change would. */
  public boolean contains(IntBox box, long record) {
    return find(box, record) || find(HELD_BY_ALL, record);
  }

  /** Gives an entry's record a new address, and tells whether there was such an entry. */
  public boolean relink(IntBox box, long record, long newRecord) {
    if (!openPathTo(box, record)) {
      return false;
    }
    path[0].setLink(slots[0], newRecord);
    limitDrafts();
    return true;
  }

  /** Swaps an entry for another, and tells whether there was such an entry. */
  public boolean replace(IntBox box, long record, Entry replacement) {
    if (!openPathTo(box, record)) {
      return false;
    }
    if (path[0].box(slots[0]).equals(replacement.box())) {
      path[0].set(slots[0], replacement);
      limitDrafts();
    } else {
      path[0].remove(slots[0]);
      condense();
      insert(replacement);
    }
    return true;
  }

  /** Writes every changed node, and returns the root's page. Editing can go on afterwards. */
  public long flush() {
    if (root != null) {
      Refill.under(root, this::take);
      rootPage = root.size() == 0 ? RTree.EMPTY : writer.write(root);
      root = null;
      drafts = 0;
    }
    return rootPage;
  }

  private void limitDrafts() {
    if (drafts > MOST_DRAFTS) {
      flush();
    }
  }

  /**
   * Copies a slot into the best node of its level. One that is being inserted again keeps to the
   * last path as far as that holds it, and only the last step is always chosen afresh.
   */
  private void place(Draft source, int slot, boolean again) {
    IntBox box = source.box(slot);
    Draft node = root();
    while (node.level() > source.level()) {
      int last = slots[node.level()];
      boolean stays =
          again && node.level() > source.level() + 1 && last < node.size() && node.holds(last, box);
      int chosen = stays ? last : choice.choose(node, box);
      node.grow(chosen, box, source.total(slot));
      node = descend(node, chosen);
    }
    node.add(source, slot);
    while (node.size() > Node.CAPACITY) {
      node = relieve(node);
    }
  }

  /** Treats a node on the path that overflows, and returns the next that may. */
  private Draft relieve(Draft node) {
    int above = node.level() + 1;
    boolean isRoot = node.level() == root().level();
    if (!isRoot && (reinsertedLevels & 1 << node.level()) == 0) {
      reinsertedLevels |= 1 << node.level();
      Draft outliers = Overflow.evictOutliers(node);
      for (int level = above; level <= root().level(); level++) {
        path[level].refresh(slots[level]);
      }
      placeAll(outliers);
      return root();
    }
    Draft sibling = Overflow.split(node);
    Draft parent = isRoot ? new Draft(above) : path[above];
    if (isRoot) {
      parent.add(node);
      root = parent;
    } else {
      parent.refresh(slots[above]);
    }
    parent.add(sibling);
    drafts++;
    return parent;
  }

  private void placeAll(Draft source) {
    for (int slot = 0; slot < source.size(); slot++) {
      place(source, slot, true);
    }
  }

  /** Dissolves the sparse nodes on the path, and drops roots that have a single child. */
  private void condense() {
    List<Draft> dissolved = new ArrayList<>();
    for (int level = 1; level <= root().level(); level++) {
      if (path[level - 1].size() < LEAST_SLOTS) {
        dissolved.add(path[level - 1]);
        path[level].remove(slots[level]);
      } else {
        path[level].refresh(slots[level]);
      }
    }
    for (Draft orphans : dissolved) {
      reinsertedLevels = 0;
      placeAll(orphans);
    }
    while (root().level() > 0 && root().size() == 1) {
      root = descend(root(), 0);
    }
  }

  /** Finds an entry, and only then takes the nodes that lead to it off their pages. */
  private boolean openPathTo(IntBox box, long record) {
    boolean found = contains(box, record);
    if (found) {
      Draft node = root();
      while (node.level() > 0) {
        node = descend(node, slots[node.level()]);
      }
      path[0] = node;
    }
    return found;
  }

  private boolean find(IntBox box, long record) {
    return root != null
        ? find(root, box, record)
        : rootPage != RTree.EMPTY && find(stored.node(rootPage), box, record);
  }

  private boolean find(Draft node, IntBox box, long record) {
    for (int slot = 0; slot < node.size(); slot++) {
      if (node.level() == 0
          ? node.link(slot) == record
          : node.holds(slot, box) && findUnder(node, slot, box, record)) {
        slots[node.level()] = slot;
        return true;
      }
    }
    return false;
  }

  private boolean findUnder(Draft node, int slot, IntBox box, long record) {
    Draft child = node.child(slot);
    return child != null
        ? find(child, box, record)
        : find(stored.node(node.link(slot)), box, record);
  }

  private boolean find(Node node, IntBox box, long record) {
    for (int slot = 0; slot < node.size(); slot++) {
      if (node.level() == 0
          ? node.record(slot) == record
          : node.box(slot).holds(box) && find(stored.child(node, slot), box, record)) {
        slots[node.level()] = slot;
        return true;
      }
    }
    return false;
  }

  private Draft root() {
    if (root == null) {
      root = rootPage == RTree.EMPTY ? new Draft(0) : take(rootPage);
    }
    return root;
  }

  private Draft descend(Draft node, int slot) {
    path[node.level()] = node;
    slots[node.level()] = slot;
    Draft child = node.child(slot);
    if (child == null) {
      child = take(node.link(slot));
      node.setChild(slot, child);
    }
    return child;
  }

  private Draft take(long page) {
    Draft draft = Draft.of(stored.node(page));
    pages.free(page);
    drafts++;
    return draft;
  }
}
