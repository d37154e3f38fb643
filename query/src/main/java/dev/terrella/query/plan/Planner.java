package dev.terrella.query.plan;

import dev.terrella.query.filter.CircleOdds;
import dev.terrella.query.filter.Circles;
import dev.terrella.query.filter.ExactFilter;
import dev.terrella.query.filter.InteriorCircleFilter;
import dev.terrella.query.filter.PreparedWindow;
import dev.terrella.query.filter.PrimaryFilter;
import dev.terrella.query.question.Nearness;
import dev.terrella.query.question.Question;
import dev.terrella.query.question.Strategy;
import dev.terrella.query.question.Topology;
import dev.terrella.query.table.Grid;
import dev.terrella.query.table.Hits;
import dev.terrella.query.table.ShapeTable;
import dev.terrella.query.table.Slots;
import dev.terrella.rtree.IntBox;
import dev.terrella.rtree.Node;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.figure.CircleFigure;
import dev.terrella.sphere.figure.ShapeFigure;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.measure.Distances;
import dev.terrella.sphere.relate.Verdict;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Chains the primary, the interior-circle and the exact filter for one question. {@link CirclePlan}
 * and {@link Estimates} weigh the costs for it. Used once.
 */
public final class Planner {
  final ShapeTable table;

  /** The answer for what fails the primary filter. */
  private final Verdict whenApart;

  /** The answer for what passes it, if no other filter is to run. */
  private final Verdict whenPassed;

  private final PreparedWindow window;
  private final Topology topology;
  private final @Nullable Nearness nearness;
  private final Strategy strategy;

  /** Each is made on first use, as most small searches need few of them. */
  private @Nullable PrimaryFilter primary;

  private @Nullable CirclePlan circlePlan;
  private @Nullable ExactFilter exact;

  private Planner(
      ShapeTable table,
      PreparedWindow window,
      Topology topology,
      @Nullable Nearness nearness,
      Strategy strategy) {
    this.table = table;
    this.window = window;
    this.topology = topology;
    this.nearness = nearness;
    this.strategy = strategy;
    whenApart = window.isEmpty() ? topology.whenWindowIsEmpty : topology.whenApart;
    whenPassed =
        strategy != Strategy.BOXES_ONLY
            ? Verdict.UNSURE
            : whenApart == Verdict.YES ? Verdict.NO : Verdict.YES;
  }

  /** Returns the shapes that answer a question, by the quickest way for the window. */
  public static Hits search(
      ShapeTable table, PreparedWindow window, Question question, Strategy strategy) {
    Vertex point = window.point;
    return point != null && strategy == Strategy.AUTO && PointSearch.suits(question)
        ? new PointSearch(table, question, null).at(point.lon, point.lat)
        : new Search(plan(table, window, question, strategy), null, null);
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

  /**
   * Takes a node's slots through the filters.
   *
   * @param known what the filters said of the whole node, on the level above
   * @param keepsRecord a further test of each record, which runs before the exact one
   */
  void judge(Node node, Verdict known, @Nullable LongPredicate keepsRecord, Verdicts verdicts) {
    long candidates = applyPrimaryFilter(node, known, verdicts);
    if (candidates != Slots.NONE) {
      circlePlan().judge(node, candidates, verdicts);
    }
    if (node.level() == 0) {
      applyExactFilter(node, keepsRecord, verdicts);
    }
  }

  /** Settles what boxes and the level above can, and returns the slots for the next filter. */
  private long applyPrimaryFilter(Node node, Verdict known, Verdicts verdicts) {
    if (known == Verdict.YES) {
      verdicts.put(Slots.all(node), Verdict.YES);
      return Slots.NONE;
    }
    long passed = primary().match(node);
    if (whenApart != Verdict.NO) {
      verdicts.put(Slots.without(Slots.all(node), passed), whenApart);
    }
    if (known == Verdict.NO) {
      verdicts.put(passed, Verdict.NO);
    } else if (whenPassed != Verdict.UNSURE) {
      verdicts.put(passed, node.level() == 0 ? whenPassed : Verdict.UNSURE);
    } else {
      return passed;
    }
    return Slots.NONE;
  }

  private void applyExactFilter(Node leaf, @Nullable LongPredicate keepsRecord, Verdicts verdicts) {
    if (keepsRecord != null) {
      for (long rest = verdicts.notRejected();
          rest != Slots.NONE;
          rest = Slots.withoutFirst(rest)) {
        if (!keepsRecord.test(leaf.record(Slots.first(rest)))) {
          verdicts.overrule(Slots.first(rest));
        }
      }
    }
    for (long rest = verdicts.unsure(); rest != Slots.NONE; rest = Slots.withoutFirst(rest)) {
      if (exact().test(leaf, Slots.first(rest))) {
        verdicts.prove(Slots.first(rest));
      }
    }
  }

  private PrimaryFilter primary() {
    if (primary == null) {
      primary = window.isEmpty() ? PrimaryFilter.NOTHING : newPrimary();
    }
    return primary;
  }

  private CirclePlan circlePlan() {
    if (circlePlan == null) {
      Strategy used =
          window.isEmpty() || strategy == Strategy.BOXES_ONLY ? Strategy.NONE : strategy;
      CircleOdds odds = exact().odds;
      InteriorCircleFilter filter =
          new InteriorCircleFilter(table, window, topology, nearness, odds);
      circlePlan = new CirclePlan(filter, window, nearness != null, used, odds);
    }
    return circlePlan;
  }

  private ExactFilter exact() {
    if (exact == null) {
      exact = new ExactFilter(table, window, topology, nearness);
    }
    return exact;
  }

  private PrimaryFilter newPrimary() {
    boolean tighten = strategy == Strategy.BOXES_ONLY && window.figure() instanceof ShapeFigure;
    IntBox box = tighten ? Grid.outward(window.bounds().box()) : window.box();
    return nearness == null
        ? PrimaryFilter.of(topology, window, box)
        : PrimaryFilter.near(box, nearness.chordSurelyBeyond());
  }

  /** Estimates the candidates that the R-tree would yield. */
  long estimateCandidates() {
    if (table.tree.isEmpty()) {
      return 0;
    }
    PrimaryFilter filter = whenApart == Verdict.NO ? primary() : PrimaryFilter.EVERYTHING;
    return Estimates.candidates(filter, table, table.tree.root());
  }

  /** Returns the exact test of a shape that is not empty, which any thread may call. */
  public static Predicate<Shape> exactTest(PreparedWindow window, Question question) {
    return plan(ShapeTable.empty(), window, question, Strategy.NONE).exact()::test;
  }

  /** Returns the circles that the search has used. */
  public Circles circles() {
    return circlePlan().circles();
  }

  /** Words what each filter did, once the search is over. */
  public List<String> describe() {
    String first =
        "primary filter: "
            + primary().describe()
            + (whenApart == Verdict.NO
                ? ""
                : whenApart == Verdict.YES ? "; the rest are accepted" : "; the rest are tested");
    return whenPassed != Verdict.UNSURE
        ? List.of(first, "no other filter: boxes only")
        : List.of(
            first,
            "intermediate filter: " + circlePlan().describe(),
            "exact filter: a geodesic test of what is left");
  }
}
