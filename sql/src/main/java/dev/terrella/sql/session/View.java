package dev.terrella.sql.session;

import dev.terrella.Layer;
import dev.terrella.Snapshot;
import dev.terrella.sql.table.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tables as one statement sees them.
 *
 * @param snapshot null if there is no file yet
 * @param isOwn whether it ends with the statement
 */
public record View(@Nullable Snapshot snapshot, boolean isOwn) implements AutoCloseable {
  public List<String> names() {
    return snapshot == null ? List.of() : snapshot.layerNames();
  }

  public Layer layer(String name) {
    if (snapshot == null) {
      throw Table.missing(name, List.of());
    }
    return snapshot.layer(name);
  }

  @Override
  public void close() {
    if (snapshot != null && isOwn) {
      snapshot.close();
    }
  }
}
