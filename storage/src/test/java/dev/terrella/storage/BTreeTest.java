package dev.terrella.storage;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.storage.btree.BTree;
import dev.terrella.storage.btree.BTreePage;
import dev.terrella.storage.btree.BTreeRange;
import dev.terrella.storage.btree.BTreeWriter;
import dev.terrella.storage.upkeep.StoreCheck;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class BTreeTest {
  @Property(seed = "3", tries = 40, shrinking = ShrinkingMode.OFF)
  void anIndexAgreesWithASortedMapAndLeaksNoPage(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int longest = random.nextBoolean() ? BTree.MAX_KEY_BYTES : 1 + random.nextInt(40);
    TreeMap<byte[], Long> model = new TreeMap<>(Arrays::compareUnsigned);
    long root = BTree.EMPTY;
    try (Scratch scratch = Scratch.create();
        Store store = scratch.newStore()) {
      for (int round = 0; round < 8; round++) {
        WriteTransaction write = store.begin();
        BTreeWriter index = new BTreeWriter(write, root);
        int removals = random.nextInt(12);
        for (int i = random.nextInt(3000); i > 0; i--) {
          byte[] key = new byte[random.nextInt(longest + 1)];
          random.nextBytes(key);
          if (random.nextInt(10) < removals) {
            key = Objects.requireNonNullElse(model.floorKey(key), key);
            assertEquals(orAbsent(model.remove(key)), index.remove(key));
          } else {
            assertEquals(orAbsent(model.put(key, (long) i)), index.put(key, i));
          }
          assertEquals(orAbsent(model.get(key)), index.get(key));
        }
        if (round == 6) {
          index.clear();
          model.clear();
        }
        root = index.flush();
        write.commit(new byte[0]);
        assertHolds(store, root, model);
        for (int i = 0; i < 10; i++) {
          assertRange(store, root, model, bound(random, model), bound(random, model));
        }
      }
    }
  }

  private static byte[] bound(Random random, NavigableMap<byte[], Long> model) {
    byte[] key = new byte[random.nextInt(3)];
    random.nextBytes(key);
    return random.nextBoolean() ? key : Objects.requireNonNullElse(model.floorKey(key), key);
  }

  private static void assertRange(
      Store store, long root, NavigableMap<byte[], Long> model, byte[] from, byte[] to) {
    NavigableMap<byte[], Long> inside =
        Arrays.compareUnsigned(from, to) > 0
            ? new TreeMap<>(Arrays::compareUnsigned)
            : model.subMap(from, true, to, false);
    try (Snapshot snapshot = store.snapshot()) {
      for (boolean descending : new boolean[] {false, true}) {
        BTreeRange range = new BTree(snapshot, root).range(from, to, descending);
        assertEquals(inside.size(), range.count());
        assertEquals(inside.isEmpty(), range.estimate() == 0);
        (descending ? inside.descendingMap() : inside)
            .forEach(
                (key, value) -> {
                  assertTrue(range.next());
                  assertArrayEquals(key, range.key(0));
                  assertEquals(value, range.value());
                });
        assertFalse(range.next());
      }
    }
  }

  private static long orAbsent(Long value) {
    return value == null ? BTree.ABSENT : value;
  }

  private static void assertHolds(Store store, long root, SortedMap<byte[], Long> model) {
    try (Snapshot snapshot = store.snapshot()) {
      BTree index = new BTree(snapshot, root);
      BTree.Cursor cursor = index.cursor();
      model.forEach(
          (key, value) -> {
            assertTrue(cursor.next());
            assertArrayEquals(key, cursor.key());
            assertEquals(value, cursor.value());
            assertEquals(value, index.get(key));
          });
      assertFalse(cursor.next());
      StoreCheck check = snapshot.check();
      check.index(root, (key, value) -> assertEquals(model.get(key), value));
      check.finish();
    }
  }

  @Example
  void keysInAscendingOrderFillTheirPagesAlsoPastTheCache() throws IOException {
    int count = 600_000;
    try (Scratch scratch = Scratch.create();
        Store store = scratch.newStore()) {
      WriteTransaction write = store.begin();
      BTreeWriter index = new BTreeWriter(write, BTree.EMPTY);
      for (int i = 0; i < count; i++) {
        index.put(ByteBuffer.allocate(Long.BYTES).putLong(i).array(), i);
      }
      long root = index.flush();
      write.commit(new byte[0]);
      try (Snapshot snapshot = store.snapshot()) {
        assertTrue(snapshot.fileBytes() < 1.02 * count * (Long.BYTES + BTreePage.ENTRY_BYTES));
        long[] next = {0};
        snapshot.check().index(root, (key, value) -> assertEquals(next[0]++, value));
        assertEquals(count, next[0]);
      }
    }
  }
}
