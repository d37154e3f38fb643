package dev.terrella.tests.benchmark.harness;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;

/** Times jobs side by side. They take turns, so that a slow spell of the machine hits all alike. */
public final class Race {
  private static final double NANOS_PER_MILLI = 1e6;

  /** A turn repeats a short job for at least this long, and yields the mean. */
  private static final double TURN_MILLIS = 40;

  /** A job that takes longer than this gets fewer turns. */
  private static final double SLOW_MILLIS = 1000;

  private final LongSupplier clock;
  private final boolean quick;
  private final Map<String, Job> jobs = new LinkedHashMap<>();

  private Race(LongSupplier clock, boolean quick) {
    this.clock = clock;
    this.quick = quick;
  }

  /** Starts a race of jobs that run wholly on the calling thread. */
  public static Race onThisThread(Settings settings) {
    return settings.cpuTime()
        ? new Race(ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime, settings.quick())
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
      double warmUpMillis = quick ? 100 : 600;
      if (latestMillis < warmUpMillis) {
        repeatFor(warmUpMillis - latestMillis);
      } else if (quick && latestMillis > SLOW_MILLIS) {
        samples.add(latestMillis);
      }
    }

    boolean wantsTurn() {
      int turns = latestMillis > SLOW_MILLIS ? (quick ? 1 : 3) : (quick ? 3 : 9);
      return !timedOut && samples.size() < turns;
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
      return timedOut ? new Timing(latestMillis, 0, answer, true) : Timing.of(samples, answer);
    }
  }
}
