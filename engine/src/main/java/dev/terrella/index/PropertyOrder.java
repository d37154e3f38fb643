package dev.terrella.index;

import dev.terrella.query.access.OrderedIndex;
import dev.terrella.query.access.Walk;
import dev.terrella.query.condition.Ranges;
import dev.terrella.query.value.Kind;
import dev.terrella.query.value.SortKeys;
import dev.terrella.storage.btree.BTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** The ordered index of one property, at one version of its layer. */
public record PropertyOrder(BTree tree, Set<Kind> kinds) implements OrderedIndex {
  @Override
  public Slice slice(Ranges ranges) {
    List<KeyRanges.Span> spans = new ArrayList<>();
    boolean exact = true;
    byte[] reached = {};
    for (Ranges.Range range : ranges.list()) {
      byte[] from = range.from().key();
      byte[] to = range.to().key();
      // A long key is cut short, so the span takes in all that start as it does.
      if (OrderedKeys.isLong(from)) {
        from = Arrays.copyOf(from, Walk.ORDERED_BYTES);
        exact = false;
      }
      if (OrderedKeys.isLong(to)) {
        to = SortKeys.past(Arrays.copyOf(to, Walk.ORDERED_BYTES));
        exact = false;
      }
      spans.add(new KeyRanges.Span(KeyRanges.max(from, reached), to));
      reached = KeyRanges.max(to, reached);
    }
    return new KeyRanges(tree, false, spans, exact);
  }
}
