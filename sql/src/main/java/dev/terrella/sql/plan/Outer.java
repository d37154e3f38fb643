package dev.terrella.sql.plan;

import dev.terrella.sql.run.Expr;
import java.util.ArrayList;
import java.util.List;

/** The values of an outer row that an inner side reads, and the slots that carry them. */
final class Outer {
  final List<Expr.Slot> slots = new ArrayList<>();
  final List<Expr> values = new ArrayList<>();
  private final Planner planner;

  Outer(Planner planner) {
    this.planner = planner;
  }

  Expr.Slot slotOf(Expr.Column column) {
    for (int i = 0; i < values.size(); i++) {
      if (values.get(i) instanceof Expr.Column known && known.index() == column.index()) {
        return slots.get(i);
      }
    }
    values.add(column);
    slots.add(planner.newSlot(column.type(), "outer." + column.name()));
    return slots.get(slots.size() - 1);
  }
}
