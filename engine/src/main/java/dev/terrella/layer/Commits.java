package dev.terrella.layer;

import dev.terrella.storage.Snapshot;
import dev.terrella.storage.Store;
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

  /** Pins the latest commit. Unless it is new, that takes no lock and reads no page. */
  public Commit pin() {
    return adopt(store.snapshot());
  }

  /** Takes over a snapshot of the store. */
  public Commit adopt(Snapshot pages) {
    KnownLayers known = recent;
    if (known == null || !known.isOf(pages)) {
      known = Commit.read(pages, known);
      recent = known;
    }
    return new Commit(pages, known);
  }
}
