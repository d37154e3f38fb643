package dev.terrella.query.table;

import dev.terrella.rtree.Node;
import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.bound.Rect;
import dev.terrella.sphere.codec.InteriorCells;
import dev.terrella.sphere.shape.Placement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the {@link Shortlist} of one cell. Used once. */
final class Lister {
  /** Where a cell has more candidates, the tree is the quicker. */
  private static final int MOST_ENTRIES = 16;

  private final ShapeTable table;
  private final Node.Probe probe;
  private final Cap cap;
  private final List<Hit> around = new ArrayList<>();
  private final List<Shortlist.Slot> unsure = new ArrayList<>();
  private int entries;

  Lister(ShapeTable table, Rect cell) {
    this.table = table;
    probe = Grid.near(Grid.outward(cell.box()), 0);
    cap = cell.cap();
  }

  /** Narrows the list of a larger cell, or else searches the tree. Returns null for too many. */
  @Nullable Shortlist list(@Nullable Shortlist larger) {
    if (larger == null) {
      visit(table.tree.root());
    } else {
      Collections.addAll(around, larger.around);
      for (Shortlist.Slot entry : larger.unsure) {
        if (entry.leaf().matches(entry.slot(), probe)) {
          place(entry);
        }
      }
    }
    return entries > MOST_ENTRIES ? null : new Shortlist(around, unsure);
  }

  private void visit(Node node) {
    long rest = Slots.matching(node, probe);
    for (; rest != Slots.NONE && entries <= MOST_ENTRIES; rest = Slots.withoutFirst(rest)) {
      int slot = Slots.first(rest);
      if (node.level() > 0) {
        visit(table.tree.child(node, slot));
      } else if (++entries <= MOST_ENTRIES) {
        place(new Shortlist.Slot(node, slot, Hit.of(node, slot)));
      }
    }
  }

  private void place(Shortlist.Slot entry) {
    InteriorCells cells = table.cells(entry.leaf(), entry.slot());
    Placement placement = cells == null ? Placement.UNSURE : cells.place(cap);
    if (placement == Placement.UNSURE
        && !ShapeTable.has(entry.leaf(), entry.slot(), EncodedShape.POINT)) {
      placement = table.shape(entry.leaf(), entry.slot()).place(cap, cap.centre());
    }
    if (placement == Placement.INSIDE) {
      around.add(entry.hit());
    } else if (placement == Placement.UNSURE) {
      unsure.add(entry);
    }
  }
}
