package dev.terrella.rtree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class PackerTest {
  @Provide
  Arbitrary<Integer> counts() {
    return Arbitraries.oneOf(
        Arbitraries.of(0, 1, 63, 64, 65, 128, 4095, 4096, 4097),
        Arbitraries.integers().between(0, 9000));
  }

  @Property(seed = "11", tries = 100)
  void aPackedTreeFindsWhatAScanFinds(
      @ForAll boolean tiled, @ForAll Scatter scatter, @ForAll("counts") int n, @ForAll long seed) {
    Random random = new Random(seed);
    List<Entry> entries = scatter.entries(random, n);
    MemoryPages pages = new MemoryPages();
    long root = Trees.pack(pages, tiled, entries);
    Trees.assertHolds(pages, root, entries, random);
    TreeWalk.free(pages, root);
    assertEquals(Set.of(), pages.live());
  }

  @Property(seed = "12")
  void leavesAreFull(@ForAll boolean tiled, @ForAll Scatter scatter) {
    MemoryPages pages = new MemoryPages();
    long root = Trees.pack(pages, tiled, scatter.entries(new Random(1), 20_000));
    TreeShape shape = TreeShape.of(new RTree(pages, root));
    assertEquals(3, shape.height());
    assertTrue(shape.fill() > 0.97, shape.toString());
  }

  @Property(seed = "13")
  void largeItemsArePlacedSoonAndInTheOrderOfTheLeaves(@ForAll boolean tiled) {
    PackPlan plan = Trees.plan(tiled);
    List<Entry> entries = Trees.sorted(plan, Scatter.EVEN_POINTS.entries(new Random(2), 500));
    MemoryPages pages = new MemoryPages();
    Packer packer = new Packer(pages, plan);
    List<Entry> placed = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      packer.add(new Trees.Item(entries.get(i), 1 << 20, placed::add));
      assertTrue(i - placed.size() < 32);
    }
    RTree tree = new RTree(pages, packer.finish());
    for (int child = 0; child < tree.root().size(); child++) {
      Node leaf = tree.child(tree.root(), child);
      int first = placed.indexOf(leaf.entry(0));
      for (int slot = 0; slot < leaf.size(); slot++) {
        assertEquals(placed.get(first + slot), leaf.entry(slot));
      }
    }
  }

  @Example
  void theHilbertCurveStepsFromCellToCellAcrossAllSixFaces() {
    PackPlan plan = PackPlan.hilbert();
    TreeMap<Long, int[]> curve = new TreeMap<>();
    for (int face = 0; face < 6; face++) {
      for (int a = -15; a <= 15; a += 2) {
        for (int b = -15; b <= 15; b += 2) {
          int[] p = new int[3];
          p[face % 3] = face < 3 ? 16 : -16;
          p[(face + 1) % 3] = a;
          p[(face + 2) % 3] = b;
          curve.put(plan.key(new IntBox(p[0], p[1], p[2], p[0], p[1], p[2])), p);
        }
      }
    }
    assertEquals(6 * 16 * 16, curve.size());
    int[] last = curve.lastEntry().getValue();
    for (int[] p : curve.values()) {
      assertEquals(
          2, Math.abs(p[0] - last[0]) + Math.abs(p[1] - last[1]) + Math.abs(p[2] - last[2]));
      last = p;
    }
  }
}
