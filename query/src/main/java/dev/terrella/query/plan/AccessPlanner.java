package dev.terrella.query.plan;

import dev.terrella.query.access.HashLookup;
import dev.terrella.query.access.OrderedIndex;
import dev.terrella.query.access.Source;
import dev.terrella.query.condition.Term;
import dev.terrella.query.condition.Terms;
import dev.terrella.query.condition.Wording;
import dev.terrella.query.question.Strategy;
import dev.terrella.query.question.Way;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among the R-tree, the two kinds of index and a scan, by their {@link Costs}; and between
 * a sort and a walk in order. Used once.
 */
public final class AccessPlanner {
  /** Reading the properties of this many candidates is as quick as asking an index. */
  private static final int FEW_CANDIDATES = 32;

  /** Only so many conjuncts are looked into: planning must stay cheap. */
  private static final int MOST_PARTS = 64;

  private final Source source;
  private final Costs costs;
  private final AccessPaths paths;
  private final Strategy strategy;
  private final @Nullable Way preferred;

  /** The paths that lost, and what the hash indexes said, for {@link #describe}. */
  private final List<AccessPath> weighed = new ArrayList<>();

  private final List<Supplier<String>> notes = new ArrayList<>();
  private boolean tooFew;

  /**
   * Makes a planner.
   *
   * @param preferred is taken wherever it can answer, whatever it costs
   * @param readsResults whether the record of each result will be read
   */
  public AccessPlanner(
      Source source, Strategy strategy, @Nullable Way preferred, boolean readsResults) {
    this.source = source;
    this.strategy = strategy;
    this.preferred = preferred;
    costs = new Costs(source, readsResults);
    paths = new AccessPaths(source, costs, strategy);
  }

  /**
   * Returns the path to the features that meet a condition. For boxes only, its first part leads.
   */
  public AccessPath choose(Term where) {
    if (strategy == Strategy.BOXES_ONLY && where instanceof Term.Call) {
      return Objects.requireNonNull(paths.tree(Terms.conjuncts(where), 0));
    }
    return choose(where, weighed);
  }

  private AccessPath choose(Term where, List<AccessPath> found) {
    List<Term> conjuncts = Terms.conjuncts(where);
    int parts = Math.min(conjuncts.size(), MOST_PARTS);
    for (int i = 0; i < parts; i++) {
      addIfAny(paths.tree(conjuncts, i), found);
      addIfAny(paths.unplaced(conjuncts.get(i), where), found);
    }
    if (found.isEmpty() || preferred == Way.SCAN) {
      found.add(paths.scan(where));
    }
    if (best(found).candidates() <= FEW_CANDIDATES && preferred == null) {
      tooFew = true;
      return best(found);
    }
    for (Term key : Terms.keys(where)) {
      addIfAny(paths.orderedIndex(key, conjuncts), found);
    }
    for (int i = 0; i < parts; i++) {
      long candidates = best(found).candidates();
      if (preferred == Way.HASH_INDEX || (preferred == null && candidates > FEW_CANDIDATES)) {
        addIfAny(hashIndex(conjuncts, i, candidates), found);
      }
      if (best(found).way() != preferred && candidates > FEW_CANDIDATES) {
        addIfAny(union(conjuncts, i), found);
      }
    }
    return best(found);
  }

  private static void addIfAny(@Nullable AccessPath path, List<AccessPath> found) {
    if (path != null) {
      found.add(path);
    }
  }

  private AccessPath best(List<AccessPath> found) {
    AccessPath best = found.get(0);
    for (AccessPath path : found) {
      boolean wins = path.way() == preferred;
      if (wins == (best.way() == preferred) ? path.nanos() < best.nanos() : wins) {
        best = path;
      }
    }
    return best;
  }

  private @Nullable AccessPath hashIndex(List<Term> conjuncts, int index, long candidates) {
    Term term = conjuncts.get(index);
    Term.Holds holds = paths.equality(term);
    if (holds == null) {
      return null;
    }
    HashLookup lookup = source.hashIndex(holds, preferred == null ? candidates : Integer.MAX_VALUE);
    if (lookup instanceof HashLookup.Found hits) {
      return paths.hashIndex(holds, hits, AccessPaths.without(conjuncts, index));
    }
    if (source.orderedIndex(new Term.Property(holds.property())) == null) {
      String reason = ((HashLookup.Unavailable) lookup).reason();
      notes.add(() -> "where " + Wording.of(term) + ": scanned, as " + reason);
    }
    return null;
  }

  private @Nullable AccessPath union(List<Term> conjuncts, int index) {
    List<Term> sides = Terms.disjuncts(conjuncts.get(index));
    if (sides.size() < 2) {
      return null;
    }
    List<AccessPath> chosen = new ArrayList<>();
    for (Term side : sides) {
      AccessPath path = choose(side, new ArrayList<>());
      if (path.way() == Way.SCAN) {
        return null;
      }
      chosen.add(path);
    }
    tooFew = false;
    return paths.union(sides, chosen, AccessPaths.without(conjuncts, index));
  }

  /**
   * A walk through an ordered index that may spare a sort.
   *
   * @param rest what each feature must still be tested for
   */
  public record IndexWalk(String name, OrderedIndex.Slice slice, Term rest, WalkBudget budget) {}

  /** Returns the walk for the first few features by a key, or null if they had better be sorted. */
  public @Nullable IndexWalk walkIndex(Term where, Term key, long wanted, AccessPath otherwise) {
    boolean allowed = preferred == null || preferred == Way.ORDERED_INDEX;
    AccessPaths.Sliced part =
        allowed && strategy != Strategy.BOXES_ONLY
            ? paths.slice(key, Terms.conjuncts(where))
            : null;
    if (part == null) {
      return null;
    }
    WalkBudget budget =
        budget(part.slice().estimate(), costs.orderedIndex(1, part.rest()), key, wanted, otherwise);
    return budget.mayPay()
        ? new IndexWalk(AccessPaths.nameOfIndex(key), part.slice(), part.rest(), budget)
        : null;
  }

  /** Returns the budget of a nearest search, or null if the features had better be sorted. */
  public @Nullable WalkBudget walkNearest(
      Term where, Term.Metres key, long wanted, AccessPath otherwise) {
    if ((preferred != null && preferred != Way.TREE) || strategy == Strategy.BOXES_ONLY) {
      return null;
    }
    WalkBudget budget = budget(source.features(), costs.nearest(1, where), key, wanted, otherwise);
    return budget.mayPay() ? budget : null;
  }

  private WalkBudget budget(
      long entries, double nanosEach, Term key, long wanted, AccessPath otherwise) {
    double sorting = otherwise.nanos() + costs.sort(otherwise.candidates(), key, wanted);
    return new WalkBudget(
        entries,
        nanosEach,
        wanted,
        otherwise.candidates(),
        preferred == null ? sorting : Double.POSITIVE_INFINITY);
  }

  /** Returns a condition that is true of at least all that is measured within a distance. */
  public static Term within(Term.Metres to, double metres) {
    return new Term.Spatial(AccessPaths.reach(to, metres), to.window(), "near");
  }

  /** Words the choice of a path, with the estimates for it and for the others. */
  public List<String> describe(AccessPath chosen) {
    List<String> lines = new ArrayList<>();
    notes.forEach(note -> lines.add(note.get()));
    String reason = "";
    if (strategy == Strategy.BOXES_ONLY) {
      reason = ": only it has boxes";
    } else if (tooFew && !Terms.isTrue(chosen.rest())) {
      reason = ": too few for an index";
    }
    lines.add("access: " + estimates(chosen) + reason);
    for (AccessPath path : weighed) {
      if (!path.equals(chosen)) {
        lines.add("not taken: " + estimates(path));
      }
    }
    if (!Terms.isTrue(chosen.rest())) {
      lines.add("tested on each: " + Wording.of(chosen.rest()));
    }
    return lines;
  }

  private static String estimates(AccessPath path) {
    return path.name()
        + (", with about " + path.candidates() + " candidates")
        + (", at a cost of " + (long) Math.ceil(path.nanos() / 1000));
  }
}
