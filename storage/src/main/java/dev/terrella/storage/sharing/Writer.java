package dev.terrella.storage.sharing;

import dev.terrella.storage.commit.Committer;
import dev.terrella.storage.commit.Draft;
import dev.terrella.storage.commit.Header;
import dev.terrella.storage.commit.Version;
import dev.terrella.storage.file.LockedFile;
import dev.terrella.storage.file.StorageException;
import dev.terrella.storage.page.FormatVersion;
import dev.terrella.storage.page.PageFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The one writer of a database. Its threads take turns to build a commit, and wait for it to become
 * durable after their turn. Readers take no lock; the monitor guards all that a turn changes.
 */
public final class Writer implements History {
  private final Path name;
  private final Path path;
  private final Turns turns;

  private volatile WrittenFile written;

  /** The file that the next commit publishes: that of a new database, or of a compaction. */
  private @Nullable Draft draft;

  private boolean inTurn;
  private boolean closed;

  private Writer(Path name, Path path, WrittenFile written, @Nullable Draft draft) {
    this.name = name;
    this.path = path;
    this.written = written;
    this.draft = draft;
    turns = new Turns(name);
  }

  /** Opens a database, or starts one that appears with its first commit. */
  public static Writer openOrCreate(Path name, Path path) throws IOException {
    Writer created = create(name, path, path);
    return created == null ? open(name, path) : created;
  }

  /** Starts a database with the access rights of a model, or returns null if the path is taken. */
  public static @Nullable Writer create(Path name, Path path, Path model) throws IOException {
    if (!Draft.isVacant(path)) {
      return null;
    }
    Draft draft = Draft.start(path, name, model);
    Writer writer = null;
    try {
      if (Draft.isVacant(path)) {
        var blank = new WrittenFile(Version.empty(draft.file, 0), draft.committer);
        writer = new Writer(name, path, blank, draft);
      }
      return writer;
    } finally {
      if (writer == null) {
        draft.discard();
      }
    }
  }

  public static Writer open(Path name, Path path) throws IOException {
    LockedFile locked = LockedFile.open(path, name, LockedFile.Use.WRITE);
    try {
      Writer writer = new Writer(name, path, read(name, locked, 0), null);
      Files.deleteIfExists(Draft.pathFor(path));
      return writer;
    } catch (IOException | RuntimeException e) {
      locked.close();
      throw e;
    }
  }

  private static WrittenFile read(Path name, LockedFile locked, long era) throws IOException {
    PageFile file = new PageFile(name, locked, locked.length());
    return new WrittenFile(Version.newest(file, era), new Committer(file));
  }

  @Override
  public Version latest() throws IOException {
    WrittenFile known = written;
    if (known.isOvertaken()) {
      catchUp(known);
    }
    return written.current();
  }

  /** Goes on from what another writer left, while this one had lost its locks. */
  private synchronized void catchUp(WrittenFile known) throws IOException {
    if (known.equals(written) && !closed) {
      known.file.invalidate("another program has changed it");
      known.file.locked.renewLocks();
      WrittenFile found = read(name, known.file.locked, known.current().era + 1);
      Header theirs = found.current().header;
      Header ours = known.current().header;
      if (theirs.commit() <= ours.commit() && !theirs.equals(ours)) {
        throw new IOException("another file has been copied over it since it was opened");
      }
      written = found;
    }
  }

  @Override
  public boolean isLatest(Version version) {
    return version.equals(written.current());
  }

  @Override
  public Holds holds() throws IOException {
    return written.holds();
  }

  /** Waits for a turn to build on the last commit, or to fill a new file that replaces this one. */
  public Turn begin(Duration limit, boolean newFile) throws IOException {
    turns.take(limit);
    Turn turn = null;
    try {
      turn = start(newFile);
      return turn;
    } finally {
      if (turn == null) {
        turns.give();
      }
    }
  }

  private synchronized Turn start(boolean newFile) throws IOException {
    ensureOpen();
    if (newFile) {
      written.sync.drain();
    }
    if (draft == null && written.sync.isIdle()) {
      written.file.locked.confirmPath();
      written.file.locked.renewLocks();
      written.file.locked.forgetLapse();
      if (written.isDisturbed() || !written.file.isValid()) {
        catchUp(written);
      }
      written.settle();
    }
    Turn turn;
    if (newFile && draft == null) {
      Draft target = Draft.start(path, name, path);
      draft = target;
      Version empty = Version.empty(target.file, written.current().era);
      turn = new Turn(empty, written.current(), empty.usedPages(), null);
    } else {
      // A commit is current before it stops waiting, so in this order none is missed.
      BitSet held = new BitSet();
      SharedSync.Ticket last = written.sync.last(held);
      Version current = written.markHeld(held);
      Version base = last == null ? current : SharedSync.versionOf(last);
      turn = new Turn(base, base, held, last);
    }
    inTurn = true;
    return turn;
  }

  private void ensureOpen() {
    if (closed) {
      throw new IllegalStateException("the database " + name + " is closed");
    }
  }

  /** One thread's right to write. It must be ended. */
  public final class Turn {
    /** The commit that is changed: the last one, or the empty start of a new file. */
    public final Version base;

    /** The last commit, which may still be waiting for its sync. */
    public final Version last;

    /** The pages that must not be written. */
    public final BitSet held;

    private final WrittenFile owner = written;
    private final SharedSync.@Nullable Ticket before;
    private long keptLength = owner.file.length();
    private boolean ended;

    private Turn(Version base, Version last, BitSet held, SharedSync.@Nullable Ticket before) {
      this.base = base;
      this.last = last;
      this.held = held;
      this.before = before;
    }

    /** Returns the least format to commit. Readers are safe from release 1 only if it refuses. */
    public FormatVersion leastFormat() throws IOException {
      FormatVersion format = base.header.format();
      return format == FormatVersion.ONE && owner.file.locked.hasReaders()
          ? FormatVersion.TWO
          : format;
    }

    /** Throws unless pages may still be written. */
    public void beforeWrite() throws IOException {
      owner.confirmOwnership();
    }

    /** Ends the turn, and returns once a commit, or else the one that was built on, is durable. */
    public void commit(@Nullable Version next) throws IOException {
      SharedSync.Ticket ticket = before;
      synchronized (Writer.this) {
        ensureOpen();
        if (next != null && draft != null) {
          publish(draft, next);
        } else if (next != null) {
          ticket = owner.sync.add(next, before);
          keptLength = owner.file.length();
        }
        // Closing holds the monitor while it waits for this commit, so it is not needed again.
        end();
      }
      if (ticket != null) {
        owner.sync.await(ticket);
      }
    }

    private void publish(Draft source, Version next) throws IOException {
      boolean replacing = !owner.isBlank();
      next.file.trim(PageFile.position(next.header.pageCount()));
      source.seal(next);
      if (replacing) {
        owner.confirmOwnership();
        owner.file.locked.confirmPath();
        owner.committer.announceSuccessor(owner.current());
      }
      source.publish(replacing);
      draft = null;
      written = new WrittenFile(next, source.committer);
      try {
        source.committer.confirmName();
      } catch (IOException e) {
        throw StorageException.cannot("confirm the commit to", name, e);
      } finally {
        if (replacing) {
          // Its maps outlive it, for the snapshots that read them.
          owner.file.locked.close();
        }
      }
    }

    /** Gives back the room that was taken for nothing, and lets the next thread in. */
    public void end() {
      synchronized (Writer.this) {
        if (ended) {
          return;
        }
        ended = true;
        inTurn = false;
        try {
          if (!closed && draft != null && !draft.file.equals(written.file)) {
            discardDraft();
          } else if (!closed && owner.equals(written)) {
            owner.trim(keptLength);
          }
        } catch (IOException e) {
          throw StorageException.cannot("remove", Draft.pathFor(path), e);
        } finally {
          turns.give();
        }
      }
    }
  }

  private void discardDraft() throws IOException {
    Draft abandoned = draft;
    draft = null;
    if (abandoned != null && inTurn) {
      abandoned.unlink();
    } else if (abandoned != null) {
      abandoned.discard();
    }
  }

  /** Lets the commits that are waiting for a sync end, and releases the file. */
  @Override
  public synchronized void close() throws IOException {
    closed = true;
    turns.give();
    written.sync.drain();
    try {
      if (!inTurn && draft == null && written.committer.isSettled()) {
        BitSet held = new BitSet();
        written.markHeld(held);
        written.trim(PageFile.position(held.length()));
      }
    } catch (StorageException damaged) {
      // Which pages are free is not known, so all stay.
    } finally {
      try {
        discardDraft();
      } finally {
        written.file.locked.close();
      }
    }
  }
}
