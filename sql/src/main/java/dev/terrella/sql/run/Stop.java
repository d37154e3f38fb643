package dev.terrella.sql.run;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Ends a statement when another thread cancels it, or when it has worked for too long. */
public final class Stop implements BooleanSupplier {
  private final boolean timed;
  private long nanosLeft;
  private volatile long deadline;
  private volatile boolean cancelled;

  /** Starts the clock. No seconds are no limit. */
  public Stop(int seconds) {
    timed = seconds > 0;
    nanosLeft = TimeUnit.SECONDS.toNanos(seconds);
    resume();
  }

  public void cancel() {
    cancelled = true;
  }

  /** Stops the clock while the application has a row. */
  public void pause() {
    if (timed) {
      nanosLeft = deadline - System.nanoTime();
    }
  }

  public void resume() {
    if (timed) {
      deadline = System.nanoTime() + nanosLeft;
    }
  }

  public boolean isCancelled() {
    return cancelled;
  }

  @Override
  public boolean getAsBoolean() {
    return cancelled || (timed && System.nanoTime() - deadline > 0);
  }

  public void check() {
    if (getAsBoolean()) {
      throw new CancellationException("the statement was stopped");
    }
  }
}
