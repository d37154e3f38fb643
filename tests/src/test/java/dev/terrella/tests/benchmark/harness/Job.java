package dev.terrella.tests.benchmark.harness;

/** Work to time. It gives the same answer each time, and keeps nothing from one run to the next. */
@FunctionalInterface
public interface Job {
  /** Does the work, and hands over each result. */
  void run(Answer answer) throws Exception;

  /** Thrown by a job that gave up at its time limit. */
  final class TimedOut extends Exception {
    private static final long serialVersionUID = 1;

    public TimedOut(Throwable cause) {
      super(cause);
    }
  }
}
