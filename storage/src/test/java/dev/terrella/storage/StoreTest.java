package dev.terrella.storage;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.storage.Store.Mode;
import dev.terrella.storage.file.DiskEvent;
import dev.terrella.storage.file.DiskInterceptor;
import dev.terrella.storage.file.StorageException;
import dev.terrella.storage.file.StorageException.Reason;
import dev.terrella.storage.page.PageKind;
import dev.terrella.storage.page.PageReader;
import dev.terrella.storage.upkeep.StoreCheck;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class StoreTest {
  private static final Map<String, String> ENTRIES = Map.of("a", "1", "b", "2");

  @TempDir Path directory;
  private Path file;

  @BeforeEach
  void name() {
    file = directory.resolve("db");
  }

  private Store filled() {
    Store store = Store.open(file, Mode.CREATE);
    Table.commit(store, ENTRIES);
    return store;
  }

  private static void assertFails(Reason reason, String phrase, Executable action) {
    StorageException e = assertThrows(StorageException.class, action);
    assertEquals(reason, e.reason());
    assertTrue(e.getMessage().contains(phrase), e.getMessage());
  }

  @Test
  void aNewDatabaseLeavesNothingUntilItsFirstCommit() throws IOException {
    try (Store store = Store.open(file, Mode.CREATE);
        Table table = new Table(store.begin())) {
      table.put("a", "x".repeat(2_000_000));
      assertFails(Reason.LOCKED, "writing", () -> Store.open(file, Mode.CREATE));
    }
    assertEquals(List.of(), Scratch.names(directory));
    assertFails(Reason.IO, "no such file", () -> Store.open(file, Mode.READ_WRITE));
  }

  @Test
  void aForeignFileIsRefusedAndLeftUntouched() throws IOException {
    for (String content : List.of("x", "SQLite format 3\0".repeat(1000))) {
      Files.writeString(file, content);
      assertFails(Reason.UNKNOWN_FORMAT, "not a Terrella", () -> Store.open(file, Mode.CREATE));
      assertEquals(content, Files.readString(file));
    }
  }

  @Test
  void aNewerFormatIsRefusedAndLeftUntouched() throws IOException {
    filled().close();
    byte[] bytes = Files.readAllBytes(file);
    bytes[8] = 3;
    bytes[PageReader.PAGE_BYTES + 8] = 3;
    Files.write(file, bytes);
    assertFails(Reason.UNKNOWN_FORMAT, "format version 3", () -> Store.open(file, Mode.CREATE));
    assertArrayEquals(bytes, Files.readAllBytes(file));
  }

  @Test
  void readersInOneProcessShareAFileWithItsOneWriter() {
    filled().close();
    try (Store reader = Store.open(file, Mode.READ_ONLY)) {
      try (Store writer = Store.open(file, Mode.READ_WRITE)) {
        Table.compact(writer);
        Store.open(file, Mode.READ_ONLY).close();
        assertFails(Reason.LOCKED, "open for writing", () -> Store.open(file, Mode.READ_WRITE));
      }
      assertThrows(IllegalStateException.class, reader::begin);
      assertThrows(IllegalStateException.class, reader::beginCompaction);
      assertEquals(ENTRIES, Table.read(reader));
    }
    Store.open(file, Mode.READ_WRITE).close();
  }

  @Test
  void aSmallCommitTakesOneSync() throws IOException {
    List<DiskEvent> events = new ArrayList<>();
    try (Store store = filled();
        var unused = DiskInterceptor.install(directory, events::add)) {
      Table.commit(store, Map.of("c", "3"));
    }
    assertEquals(1, events.stream().filter(DiskEvent.Sync.class::isInstance).count());
  }

  @Test
  void tinyCommitsShareTheirPagesAndAnOldSnapshotHoldsOnlyItsOwn() {
    try (Store store = filled();
        Snapshot old = store.snapshot()) {
      for (int i = 0; i < 1000; i++) {
        Table.commit(store, Map.of("k" + i, "value"));
      }
      assertEquals(ENTRIES, Table.read(old));
      try (Snapshot latest = store.snapshot()) {
        assertEquals(1002, Table.read(latest).size());
        assertTrue(latest.fileBytes() < 80 * PageReader.PAGE_BYTES, latest.fileBytes() + " bytes");
      }
    }
  }

  @Test
  void aDuplicateKeepsItsCommitHoweverOftenItsOriginalIsClosed() {
    try (Store store = filled()) {
      Snapshot original = store.snapshot();
      try (Snapshot duplicate = original.duplicate()) {
        original.close();
        original.close();
        assertThrows(IllegalStateException.class, original::duplicate);
        for (int i = 0; i < 20; i++) {
          Table.commit(store, Map.of("a", "change " + i));
        }
        assertEquals(ENTRIES, Table.read(duplicate));
      }
    }
  }

  @Test
  void aCatalogueOfAnySizeComesBack() {
    for (int size : new int[] {0, 4072, 4073, 3_000_000, 1}) {
      byte[] catalogue = new byte[size];
      new Random(size).nextBytes(catalogue);
      try (Store store = Store.open(file, Mode.CREATE)) {
        store.begin().commit(catalogue);
      }
      try (Store store = Store.open(file, Mode.READ_ONLY);
          Snapshot snapshot = store.snapshot()) {
        assertArrayEquals(catalogue, snapshot.catalogue());
        snapshot.check().finish();
      }
    }
  }

  @Test
  void aBackupHoldsItsSnapshotAndReplacesNoFile() throws IOException {
    Path copy = directory.resolve("copy");
    try (Store store = filled();
        Snapshot snapshot = store.snapshot()) {
      Table.commit(store, Map.of("a", "changed"));
      snapshot.backup(copy);
      assertFails(Reason.IO, "already exists", () -> snapshot.backup(copy));
      assertFails(Reason.IO, "already exists", () -> snapshot.backup(file));
    }
    assertEquals(List.of("copy", "db"), Scratch.names(directory));
    try (Store store = Store.open(copy, Mode.READ_WRITE)) {
      Table.commit(store, Map.of("c", "3"));
      assertEquals(Map.of("a", "1", "b", "2", "c", "3"), Table.read(store));
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void compactionKeepsLinksAndPermissions() throws IOException {
    filled().close();
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(directory.resolve("link"), file);
    try (Store store = Store.open(link, Mode.READ_WRITE)) {
      Table.compact(store);
    }
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void checkFindsLeakedSharedAndFreedPagesAndLostRecords() {
    try (Store store = Store.open(file, Mode.CREATE)) {
      WriteTransaction write = store.begin();
      long page = write.write(PageKind.RTREE_NODE, ByteBuffer.allocate(PageReader.PAGE_BYTES));
      long freed = write.write(PageKind.RTREE_NODE, ByteBuffer.allocate(PageReader.PAGE_BYTES));
      long record = write.append(ByteBuffer.allocate(10));
      write.commit(new byte[0]);
      write = store.begin();
      write.free(freed);
      write.commit(new byte[0]);
      Consumer<StoreCheck> pages = check -> check.page(page, PageKind.RTREE_NODE);
      Consumer<StoreCheck> whole = pages.andThen(check -> check.record(record));
      Map<String, Consumer<StoreCheck>> faults =
          Map.of(
              "neither in use nor free",
              check -> check.record(record),
              "reached twice",
              whole.andThen(pages),
              "marked free",
              whole.andThen(check -> check.page(freed, PageKind.RTREE_NODE)),
              "0 bytes of records",
              pages,
              "is of kind",
              check -> check.page(page, PageKind.BTREE_NODE));
      try (Snapshot snapshot = store.snapshot()) {
        whole.andThen(StoreCheck::finish).accept(snapshot.check());
        faults.forEach(
            (phrase, walk) ->
                assertFails(
                    Reason.DAMAGED,
                    phrase,
                    () -> walk.andThen(StoreCheck::finish).accept(snapshot.check())));
      }
    }
  }

  @Test
  void readersSeeWholeCommitsWhileWritersTakeTurns() {
    try (Store store = Store.open(file, Mode.CREATE)) {
      Table.commit(store, Map.of("a", "0", "b", "0"));
      Runnable count =
          () -> {
            for (int i = 0; i < 150; i++) {
              try (Table table = new Table(store.begin())) {
                String next = String.valueOf(Integer.parseInt(table.get("a")) + 1);
                table.put("a", next);
                table.put("b", next);
                table.commit();
              }
            }
          };
      var writers =
          CompletableFuture.allOf(
              CompletableFuture.runAsync(count, task -> new Thread(task).start()),
              CompletableFuture.runAsync(count, task -> new Thread(task).start()));
      while (!writers.isDone()) {
        try (Snapshot snapshot = store.snapshot()) {
          assertEquals(
              Set.of(String.valueOf(snapshot.commitNumber() - 1)),
              Set.copyOf(Table.read(snapshot).values()));
        }
      }
      writers.join();
      assertEquals(Map.of("a", "300", "b", "300"), Table.read(store));
    }
  }

  @Test
  void aSecondTransactionInOneThreadIsRefusedInsteadOfWaitingForEver() {
    try (Store store = filled();
        var unused = store.begin()) {
      assertThrows(IllegalStateException.class, store::begin);
    }
  }
}
