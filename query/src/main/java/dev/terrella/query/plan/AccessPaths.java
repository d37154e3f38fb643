package dev.terrella.query.plan;

import dev.terrella.query.access.HashLookup;
import dev.terrella.query.access.InTurn;
import dev.terrella.query.access.LeafScan;
import dev.terrella.query.access.Listed;
import dev.terrella.query.access.OrderedIndex;
import dev.terrella.query.access.Source;
import dev.terrella.query.access.Union;
import dev.terrella.query.condition.Evaluator;
import dev.terrella.query.condition.Operator;
import dev.terrella.query.condition.RangeFinder;
import dev.terrella.query.condition.Ranges;
import dev.terrella.query.condition.Term;
import dev.terrella.query.condition.Terms;
import dev.terrella.query.condition.Wording;
import dev.terrella.query.filter.PreparedWindow;
import dev.terrella.query.question.Nearness;
import dev.terrella.query.question.Question;
import dev.terrella.query.question.Strategy;
import dev.terrella.query.question.Topology;
import dev.terrella.query.question.Way;
import dev.terrella.query.table.Hits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds each {@link AccessPath} that a condition opens, and prices it. */
final class AccessPaths {
  /** A distance is right to this, and a search for what is within one reaches so much farther. */
  private static final double DISTANCE_ERROR_METRES = 0.02;

  private static final double DISTANCE_ERROR_SHARE = 2e-6;

  private final Source source;
  private final Costs costs;
  private final Strategy strategy;

  /** A part of an ordered index, and what is left to test of a condition. */
  record Sliced(OrderedIndex.Slice slice, boolean narrows, Term rest) {}

  AccessPaths(Source source, Costs costs, Strategy strategy) {
    this.source = source;
    this.costs = costs;
    this.strategy = strategy;
  }

  AccessPath scan(Term where) {
    boolean never = where instanceof Term.Constant && !Terms.isTrue(where);
    long features = never ? 0 : source.features();
    Supplier<Hits> all =
        () ->
            never
                ? new Listed(new long[0])
                : new InTurn(List.of(new LeafScan(source.table()), source.unplaced()));
    return new AccessPath(
        Way.SCAN, "a scan", features, costs.scan(features, where), where, null, all);
  }

  /** Returns a search of the R-tree for one of the conjuncts, or null if it is not spatial. */
  @Nullable AccessPath tree(List<Term> conjuncts, int index) {
    Term term = conjuncts.get(index);
    Term rest = without(conjuncts, index);
    if (term instanceof Term.Spatial spatial) {
      return tree(spatial.window(), spatial.question(), rest);
    }
    if (!(term instanceof Term.Call call)) {
      return null;
    }
    if (call.operator() == Operator.NOT
        && call.first() instanceof Term.Spatial spatial
        && spatial.question() instanceof Topology topology) {
      Topology opposite = topology.opposite();
      return opposite == null ? null : tree(spatial.window(), opposite, rest);
    }
    if ((call.operator() == Operator.AT_MOST || call.operator() == Operator.LESS)
        && call.first() instanceof Term.Metres to
        && call.second() instanceof Term.Constant constant
        && constant.value() instanceof Number number
        && Double.isFinite(number.doubleValue())) {
      return tree(to.window(), reach(to, number.doubleValue()), Terms.all(conjuncts));
    }
    return null;
  }

  /** Returns a question that is true of all that is measured to be within a distance. */
  static Nearness reach(Term.Metres to, double metres) {
    return new Nearness(
        to.globe(), Math.max(0, metres) * (1 + DISTANCE_ERROR_SHARE) + DISTANCE_ERROR_METRES);
  }

  private AccessPath tree(PreparedWindow window, Question question, Term rest) {
    Planner filters = Planner.plan(source.table(), window, question, strategy);
    long candidates = filters.estimateCandidates();
    return new AccessPath(
        Way.TREE, "the R-tree", candidates, costs.tree(candidates, rest), rest, filters, null);
  }

  /** Returns a path through the features that the tree lacks, if the term is "has no geometry". */
  @Nullable AccessPath unplaced(Term term, Term where) {
    if (!(term instanceof Term.Call call
        && call.operator() == Operator.NOT
        && call.first() == Term.Own.HAS_GEOMETRY)) {
      return null;
    }
    // Those with an empty geometry are there too, so the whole condition is still tested.
    long entries = source.unplacedCount();
    return new AccessPath(
        Way.ORDERED_INDEX,
        "the index of features with no shape",
        entries,
        costs.orderedIndex(entries, where),
        where,
        null,
        source::unplaced);
  }

  /** Returns a path through the ordered index of a key, if it has one and that leaves some out. */
  @Nullable AccessPath orderedIndex(Term key, List<Term> conjuncts) {
    Sliced part = slice(key, conjuncts);
    if (part == null || !part.narrows) {
      return null;
    }
    long entries = part.slice.estimate();
    return new AccessPath(
        Way.ORDERED_INDEX,
        nameOfIndex(key),
        entries,
        costs.orderedIndex(entries, part.rest),
        part.rest,
        null,
        () -> part.slice.walk(false, false, null));
  }

  static String nameOfIndex(Term key) {
    return key == Term.Own.ID ? "the index of ids" : "the ordered index on " + Wording.of(key);
  }

  @Nullable Sliced slice(Term key, List<Term> conjuncts) {
    OrderedIndex index = source.orderedIndex(key);
    if (index == null) {
      return null;
    }
    RangeFinder finder = new RangeFinder(key, index.kinds());
    Ranges all = Ranges.ANY;
    List<Term> rest = new ArrayList<>();
    for (Term conjunct : conjuncts) {
      Ranges ranges = finder.of(conjunct);
      all = all.intersection(ranges);
      if (!ranges.exact()) {
        rest.add(conjunct);
      }
    }
    OrderedIndex.Slice slice = index.slice(all);
    return new Sliced(slice, all.narrows(), Terms.all(slice.isExact() ? rest : conjuncts));
  }

  /** Returns the test of a property for some values that a term amounts to, if it is one. */
  Term.@Nullable Holds equality(Term term) {
    if (term instanceof Term.Holds holds) {
      return holds;
    }
    if (term instanceof Term.Call call
        && (call.operator() == Operator.EQUAL || call.operator() == Operator.IN)
        && call.first() instanceof Term.Property property
        && call.second() instanceof Term.Constant constant) {
      if (call.operator() == Operator.EQUAL) {
        return source.hashable(property.name(), Collections.singletonList(constant.value()));
      }
      return constant.value() instanceof List<?> list
          ? source.hashable(property.name(), list)
          : null;
    }
    return null;
  }

  AccessPath hashIndex(Term.Holds holds, HashLookup.Found found, Term rest) {
    return new AccessPath(
        Way.HASH_INDEX,
        "the property index on " + holds.property(),
        found.estimate(),
        costs.hashIndex(found.estimate(), rest),
        rest,
        null,
        () -> new Listed(found.records().get()));
  }

  /** Returns a path through those of an OR's sides. */
  AccessPath union(List<Term> sides, List<AccessPath> paths, Term rest) {
    long candidates = 0;
    double nanos = 0;
    Set<String> names = new LinkedHashSet<>();
    for (AccessPath path : paths) {
      candidates += path.candidates();
      nanos += path.nanos();
      names.add(path.name());
    }
    Evaluator evaluator = new Evaluator(source.rows());
    return new AccessPath(
        Way.UNION,
        "each side of an OR in turn, by " + String.join(" and ", names),
        candidates,
        nanos + costs.union(candidates, rest),
        rest,
        null,
        () -> new Union(sides, side -> paths.get(side).open(evaluator, null), evaluator));
  }

  static Term without(List<Term> conjuncts, int index) {
    List<Term> rest = new ArrayList<>(conjuncts);
    rest.remove(index);
    return Terms.all(rest);
  }
}
