package dev.terrella.storage.sharing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * The one daemon thread that lets each {@link Follower} look at its file. It ends with the last.
 */
final class Watcher implements Runnable {
  private static final long PERIOD_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  /** Guarded by the class, as is {@link #running}. */
  private static final Set<Follower> FOLLOWERS = new HashSet<>();

  private static boolean running;

  private Watcher() {}

  static synchronized void add(Follower follower) {
    FOLLOWERS.add(follower);
    if (!running) {
      Thread thread = new Thread(null, new Watcher(), "terrella-watcher", 0, false);
      thread.setDaemon(true);
      thread.start();
      running = true;
    }
  }

  static synchronized void remove(Follower follower) {
    FOLLOWERS.remove(follower);
  }

  private static synchronized List<Follower> nextRound() {
    running = !FOLLOWERS.isEmpty();
    return new ArrayList<>(FOLLOWERS);
  }

  @Override
  public void run() {
    while (true) {
      try {
        // An interrupt would otherwise turn every pause into none.
        boolean unused = Thread.interrupted();
        LockSupport.parkNanos(PERIOD_NANOS);
        List<Follower> round = nextRound();
        if (round.isEmpty()) {
          return;
        }
        for (Follower follower : round) {
          look(follower);
        }
      } catch (VirtualMachineError e) {
        // Memory ran out, or a file was cut short, which the JVM may report after the read.
      }
    }
  }

  private static void look(Follower follower) {
    try {
      follower.look();
    } catch (IOException | RuntimeException | InternalError e) {
      // The next query meets the same failure, and reports it.
    }
  }
}
