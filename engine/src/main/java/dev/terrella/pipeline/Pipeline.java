package dev.terrella.pipeline;

import dev.terrella.query.work.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Runs a sequence of jobs on all cores, a bounded way ahead, and gives their results in order. The
 * caller's thread makes the jobs and helps to run them, so a busy pool cannot stall it. The first
 * jobs run on that thread alone, so a small input starts no other.
 */
public final class Pipeline<T> implements AutoCloseable {
  /** Work on a piece of the input. */
  public interface Job<T> {
    /** Returns the size of the piece. */
    long bytes();

    /** Does the work, on any thread. */
    T call();
  }

  /** Cuts the input into jobs. */
  public interface Jobs<T> {
    /** Returns the next job, or null at the end. */
    @Nullable Job<T> nextJob();
  }

  private static final int SOLO_BYTES = 1 << 19;
  private static final int AHEAD_BYTES = 8 << 20;

  private static final class Queued<T> implements Runnable {
    private final Job<T> job;
    private final long bytes;
    private @Nullable T result;

    Queued(Job<T> job) {
      this.job = job;
      bytes = job.bytes();
    }

    @Override
    public void run() {
      result = job.call();
    }
  }

  private final Jobs<T> jobs;
  private final long aheadBytes;
  private final int aheadJobs = 2 * Runtime.getRuntime().availableProcessors() + 2;
  private final Workers<Queued<T>> workers = new Workers<>();
  private int queuedJobs;
  private long queuedBytes;
  private long soloBytes;
  private boolean exhausted;

  /** A failure to make a job, which waits its turn behind the jobs before it. */
  private @Nullable RuntimeException failure;

  /** Makes a pipeline that works a few megabytes ahead. */
  public Pipeline(Jobs<T> jobs) {
    this(jobs, AHEAD_BYTES);
  }

  /** Makes a pipeline that cuts no further job while so many bytes are under way. */
  public Pipeline(Jobs<T> jobs, long aheadBytes) {
    this.jobs = jobs;
    this.aheadBytes = aheadBytes;
  }

  /** Returns the next result, or null at the end. A job that throws ends the pipeline. */
  public @Nullable T next() {
    if (soloBytes < SOLO_BYTES) {
      Job<T> job = jobs.nextJob();
      soloBytes += job == null ? 0 : job.bytes();
      return job == null ? null : job.call();
    }
    topUp();
    Queued<T> first = take();
    if (first == null) {
      if (failure != null) {
        throw failure;
      }
      return null;
    }
    queuedJobs--;
    queuedBytes -= first.bytes;
    return first.result;
  }

  private void topUp() {
    while (!exhausted && queuedJobs < aheadJobs && queuedBytes < aheadBytes) {
      Job<T> job = null;
      try {
        job = jobs.nextJob();
      } catch (RuntimeException e) {
        failure = e;
      }
      if (job == null) {
        exhausted = true;
      } else {
        Queued<T> queued = new Queued<>(job);
        queuedJobs++;
        queuedBytes += queued.bytes;
        workers.submit(queued);
      }
    }
  }

  private @Nullable Queued<T> take() {
    try {
      return workers.take();
    } catch (RuntimeException e) {
      failure = e;
      close();
      throw e;
    }
  }

  /** Drops the jobs that are under way, and waits for any that is running. */
  @Override
  public void close() {
    exhausted = true;
    workers.cancel();
  }
}
