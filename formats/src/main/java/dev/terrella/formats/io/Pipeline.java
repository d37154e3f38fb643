package dev.terrella.formats.io;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/**
 * Runs a sequence of jobs on all cores, a bounded way ahead, and gives their results in order. The
 * caller's thread makes the jobs and helps to run them, so a busy pool cannot stall it. The first
 * jobs run on that thread alone, so a small file starts no other.
 */
public final class Pipeline<T> implements AutoCloseable {
  /** Work on a piece of the input. */
  public interface Job<T> extends Callable<T> {
    /** Returns the size of the piece. */
    int bytes();
  }

  /** Cuts the input into jobs. */
  public interface Jobs<T> {
    /** Returns the next job, or null at the end. */
    @Nullable Job<T> nextJob() throws IOException;
  }

  private static final int SOLO_BYTES = 1 << 19;
  private static final int AHEAD_BYTES = 8 << 20;

  private record Queued<T>(FutureTask<T> task, int bytes) {}

  private final Jobs<T> jobs;
  private final int aheadJobs = 2 * Runtime.getRuntime().availableProcessors() + 2;
  private final Deque<Queued<T>> queue = new ArrayDeque<>();
  private long queuedBytes;
  private long doneBytes;
  private boolean exhausted;

  /** A failure to make a job, which waits its turn behind the jobs before it. */
  private @Nullable Exception failure;

  public Pipeline(Jobs<T> jobs) {
    this.jobs = jobs;
  }

  /** Returns the next result, or null at the end. */
  public @Nullable T next() throws IOException {
    try {
      if (doneBytes < SOLO_BYTES) {
        Job<T> job = jobs.nextJob();
        doneBytes += job == null ? 0 : job.bytes();
        return job == null ? null : job.call();
      }
      return nextFromPool();
    } catch (IOException | RuntimeException e) {
      throw e;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("reading was interrupted");
    } catch (Exception e) {
      throw new IOException(e);
    }
  }

  private @Nullable T nextFromPool() throws Exception {
    topUp();
    Queued<T> first = queue.poll();
    if (first == null) {
      if (failure != null) {
        throw failure;
      }
      return null;
    }
    queuedBytes -= first.bytes();
    // Running a task that another thread has started does nothing.
    first.task().run();
    for (Queued<T> later : queue) {
      if (first.task().isDone()) {
        break;
      }
      later.task().run();
    }
    try {
      return first.task().get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof Exception cause ? cause : e;
    }
  }

  private void topUp() {
    while (!exhausted && queue.size() < aheadJobs && queuedBytes < AHEAD_BYTES) {
      Job<T> job = null;
      try {
        job = jobs.nextJob();
      } catch (IOException | RuntimeException e) {
        failure = e;
      }
      if (job == null) {
        exhausted = true;
      } else {
        FutureTask<T> task = new FutureTask<>(job);
        queue.add(new Queued<>(task, job.bytes()));
        queuedBytes += job.bytes();
        ForkJoinPool.commonPool().execute(task);
      }
    }
  }

  @Override
  public void close() {
    for (Queued<T> queued = queue.poll(); queued != null; queued = queue.poll()) {
      queued.task().cancel(false);
    }
  }
}
