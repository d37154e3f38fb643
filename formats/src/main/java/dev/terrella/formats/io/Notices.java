package dev.terrella.formats.io;

import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Collects notices about one file from any thread, for the reading thread to deliver once each. */
public final class Notices {
  private static final Notices UNHEARD = new Notices(null);

  private final @Nullable Consumer<String> listener;
  private final Set<String> seen = ConcurrentHashMap.newKeySet();
  private final Queue<String> pending = new LinkedBlockingQueue<>();

  Notices(@Nullable Consumer<String> listener) {
    this.listener = listener;
  }

  /** Returns notices that go nowhere. */
  public static Notices unheard() {
    return UNHEARD;
  }

  /** Adds a notice, unless it was added before. */
  public void add(String notice) {
    if (listener != null && !seen.contains(notice) && seen.add(notice)) {
      pending.add(notice);
    }
  }

  /** Notes that a geometry had more than two ordinates. */
  public void droppedOrdinates() {
    add("Z and M values are dropped; only longitude and latitude are kept");
  }

  void deliver(String fileName) {
    for (String notice = pending.poll(); notice != null; notice = pending.poll()) {
      if (listener != null) {
        listener.accept(fileName + ": " + Failures.oneLine(notice));
      }
    }
  }
}
