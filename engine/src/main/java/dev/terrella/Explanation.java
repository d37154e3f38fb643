package dev.terrella;

import dev.terrella.read.Account;
import java.util.List;

/** What a query did: its plan, and how many features each filter settled. Immutable. */
public final class Explanation {
  /** How a candidate was settled. */
  public enum Outcome {
    /** A result, with no exact test. */
    ACCEPTED_EARLY,

    /** No result, with no exact test: by a circle, or by a condition on a property. */
    REJECTED_EARLY,

    /** A result, by the exact test. */
    ACCEPTED_EXACTLY,

    /** No result, by the exact test. */
    REJECTED_EXACTLY
  }

  /** Is told of each candidate that has a shape, on the thread that asked. */
  public interface Listener {
    /** Takes a candidate, and the longitude and latitude of one of its points. */
    void candidate(FeatureId id, double lon, double lat, Outcome outcome);
  }

  /**
   * A circle that settled candidates, in degrees.
   *
   * @param lon the longitude of its centre
   * @param lat the latitude of its centre
   * @param radiusDegrees the angle from its centre to its rim
   * @param inside whether it is in the window, and not in a hole or outside the shell
   */
  public record Circle(double lon, double lat, double radiusDegrees, boolean inside) {}

  private final List<String> plan;
  private final List<Circle> circles;
  private final long acceptedEarly;
  private final long rejectedEarly;
  private final long exactTests;
  private final long results;

  Explanation(Account account) {
    plan = List.copyOf(account.plan());
    circles = List.copyOf(account.circles());
    acceptedEarly = account.acceptedEarly();
    rejectedEarly = account.rejectedEarly();
    exactTests = account.exactTests();
    results = account.results();
  }

  /** Returns the plan as lines for people to read. Their wording may change. */
  public List<String> plan() {
    return plan;
  }

  /** Returns the circles that the intermediate filter used, other than those for one candidate. */
  public List<Circle> circles() {
    return circles;
  }

  /** Returns how many features the index yielded: the sum of the next three. */
  public long candidates() {
    return acceptedEarly + rejectedEarly + exactTests;
  }

  /** Returns how many candidates became results with no exact test. */
  public long acceptedEarly() {
    return acceptedEarly;
  }

  /** Returns how many candidates were dropped with no exact test. */
  public long rejectedEarly() {
    return rejectedEarly;
  }

  /** Returns how many candidates had the exact test. */
  public long exactTests() {
    return exactTests;
  }

  /** Returns how many features the query gives. */
  public long results() {
    return results;
  }

  /** Returns the plan, and then a line of {@code name: number} for each count. */
  @Override
  public String toString() {
    return String.join("\n", plan)
        + ("\ncandidates: " + candidates())
        + ("\naccepted-early: " + acceptedEarly)
        + ("\nrejected-early: " + rejectedEarly)
        + ("\nexact-tests: " + exactTests)
        + ("\nresults: " + results);
  }
}
