package dev.terrella.layer;

import dev.terrella.storage.Store;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The commits of an open database, for readers and the writer to pin. Thread-safe. */
public final class Commits {
  private final Store store;

  /** That of the commit last pinned. Threads may race to set it, as any value is right. */
  private volatile @Nullable KnownLayers recent;

  public Commits(Store store) {
    this.store = store;
  }

  public Store store() {
    return store;
  }

  /** Returns the folder of the database's file. */
  public Path directory() {
    return Objects.requireNonNull(store.path().getParent());
  }

  /** Pins the latest commit. Takes no lock, and reads no page. */
  public Commit pin() {
    dev.terrella.storage.Snapshot pages = store.snapshot();
    KnownLayers known = recent;
    if (known == null || known.stamp != pages.stamp()) {
      known = Commit.read(pages, known);
      recent = known;
    }
    return new Commit(pages, known);
  }
}
