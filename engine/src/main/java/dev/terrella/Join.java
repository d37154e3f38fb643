package dev.terrella;

import dev.terrella.query.join.Pairing;
import dev.terrella.query.question.Nearness;
import dev.terrella.query.question.Question;
import dev.terrella.read.JoinSpec;
import dev.terrella.sphere.measure.Globe;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Asks a {@link Layer} to find partners for each of its features in a second layer, which may be
 * itself or in another database. An immutable value: each method returns a new one.
 *
 * <pre>{@code
 * points.joinIds(Join.on(Relation.WITHIN).keep(Join.Keep.UNMATCHED), countries)
 * trips.joinFeatures(Join.nearest(5).within(Distance.parse("1km")), buildings)
 * }</pre>
 *
 * <p>Rows come in no set order, but the partners of one feature come together, the nearest first in
 * a {@link #nearest} join, unless it is a plain join of {@linkplain Keep#MATCHED matched} pairs.
 */
public final class Join {
  /** Which rows a join gives. */
  public enum Keep {
    /** Each pair. */
    MATCHED,

    /** Each feature of the first layer that has no partner, as one with no geometry never has. */
    UNMATCHED,

    /** Both, as SQL's left join does. */
    ALL
  }

  /** Null for the nearest. */
  private final @Nullable Relation relation;

  private final Reach reach;
  private final long mostEach;
  private final boolean withoutSelf;
  private final Keep keep;
  private final Query first;
  private final Query second;

  /** How distances are measured, and how far the nearest may be. */
  private record Reach(boolean measured, Earth earth, double metres) {}

  private Join(
      @Nullable Relation relation,
      Reach reach,
      long mostEach,
      boolean withoutSelf,
      Keep keep,
      Query first,
      Query second) {
    this.relation = relation;
    this.reach = reach;
    this.mostEach = mostEach;
    this.withoutSelf = withoutSelf;
    this.keep = Objects.requireNonNull(keep);
    this.first = first;
    this.second = second;
  }

  private static Join of(@Nullable Relation relation, Earth earth, long mostEach) {
    Reach reach = new Reach(relation == null, earth, Double.POSITIVE_INFINITY);
    return new Join(relation, reach, mostEach, false, Keep.MATCHED, Query.all(), Query.all());
  }

  /** Returns the join whose partners are those with "first RELATION second". */
  public static Join on(Relation relation) {
    Optional<Distance> distance = relation.distance();
    return of(
        relation, distance.isPresent() ? distance.get().earth() : Earth.WGS84, Long.MAX_VALUE);
  }

  /** Returns the join whose partners are the nearest so many on WGS84. Ties go to the lesser id. */
  public static Join nearest(long partners) {
    return of(null, Earth.WGS84, Query.checkLimit(partners));
  }

  private Join with(Reach other) {
    return new Join(relation, other, mostEach, withoutSelf, keep, first, second);
  }

  /**
   * Makes the nearest stop at a distance, and measures on that distance's surface.
   *
   * @throws IllegalStateException if this is not a {@link #nearest} join
   */
  public Join within(Distance distance) {
    if (relation != null) {
      throw new IllegalStateException("only a nearest join stops at a distance; use Relation.near");
    }
    return with(new Reach(true, distance.earth(), distance.metres()));
  }

  /** Gives each pair its distance on a surface. The nearest are then found on that surface. */
  public Join withDistances(Earth surface) {
    return with(new Reach(true, Objects.requireNonNull(surface), reach.metres));
  }

  /** Stops after so many partners for each feature. With 1, it tells which features have any. */
  public Join limitEach(long partners) {
    long most = Query.checkLimit(partners);
    return new Join(relation, reach, most, withoutSelf, keep, first, second);
  }

  /** Never pairs a feature with one that has its id, as it has itself in its own layer. */
  public Join withoutSelf() {
    return new Join(relation, reach, mostEach, true, keep, first, second);
  }

  /** Chooses the rows. The default is {@link Keep#MATCHED}. */
  public Join keep(Keep rows) {
    return new Join(relation, reach, mostEach, withoutSelf, rows, first, second);
  }

  /**
   * Takes only the features of the first layer that answer a query, with the parts that it selects.
   *
   * @throws IllegalArgumentException if it has an order, an offset or a limit, or uses boxes only
   */
  public Join first(Query query) {
    return new Join(relation, reach, mostEach, withoutSelf, keep, checked(query), second);
  }

  /** As {@link #first}, for the partners. */
  public Join second(Query query) {
    return new Join(relation, reach, mostEach, withoutSelf, keep, first, checked(query));
  }

  private static Query checked(Query query) {
    if (!query.spec.isPlainSet()) {
      throw new IllegalArgumentException(
          "a side of a join takes conditions, but no order, offset, limit or boxes-only filter");
    }
    return query;
  }

  JoinSpec spec() {
    Pairing.Rows rows =
        keep == Keep.MATCHED
            ? Pairing.Rows.PAIRS
            : keep == Keep.ALL ? Pairing.Rows.PAIRS_AND_UNMATCHED : Pairing.Rows.UNMATCHED;
    Globe globe = reach.earth.globe();
    Question question = relation == null ? new Nearness(globe, reach.metres) : relation.question;
    Pairing pairing =
        new Pairing(
            question, relation == null, mostEach, withoutSelf, reach.measured ? globe : null, rows);
    return new JoinSpec(pairing, first.spec, second.spec);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Join join && parts().equals(join.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  private List<@Nullable Object> parts() {
    return Arrays.asList(relation, reach, mostEach, withoutSelf, keep, first, second);
  }

  /** Returns the join for people to read. The wording may change. */
  @Override
  public String toString() {
    return "join of ("
        + first
        + ") "
        + (relation == null ? "nearest" : relation)
        + " ("
        + second
        + ")"
        + (mostEach == Long.MAX_VALUE ? "" : ", at most " + mostEach + " each")
        + (Double.isInfinite(reach.metres) ? "" : ", within " + reach.metres + " m")
        + (withoutSelf ? ", without itself" : "")
        + (keep == Keep.MATCHED ? "" : ", keeping " + keep.name().toLowerCase(Locale.ROOT));
  }
}
