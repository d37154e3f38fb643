package dev.terrella.cli;

import dev.terrella.Database;
import dev.terrella.Distance;
import dev.terrella.Explanation;
import dev.terrella.Feature;
import dev.terrella.Filter;
import dev.terrella.Layer;
import dev.terrella.Nearest;
import dev.terrella.Neighbour;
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
  private static final String DISTANCE_PROPERTY = "distance_m";

  private Searches() {}

  static void query(Arguments arguments, Terminal terminal) {
    arguments.refuseTogether(Option.FILTER, Option.BOXES_ONLY);
    arguments.refuseTogether(Option.COUNT, Option.OUTPUT);
    Relation relation = arguments.relation(2);
    List<Assignment> conditions = arguments.conditions();
    long limit = arguments.count(Option.LIMIT, Long.MAX_VALUE);
    Filter filter =
        arguments.has(Option.BOXES_ONLY)
            ? Filter.BOXES_ONLY
            : arguments.choice(Option.FILTER, Filter.AUTO);
    Path map = mapFile(arguments);
    Output output = new Output(arguments, terminal);
    Shapes shapes = new Shapes(arguments, terminal);
    try (Database database = Database.openReadOnly(arguments.database())) {
      Layer layer = arguments.layer(database, 1);
      Query query =
          Query.of(relation, shapes.window(arguments.operand(3))).limit(limit).filter(filter);
      for (Assignment condition : conditions) {
        query = query.whereText(condition.name(), condition.text());
      }
      Explanation explanation =
          map != null
              ? QueryMap.write(map, layer, query)
              : arguments.has(Option.EXPLAIN) ? layer.explain(query) : null;
      long results;
      if (arguments.has(Option.COUNT)) {
        results = explanation == null ? layer.count(query) : explanation.results();
        terminal.println(Long.toString(results));
      } else {
        results = print(layer, query, output);
      }
      terminal.flush();
      if (explanation != null && arguments.has(Option.EXPLAIN)) {
        explanation.toString().lines().forEach(terminal::note);
      }
      warnOfMisspelling(results, conditions, layer, terminal);
    }
  }

  private static @Nullable Path mapFile(Arguments arguments) {
    String name = arguments.value(Option.MAP);
    if (name != null && !name.toLowerCase(Locale.ROOT).endsWith(".svg")) {
      throw new IllegalArgumentException("--map draws SVG, so '" + name + "' should end in .svg");
    }
    return name == null ? null : arguments.target(name);
  }

  /** A condition on a property that no feature has would explain why nothing was found. */
  private static void warnOfMisspelling(
      long results, List<Assignment> conditions, Layer layer, Terminal terminal) {
    if (results == 0) {
      for (Assignment condition : conditions) {
        Upkeep.warnIfUnknown(condition.name(), layer, terminal);
      }
    }
  }

  private static long print(Layer layer, Query query, Output output) {
    return output.wantsIds()
        ? output.ids(layer.ids(query), id -> Text.harmless(id.toString()))
        : output.features(() -> layer.features(query));
  }

  static void nearest(Arguments arguments, Terminal terminal) {
    Distance distance = arguments.distance();
    long count = arguments.count(Option.K, distance == null ? 1 : Long.MAX_VALUE);
    List<Assignment> conditions = arguments.conditions();
    Output output = new Output(arguments, terminal);
    Shapes shapes = new Shapes(arguments, terminal);
    try (Database database = Database.openReadOnly(arguments.database())) {
      Layer layer = arguments.layer(database, 1);
      Nearest nearest =
          Nearest.to(shapes.window(arguments.operand(2))).on(arguments.earth()).limit(count);
      for (Assignment condition : conditions) {
        nearest = nearest.whereText(condition.name(), condition.text());
      }
      long results = print(layer, distance == null ? nearest : nearest.within(distance), output);
      warnOfMisspelling(results, conditions, layer, terminal);
    }
  }

  private static long print(Layer layer, Nearest nearest, Output output) {
    return output.wantsIds()
        ? output.ids(layer.ids(nearest), found -> Text.harmless(found.value().toString()))
        : output.features(() -> layer.features(nearest).map(Searches::withDistance));
  }

  /** The distance comes first. A property that has its name moves aside, and is kept. */
  private static Feature withDistance(Neighbour<Feature> neighbour) {
    Feature feature = neighbour.value();
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    properties.put(DISTANCE_PROPERTY, Text.rounded(neighbour.metres(), Measures.DECIMALS));
    for (Map.Entry<String, @Nullable Object> property : feature.properties().entrySet()) {
      Output.putUnderFreeName(properties, property.getKey(), property.getValue());
    }
    return Feature.of(feature.id(), feature.geometry(), properties).withRules(feature.rules());
  }
}
