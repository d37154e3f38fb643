package dev.terrella.query.work;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs on the common pool, a few ahead, and hands them back in order. The owner runs jobs too
 * while it waits, and no job ever blocks. So a busy pool or an abandoned stream does no harm.
 */
public final class Workers<J extends Runnable> {
  private static final int AHEAD = 32 * Runtime.getRuntime().availableProcessors();

  private final Deque<Task<J>> tasks = new ArrayDeque<>();

  private static final class Task<J extends Runnable> implements Runnable {
    /** Null once it is taken or dropped, as a busy pool may hold the task for much longer. */
    private @Nullable J job;

    private final ReentrantLock lock = new ReentrantLock();
    private volatile boolean over;
    private @Nullable Throwable failure;

    Task(J job) {
      this.job = job;
    }

    /** Runs the job, unless another thread has. */
    @Override
    public void run() {
      if (!over && lock.tryLock()) {
        runLocked();
      }
    }

    void finish() {
      lock.lock();
      runLocked();
    }

    private void runLocked() {
      try {
        if (!over && job != null) {
          job.run();
        }
      } catch (RuntimeException | Error thrown) {
        failure = thrown;
      } finally {
        over = true;
        lock.unlock();
      }
    }

    void cancel() {
      lock.lock();
      try {
        over = true;
        job = null;
      } finally {
        lock.unlock();
      }
    }
  }

  /** Tells whether too few jobs are under way to keep every core busy. */
  public boolean wantsMore() {
    return tasks.size() < AHEAD;
  }

  /** Adds a job, which may start at once. */
  public void submit(J job) {
    submit(job, false);
  }

  /** Adds a job that is handed back before all others, or after them. */
  public void submit(J job, boolean first) {
    Task<J> task = new Task<>(job);
    if (first) {
      tasks.addFirst(task);
    } else {
      tasks.addLast(task);
    }
    ForkJoinPool.commonPool().execute(task);
  }

  /** Returns the oldest job once it has run, or null if there is none. Throws what it threw. */
  public @Nullable J take() {
    Task<J> oldest = tasks.peek();
    if (oldest == null) {
      return null;
    }
    for (Task<J> task : tasks) {
      if (oldest.over) {
        break;
      }
      task.run();
    }
    oldest.finish();
    tasks.remove();
    J job = oldest.job;
    oldest.job = null;
    if (oldest.failure instanceof RuntimeException exception) {
      throw exception;
    }
    if (oldest.failure instanceof Error error) {
      throw error;
    }
    return job;
  }

  /** Drops the jobs, and waits for any that is running. */
  public void cancel() {
    for (Task<J> task = tasks.pollLast(); task != null; task = tasks.pollLast()) {
      task.cancel();
    }
  }
}
