package dev.terrella.query.condition;

/** One key of a query's order. */
public record SortOrder(Term term, boolean descending, boolean nullsFirst) {
  @Override
  public String toString() {
    return Wording.of(term)
        + (descending ? " descending" : "")
        + (nullsFirst ? ", nulls first" : "");
  }
}
