package dev.terrella.rtree;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;

/** Builds, searches and audits trees for the tests. */
final class Trees {
  private Trees() {}

  record Item(Entry entry, int heldBytes, Consumer<Entry> placed) implements Packer.Item {
    @Override
    public IntBox box() {
      return entry.box();
    }

    @Override
    public Entry place() {
      placed.accept(entry);
      return entry;
    }
  }

  static final class Audit implements TreeCheck.Listener {
    final Set<Long> pages = new HashSet<>();
    final List<Entry> entries = new ArrayList<>();
    final List<String> problems = new ArrayList<>();

    Audit(MemoryPages store, long root) {
      TreeCheck.run(store, root, this);
    }

    @Override
    public void page(long page) {
      pages.add(page);
    }

    @Override
    public void entry(Entry entry) {
      entries.add(entry);
    }

    @Override
    public void problem(String problem) {
      problems.add(problem);
    }
  }

  static PackPlan plan(boolean tiled) {
    return tiled ? PackPlan.sortTileRecursive() : PackPlan.hilbert();
  }

  static List<Entry> sorted(PackPlan plan, List<Entry> entries) {
    entries.forEach(entry -> plan.count(plan.key(entry.box())));
    return entries.stream().sorted(Comparator.comparingLong(e -> plan.key(e.box()))).toList();
  }

  static long pack(MemoryPages pages, boolean tiled, List<Entry> entries) {
    PackPlan plan = plan(tiled);
    List<Entry> sorted = sorted(plan, entries);
    Packer packer = new Packer(pages, plan);
    sorted.forEach(entry -> packer.add(new Item(entry, 0, placed -> {})));
    return packer.finish();
  }

  /** Adds what meets the window to the set, and returns how many runs of 8 boxes were tested. */
  static long search(RTree tree, Node node, Node.Probe window, Set<Entry> found) {
    long runs = 1;
    for (int groups = node.matchGroups(window); groups != 0; groups &= groups - 1) {
      int group = Integer.numberOfTrailingZeros(groups);
      runs++;
      for (int slots = node.matchSlots(group, window); slots != 0; slots &= slots - 1) {
        int slot = group * Node.GROUP_SLOTS + Integer.numberOfTrailingZeros(slots);
        if (node.level() == 0) {
          found.add(node.entry(slot));
        } else {
          runs += search(tree, tree.child(node, slot), window, found);
        }
      }
    }
    return runs;
  }

  /** Asserts that the tree is sound, owns every live page, and finds what a scan finds. */
  static void assertHolds(MemoryPages pages, long root, Collection<Entry> entries, Random random) {
    Audit audit = new Audit(pages, root);
    assertEquals(List.of(), audit.problems);
    assertEquals(pages.live(), audit.pages);
    assertEquals(entries.size(), audit.entries.size());
    assertEquals(new HashSet<>(entries), new HashSet<>(audit.entries));
    RTree tree = new RTree(pages, root);
    assertEquals(entries.size(), TreeShape.of(tree).entries());
    assertEquals(pages.live().size(), TreeShape.of(tree).nodes());
    assertEquals(entries.isEmpty(), tree.isEmpty());
    for (int i = 0; i < 10 && !tree.isEmpty(); i++) {
      IntBox seed = audit.entries.get(random.nextInt(entries.size())).box();
      IntBox window = Scatter.widened(seed, Math.pow(10, i) - 1);
      Set<Entry> found = new HashSet<>();
      search(tree, tree.root(), Node.Probe.meeting(window), found);
      Set<Entry> scanned = new HashSet<>(entries);
      scanned.removeIf(entry -> !entry.box().meets(window));
      assertEquals(scanned, found);
    }
  }
}
