package dev.terrella.server.http;

import java.io.IOException;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.util.BufferUtil;

/** Tells a query when to stop: its time is up, or its client has gone. Thread-safe. */
final class Watch implements BooleanSupplier {
  private static final long LOOK_NANOS = 50_000_000;

  private final EndPoint client;
  private final long limitNanos;
  private volatile long deadline;
  private volatile long nextLook;
  private volatile boolean stopped;
  private volatile boolean tookInput;

  Watch(EndPoint client, Duration limit) {
    this.client = client;
    limitNanos = limit.toNanos();
    restart();
  }

  void restart() {
    long now = System.nanoTime();
    deadline = now + limitNanos;
    nextLook = now + Math.min(LOOK_NANOS, limitNanos);
  }

  @Override
  public boolean getAsBoolean() {
    return stopped || (System.nanoTime() - nextLook >= 0 && look());
  }

  /** Jetty does not read while a request is in hand, and only a read shows that a socket closed. */
  private synchronized boolean look() {
    long now = System.nanoTime();
    nextLook = now + LOOK_NANOS;
    try {
      int read = client.fill(BufferUtil.allocate(Limits.HEAD_BYTES));
      tookInput = tookInput || read > 0;
      stopped = stopped || read < 0 || now - deadline >= 0;
    } catch (IOException gone) {
      stopped = true;
    }
    return stopped;
  }

  /**
   * Tells whether a look swallowed a pipelined request. The connection must then end after this
   * reply, on which HTTP has the client send that request again.
   */
  boolean tookInput() {
    return tookInput;
  }
}
