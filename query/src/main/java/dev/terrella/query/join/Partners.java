package dev.terrella.query.join;

import dev.terrella.query.filter.PreparedWindow;
import dev.terrella.query.nearest.NearestSearch;
import dev.terrella.query.nearest.NearestWalk;
import dev.terrella.query.plan.Planner;
import dev.terrella.query.plan.PointSearch;
import dev.terrella.query.plan.Search;
import dev.terrella.query.question.Nearness;
import dev.terrella.query.question.Strategy;
import dev.terrella.query.table.EncodedShape;
import dev.terrella.query.table.Hit;
import dev.terrella.query.table.Hits;
import dev.terrella.rtree.Node;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.measure.Globe;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the partners of one window after another, for one job. Not thread-safe. */
final class Partners {
  /** Covers the errors of the two distances that a bound is made of. */
  private static final double BOUND_SHARE = 1 + 1e-5;

  private static final double BOUND_METRES = 0.01;

  private final PairSearch join;
  private final Pairing pairing;
  private final Side others;

  /** Serves the windows that are points, if it suits the question. */
  private final @Nullable PointSearch points;

  private @Nullable PreparedWindow window;
  private @Nullable Hits hits;
  private @Nullable Object selfId;
  private long seen;
  private long given;

  /**
   * The last point for which all that are {@link #wanted} were found, and how far the farthest was.
   */
  private @Nullable Vertex lastPoint;

  private double lastMetres;

  Partners(PairSearch join) {
    this.join = join;
    pairing = join.pairing;
    others = join.others;
    boolean located = pairing.measure() == null && PointSearch.suits(join.question);
    points = located ? new PointSearch(others.table(), join.question, others.keepsRecord()) : null;
  }

  void start(Lead lead) {
    Node partners = lead.partners();
    seen = 0;
    given = 0;
    selfId = pairing.withoutSelf() ? join.windows.id(lead.hit()) : null;
    Node leaf = lead.leaf();
    if (points != null
        && partners != null
        && leaf != null
        && (lead.hit().flags() & EncodedShape.POINT) != 0) {
      hits = points.at(leaf.lon(lead.slot()), leaf.lat(lead.slot()));
      return;
    }
    PreparedWindow prepared = partners == null ? null : lead.window(join.windows);
    window = prepared;
    if (partners == null || prepared == null) {
      hits = null;
    } else if (pairing.nearest()) {
      hits = new NearestWalk(nearest(prepared, partners), null);
    } else {
      Planner plan = Planner.plan(others.table(), prepared, join.question, Strategy.AUTO);
      hits = new Search(partners, plan, others.keepsRecord());
    }
  }

  /** Windows come in the tree's order, so what was nearest to the last bounds the search. */
  private NearestSearch nearest(PreparedWindow prepared, Node partners) {
    Nearness reach = (Nearness) join.question;
    if (lastPoint != null && prepared.point != null) {
      Vertex point = prepared.point;
      double step =
          reach.globe().mostMetres(Math.sqrt(lastPoint.chordSquared(point.x, point.y, point.z)));
      double bound = (lastMetres + step) * BOUND_SHARE + BOUND_METRES;
      if (bound < reach.metres()) {
        reach = new Nearness(reach.globe(), bound);
      }
    }
    return new NearestSearch(
            others.source(), others.table(), prepared, reach, wanted(), others.keepsRecord())
        .from(partners);
  }

  /** Returns how many must be found, as one may be the feature itself. */
  private long wanted() {
    return Math.min(pairing.mostEach(), Long.MAX_VALUE - 1) + (pairing.withoutSelf() ? 1 : 0);
  }

  /** Moves to the next partner, and tells whether there is one. */
  boolean next() {
    Hits found = hits;
    while (found != null && given < pairing.mostEach() && found.next()) {
      if (found instanceof NearestWalk walk && ++seen == wanted() && window != null) {
        lastPoint = window.point;
        lastMetres = walk.metres();
      }
      if (selfId == null || !selfId.equals(others.id(found.hit()))) {
        given++;
        return true;
      }
    }
    return false;
  }

  long given() {
    return given;
  }

  Hit hit() {
    return Objects.requireNonNull(hits).hit();
  }

  /** Returns the current partner's distance, or NaN if the join does not measure. */
  double metres() {
    Globe globe = pairing.measure();
    if (hits instanceof NearestWalk walk) {
      return walk.metres();
    } else if (globe == null) {
      return Double.NaN;
    }
    Shape shape = others.table().shape(hit().record());
    return Objects.requireNonNull(window).metresTo(globe, shape, Double.POSITIVE_INFINITY);
  }

  /** Counts the partners, in place of visiting them. */
  long count() {
    if (hits != null && selfId == null && pairing.mostEach() == Long.MAX_VALUE) {
      return hits.count();
    }
    while (next()) {
      // Each adds to what was given.
    }
    return given;
  }
}
