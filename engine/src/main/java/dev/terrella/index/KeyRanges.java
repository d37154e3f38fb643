package dev.terrella.index;

import dev.terrella.query.access.OrderedIndex;
import dev.terrella.query.access.Walk;
import dev.terrella.query.value.Kind;
import dev.terrella.query.value.SortKeys;
import dev.terrella.storage.btree.BTree;
import dev.terrella.storage.btree.BTreeRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some ranges of the keys of the index of ids, or of an ordered index. Immutable. */
final class KeyRanges implements OrderedIndex.Slice {
  private static final byte[] NULLS = SortKeys.first(Kind.NULL);
  private static final byte[] FIRST = {};
  private static final byte[] LAST = {(byte) 0xff};

  /** From one key up to, but not including, another. */
  static final class Span {
    final byte[] from;
    final byte[] to;

    Span(byte[] from, byte[] to) {
      this.from = from;
      this.to = to;
    }
  }

  private final BTree tree;
  private final boolean ofIds;
  private final List<Span> spans;
  private final boolean exact;

  /** Takes spans that are in order and apart. */
  KeyRanges(BTree tree, boolean ofIds, List<Span> spans, boolean exact) {
    this.tree = tree;
    this.ofIds = ofIds;
    this.spans = spans;
    this.exact = exact;
  }

  @Override
  public boolean isExact() {
    return exact;
  }

  @Override
  public long estimate() {
    long entries = 0;
    for (Span span : spans) {
      entries += tree.range(span.from, span.to, false).estimate();
    }
    return entries;
  }

  @Override
  public Walk walk(boolean descending, boolean nullsFirst, OrderedIndex.@Nullable Place start) {
    Span values = new Span(FIRST, NULLS);
    Span nulls = new Span(NULLS, LAST);
    List<Span> parts =
        new ArrayList<>(nullsFirst ? List.of(nulls, values) : List.of(values, nulls));
    if (start != null) {
      byte[] key = keyOf(start, descending);
      Span first = Arrays.compareUnsigned(start.valueKey(), NULLS) < 0 ? values : nulls;
      parts.subList(0, parts.indexOf(first)).clear();
      parts.set(0, descending ? new Span(first.from, key) : new Span(key, first.to));
    }
    List<BTreeRange> ranges = new ArrayList<>();
    for (Span part : parts) {
      for (int i = 0; i < spans.size(); i++) {
        Span span = spans.get(descending ? spans.size() - 1 - i : i);
        ranges.add(tree.range(max(span.from, part.from), min(span.to, part.to), descending));
      }
    }
    return new IndexWalk(ranges, ofIds);
  }

  private byte[] keyOf(OrderedIndex.Place start, boolean descending) {
    if (ofIds) {
      return start.idKey();
    } else if (start.idKey().length > 0 && !OrderedKeys.isLong(start.valueKey())) {
      return OrderedKeys.key(start.valueKey(), start.idKey());
    }
    byte[] group = OrderedKeys.key(start.valueKey(), FIRST);
    return descending ? SortKeys.past(group) : group;
  }

  static byte[] max(byte[] one, byte[] other) {
    return Arrays.compareUnsigned(one, other) >= 0 ? one : other;
  }

  private static byte[] min(byte[] one, byte[] other) {
    return Arrays.compareUnsigned(one, other) <= 0 ? one : other;
  }
}
