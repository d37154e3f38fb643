package dev.terrella.formats.cql2;

import dev.terrella.Condition;
import dev.terrella.Expression;
import java.util.List;

/** The fifteen relations of two intervals, in terms of one end being before another. */
final class Intervals {
  /** Both ends belong to it. Those of an instant are the same. */
  record Interval(Expression start, Expression end) {}

  static final List<String> NAMES =
      List.of(
          "t_after",
          "t_before",
          "t_contains",
          "t_disjoint",
          "t_during",
          "t_equals",
          "t_finishedby",
          "t_finishes",
          "t_intersects",
          "t_meets",
          "t_metby",
          "t_overlappedby",
          "t_overlaps",
          "t_startedby",
          "t_starts");

  private Intervals() {}

  static Condition relate(String name, Interval a, Interval b) {
    return switch (name) {
      case "t_before" -> a.end.before(b.start);
      case "t_disjoint" -> a.end.before(b.start).or(b.end.before(a.start));
      case "t_intersects" -> relate("t_disjoint", a, b).not();
      case "t_equals" -> same(a.start, b.start).and(same(a.end, b.end));
      case "t_contains" -> a.start.before(b.start).and(b.end.before(a.end));
      case "t_finishes" -> b.start.before(a.start).and(same(a.end, b.end));
      case "t_starts" -> same(a.start, b.start).and(a.end.before(b.end));
      case "t_meets" -> same(a.end, b.start);
      case "t_overlaps" ->
          a.start.before(b.start).and(b.start.before(a.end)).and(a.end.before(b.end));
      case "t_after" -> relate("t_before", b, a);
      case "t_during" -> relate("t_contains", b, a);
      case "t_finishedby" -> relate("t_finishes", b, a);
      case "t_startedby" -> relate("t_starts", b, a);
      case "t_metby" -> relate("t_meets", b, a);
      case "t_overlappedby" -> relate("t_overlaps", b, a);
      default -> throw new IllegalStateException(name + " is no relation of intervals");
    };
  }

  private static Condition same(Expression one, Expression other) {
    return one.before(other).or(other.before(one)).not();
  }
}
