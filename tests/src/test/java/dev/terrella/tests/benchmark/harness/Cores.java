package dev.terrella.tests.benchmark.harness;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Phaser;
import java.util.concurrent.Semaphore;

/** Limits work that would use the whole common pool, by keeping the pool's other threads asleep. */
public final class Cores {
  private Cores() {}

  /** Returns a job that runs another on at most so many threads, the caller's included. */
  public static Job limit(int threads, Job job) {
    int sleepers = Math.max(0, ForkJoinPool.getCommonPoolParallelism() - (threads - 1));
    return answer -> {
      Phaser asleep = new Phaser(sleepers + 1);
      Semaphore wake = new Semaphore(0);
      for (int i = 0; i < sleepers; i++) {
        ForkJoinPool.commonPool()
            .execute(
                () -> {
                  asleep.arrive();
                  wake.acquireUninterruptibly();
                });
      }
      asleep.arriveAndAwaitAdvance();
      try {
        job.run(answer);
      } finally {
        wake.release(sleepers);
      }
    };
  }
}
