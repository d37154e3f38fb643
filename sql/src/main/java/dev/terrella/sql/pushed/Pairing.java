package dev.terrella.sql.pushed;

import static java.util.Objects.requireNonNull;

import dev.terrella.Earth;
import dev.terrella.Join;
import dev.terrella.Relation;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.run.Range;
import dev.terrella.sql.run.Run;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What pairs the rows of two tables in the engine's join. Its calls are seen from the second table.
 *
 * @param relation that must hold, if any
 * @param distance by which the nearest are taken, if they are
 * @param limit how many partners a row has at most
 * @param withoutSelf whether the two ids must differ
 */
public record Pairing(
    @Nullable Spatial relation,
    @Nullable Spatial distance,
    Range limit,
    boolean withoutSelf,
    String wording) {
  /** Returns the join, with the two tables in either order, or null if nothing can pair. */
  @Nullable Join join(Run run, boolean secondLeads) {
    Fixed values = new Fixed(run);
    Relation holds = relation == null ? null : relation.relation(values, !secondLeads);
    Earth earth = distance == null ? Earth.WGS84 : distance.earth(values);
    if ((relation != null && holds == null) || earth == null) {
      return null;
    }
    Join join;
    if (distance == null) {
      join = Join.on(requireNonNull(holds));
      join = limit.equals(Range.ALL) ? join : join.limitEach(limit.limit(run));
    } else {
      join = Join.nearest(limit.limit(run));
      join =
          holds == null ? join.withDistances(earth) : join.within(holds.distance().orElseThrow());
    }
    return withoutSelf ? join.withoutSelf() : join;
  }

  List<Expr> expressions() {
    return Stream.of(relation, distance)
        .filter(Objects::nonNull)
        .flatMap(call -> call.rest().stream())
        .toList();
  }
}
