package dev.terrella.index;

import dev.terrella.codec.IdKeys;
import dev.terrella.query.access.Walk;
import dev.terrella.query.table.Hit;
import dev.terrella.storage.btree.BTreeRange;
import java.util.List;

/** The features in some ranges of the index of ids, or of an ordered index. */
final class IndexWalk implements Walk {
  private final List<BTreeRange> ranges;
  private final boolean ofIds;
  private int at;
  private long value;

  IndexWalk(List<BTreeRange> ranges, boolean ofIds) {
    this.ranges = ranges;
    this.ofIds = ofIds;
  }

  @Override
  public boolean next() {
    for (; at < ranges.size(); at++) {
      BTreeRange range = ranges.get(at);
      if (range.next()) {
        value = range.value();
        return true;
      }
    }
    return false;
  }

  @Override
  public long record() {
    return ofIds ? value : OrderedKeys.address(value);
  }

  @Override
  public Hit hit() {
    byte[] idKey = ranges.get(at).key(ofIds ? 0 : OrderedKeys.idStart(value));
    return IdKeys.isInteger(idKey)
        ? new Hit(IdKeys.integer(idKey), record(), Hit.INTEGER_ID)
        : new Hit(0, record(), 0);
  }

  @Override
  public boolean isInPlace() {
    return ofIds || !OrderedKeys.isCut(value);
  }

  @Override
  public long count() {
    long count = 0;
    for (BTreeRange range : ranges) {
      count += range.count();
    }
    return count;
  }
}
