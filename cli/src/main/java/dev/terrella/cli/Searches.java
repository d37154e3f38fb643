package dev.terrella.cli;

import dev.terrella.Access;
import dev.terrella.Condition;
import dev.terrella.Database;
import dev.terrella.Distance;
import dev.terrella.Explanation;
import dev.terrella.Feature;
import dev.terrella.Filter;
import dev.terrella.Layer;
import dev.terrella.Nearest;
import dev.terrella.Neighbour;
import dev.terrella.Order;
import dev.terrella.Page;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.formats.QueryMap;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The commands {@code query} and {@code nearest}. */
final class Searches {
  static final String DISTANCE_PROPERTY = "distance_m";

  /** The cursor of the first page. */
  private static final String START = "start";

  private Searches() {}

  static void query(Arguments arguments, Terminal terminal) {
    checkQuery(arguments);
    Filters.checkForm(arguments);
    Relation relation = arguments.size() > 2 ? arguments.relation(2) : null;
    Path map = mapFile(arguments);
    Output output = new Output(arguments, terminal);
    Shapes shapes = new Shapes(arguments, terminal);
    long limit = arguments.count(Option.LIMIT, Long.MAX_VALUE);
    try (Database database = Database.openReadOnly(arguments.database())) {
      Layer layer = arguments.layer(database, 1);
      Filters filters = new Filters(arguments, Option.CQL, layer, shapes, terminal);
      Query start =
          relation == null ? Query.all() : Query.of(relation, shapes.window(arguments.operand(3)));
      Query query = refined(filters.narrow(start).limit(limit), arguments, filters, output);
      Explanation explanation =
          map != null
              ? QueryMap.write(map, layer, query)
              : arguments.has(Option.EXPLAIN) ? layer.explain(query) : null;
      long results;
      if (arguments.has(Option.COUNT)) {
        results = explanation == null ? layer.count(query) : explanation.results();
        terminal.println(Long.toString(results));
      } else if (arguments.has(Option.CURSOR)) {
        results = print(layer.page(query), output, terminal);
      } else {
        results = print(layer, query, output);
      }
      finish(results, arguments.has(Option.EXPLAIN) ? explanation : null, filters, terminal);
    }
  }

  private static void checkQuery(Arguments arguments) {
    arguments.refuseTogether(Option.FILTER, Option.BOXES_ONLY);
    arguments.refuseTogether(Option.COUNT, Option.OUTPUT);
    if (arguments.size() == 3) {
      throw arguments.misuse("missing SHAPE");
    } else if (arguments.has(Option.CURSOR) && !arguments.has(Option.LIMIT)) {
      throw new IllegalArgumentException("--cursor needs the size of a page, as in --limit 100");
    }
    for (Option option : List.of(Option.DISTANCE, Option.MAP, Option.BOXES_ONLY, Option.CLIP)) {
      if (arguments.size() == 2 && arguments.has(option)) {
        throw arguments.misuse(option.flag + " needs a RELATION and a SHAPE");
      }
    }
  }

  private static Query refined(Query given, Arguments arguments, Filters filters, Output output) {
    Query query =
        given
            .offset(arguments.count(Option.OFFSET, 0))
            .access(arguments.choice(Option.ACCESS, Access.AUTO))
            .filter(
                arguments.has(Option.BOXES_ONLY)
                    ? Filter.BOXES_ONLY
                    : arguments.choice(Option.FILTER, Filter.AUTO));
    query = arguments.has(Option.CLIP) ? query.clip() : query;
    for (Order key : filters.order()) {
      query = query.orderBy(key);
    }
    String cursor = arguments.value(Option.CURSOR);
    query = cursor == null || cursor.equals(START) ? query : query.after(cursor);
    if (arguments.has(Option.SELECT)) {
      query = query.select(filters.selected());
      return !filters.selectsGeometry() && output.dropGeometry(filters.selected())
          ? query.withoutGeometry()
          : query;
    }
    return query;
  }

  private static @Nullable Path mapFile(Arguments arguments) {
    String name = arguments.value(Option.MAP);
    if (name != null && !name.toLowerCase(Locale.ROOT).endsWith(".svg")) {
      throw new IllegalArgumentException("--map draws SVG, so '" + name + "' should end in .svg");
    }
    return name == null ? null : arguments.target(name);
  }

  private static void finish(
      long results, @Nullable Explanation explanation, Filters filters, Terminal terminal) {
    terminal.flush();
    if (explanation != null) {
      explanation.toString().lines().forEach(terminal::note);
    }
    if (results == 0) {
      filters.warnOfMisspelling();
    }
  }

  private static long print(Layer layer, Query query, Output output) {
    return output.wantsIds()
        ? output.ids(layer.ids(query), id -> Text.harmless(id.toString()))
        : output.features(() -> layer.features(query));
  }

  private static long print(Page<Feature> page, Output output, Terminal terminal) {
    long results = output.features(page.results()::stream);
    terminal.flush();
    page.next().ifPresent(cursor -> terminal.note("next page: --cursor " + cursor));
    return results;
  }

  static void nearest(Arguments arguments, Terminal terminal) {
    Filters.checkForm(arguments);
    Distance distance = arguments.distance();
    long count = arguments.count(Option.K, distance == null ? 1 : Long.MAX_VALUE);
    Output output = new Output(arguments, terminal);
    Shapes shapes = new Shapes(arguments, terminal);
    try (Database database = Database.openReadOnly(arguments.database())) {
      Layer layer = arguments.layer(database, 1);
      Filters filters = new Filters(arguments, Option.CQL, layer, shapes, terminal);
      Nearest start =
          Nearest.to(shapes.window(arguments.operand(2))).on(arguments.earth()).limit(count);
      Nearest nearest =
          refined(distance == null ? start : start.within(distance), arguments, filters, output);
      long results = print(layer, nearest, output);
      finish(
          results,
          arguments.has(Option.EXPLAIN) ? layer.explain(nearest) : null,
          filters,
          terminal);
    }
  }

  private static Nearest refined(
      Nearest given, Arguments arguments, Filters filters, Output output) {
    Nearest nearest = given.access(arguments.choice(Option.ACCESS, Access.AUTO));
    for (Assignment test : filters.equalities) {
      nearest = nearest.whereText(test.name(), test.text());
    }
    for (Condition condition : filters.conditions) {
      nearest = nearest.where(condition);
    }
    if (arguments.has(Option.SELECT)) {
      nearest = nearest.select(filters.selected());
      Map<String, @Nullable Object> columns = new LinkedHashMap<>();
      columns.put(DISTANCE_PROPERTY, null);
      filters.selected().stream()
          .distinct()
          .forEach(name -> Output.putUnderFreeName(columns, name, null));
      return !filters.selectsGeometry() && output.dropGeometry(List.copyOf(columns.keySet()))
          ? nearest.withoutGeometry()
          : nearest;
    }
    return nearest;
  }

  private static long print(Layer layer, Nearest nearest, Output output) {
    return output.wantsIds()
        ? output.ids(layer.ids(nearest), found -> Text.harmless(found.value().toString()))
        : output.features(() -> layer.features(nearest).map(Searches::withDistance));
  }

  private static Feature withDistance(Neighbour<Feature> neighbour) {
    return Output.ledBy(
        DISTANCE_PROPERTY, Text.rounded(neighbour.metres(), Measures.DECIMALS), neighbour.value());
  }
}
