package dev.terrella.cli;

import dev.terrella.Database;
import dev.terrella.Distance;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.Join;
import dev.terrella.Layer;
import dev.terrella.Match;
import dev.terrella.Query;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The command {@code join}. */
final class Joining {
  private static final String NEAREST = "nearest";

  private final Arguments arguments;
  private final Terminal terminal;
  private final Output output;
  private final Join join;
  private final Join.Keep keep;

  private Joining(Arguments arguments, Terminal terminal) {
    this.arguments = arguments;
    this.terminal = terminal;
    arguments.refuseTogether(Option.COUNT, Option.OUTPUT);
    for (Option other : List.of(Option.COUNT, Option.KEEP, Option.DISTANCES)) {
      arguments.refuseTogether(Option.COUNT_EACH, other);
    }
    keep = arguments.choice(Option.KEEP, Join.Keep.MATCHED);
    Join asked = isNearest() ? nearest() : Join.on(arguments.relation(2));
    if (!isNearest() && arguments.has(Option.K)) {
      throw new IllegalArgumentException("-k goes with nearest, not " + arguments.operand(2));
    }
    asked = isMeasured() ? asked.withDistances(arguments.earth()) : asked;
    join = (arguments.has(Option.SKIP_SELF) ? asked.withoutSelf() : asked).keep(keep);
    output = new Output(arguments, terminal);
  }

  static void run(Arguments arguments, Terminal terminal) {
    Joining joining = new Joining(arguments, terminal);
    String otherFile = arguments.value(Option.SECOND_DB);
    try (Database database = Database.openReadOnly(arguments.database());
        Database other = otherFile == null ? null : Database.openReadOnly(Path.of(otherFile))) {
      Layer first = arguments.layer(database, 1);
      Layer second = arguments.layer(other == null ? database : other, 3);
      if (arguments.has(Option.SKIP_SELF) && !first.name().equals(second.name())) {
        throw new IllegalArgumentException("--skip-self is for the join of a layer with itself");
      }
      joining.print(first, second);
    }
  }

  private boolean isNearest() {
    return arguments.operand(2).equalsIgnoreCase(NEAREST);
  }

  private boolean isMeasured() {
    return isNearest() || arguments.has(Option.DISTANCES);
  }

  private Join nearest() {
    Distance distance = arguments.distance();
    Join nearest = Join.nearest(arguments.count(Option.K, distance == null ? 1 : Long.MAX_VALUE));
    return distance == null ? nearest : nearest.within(distance);
  }

  private Query side(Option flag, Layer layer) {
    return new Filters(arguments, flag, layer, new Shapes(arguments, terminal), terminal)
        .narrow(Query.all());
  }

  private void print(Layer first, Layer second) {
    Join asked =
        join.first(side(Option.CQL_FIRST, first))
            .second(side(Option.CQL_SECOND, second).withoutGeometry());
    if (arguments.has(Option.COUNT)) {
      terminal.println(Long.toString(first.joinCount(asked, second)));
    } else if (arguments.has(Option.COUNT_EACH) && output.wantsIds()) {
      output.ids(first.countEachId(asked, second), row -> text(row.value()) + '\t' + row.count());
    } else if (arguments.has(Option.COUNT_EACH)) {
      output.features(
          () ->
              first
                  .countEachFeature(asked, second)
                  .map(row -> Output.ledBy("count", row.count(), row.value())));
    } else if (output.wantsIds()) {
      output.ids(first.joinIds(asked, second), this::line);
    } else if (keep == Join.Keep.UNMATCHED) {
      output.features(() -> first.joinFeatures(asked, second).map(Match::first));
    } else {
      String one = first.name() + ".";
      String other = second.name() + (second.name().equals(first.name()) ? "_2." : ".");
      output.features(() -> first.joinFeatures(asked, second).map(row -> merged(row, one, other)));
    }
  }

  private String line(Match<FeatureId> row) {
    if (keep == Join.Keep.UNMATCHED) {
      return text(row.first());
    }
    String pair = text(row.first()) + '\t' + text(row.second());
    return arguments.has(Option.DISTANCES) ? pair + '\t' + text(metres(row)) : pair;
  }

  private static String text(@Nullable Object value) {
    return value == null ? "" : Text.harmless(value.toString());
  }

  private static @Nullable BigDecimal metres(Match<?> row) {
    return row.second() == null ? null : Text.rounded(row.metres(), Measures.DECIMALS);
  }

  /** Returns the first's geometry with the ids and properties of both, named by their layers. */
  private Feature merged(Match<Feature> row, String firstPrefix, String secondPrefix) {
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    if (isMeasured()) {
      properties.put(Searches.DISTANCE_PROPERTY, metres(row));
    }
    add(properties, firstPrefix, row.first());
    Feature second = row.second();
    if (second == null) {
      Output.putUnderFreeName(properties, secondPrefix + "id", null);
    } else {
      add(properties, secondPrefix, second);
    }
    return Feature.withoutId(row.first().geometry(), properties).withRules(row.first().rules());
  }

  private static void add(Map<String, @Nullable Object> row, String prefix, Feature feature) {
    FeatureId id = feature.id();
    Output.putUnderFreeName(row, prefix + "id", id.isInteger() ? id.asLong() : id.toString());
    for (Map.Entry<String, @Nullable Object> property : feature.properties().entrySet()) {
      Output.putUnderFreeName(row, prefix + property.getKey(), property.getValue());
    }
  }
}
