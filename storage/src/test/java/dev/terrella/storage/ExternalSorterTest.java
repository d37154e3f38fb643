package dev.terrella.storage;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.storage.sort.ExternalSorter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class ExternalSorterTest {
  private record Pair(long number, ByteBuffer key, ByteBuffer value) {}

  @Property(seed = "4", tries = 60, shrinking = ShrinkingMode.OFF)
  void itSortsAsAStableSortInMemoryDoesAndLeavesNoFile(@ForAll long seed, @ForAll boolean numbers)
      throws IOException {
    Random random = new Random(seed);
    List<Pair> pairs = new ArrayList<>();
    try (Scratch scratch = Scratch.create()) {
      try (var sorter = new ExternalSorter(scratch.directory(), 1L << (12 + random.nextInt(12)))) {
        for (int i = random.nextInt(3000); i > 0; i--) {
          byte[] key = new byte[numbers ? 0 : random.nextInt(12)];
          for (int at = 0; at < key.length; at++) {
            key[at] = (byte) -random.nextInt(2);
          }
          byte[] value = new byte[random.nextInt(random.nextInt(500) == 0 ? 600_000 : 100)];
          random.nextBytes(value);
          long number = numbers ? random.nextLong() >> random.nextInt(64) : 0;
          pairs.add(new Pair(number, ByteBuffer.wrap(key), ByteBuffer.wrap(value)));
          if (numbers) {
            sorter.add(number, ByteBuffer.wrap(value));
          } else {
            sorter.add(key, ByteBuffer.wrap(value));
          }
        }
        pairs.sort(
            Comparator.comparingLong(Pair::number)
                .thenComparing(pair -> pair.key().array(), Arrays::compareUnsigned));
        assertYields(pairs, sorter.sorted(), numbers);
        assertYields(pairs, sorter.sorted(), numbers);
      }
      assertEquals(List.of(), Scratch.names(scratch.directory()));
    }
  }

  private static void assertYields(
      List<Pair> pairs, ExternalSorter.Cursor cursor, boolean numbers) {
    for (Pair pair : pairs) {
      assertTrue(cursor.next());
      if (numbers) {
        assertEquals(pair.number(), cursor.key());
      } else {
        assertArrayEquals(pair.key().array(), cursor.keyBytes());
      }
      assertEquals(pair.value(), cursor.value());
    }
    assertFalse(cursor.next());
  }
}
