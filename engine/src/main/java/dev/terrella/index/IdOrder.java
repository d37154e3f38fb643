package dev.terrella.index;

import dev.terrella.codec.IdKeys;
import dev.terrella.query.access.OrderedIndex;
import dev.terrella.query.access.Walk;
import dev.terrella.query.condition.Cut;
import dev.terrella.query.condition.Ranges;
import dev.terrella.query.value.Kind;
import dev.terrella.query.value.Numbers;
import dev.terrella.query.value.SortKeys;
import dev.terrella.storage.btree.BTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** A layer's index of ids, as an ordered index. */
public record IdOrder(BTree tree) implements OrderedIndex {
  private static final byte[] FIRST_TEXT = IdKeys.of("");

  /** Returns the one feature with an id's key, if there is one. */
  public static Walk at(BTree ids, byte[] key) {
    return new IndexWalk(List.of(ids.range(key, Arrays.copyOf(key, key.length + 1), false)), true);
  }

  @Override
  public Set<Kind> kinds() {
    return Set.of(Kind.NUMBER, Kind.TEXT);
  }

  @Override
  public Slice slice(Ranges ranges) {
    List<KeyRanges.Span> spans = new ArrayList<>();
    for (Ranges.Range range : ranges.list()) {
      spans.add(new KeyRanges.Span(keyOf(range.from()), keyOf(range.to())));
    }
    return new KeyRanges(tree, true, spans, true);
  }

  /** Returns the least key that the ids after a cut are not below. */
  private static byte[] keyOf(Cut cut) {
    if (cut.value instanceof String text) {
      byte[] key = IdKeys.of(text);
      return cut.after ? Arrays.copyOf(key, key.length + 1) : key;
    } else if (cut.value instanceof Number number) {
      return keyOf(number, cut.after);
    } else if (isAfterAll(cut, Kind.TEXT)) {
      return SortKeys.past(FIRST_TEXT);
    }
    return isAfterAll(cut, Kind.NUMBER) ? FIRST_TEXT : new byte[0];
  }

  private static boolean isAfterAll(Cut cut, Kind kind) {
    return cut.kind.compareTo(kind) > 0 || (cut.kind == kind && cut.after);
  }

  /** Searches by the comparison itself, as a number may be a fraction, huge, infinite or NaN. */
  private static byte[] keyOf(Number number, boolean after) {
    if (number instanceof Long whole && whole < Long.MAX_VALUE) {
      return IdKeys.of(after ? whole + 1 : whole);
    }
    int least = after ? 1 : 0;
    if (Numbers.compare(Long.MAX_VALUE, number) < least) {
      return FIRST_TEXT;
    }
    long low = Long.MIN_VALUE;
    long high = Long.MAX_VALUE;
    while (low < high) {
      long middle = (low & high) + ((low ^ high) >> 1);
      if (Numbers.compare(middle, number) >= least) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return IdKeys.of(low);
  }
}
