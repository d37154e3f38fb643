package dev.terrella.storage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class StoreModelTest {
  private static String value(Random random) {
    int length = random.nextInt(1 << random.nextInt(random.nextInt(20) == 0 ? 18 : 10));
    return String.valueOf((char) ('a' + random.nextInt(26))).repeat(length);
  }

  @Property(seed = "1", tries = 25, shrinking = ShrinkingMode.OFF)
  void commitsRollbacksReopensCompactionsAndOldSnapshotsAgreeWithAMap(@ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    Map<String, String> model = new TreeMap<>();
    Map<Snapshot, Map<String, String>> pinned = new LinkedHashMap<>();
    try (Scratch scratch = Scratch.create()) {
      Store store = scratch.newStore();
      for (int step = 0; step < 50; step++) {
        switch (random.nextInt(12)) {
          case 0, 1 -> pinned.put(store.snapshot(), model);
          case 2 -> Table.compact(store);
          case 3 -> {
            pinned.keySet().forEach(Snapshot::close);
            pinned.clear();
          }
          case 4 -> {
            pinned.clear();
            store.close();
            store = scratch.newStore();
          }
          default -> model = change(store, model, random);
        }
        assertEquals(model, Table.read(store));
        pinned.forEach((snapshot, entries) -> assertEquals(entries, Table.read(snapshot)));
      }
      store.close();
    }
  }

  private static Map<String, String> change(
      Store store, Map<String, String> before, Random random) {
    Map<String, String> after = new TreeMap<>(before);
    try (Table table = new Table(store.begin())) {
      int removals = random.nextInt(10);
      for (int i = random.nextInt(1 << random.nextInt(11)); i > 0; i--) {
        String key = "k" + random.nextInt(600);
        assertEquals(after.get(key), table.get(key));
        if (random.nextInt(10) < removals) {
          table.remove(key);
          after.remove(key);
        } else {
          after.put(key, value(random));
          table.put(key, after.get(key));
        }
      }
      if (random.nextInt(5) == 0) {
        return before;
      }
      table.commit();
      return after;
    }
  }

  @Property(seed = "2", tries = 3, shrinking = ShrinkingMode.OFF)
  void replacingEverythingTenTimesStaysWithinTwiceThePackedSize(@ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    Map<String, String> entries = new TreeMap<>();
    for (int i = 0; i < 10_000; i++) {
      entries.put("k" + i, value(random));
    }
    try (Scratch scratch = Scratch.create();
        Store store = scratch.newStore()) {
      Table.commit(store, entries);
      long packed = Files.size(store.path());
      long content = entries.values().stream().mapToLong(text -> text.length() + 26).sum();
      assertTrue(packed < 1.15 * content, packed + " bytes hold " + content);
      List<String> keys = new ArrayList<>(entries.keySet());
      for (int round = 0; round < 10; round++) {
        Collections.shuffle(keys, random);
        for (int first = 0; first < keys.size(); first += 500) {
          Map<String, String> batch = new LinkedHashMap<>();
          keys.subList(first, first + 500).forEach(key -> batch.put(key, entries.get(key)));
          Table.commit(store, batch);
        }
      }
      assertEquals(entries, Table.read(store));
      long size = Files.size(store.path());
      assertTrue(size <= 2 * packed, size + " against " + packed);
    }
  }
}
