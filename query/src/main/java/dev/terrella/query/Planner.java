package dev.terrella.query;

import dev.terrella.rtree.IntBox;
import dev.terrella.sphere.Vertex;
import dev.terrella.sphere.figure.CircleFigure;
import dev.terrella.sphere.figure.ShapeFigure;
import dev.terrella.sphere.measure.Distances;
import dev.terrella.sphere.relate.Verdict;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chains the primary, the interior-circle and the exact filter for one question. Used once. */
public final class Planner {
  final ShapeTable table;
  final PrimaryFilter primary;
  final InteriorCircleFilter intermediate;
  final ExactFilter exact;

  /** The answer for what fails the primary filter. */
  final Verdict whenApart;

  /** The answer for what passes it, if no other filter is to run. */
  final Verdict whenPassed;

  /** The answer for a polygon whose interior holds the whole window. */
  final Verdict whenAround;

  /** The window, if it is a point that only the shapes at it can answer. */
  private final @Nullable Vertex lookup;

  private Planner(
      ShapeTable table,
      PreparedWindow window,
      Topology topology,
      @Nullable Nearness nearness,
      Strategy strategy) {
    this.table = table;
    boolean empty = window.isEmpty();
    boolean boxesOnly = strategy == Strategy.BOXES_ONLY;
    primary = empty ? PrimaryFilter.NOTHING : primary(window, topology, nearness, boxesOnly);
    CircleOdds odds = new CircleOdds();
    exact = new ExactFilter(table, window, topology, nearness, odds);
    intermediate =
        new InteriorCircleFilter(
            table, window, topology, nearness, empty || boxesOnly ? Strategy.NONE : strategy, odds);
    whenApart = empty ? topology.whenWindowIsEmpty : topology.whenApart;
    whenPassed = !boxesOnly ? Verdict.UNSURE : whenApart == Verdict.YES ? Verdict.NO : Verdict.YES;
    whenAround = topology.reversed().whenInside;
    lookup =
        strategy == Strategy.AUTO && nearness == null && whenApart == Verdict.NO
            ? window.point
            : null;
  }

  public static Planner plan(
      ShapeTable table, PreparedWindow window, Question question, Strategy strategy) {
    if (question instanceof Topology topology) {
      return new Planner(table, window, topology, null, strategy);
    }
    Nearness near = (Nearness) question;
    if (near.metres() == 0) {
      return new Planner(table, window, Topology.INTERSECTS, null, strategy);
    }
    CircleFigure circle = null;
    if (window.point != null) {
      circle = new CircleFigure(window.point, near.metres(), near.globe());
    } else if (window.figure() instanceof CircleFigure given && given.globe() == near.globe()) {
      circle = new CircleFigure(given.centre(), given.metres() + near.metres(), near.globe());
    }
    if (circle != null) {
      return new Planner(table, new PreparedWindow(circle), Topology.INTERSECTS, null, strategy);
    }
    Nearness inclusive = new Nearness(near.globe(), Distances.inclusive(near.metres()));
    return new Planner(table, window, Topology.INTERSECTS, inclusive, strategy);
  }

  private static PrimaryFilter primary(
      PreparedWindow window, Topology topology, @Nullable Nearness nearness, boolean boxesOnly) {
    boolean tighten = boxesOnly && window.figure() instanceof ShapeFigure;
    IntBox box = tighten ? Grid.outward(window.bounds().box()) : window.box();
    return nearness == null
        ? PrimaryFilter.of(topology, window, box)
        : PrimaryFilter.near(box, nearness.globe().chordSurelyBeyond(nearness.metres()));
  }

  /** Returns all that a search need look at, or null if it must descend the tree. */
  Shortlists.@Nullable Shortlist shortlist() {
    return lookup == null ? null : table.shortlist(lookup);
  }

  /** Estimates the candidates that the R-tree would yield. */
  public long estimateCandidates() {
    if (table.tree.isEmpty()) {
      return 0;
    }
    return (whenApart == Verdict.NO ? primary : PrimaryFilter.EVERYTHING)
        .estimate(table, table.tree.root());
  }

  /** Tests a record that was found without the R-tree, and whose shape is not empty. */
  public boolean test(long record) {
    return exact.test(table.stored(record).shape());
  }

  /** Returns the circles that the search has used. */
  public Circles circles() {
    return intermediate.circles();
  }

  /** Words what each filter did, once the search is over. */
  public List<String> describe() {
    String first =
        "primary filter: "
            + primary.describe()
            + (whenApart == Verdict.NO
                ? ""
                : whenApart == Verdict.YES ? "; the rest are accepted" : "; the rest are tested");
    return whenPassed != Verdict.UNSURE
        ? List.of(first, "no other filter: boxes only")
        : List.of(
            first,
            "intermediate filter: " + intermediate.describe(),
            "exact filter: a geodesic test of what is left");
  }
}
