package dev.terrella.storage.sharing;

import dev.terrella.storage.commit.Version;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Commits that are written but not durable, each built on the one before. Thread-safe.
 *
 * <p>The first thread to find no sync under way syncs the last of them, which holds all the others.
 * So a commit never waits for another to arrive, and those that arrive during a sync share the
 * next.
 */
final class SharedSync {
  /** Makes a commit durable and current. */
  interface Step {
    void makeDurable(Version version) throws IOException;
  }

  /** A commit's place in the line. */
  static final class Ticket {
    private final Version version;
    private boolean ended;
    private @Nullable IOException failure;

    private Ticket(Version version) {
      this.version = version;
    }
  }

  private final Step step;
  private final Deque<Ticket> waiting = new ArrayDeque<>();
  private volatile boolean syncing;

  SharedSync(Step step) {
    this.step = step;
  }

  boolean isSyncing() {
    return syncing;
  }

  /** Returns the last commit that waits, if any does, and marks the pages of all. */
  synchronized @Nullable Ticket last(BitSet pages) {
    for (Ticket ticket : waiting) {
      pages.or(ticket.version.usedPages());
    }
    return waiting.peekLast();
  }

  static Version versionOf(Ticket ticket) {
    return ticket.version;
  }

  synchronized boolean isIdle() {
    return waiting.isEmpty();
  }

  /** Adds a commit, which the caller must then await. It fails if the one before it has. */
  synchronized Ticket add(Version version, @Nullable Ticket before) throws IOException {
    if (before != null && before.failure != null) {
      throw before.failure;
    }
    Ticket ticket = new Ticket(version);
    waiting.add(ticket);
    return ticket;
  }

  /** Returns once a commit is durable, or throws why it is not. */
  void await(Ticket ticket) throws IOException {
    Ticket last;
    synchronized (this) {
      waitFor(ticket);
      if (ticket.failure != null) {
        throw ticket.failure;
      } else if (ticket.ended) {
        return;
      }
      syncing = true;
      last = waiting.getLast();
    }
    try {
      step.makeDurable(last.version);
    } catch (IOException e) {
      end(last, e);
      throw e;
    } catch (RuntimeException | Error e) {
      end(last, new IOException("a commit that shared its sync failed: " + e.getMessage(), e));
      throw e;
    }
    end(last, null);
  }

  /** A failure also ends the commits that were built on the failed ones in the meantime. */
  private synchronized void end(Ticket last, @Nullable IOException failure) {
    while (!waiting.isEmpty() && (failure != null || !last.ended)) {
      Ticket first = waiting.remove();
      first.ended = true;
      first.failure = failure;
    }
    syncing = false;
    notifyAll();
  }

  /** Waits until every commit has ended, one way or the other. */
  synchronized void drain() {
    waitFor(null);
  }

  /** A commit cannot be taken back, so an interrupt is only kept. */
  private void waitFor(@Nullable Ticket ticket) {
    boolean interrupted = false;
    while (ticket == null ? !waiting.isEmpty() : syncing && !ticket.ended) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
