package dev.terrella.tests.benchmark.harness;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;

/** Times jobs side by side. They take turns, so that a slow spell of the machine hits all alike. */
public final class Race {
  private static final double NANOS_PER_MILLI = 1e6;

  /** A job warms up in slices, until one leaves the compiler nearly idle or the time is up. */
  private static final double SLICE_MILLIS = 300;

  private static final double WARM_UP_MILLIS = 3000;
  private static final CompilationMXBean COMPILER = ManagementFactory.getCompilationMXBean();

  /** A turn repeats a short job for at least this long, and yields the mean. */
  private static final double TURN_MILLIS = 40;

  /** A job that takes longer than this gets fewer turns. */
  private static final double SLOW_MILLIS = 1000;

  /** A job that takes longer than this has warmed itself up, so its first run is its only one. */
  private static final double VERY_SLOW_MILLIS = 10_000;

  private final LongSupplier clock;
  private final boolean quick;
  private final Map<String, Job> jobs = new LinkedHashMap<>();

  private Race(LongSupplier clock, boolean quick) {
    this.clock = clock;
    this.quick = quick;
  }

  /** Starts a race of jobs that run wholly on the calling thread. */
  public static Race onThisThread(Settings settings) {
    return onThisThread(settings, () -> 0);
  }

  /** As that, but a job may wait for a process whose CPU time is known. */
  public static Race onThisThread(Settings settings, LongSupplier otherCpuNanos) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    return settings.cpuTime()
        ? new Race(
            () -> threads.getCurrentThreadCpuTime() + otherCpuNanos.getAsLong(), settings.quick())
        : byTheWallClock(settings);
  }

  /** Starts a race of jobs that wait for other threads, processes or the disk. */
  public static Race byTheWallClock(Settings settings) {
    return new Race(System::nanoTime, settings.quick());
  }

  /** Enters a job. */
  public Race add(String name, Job job) {
    jobs.put(name, job);
    return this;
  }

  /** Warms every job up, times them in turns, and returns their timings in the order of entry. */
  public Map<String, Timing> run() throws Exception {
    List<Lane> lanes = new ArrayList<>();
    for (Map.Entry<String, Job> job : jobs.entrySet()) {
      Lane lane = new Lane(job.getKey(), job.getValue());
      lane.warmUp();
      lanes.add(lane);
    }
    List<Lane> order = new ArrayList<>(lanes);
    while (order.stream().anyMatch(Lane::wantsTurn)) {
      for (Lane lane : order) {
        if (lane.wantsTurn()) {
          lane.takeTurn();
        }
      }
      Collections.rotate(order, 1);
    }
    Map<String, Timing> timings = new LinkedHashMap<>();
    lanes.forEach(lane -> timings.put(lane.name, lane.timing()));
    return timings;
  }

  private double millisSince(long start) {
    return (clock.getAsLong() - start) / NANOS_PER_MILLI;
  }

  private final class Lane {
    private final String name;
    private final Job job;
    private final Answer answer = new Answer();
    private final List<Double> samples = new ArrayList<>();
    private double latestMillis;
    private boolean once;
    private boolean timedOut;

    Lane(String name, Job job) {
      this.name = name;
      this.job = job;
    }

    void warmUp() throws Exception {
      long start = clock.getAsLong();
      try {
        job.run(answer);
      } catch (Job.TimedOut expected) {
        timedOut = true;
      }
      latestMillis = millisSince(start);
      once = timedOut || latestMillis > (quick ? SLOW_MILLIS : VERY_SLOW_MILLIS);
      if (once) {
        samples.add(latestMillis);
      }
      boolean compiling = !once;
      while (compiling && millisSince(start) < (quick ? SLICE_MILLIS : WARM_UP_MILLIS)) {
        long compilerMillis = COMPILER.getTotalCompilationTime();
        repeatFor(SLICE_MILLIS);
        compiling = COMPILER.getTotalCompilationTime() - compilerMillis > SLICE_MILLIS / 20;
      }
    }

    boolean wantsTurn() {
      int turns = quick || latestMillis > SLOW_MILLIS ? 3 : latestMillis > SLOW_MILLIS / 4 ? 5 : 15;
      return !once && !timedOut && samples.size() < turns;
    }

    void takeTurn() throws Exception {
      repeatFor(TURN_MILLIS);
      samples.add(latestMillis);
    }

    private void repeatFor(double millis) throws Exception {
      long start = clock.getAsLong();
      int runs = 0;
      try {
        do {
          runs++;
          Answer again = new Answer();
          job.run(again);
          if (!again.sameAs(answer)) {
            throw new IllegalStateException(name + " gave another answer when it ran again");
          }
        } while (millisSince(start) < millis);
      } catch (Job.TimedOut expected) {
        timedOut = true;
      }
      latestMillis = millisSince(start) / runs;
    }

    Timing timing() {
      return timedOut
          ? new Timing(latestMillis, Double.NaN, answer, true)
          : Timing.of(samples, answer);
    }
  }
}
