package dev.terrella.upkeep;

import dev.terrella.TerrellaException;
import dev.terrella.index.PropertyIndexes;
import dev.terrella.layer.Commit;
import dev.terrella.layer.Commits;
import dev.terrella.storage.property.Chronicle;
import dev.terrella.write.Change;
import java.util.Optional;

/** Creates and drops the indexes of a database's layers, each in a commit of its own. */
public record Indexing(Commits commits, PropertyIndexes indexes) {
  /** Tells whether a hash index is new. One that cannot be built is not kept. */
  public boolean create(String layer, String property) {
    boolean isNew = !hasIndex(layer, property) && setIndexed(layer, property, true);
    Optional<String> failure = indexes.prepare(layer, property);
    if (failure.isPresent() && Chronicle.obstacle().isEmpty()) {
      if (isNew) {
        setIndexed(layer, property, false);
      }
      throw new TerrellaException(
          "cannot index '" + property + "' in '" + layer + "': " + failure.get());
    }
    return isNew;
  }

  /** Tells whether there was an index. */
  public boolean drop(String layer, String property) {
    return setIndexed(layer, property, false);
  }

  /** Builds or drops an ordered index, and tells whether that is a change. */
  public boolean setOrdered(String layer, String property, boolean wanted) {
    try (Change change = Change.begin(commits, indexes)) {
      boolean differs = change.layer(layer).setOrdered(property, wanted, change.directory());
      change.commit();
      return differs;
    }
  }

  private boolean hasIndex(String layer, String property) {
    try (Commit commit = commits.pin()) {
      return commit.catalogue().get(layer).indexed().contains(property);
    }
  }

  private boolean setIndexed(String layer, String property, boolean wanted) {
    try (Change change = Change.begin(commits, indexes)) {
      boolean differs = change.layer(layer).setIndexed(property, wanted);
      change.commit();
      return differs;
    }
  }
}
