package dev.terrella;

import dev.terrella.query.condition.SortOrder;
import org.jspecify.annotations.Nullable;

/**
 * One key of a query's order, from {@link Expression#ascending} or {@link Expression#descending}.
 * Values of different kinds ascend as booleans, numbers, times, text, UUIDs, bytes, lists and maps.
 * Immutable.
 */
public final class Order {
  final SortOrder key;

  Order(SortOrder key) {
    this.key = key;
  }

  /** Returns this order with nulls before all other values, and not after them. */
  public Order nullsFirst() {
    return new Order(new SortOrder(key.term(), key.descending(), true));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Order order && key.equals(order.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }

  @Override
  public String toString() {
    return key.toString();
  }
}
