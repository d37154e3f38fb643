package dev.terrella.sql.plan;

import dev.terrella.sql.calcite.Analysis;
import dev.terrella.sql.run.Step;
import dev.terrella.sql.value.SqlType;
import java.util.List;

/**
 * A query, ready to run.
 *
 * @param slots how many a run needs, the parameters first
 * @param warnings what the user should know of its cost
 */
public record Plan(
    Step step, List<String> names, List<SqlType> types, int slots, List<String> warnings) {
  /** With no push-down, the engine only reads whole tables, and every join tests all pairs. */
  public static Plan of(Analysis query, int parameters, boolean pushesDown) {
    Planner planner = new Planner(query, parameters, pushesDown);
    Step step = planner.plan(query.rel(), Request.all(query.rel(), 1));
    if (pushesDown && planner.access.warnings.isEmpty()) {
      AllPairs.find(step, planner.access::warn);
    }
    return new Plan(
        step,
        query.names(),
        Translator.types(query.rel()),
        planner.slots(),
        List.copyOf(planner.access.warnings));
  }
}
