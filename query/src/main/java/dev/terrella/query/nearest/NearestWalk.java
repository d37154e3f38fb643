package dev.terrella.query.nearest;

import dev.terrella.query.access.Walk;
import dev.terrella.query.table.Hit;
import dev.terrella.query.table.Hits;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A {@link NearestSearch} as a walk, and then some features that have no distance. */
public final class NearestWalk implements Walk {
  private final NearestSearch search;
  private final @Nullable Hits unplaced;
  private NearestSearch.@Nullable Found found;
  private boolean searched;

  public NearestWalk(NearestSearch search, @Nullable Hits unplaced) {
    this.search = search;
    this.unplaced = unplaced;
  }

  @Override
  public boolean next() {
    found = searched ? null : search.next();
    searched = found == null;
    return !searched || (unplaced != null && unplaced.next());
  }

  @Override
  public long record() {
    return hit().record();
  }

  @Override
  public Hit hit() {
    return found != null ? found.hit() : Objects.requireNonNull(unplaced).hit();
  }

  /** Returns the distance of the current feature, which must have one. */
  public double metres() {
    return Objects.requireNonNull(found).metres();
  }
}
