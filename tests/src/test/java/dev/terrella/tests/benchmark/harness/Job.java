package dev.terrella.tests.benchmark.harness;

/** Work to time. It gives the same answer each time, and keeps nothing from one run to the next. */
@FunctionalInterface
public interface Job {
  /** Does the work, and hands over each result. */
  void run(Answer answer) throws Exception;

  /** Returns a job that does this one several times over. */
  default Job times(int runs) {
    return answer -> {
      for (int i = 0; i < runs; i++) {
        run(answer);
      }
    };
  }

  /** Thrown by a job that gave up at its time limit. */
  final class TimedOut extends Exception {
    private static final long serialVersionUID = 1;

    public TimedOut(Throwable cause) {
      super(cause);
    }
  }
}
