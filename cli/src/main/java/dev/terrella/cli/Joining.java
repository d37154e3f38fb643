package dev.terrella.cli;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.Layer;
import dev.terrella.Pair;
import dev.terrella.Relation;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The command {@code join}. */
final class Joining {
  private Joining() {}

  static void run(Arguments arguments, Terminal terminal) {
    arguments.refuseTogether(Option.COUNT, Option.OUTPUT);
    Relation relation = arguments.relation(2);
    Output output = new Output(arguments, terminal);
    try (Database database = Database.openReadOnly(arguments.database())) {
      Layer first = arguments.layer(database, 1);
      Layer second = arguments.layer(database, 3);
      if (arguments.has(Option.COUNT)) {
        terminal.println(Long.toString(first.joinCount(relation, second)));
      } else if (output.wantsIds()) {
        output.ids(first.joinIds(relation, second), Joining::line);
      } else {
        String one = first.name() + ".";
        String other = second.name() + (second.name().equals(first.name()) ? "_2." : ".");
        output.features(
            () -> first.joinFeatures(relation, second).map(pair -> merged(pair, one, other)));
      }
    }
  }

  private static String line(Pair<FeatureId> pair) {
    return Text.harmless(pair.first().toString()) + '\t' + Text.harmless(pair.second().toString());
  }

  /** Returns the first's geometry with the ids and properties of both, named by their layers. */
  private static Feature merged(Pair<Feature> pair, String firstPrefix, String secondPrefix) {
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    add(properties, firstPrefix, pair.first());
    add(properties, secondPrefix, pair.second());
    return Feature.withoutId(pair.first().geometry(), properties).withRules(pair.first().rules());
  }

  private static void add(Map<String, @Nullable Object> row, String prefix, Feature feature) {
    FeatureId id = feature.id();
    Output.putUnderFreeName(row, prefix + "id", id.isInteger() ? id.asLong() : id.toString());
    for (Map.Entry<String, @Nullable Object> property : feature.properties().entrySet()) {
      Output.putUnderFreeName(row, prefix + property.getKey(), property.getValue());
    }
  }
}
