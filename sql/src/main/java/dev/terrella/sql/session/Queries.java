package dev.terrella.sql.session;

import dev.terrella.Layer;
import dev.terrella.NoSuchLayerException;
import dev.terrella.sql.calcite.Analysis;
import dev.terrella.sql.plan.Plan;
import dev.terrella.sql.run.Rows;
import dev.terrella.sql.run.Run;
import dev.terrella.sql.table.Table;
import dev.terrella.sql.text.QueryText;
import dev.terrella.sql.text.Token;
import dev.terrella.sql.value.SqlError;
import dev.terrella.sql.value.SqlType;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Plans queries and starts them. A plan is kept while its tables and its parameters' types stay as
 * they were.
 */
final class Queries {
  private static final int PLANS_KEPT = 64;

  /** A plan is made again when a table has grown or shrunk by this factor. */
  private static final int GROWTH = 4;

  private record Known(Plan plan, List<Table> tables, List<SqlType> parameters) {}

  private final Map<QueryText, Known> plans = new Recent<>(PLANS_KEPT);
  private final boolean pushesDown;

  Queries(boolean pushesDown) {
    this.pushesDown = pushesDown;
  }

  static @Nullable String layerOf(Token name, List<String> layers) {
    List<String> named = Table.named(name.text(), layers);
    if (named.size() > 1) {
      throw name.error(
          SqlError.State.NO_TABLE,
          SqlError.quote(name.text())
              + " may mean "
              + String.join(" or ", named)
              + "; spell it as one of them");
    }
    return named.isEmpty() ? null : named.get(0);
  }

  Plan plan(QueryText query, List<@Nullable Object> values, View view) {
    Known known = plans.get(query);
    List<SqlType> types = new ArrayList<>(List.of(SqlType.TIMESTAMPTZ));
    for (Object value : values) {
      types.add(
          value == null && known != null
              ? known.parameters().get(types.size())
              : SqlType.of(value));
    }
    if (known == null
        || !known.parameters().equals(types)
        || !known.tables().stream().allMatch(table -> stillIs(table, view))) {
      List<Table> tables = tablesOf(query, view);
      known =
          new Known(
              Plan.of(Analysis.of(query, types, tables, view.names()), types.size(), pushesDown),
              tables,
              types);
      plans.put(query, known);
    }
    return known.plan();
  }

  private static boolean stillIs(Table table, View view) {
    try {
      Layer layer = view.layer(table.name());
      long size = layer.size();
      return size / GROWTH <= table.size()
          && table.size() / GROWTH <= size
          && layer.schema().equals(table.schema());
    } catch (NoSuchLayerException dropped) {
      return false;
    }
  }

  /** Returns each table whose name is a word of the query. */
  private static List<Table> tablesOf(QueryText query, View view) {
    List<String> layers = view.names();
    Map<String, Table> tables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Token word : query.names()) {
      String layer = layerOf(word, layers);
      if (layer != null
          && !tables
              .computeIfAbsent(layer, name -> Table.of(view.layer(name)))
              .name()
              .equals(layer)) {
        throw word.error(
            SqlError.State.UNSUPPORTED,
            "one query cannot name two tables that differ only in letter case");
      }
    }
    return List.copyOf(tables.values());
  }

  /** Starts a query, which takes over the view. */
  Result start(QueryText query, Execution execution, View view) {
    Run run = null;
    boolean started = false;
    try {
      Plan plan = plan(query, execution.parameters, view);
      execution.warnings.addAll(plan.warnings());
      @Nullable Object[] slots = new Object[plan.slots()];
      slots[0] = OffsetDateTime.now(ZoneOffset.UTC);
      for (int i = 0; i < execution.parameters.size(); i++) {
        slots[i + 1] = execution.parameters.get(i);
      }
      run = new Run(view::layer, slots, execution.stop);
      run.onClose(view::close);
      Rows rows = plan.step().bind(run).get();
      run.onClose(rows::close);
      started = true;
      return new Result(plan.names(), plan.types(), Rows.closing(run::close, rows));
    } finally {
      if (!started) {
        try (Run unused = run) {
          view.close();
        }
      }
    }
  }
}
