package dev.terrella.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.storage.btree.BTree;
import dev.terrella.storage.btree.BTreeWriter;
import dev.terrella.storage.record.StoreReader;
import dev.terrella.storage.upkeep.StoreCheck;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.TreeMap;

/** A map of strings kept in a store as the engine keeps a layer: records under an id index. */
final class Table implements AutoCloseable {
  final WriteTransaction write;
  private final BTreeWriter ids;

  Table(WriteTransaction write) {
    this.write = write;
    ids = new BTreeWriter(write, root(write));
  }

  static long root(StoreReader reader) {
    byte[] catalogue = reader.catalogue();
    return catalogue.length == 0 ? BTree.EMPTY : ByteBuffer.wrap(catalogue).getLong();
  }

  static String text(StoreReader reader, long address) {
    byte[] bytes = new byte[reader.recordLength(address)];
    reader.recordBuffer(address).get(reader.recordOffset(address), bytes);
    return new String(bytes, UTF_8);
  }

  static void commit(Store store, Map<String, String> entries) {
    try (Table table = new Table(store.begin())) {
      entries.forEach(table::put);
      table.commit();
    }
  }

  static void compact(Store store) {
    try (Table table = new Table(store.beginCompaction())) {
      read(store).forEach(table::put);
      table.commit();
    }
  }

  static Map<String, String> read(Store store) {
    try (Snapshot snapshot = store.snapshot()) {
      return read(snapshot);
    }
  }

  /** Reads all entries, and checks the commit on the way. */
  static Map<String, String> read(Snapshot snapshot) {
    Map<String, String> entries = new TreeMap<>();
    StoreCheck check = snapshot.check();
    check.index(
        root(snapshot),
        (key, address) -> {
          check.record(address);
          entries.put(new String(key, UTF_8), text(snapshot, address).substring(key.length + 1));
        });
    check.finish();
    return entries;
  }

  String get(String key) {
    long address = ids.get(key.getBytes(UTF_8));
    return address == BTree.ABSENT ? null : text(write, address).substring(key.length() + 1);
  }

  void put(String key, String value) {
    long address = write.append(ByteBuffer.wrap((key + "=" + value).getBytes(UTF_8)));
    free(ids.put(key.getBytes(UTF_8), address));
  }

  void remove(String key) {
    free(ids.remove(key.getBytes(UTF_8)));
  }

  private void free(long address) {
    if (address != BTree.ABSENT) {
      write.freeRecord(address);
    }
  }

  void commit() {
    write.evacuate(
        address -> {
          String text = text(write, address);
          byte[] key = text.substring(0, text.indexOf('=')).getBytes(UTF_8);
          if (ids.get(key) == address) {
            ids.put(key, write.moveRecord(address));
          }
        });
    write.commit(ByteBuffer.allocate(Long.BYTES).putLong(ids.flush()).array());
  }

  @Override
  public void close() {
    write.close();
  }
}
