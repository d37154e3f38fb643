package dev.terrella.storage.upkeep;

import dev.terrella.storage.commit.Draft;
import dev.terrella.storage.commit.Header;
import dev.terrella.storage.commit.Version;
import dev.terrella.storage.file.StorageException;
import dev.terrella.storage.page.Block;
import dev.terrella.storage.page.BlockWriter;
import dev.terrella.storage.page.PageFile;
import dev.terrella.storage.page.PageReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;

/** Copies the blocks of one commit, verifying each, to the same places in a new file. */
public final class Backup {
  private Backup() {}

  /** Copies a commit, which stays pinned for as long as {@code ensureOpen} does not throw. */
  public static void write(Version version, Path model, Path name, Runnable ensureOpen) {
    try {
      Path target = Draft.realPath(name);
      if (!Draft.isVacant(target)) {
        throw new IOException("a file of that name already exists");
      }
      Draft draft = Draft.start(target, name, model);
      try {
        copy(version, draft.file, ensureOpen);
        ensureOpen.run();
        draft.seal(version);
        draft.publish(false);
        draft.committer.confirmName();
      } finally {
        draft.discard();
      }
    } catch (IOException e) {
      throw StorageException.cannot("back up to", name, e);
    }
  }

  private static void copy(Version version, PageFile target, Runnable ensureOpen)
      throws IOException {
    if (version.header.commit() == 0) {
      throw new IOException("nothing has been committed yet");
    }
    long length = PageFile.position(version.header.pageCount());
    target.reserve(length);
    BlockWriter blocks = new BlockWriter(target, ensureOpen::run);
    BitSet used = version.usedPages();
    for (int page = used.nextSetBit(Header.SLOTS); page >= 0; ) {
      ensureOpen.run();
      var bytes = version.file.verify(page);
      int base = PageFile.offset(page);
      int pages = Block.pages(bytes, base);
      blocks.put(PageFile.position(page), bytes.slice(base, pages * PageReader.PAGE_BYTES));
      page = used.nextSetBit(page + pages);
    }
    blocks.flush();
    target.trim(length);
  }
}
