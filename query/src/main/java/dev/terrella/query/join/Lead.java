package dev.terrella.query.join;

import dev.terrella.query.filter.PreparedWindow;
import dev.terrella.query.table.Hit;
import dev.terrella.rtree.Node;
import dev.terrella.sphere.figure.ShapeFigure;
import dev.terrella.sphere.locate.Shape;
import org.jspecify.annotations.Nullable;

/**
 * A feature whose partners are to be found.
 *
 * @param leaf null for a feature that was not reached through the tree
 * @param partners the subtree of the other layer that holds them all, or null if there are none
 */
record Lead(@Nullable Node leaf, int slot, Hit hit, @Nullable Node partners) {
  /** Returns the feature's shape as a window, or null if it has no points. */
  @Nullable PreparedWindow window(Side side) {
    if (leaf != null) {
      return PreparedWindow.stored(side.table(), leaf, slot);
    }
    Shape shape = side.source().rows().points(hit.record());
    return shape == null ? null : new PreparedWindow(new ShapeFigure(shape));
  }
}
