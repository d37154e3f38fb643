package dev.terrella.query.plan;

import dev.terrella.query.filter.CandidateCircles;
import dev.terrella.query.filter.CircleOdds;
import dev.terrella.query.filter.CircleWay;
import dev.terrella.query.filter.Circles;
import dev.terrella.query.filter.InteriorCircleFilter;
import dev.terrella.query.filter.PreparedWindow;
import dev.terrella.query.filter.ShrunkCircles;
import dev.terrella.query.question.Strategy;
import dev.terrella.query.table.Slots;
import dev.terrella.rtree.Node;
import dev.terrella.sphere.figure.BoxFigure;
import dev.terrella.sphere.figure.CircleFigure;
import dev.terrella.sphere.figure.ShapeFigure;
import dev.terrella.sphere.relate.Verdict;
import dev.terrella.sphere.shape.Chain;

/**
 * Decides when the interior-circle filter pays, and in which of its ways. The decisions follow what
 * the walk meets, so one search owns it. None of them changes an answer.
 */
final class CirclePlan {
  /** Left to itself, the filter starts once the exact tests ahead would cost about this many. */
  private static final int WORTHWHILE_TESTS = 12;

  /** A distance is tested with no index of the window's edges, which circles must first build. */
  private static final int WORTHWHILE_DISTANCE_TESTS = 96;

  /** More subtrees than this hold enough candidates to start it. */
  private static final int FEW_SUBTREES = 4;

  /** Against this many vertices, finding circles costs little beside preparing the window. */
  private static final int LARGE_WINDOW_VERTICES = 2048;

  /** More holes than this make the sorted boxes slower than a circle for each candidate. */
  private static final int FEW_HOLES = 32;

  /**
   * Among more rings than this, a circle that no edge enters is too small to pay for finding it.
   */
  private static final int CROWDED_CHAINS = 4096;

  /** A group with fewer candidates than this is judged slot by slot. */
  private static final int WORTH_A_GROUP_TEST = 3;

  private final InteriorCircleFilter filter;
  private final PreparedWindow window;
  private final boolean asksDistance;
  private final Strategy strategy;
  private final CircleOdds odds;

  private int testsAhead;
  private boolean started;

  /** Whether a candidate in a leaf gets a circle of its own, whatever the odds. */
  private boolean ignoresOdds;

  CirclePlan(
      InteriorCircleFilter filter,
      PreparedWindow window,
      boolean asksDistance,
      Strategy strategy,
      CircleOdds odds) {
    this.filter = filter;
    this.window = window;
    this.asksDistance = asksDistance;
    this.strategy = strategy;
    this.odds = odds;
  }

  /** Has the filter judge the candidates among a node's slots, as far as that pays. */
  void judge(Node node, long candidates, Verdicts verdicts) {
    boolean isLeaf = node.level() == 0;
    if (!started && paysToStart(node, candidates)) {
      start();
    }
    if (strategy == Strategy.NONE || (!started && !isLeaf)) {
      verdicts.put(candidates, Verdict.UNSURE);
      return;
    }
    for (long rest = candidates; rest != Slots.NONE; ) {
      int group = Slots.first(rest) / Node.GROUP_SLOTS;
      long slots = Slots.inGroup(rest, group);
      rest = Slots.without(rest, slots);
      if (started && Slots.count(slots) >= WORTH_A_GROUP_TEST) {
        Verdict verdict =
            filter.judgeMany(node, Node.FIRST_GROUP + group, !isLeaf || ownCirclePaysInLeaf());
        if (verdict != Verdict.UNSURE) {
          verdicts.put(slots, verdict);
          continue;
        }
      }
      for (; slots != Slots.NONE; slots = Slots.withoutFirst(slots)) {
        int slot = Slots.first(slots);
        verdicts.put(
            Slots.only(slot),
            isLeaf
                ? filter.judgeEntry(node, slot, ownCirclePaysInLeaf())
                : filter.judgeMany(node, slot, true));
      }
    }
  }

  private boolean paysToStart(Node node, long candidates) {
    if (strategy == Strategy.NONE || window.point != null) {
      return false;
    }
    int count = Slots.count(candidates);
    int enough = asksDistance ? WORTHWHILE_DISTANCE_TESTS : WORTHWHILE_TESTS;
    testsAhead += node.level() == 0 ? count : count > FEW_SUBTREES ? WORTHWHILE_TESTS : 0;
    return strategy != Strategy.AUTO || testsAhead >= enough || isCheapToStart();
  }

  private boolean isCheapToStart() {
    return !(window.figure() instanceof ShapeFigure plain)
        || window.hasCells()
        || plain.shape().vertexCount() >= LARGE_WINDOW_VERTICES;
  }

  private void start() {
    started = true;
    boolean auto = strategy == Strategy.AUTO;
    ignoresOdds = !auto || window.hasCells() || window.figure() instanceof BoxFigure;
    CircleWay way = windowWay();
    filter.use(way);
    if (wantsCandidateCircles(way.circles())) {
      // Cells are about as fine as edges, so a small circle that they cannot place is seldom clear.
      filter.use(new CandidateCircles(window, auto && window.hasCells() && !asksDistance));
    }
  }

  private CircleWay windowWay() {
    if (strategy != Strategy.AUTO) {
      return strategy == Strategy.HOLE_BOXES ? window.holeBoxCircles() : window.shrunkCircles();
    }
    if (!(window.figure() instanceof ShapeFigure plain)) {
      return window.shrunkCircles();
    }
    int chains = plain.shape().chains().size();
    if (window.hasCells() || chains > CROWDED_CHAINS) {
      return ShrunkCircles.NONE;
    }
    return chains <= FEW_HOLES && plain.shape().has(Chain.Kind.HOLE)
        ? window.holeBoxCircles()
        : window.shrunkCircles();
  }

  /** A box has no other circles. A round window leaves too thin a rim to pay for these. */
  private boolean wantsCandidateCircles(Circles ofWindow) {
    if (window.figure() instanceof BoxFigure) {
      return true;
    }
    if (strategy != Strategy.AUTO && strategy != Strategy.PER_CANDIDATE) {
      return false;
    }
    boolean isRound =
        window.figure() instanceof CircleFigure
            || (strategy == Strategy.AUTO && ofWindow.fillWindow() && !isCheapToStart());
    return asksDistance || !isRound;
  }

  /** Tells whether a circle for a leaf's group or entry is likely to cost less than exact tests. */
  private boolean ownCirclePaysInLeaf() {
    return ignoresOdds || odds.balance() >= 0;
  }

  Circles circles() {
    return filter.circles();
  }

  String describe() {
    if (strategy == Strategy.NONE) {
      return "none, as asked";
    }
    return started
        ? filter.describe()
        : "the cells of large stored polygons only; too few candidates to pay for circles";
  }
}
