package dev.terrella.spark.folder;

import dev.terrella.Database;
import dev.terrella.Layer;

/** A part's layer, as it was when the query was planned. */
public final class OpenPart implements AutoCloseable {
  public final Layer layer;
  private final Database database;

  /** Throws if the part has changed, as tasks that read different commits could miss features. */
  public OpenPart(Location folder, Part part, String name) {
    Location file = folder.child(part.file());
    database = LocalCopies.open(file, part.bytes(), part.modifiedMillis());
    try {
      layer = database.snapshot().layer(name);
      if (!Part.of(part.file(), part.bytes(), layer, part.modifiedMillis()).equals(part)) {
        throw LocalCopies.changed(file);
      } else if (file.local() != null) {
        LocalCopies.expect(file, part.modifiedMillis());
      }
    } catch (RuntimeException e) {
      database.close();
      throw e;
    }
  }

  @Override
  public void close() {
    database.close();
  }
}
