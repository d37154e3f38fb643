package dev.terrella.storage.sharing;

import dev.terrella.storage.commit.Version;
import java.io.IOException;

/** The commits of an open database, as its writer or a reader knows them. Thread-safe. */
public sealed interface History permits Writer, Follower {
  /** Returns the latest commit, having looked whether another process has made one. */
  Version latest() throws IOException;

  /** Tells whether no later commit is known. If so, whoever retires this one will see its pins. */
  boolean isLatest(Version version);

  /** Counts what is kept for snapshots. */
  Holds holds() throws IOException;

  void close() throws IOException;

  /**
   * What is kept for snapshots.
   *
   * @param snapshots those that are open, and the earlier commits that only other readers hold
   * @param bytes of the pages that the latest commit would otherwise leave free
   */
  record Holds(int snapshots, long bytes) {}
}
