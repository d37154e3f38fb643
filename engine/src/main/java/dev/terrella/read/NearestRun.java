package dev.terrella.read;

import dev.terrella.Neighbour;
import dev.terrella.layer.LayerState;
import dev.terrella.query.nearest.NearestSearch;
import org.jspecify.annotations.Nullable;

/** One run of a search for nearest neighbours on a pinned layer. */
final class NearestRun<T> implements Results<Neighbour<T>> {
  private final LayerShapes shapes;
  private final Projection<T> projection;
  private final NearestSearch search;
  private long left;

  NearestRun(LayerState layer, NearestSpec nearest, Projection<T> projection) {
    shapes = new LayerShapes(layer);
    this.projection = projection;
    left = nearest.limit();
    search =
        new NearestSearch(
            shapes.table, nearest.window(), nearest.within(), nearest.where().on(layer), shapes);
  }

  @Override
  public @Nullable Neighbour<T> next() {
    NearestSearch.Found found = left-- > 0 ? search.next() : null;
    return found == null
        ? null
        : new Neighbour<>(projection.of(shapes, found.hit()), found.metres());
  }
}
