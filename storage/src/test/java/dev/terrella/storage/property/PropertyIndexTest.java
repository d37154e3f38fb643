package dev.terrella.storage.property;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.storage.Snapshot;
import dev.terrella.storage.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PropertyIndexTest {
  @TempDir Path directory;
  private final Map<String, String> valueById = new HashMap<>();
  private Store store;
  private PropertyIndexSet indexes;
  private int builds;

  @BeforeEach
  void open() {
    store = Store.open(directory.resolve("db"), Store.Mode.CREATE);
    PropertyIndex.Source source =
        (snapshot, sink) -> {
          builds++;
          valueById.forEach((id, value) -> sink.accept(value.getBytes(UTF_8), id.getBytes(UTF_8)));
        };
    try (Snapshot opened = store.snapshot()) {
      indexes = new PropertyIndexSet(store, opened.commitNumber(), opened.stamp(), name -> source);
    }
  }

  @AfterEach
  void close() {
    try (Snapshot last = store.snapshot()) {
      indexes.close(last, Set.of("x"));
    }
    store.close();
  }

  private void put(int from, int to, IntFunction<String> value) {
    Additions additions = new Additions();
    for (int i = from; i < to; i++) {
      valueById.put("id" + i, value.apply(i));
      additions.add(value.apply(i).getBytes(UTF_8), ("id" + i).getBytes(UTF_8));
    }
    try (Snapshot base = store.snapshot()) {
      indexes.get("x").beforeCommit(base.commitNumber() + 1, additions);
    }
    store.begin().commit(new byte[0]);
  }

  private List<String> find(Snapshot snapshot, String value) {
    Lookup lookup = indexes.get("x").lookup(snapshot, value.getBytes(UTF_8));
    Lookup.Hits hits = assertInstanceOf(Lookup.Hits.class, lookup, lookup::toString);
    List<byte[]> ids = hits.ids().get().orElseThrow();
    assertTrue(hits.estimate() >= ids.size());
    return ids.stream().map(id -> new String(id, UTF_8)).distinct().sorted().toList();
  }

  private void assertFinds(String value) {
    try (Snapshot snapshot = store.snapshot()) {
      assertEquals(
          valueById.keySet().stream()
              .filter(id -> valueById.get(id).equals(value))
              .sorted()
              .toList(),
          find(snapshot, value));
    }
  }

  private Path sealedFile() throws IOException {
    try (Stream<Path> files = Files.list(directory.resolve("db.indexes"))) {
      List<Path> all = files.toList();
      assertEquals(1, all.size(), all::toString);
      return all.get(0);
    }
  }

  @Test
  void aValueMayBeSharedByAllFeaturesOrByNone() {
    put(0, 100_000, i -> "same");
    assertFinds("same");
    assertFinds("other");
    put(100_000, 115_000, i -> "same");
    put(115_000, 115_001, i -> "other");
    assertFinds("same");
    assertFinds("other");
    assertEquals(1, builds);
  }

  @Test
  void anIndexOutgrowsItsFirstSizeByDoubling() {
    assertFinds("v0");
    for (int i = 0; i < 200_000; i += 10_000) {
      put(i, i + 10_000, id -> "v" + id);
      assertFinds("v0");
      assertFinds("v" + (i + 9_999));
    }
    assertTrue(builds > 1 && builds < 6, builds + " builds");
  }

  @Test
  void aCleanlyClosedIndexIsKeptCurrentWithoutARebuild() {
    put(0, 1000, i -> "v" + i % 7);
    assertFinds("v3");
    close();
    open();
    put(1000, 1010, i -> "v3");
    close();
    open();
    store.begin().commit(new byte[0]);
    close();
    open();
    assertFinds("v3");
    assertEquals(1, builds);
  }

  @Test
  void anIndexThatMissedACommitIsRebuilt() {
    put(0, 1000, i -> "v" + i % 7);
    assertFinds("v3");
    close();
    open();
    put(1000, 1010, i -> "v3");
    store.close();
    open();
    assertFinds("v3");
    assertEquals(2, builds);
  }

  @Test
  void aDamagedIndexIsRebuilt() throws IOException {
    put(0, 1000, i -> "v" + i % 7);
    assertFinds("v3");
    close();
    byte[] bytes = Files.readAllBytes(sealedFile());
    bytes[bytes.length / 2] ^= 1;
    Files.write(sealedFile(), bytes);
    open();
    assertFinds("v3");
    assertEquals(2, builds);
  }

  @Test
  void anOldSnapshotGetsItsOwnMatchesOrIsDeclined() {
    put(0, 1, i -> "old");
    try (Snapshot old = store.snapshot()) {
      assertFinds("old");
      put(0, 1, i -> "new");
      assertEquals(List.of("id0"), find(old, "old"));
      put(1, 260_000, i -> "too many to hold");
      assertFinds("too many to hold");
      assertInstanceOf(Lookup.Declined.class, indexes.get("x").lookup(old, "old".getBytes(UTF_8)));
    }
  }

  @Test
  void theFilesOfADroppedIndexAreDeleted() {
    put(0, 10, i -> "v");
    assertFinds("v");
    try (Snapshot last = store.snapshot()) {
      indexes.close(last, Set.of());
    }
    assertFalse(Files.exists(directory.resolve("db.indexes")));
  }
}
