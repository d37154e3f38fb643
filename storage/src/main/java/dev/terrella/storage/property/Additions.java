package dev.terrella.storage.property;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Ids by value, on their way into an index. Not thread-safe. */
public final class Additions {
  /** Past this, it is better to rebuild the index than to hold a transaction's changes. */
  private static final int MAX_SIZE = 250_000;

  final Map<Long, List<byte[]>> idsByHash = new HashMap<>();
  private int size;

  /** Notes that an id has a value. Keeps the id's array. */
  public void add(byte[] value, byte[] id) {
    if (size < MAX_SIZE) {
      idsByHash.computeIfAbsent(hash(value), unused -> new ArrayList<>(1)).add(id);
      size++;
    } else {
      giveUp();
    }
  }

  /** Notes that more has changed than is listed here, so that the index must be rebuilt. */
  public void giveUp() {
    idsByHash.clear();
    size = Integer.MAX_VALUE;
  }

  /** Returns the ids that may have been given a value, or null if they are not known. */
  public @Nullable List<byte[]> ids(byte[] value) {
    return isComplete() ? List.copyOf(idsByHash.getOrDefault(hash(value), List.of())) : null;
  }

  boolean isComplete() {
    return size != Integer.MAX_VALUE;
  }

  int size() {
    return size;
  }

  void addAll(Additions other) {
    other.idsByHash.forEach(
        (hash, ids) -> idsByHash.computeIfAbsent(hash, unused -> new ArrayList<>(1)).addAll(ids));
    size += other.size;
  }

  /** FNV-1a. A collision only adds hits that the caller's check removes. */
  static long hash(byte[] value) {
    long hash = 0xcbf2_9ce4_8422_2325L;
    for (byte b : value) {
      hash = (hash ^ Byte.toUnsignedInt(b)) * 0x100_0000_01b3L;
    }
    return hash;
  }
}
