package dev.terrella.query.table;

import dev.terrella.rtree.Node;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All the entries of a layer that may meet one cell of the map. Immutable. */
public final class Shortlist {
  /** An entry, by its place in the tree. */
  public record Slot(Node leaf, int slot, Hit hit) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Slot given && hit.record() == given.hit.record();
    }

    @Override
    public int hashCode() {
      return Long.hashCode(hit.record());
    }
  }

  /** The polygons that have the whole cell in their interior. Do not change the array. */
  public final Hit[] around;

  /** The other entries. Do not change the array. */
  public final Slot[] unsure;

  Shortlist(List<Hit> around, List<Slot> unsure) {
    this.around = around.toArray(new Hit[0]);
    this.unsure = unsure.toArray(new Slot[0]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Shortlist list
        && Arrays.equals(around, list.around)
        && Arrays.equals(unsure, list.unsure);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(around) + Arrays.hashCode(unsure);
  }
}
