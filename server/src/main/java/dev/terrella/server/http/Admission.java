package dev.terrella.server.http;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Lets a few queries run at once and some more wait, and turns the rest away. Thread-safe. */
final class Admission {
  private final Semaphore places = new Semaphore(Limits.RUNNING + Limits.WAITING);
  private final Semaphore turns = new Semaphore(Limits.RUNNING, true);
  private final Semaphore bodyBytes = new Semaphore(Limits.ALL_BODIES_BYTES);
  private volatile boolean closed;

  /** What one request holds. */
  final class Ticket implements AutoCloseable {
    private boolean hasPlace;
    private boolean hasTurn;
    private int bytes;

    void reserveBody(int length) {
      takePlace();
      require(bodyBytes.tryAcquire(length));
      bytes += length;
    }

    void awaitTurn() {
      takePlace();
      try {
        hasTurn = turns.tryAcquire(Limits.WAIT.toMillis(), TimeUnit.MILLISECONDS);
      } catch (InterruptedException stopping) {
        Thread.currentThread().interrupt();
      }
      require(hasTurn && !closed);
    }

    private void takePlace() {
      hasPlace = hasPlace || places.tryAcquire();
      require(hasPlace);
    }

    @Override
    public void close() {
      if (hasTurn) {
        turns.release();
      }
      if (hasPlace) {
        bodyBytes.release(bytes);
        places.release();
      }
    }
  }

  private static void require(boolean granted) {
    if (!granted) {
      throw Refusal.unavailable("the server is busy; try again shortly");
    }
  }

  Ticket ticket() {
    return new Ticket();
  }

  /** Admits no more, and waits a while for the queries that run. */
  void close() throws InterruptedException {
    closed = true;
    if (turns.tryAcquire(Limits.RUNNING, Limits.WAIT.toMillis(), TimeUnit.MILLISECONDS)) {
      turns.release(Limits.RUNNING);
    }
  }
}
