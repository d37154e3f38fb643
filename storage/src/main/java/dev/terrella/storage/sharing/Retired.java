package dev.terrella.storage.sharing;

import dev.terrella.storage.commit.Version;
import dev.terrella.storage.file.StorageException;
import dev.terrella.storage.page.PageFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A writer's list of the earlier commits of its file that may still be read, here or by another
 * process. Not thread-safe.
 *
 * <p>A reader can only register a commit that a header names. So once none does, a commit that is
 * found unread is done with, and those from before this writer need only be searched for once.
 */
final class Retired {
  /** The version is null for a commit of an earlier writer. */
  private record Commit(int cataloguePage, BitSet pages, @Nullable Version version) {}

  private final PageFile file;
  private final List<Commit> commits = new ArrayList<>();
  private boolean searched;

  Retired(PageFile file) {
    this.file = file;
  }

  void add(Version version) {
    commits.add(new Commit(version.header.cataloguePage(), version.usedPages(), version));
  }

  /** Forgets the commits that nobody reads. Both headers must name the current one or a later. */
  void prune(Version current) throws IOException {
    if (!searched) {
      commits.addAll(search(current));
      searched = true;
    }
    for (Iterator<Commit> all = commits.iterator(); all.hasNext(); ) {
      if (readers(all.next()) == 0) {
        all.remove();
      }
    }
  }

  private int readers(Commit commit) throws IOException {
    int here = commit.version == null ? 0 : commit.version.pins();
    return here > 0 || !file.locked.isRegistered(commit.cataloguePage, 1) ? here : 1;
  }

  void addPagesTo(BitSet held) {
    for (Commit commit : commits) {
      held.or(commit.pages);
    }
  }

  History.Holds holds(Version current) throws IOException {
    BitSet pages = new BitSet();
    int snapshots = current.pins();
    for (Commit commit : searched || current.header.commit() == 0 ? commits : search(current)) {
      int readers = readers(commit);
      if (readers > 0) {
        snapshots += readers;
        pages.or(commit.pages);
      }
    }
    pages.andNot(current.usedPages());
    return new History.Holds(snapshots, PageFile.position(pages.cardinality()));
  }

  private List<Commit> search(Version current) throws IOException {
    List<Commit> found = new ArrayList<>();
    search(0, (int) (file.length() / PageFile.position(1)), current, found);
    return found;
  }

  /** The system does not tell Java which byte is locked, so ranges are halved. */
  private void search(int firstPage, int pages, Version current, List<Commit> found)
      throws IOException {
    if (!file.locked.isRegistered(firstPage, pages)) {
      return;
    }
    if (pages > 1) {
      search(firstPage, pages / 2, current, found);
      search(firstPage + pages / 2, pages - pages / 2, current, found);
    } else if (firstPage != current.header.cataloguePage()) {
      try {
        found.add(new Commit(firstPage, Version.pagesOf(file, firstPage), null));
      } catch (StorageException gone) {
        // The reader came too late for this commit, and is about to find that out.
      }
    }
  }
}
