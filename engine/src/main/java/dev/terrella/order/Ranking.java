package dev.terrella.order;

import dev.terrella.layer.FeatureRecord;
import dev.terrella.query.condition.Evaluator;
import dev.terrella.query.condition.SortOrder;
import dev.terrella.query.condition.Term;
import dev.terrella.query.table.Hit;
import dev.terrella.query.value.SortKeys;
import dev.terrella.source.LayerSource;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Gives features their sort keys in one order. Features that tie go by their ids, in the direction
 * of the last key. Not thread-safe.
 */
public final class Ranking {
  final List<SortOrder> order;
  private final LayerSource source;
  private final List<LongFunction<@Nullable Object>> readers = new ArrayList<>();
  private final SortKeys key = new SortKeys();
  private int firstLength;

  /** Takes an order that {@link #plain} gave. */
  public Ranking(LayerSource source, List<SortOrder> order) {
    this.source = source;
    this.order = order;
    Evaluator evaluator = new Evaluator(source.rows());
    for (SortOrder part : order) {
      readers.add(evaluator.value(part.term()));
    }
  }

  /** Returns the shortest way to say an order. No keys at all mean the order of the ids. */
  public static List<SortOrder> plain(List<SortOrder> given) {
    List<SortOrder> order = new ArrayList<>();
    for (SortOrder part : given) {
      if (part.term() == Term.Own.ID) {
        if (order.isEmpty() || order.get(order.size() - 1).descending() != part.descending()) {
          order.add(new SortOrder(Term.Own.ID, part.descending(), false));
        }
        break;
      }
      order.add(part);
    }
    return order.isEmpty() ? List.of(new SortOrder(Term.Own.ID, false, false)) : order;
  }

  /** Returns a feature's sort key, which is valid until the next call. */
  SortKeys keyOf(Hit hit) {
    key.clear();
    for (int i = 0; i < order.size(); i++) {
      SortOrder part = order.get(i);
      Object value =
          part.term() == Term.Own.ID ? source.idValue(hit) : readers.get(i).apply(hit.record());
      key.add(value, part.descending(), part.nullsFirst());
      firstLength = i == 0 ? key.size() : firstLength;
    }
    SortOrder last = order.get(order.size() - 1);
    return last.term() == Term.Own.ID
        ? key
        : key.add(source.idValue(hit), last.descending(), false);
  }

  public Position positionOf(Hit hit) {
    byte[] sortKey = keyOf(hit).toArray();
    return new Position(sortKey, firstLength, FeatureRecord.keyOf(source.id(hit)));
  }
}
