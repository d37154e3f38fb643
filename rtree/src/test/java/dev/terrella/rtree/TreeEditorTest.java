package dev.terrella.rtree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class TreeEditorTest {
  @Property(seed = "21", tries = 20)
  void anEditedTreeFindsWhatAScanFinds(
      @ForAll boolean tiled,
      @ForAll Scatter scatter,
      @ForAll @IntRange(max = 9000) int packed,
      @ForAll long seed) {
    Random random = new Random(seed);
    List<Entry> entries = scatter.entries(random, packed);
    MemoryPages pages = new MemoryPages();
    TreeEditor editor = new TreeEditor(pages, Trees.pack(pages, tiled, entries));
    long record = packed;
    for (int round = 0; round < 6; round++) {
      double insertShare = random.nextDouble() * 1.2;
      for (int steps = random.nextInt(4000); steps > 0; steps--) {
        if (entries.isEmpty() || random.nextDouble() < insertShare) {
          entries.add(scatter.entry(random, record++));
          editor.insert(entries.get(entries.size() - 1));
          continue;
        }
        Collections.swap(entries, random.nextInt(entries.size()), entries.size() - 1);
        Entry old = entries.remove(entries.size() - 1);
        Entry next = changed(old, record++, scatter, random);
        if (next == null) {
          assertTrue(editor.delete(old.box(), old.record()));
          continue;
        }
        entries.add(next);
        assertTrue(
            next.id() == old.id()
                ? editor.relink(old.box(), old.record(), next.record())
                : editor.replace(old.box(), old.record(), next));
      }
      Trees.assertHolds(pages, editor.flush(), entries, random);
    }
  }

  private static Entry changed(Entry old, long record, Scatter scatter, Random random) {
    return switch (random.nextInt(10)) {
      case 0 -> new Entry(old.box(), old.id(), record, old.lon(), old.lat(), old.flags());
      case 1 -> new Entry(old.box(), old.id() + 1, record, 2, 3, 4);
      case 2 -> scatter.entry(random, record);
      default -> null;
    };
  }

  @Property(seed = "22")
  void deletionCondensesAPackedTreeDownToNothing(@ForAll boolean tiled, @ForAll Scatter scatter) {
    Random random = new Random(3);
    List<Entry> entries = scatter.entries(random, 4097);
    MemoryPages pages = new MemoryPages();
    TreeEditor editor = new TreeEditor(pages, Trees.pack(pages, tiled, entries));
    for (int left : new int[] {4096, 1000, 20, 0}) {
      while (entries.size() > left) {
        Entry entry = entries.remove(entries.size() - 1);
        assertTrue(editor.delete(entry.box(), entry.record()));
      }
      Trees.assertHolds(pages, editor.flush(), entries, random);
      assertTrue(pages.live().size() <= 1 + left / 20, left + " in " + pages.live().size());
    }
  }

  @Example
  void aMissChangesNothingAndAHitRewritesOnePath() {
    List<Entry> entries = Scatter.EVEN_POINTS.entries(new Random(4), 8192);
    MemoryPages pages = new MemoryPages();
    long root = Trees.pack(pages, false, entries);
    long written = pages.written();
    TreeEditor editor = new TreeEditor(pages, root);
    assertFalse(editor.delete(entries.get(0).box(), -1));
    assertFalse(editor.relink(entries.get(0).box(), -1, 1));
    assertFalse(editor.replace(entries.get(0).box(), -1, entries.get(0)));
    assertEquals(root, editor.flush());
    assertTrue(editor.delete(entries.get(1).box(), 0), "found even by a wrong box");
    editor.flush();
    assertEquals(written + 3, pages.written());
  }

  @Property(seed = "24")
  void leavesThatAreAllBeingWrittenEndUpThreeQuartersFull(@ForAll Scatter scatter) {
    Random random = new Random(6);
    List<Entry> entries = scatter.entries(random, 8192);
    MemoryPages pages = new MemoryPages();
    TreeEditor editor = new TreeEditor(pages, Trees.pack(pages, false, entries));
    Collections.shuffle(entries, random);
    entries.subList(5000, 8192).forEach(entry -> editor.delete(entry.box(), entry.record()));
    long root = editor.flush();
    Trees.assertHolds(pages, root, entries.subList(0, 5000), random);
    double fill = TreeShape.of(new RTree(pages, root)).fill();
    assertTrue(fill >= 0.75, "a fill of " + fill);
  }

  @Property(seed = "23")
  void aGrownTreeCostsAboutAsFewBoxTestsAsAPackedOne(@ForAll Scatter scatter) {
    List<Entry> entries = scatter.entries(new Random(5), 30_000);
    MemoryPages pages = new MemoryPages();
    TreeEditor editor = new TreeEditor(pages, RTree.EMPTY);
    entries.forEach(editor::insert);
    List<IntBox> windows = new ArrayList<>();
    entries.subList(0, 30).forEach(entry -> windows.add(Scatter.widened(entry.box(), 1e7)));
    long grown = cost(new RTree(pages, editor.flush()), windows);
    long packed = cost(new RTree(pages, Trees.pack(pages, false, entries)), windows);
    assertTrue(grown < 1.4 * packed, grown + " against " + packed);
  }

  private static long cost(RTree tree, List<IntBox> windows) {
    return windows.stream()
        .mapToLong(box -> Trees.search(tree, tree.root(), Node.Probe.meeting(box), new HashSet<>()))
        .sum();
  }
}
