package dev.terrella.storage.property;

import dev.terrella.storage.btree.BTree;
import dev.terrella.storage.sort.ExternalSorter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import net.openhft.chronicle.map.ChronicleMap;
import net.openhft.chronicle.map.ChronicleMapBuilder;

/**
 * Lists of ids in one Chronicle Map; the only class that loads it. One thread may add while others
 * read.
 *
 * <p>A key is a value's hash and a part's number. Part 0 holds the count of ids, the number of full
 * parts, and the newest ids. Full parts never change, so an addition rewrites a bounded amount
 * however many features share the value.
 */
final class Postings {
  private static final int KEY_BYTES = Long.BYTES + Integer.BYTES;
  private static final int HEAD_BYTES = Long.BYTES + Integer.BYTES;
  private static final int PART_BYTES = 1000;
  private static final int MAX_VALUE_BYTES = PART_BYTES + Short.BYTES + BTree.MAX_KEY_BYTES;
  private static final int MIN_ROOM_IDS = 20_000;

  /** Holds how many more ids may be added before the index counts as full. */
  private static final byte[] ROOM_KEY = key(0, -1);

  static {
    System.getProperties().putIfAbsent("chronicle.announcer.disable", "true");
    System.getProperties().putIfAbsent("chronicle.analytics.disable", "true");
  }

  final Path file;

  private final ChronicleMap<byte[], byte[]> map;

  /** Closing unmaps the file, so it waits for readers. */
  private final ReadWriteLock closing = new ReentrantReadWriteLock();

  private boolean closed;

  private Postings(Path file, ChronicleMapBuilder<byte[], byte[]> builder) throws IOException {
    this.file = file;
    map = builder.skipCloseOnExitHook(true).createPersistedTo(file.toFile());
  }

  static Postings open(Path file) throws IOException {
    return new Postings(file, ChronicleMap.of(byte[].class, byte[].class));
  }

  /** Fills an empty file from ids sorted by hash, with room for as many again. */
  static Postings build(Path file, ExternalSorter sorted) throws IOException {
    long values = 0;
    long idBytes = 0;
    long previous = 0;
    for (var pairs = sorted.sorted(); pairs.next(); previous = pairs.key()) {
      values += values == 0 || pairs.key() != previous ? 1 : 0;
      idBytes += Short.BYTES + pairs.value().remaining();
    }
    long entries = 2 * (values + idBytes / PART_BYTES) + MIN_ROOM_IDS;
    Postings postings =
        new Postings(
            file,
            ChronicleMap.of(byte[].class, byte[].class)
                .constantKeySizeBySample(ROOM_KEY)
                .averageValueSize(HEAD_BYTES + Math.max(16, 2.0 * idBytes / entries))
                .entries(entries)
                .actualSegments((int) (1 + entries / 1_000_000))
                .maxBloatFactor(2)
                .checksumEntries(false));
    boolean filled = false;
    try {
      postings.fill(sorted.sorted());
      postings.setRoom(sorted.size() + MIN_ROOM_IDS);
      filled = true;
      return postings;
    } finally {
      if (!filled) {
        postings.close();
      }
    }
  }

  private void fill(ExternalSorter.Cursor pairs) {
    ByteBuffer head = ByteBuffer.allocate(MAX_VALUE_BYTES);
    for (boolean more = pairs.next(); more; ) {
      long hash = pairs.key();
      head.clear().putLong(0).putInt(0);
      for (; more && pairs.key() == hash; more = pairs.next()) {
        append(hash, head, pairs.value());
      }
      map.put(key(hash, 0), copy(head, 0));
    }
  }

  /** Adds ids, or returns false if the index is full and must be rebuilt. */
  boolean add(Additions additions) {
    long room = ByteBuffer.wrap(require(ROOM_KEY)).getLong() - additions.size();
    if (room < 0) {
      return false;
    }
    ByteBuffer head = ByteBuffer.allocate(MAX_VALUE_BYTES);
    additions.idsByHash.forEach(
        (hash, ids) -> {
          head.clear().put(head(hash));
          ids.forEach(id -> append(hash, head, ByteBuffer.wrap(id)));
          map.put(key(hash, 0), copy(head, 0));
        });
    setRoom(room);
    return true;
  }

  private void append(long hash, ByteBuffer head, ByteBuffer id) {
    head.putShort((short) id.remaining()).put(id).putLong(0, head.getLong(0) + 1);
    if (head.position() >= PART_BYTES) {
      int part = head.getInt(Long.BYTES) + 1;
      map.put(key(hash, part), copy(head, HEAD_BYTES));
      head.putInt(Long.BYTES, part).position(HEAD_BYTES);
    }
  }

  private static byte[] copy(ByteBuffer head, int from) {
    byte[] bytes = new byte[head.position() - from];
    head.get(from, bytes);
    return bytes;
  }

  private void setRoom(long ids) {
    map.put(ROOM_KEY, ByteBuffer.allocate(Long.BYTES).putLong(ids).array());
  }

  /** Counts the ids under a hash. Throws {@link IllegalStateException} once closed. */
  long count(long hash) {
    closing.readLock().lock();
    try {
      return head(hash).getLong();
    } finally {
      closing.readLock().unlock();
    }
  }

  /** Lists the ids under a hash. Throws {@link IllegalStateException} once closed. */
  List<byte[]> ids(long hash) {
    closing.readLock().lock();
    try {
      List<byte[]> ids = new ArrayList<>();
      ByteBuffer head = head(hash);
      for (int part = 1; part <= head.getInt(Long.BYTES); part++) {
        decode(ByteBuffer.wrap(require(key(hash, part))), ids);
      }
      decode(head.position(HEAD_BYTES), ids);
      return ids;
    } finally {
      closing.readLock().unlock();
    }
  }

  private static void decode(ByteBuffer part, List<byte[]> ids) {
    while (part.hasRemaining()) {
      byte[] id = new byte[part.getShort()];
      part.get(id);
      ids.add(id);
    }
  }

  private ByteBuffer head(long hash) {
    if (closed) {
      throw new IllegalStateException("it is being rebuilt");
    }
    byte[] head = map.get(key(hash, 0));
    return ByteBuffer.wrap(head == null ? new byte[HEAD_BYTES] : head);
  }

  private byte[] require(byte[] key) {
    return Objects.requireNonNull(map.get(key), "part of the index is missing");
  }

  private static byte[] key(long hash, int part) {
    return ByteBuffer.allocate(KEY_BYTES).putLong(hash).putInt(part).array();
  }

  void close() {
    closing.writeLock().lock();
    try {
      closed = true;
      map.close();
    } finally {
      closing.writeLock().unlock();
    }
  }
}
