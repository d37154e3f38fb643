package dev.terrella.rtree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;

class TreeCheckTest {
  private static final IntBox BOX = new IntBox(1, 2, 3, 4, 5, 6);

  private final MemoryPages pages = new MemoryPages();
  private final NodeWriter writer = new NodeWriter(pages);

  private long leaf(IntBox box) {
    Draft leaf = new Draft(0);
    leaf.add(new Entry(box, 0, pages.written(), 0, 0, 0));
    return writer.write(leaf);
  }

  private long root(int level, IntBox box, long page, long total) {
    Draft root = new Draft(level);
    root.add(BOX, leaf(BOX), 1);
    root.add(box, page, total);
    return writer.write(root);
  }

  private void assertReports(String words, long root) {
    List<String> problems = new Trees.Audit(pages, root).problems;
    assertTrue(problems.stream().anyMatch(line -> line.contains(words)), problems.toString());
  }

  @Test
  void aSoundTreeHasNoProblems() {
    assertEquals(List.of(), new Trees.Audit(pages, root(1, BOX, leaf(BOX), 1)).problems);
  }

  @Test
  void eachBrokenInvariantIsNamed() {
    assertReports("has 2 for the total of slot 1, not 1", root(1, BOX, leaf(BOX), 2));
    assertReports("for slot 1", root(1, Scatter.widened(BOX, 1), leaf(BOX), 1));
    assertReports("is at level 0, not 1", root(2, BOX, leaf(BOX), 1));
    assertReports("more than one parent", root(1, BOX, pages.written() + 1, 1));
    assertReports("has 0 slots", root(1, BOX, writer.write(new Draft(0)), 0));
    assertReports("impossible", leaf(new IntBox(2, 0, 0, 1, 0, 0)));
  }

  @Test
  void aWrongGroupBoxIsNamed() {
    long page = leaf(BOX);
    ByteBuffer bytes = pages.buffer(page);
    int firstGroupBox = pages.offset(page) + 64 + Node.FIRST_GROUP * 6 * Integer.BYTES;
    bytes.putInt(firstGroupBox, bytes.getInt(firstGroupBox) + 1);
    assertReports("for group 0", page);
  }
}
