package dev.terrella.query.condition;

import dev.terrella.query.value.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The values of one property for which a condition may be true.
 *
 * @param list in order, apart from one another, and none empty
 * @param exact whether the condition is surely true for all of them
 */
public record Ranges(List<Range> list, boolean exact) {
  /** What is known of a condition that says nothing of the property. */
  public static final Ranges ANY = between(Cut.start(Kind.BOOLEAN), Cut.end(Kind.NULL)).loose();

  /** The values between two cuts. */
  public record Range(Cut from, Cut to) {}

  public static Ranges between(Cut from, Cut to) {
    return new Ranges(Cut.order(from, to) < 0 ? List.of(new Range(from, to)) : List.of(), true);
  }

  static Ranges union(List<Ranges> parts) {
    List<Range> all = new ArrayList<>();
    boolean exact = true;
    for (Ranges part : parts) {
      all.addAll(part.list);
      exact &= part.exact;
    }
    all.sort(Comparator.comparing(Range::from, Cut::order));
    List<Range> merged = new ArrayList<>();
    for (Range range : all) {
      Range last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
      if (last == null || Cut.order(last.to, range.from) < 0) {
        merged.add(range);
      } else {
        merged.set(merged.size() - 1, new Range(last.from, Cut.later(last.to, range.to)));
      }
    }
    return new Ranges(merged, exact);
  }

  public Ranges intersection(Ranges other) {
    List<Range> shared = new ArrayList<>();
    int mine = 0;
    int theirs = 0;
    while (mine < list.size() && theirs < other.list.size()) {
      Range one = list.get(mine);
      Range two = other.list.get(theirs);
      shared.addAll(between(Cut.later(one.from, two.from), Cut.earlier(one.to, two.to)).list);
      if (Cut.order(one.to, two.to) <= 0) {
        mine++;
      } else {
        theirs++;
      }
    }
    return new Ranges(shared, exact && other.exact);
  }

  /** Returns the same values, for a condition that is still to be tested on each. */
  public Ranges loose() {
    return new Ranges(list, false);
  }

  /** Tells whether any value is left out. */
  public boolean narrows() {
    Range any = ANY.list.get(0);
    return list.size() != 1
        || Cut.order(list.get(0).from, any.from) > 0
        || Cut.order(list.get(0).to, any.to) < 0;
  }
}
