package dev.terrella.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class PipelineTest {
  private static final int MEGABYTE = 1 << 20;

  private record Piece<T>(long bytes, Supplier<T> work) implements Pipeline.Job<T> {
    @Override
    public T call() {
      return work.get();
    }
  }

  private final AtomicInteger made = new AtomicInteger();

  @Test
  void resultsComeInOrderAndNoMoreThanTheBoundIsUnderWay() {
    Pipeline.Jobs<Integer> jobs =
        () -> {
          int number = made.getAndIncrement();
          return number < 500 ? new Piece<>(MEGABYTE, () -> number) : null;
        };
    try (Pipeline<Integer> pipeline = new Pipeline<>(jobs, 3 * MEGABYTE)) {
      for (int number = 0; number < 500; number++) {
        assertEquals(number, pipeline.next());
        assertTrue(made.get() <= number + 3, made + " made at " + number);
      }
      assertNull(pipeline.next());
    }
  }

  @Test
  void aSmallInputStaysOnTheCallersThread() {
    try (Pipeline<Thread> pipeline =
        new Pipeline<>(() -> new Piece<>(100, Thread::currentThread))) {
      for (int i = 0; i < 1000; i++) {
        assertSame(Thread.currentThread(), pipeline.next());
      }
    }
  }

  @Test
  void aFailureToMakeAJobWaitsForTheJobsBeforeIt() {
    Pipeline.Jobs<Integer> jobs =
        () -> {
          int number = unlessFour(made.getAndIncrement());
          return new Piece<>(MEGABYTE, () -> number);
        };
    assertFailsAfterFour(jobs);
  }

  @Test
  void noResultFollowsAJobThatThrew() {
    Pipeline.Jobs<Integer> jobs =
        () -> {
          int number = made.getAndIncrement();
          return new Piece<>(MEGABYTE, () -> unlessFour(number));
        };
    assertFailsAfterFour(jobs);
  }

  private static int unlessFour(int number) {
    if (number == 4) {
      throw new IllegalStateException("four");
    }
    return number;
  }

  private static void assertFailsAfterFour(Pipeline.Jobs<Integer> jobs) {
    try (Pipeline<Integer> pipeline = new Pipeline<>(jobs)) {
      for (int number = 0; number < 4; number++) {
        assertEquals(number, pipeline.next());
      }
      assertThrows(IllegalStateException.class, pipeline::next);
      assertThrows(IllegalStateException.class, pipeline::next);
    }
  }
}
