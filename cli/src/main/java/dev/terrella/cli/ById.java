package dev.terrella.cli;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.Layer;
import dev.terrella.TerrellaException;
import dev.terrella.Window;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The commands {@code put}, {@code get} and {@code delete}. */
final class ById {
  private ById() {}

  static void put(Arguments arguments, Terminal terminal) {
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    for (Assignment assignment : Assignment.parse(arguments.operandsFrom(4))) {
      if (properties.containsKey(assignment.name())) {
        throw new IllegalArgumentException("the property " + assignment.name() + " is given twice");
      }
      properties.put(assignment.name(), assignment.value());
    }
    Window shape = new Shapes(arguments, terminal).toStore(arguments.operand(3));
    String layer = arguments.operand(1);
    String typed = arguments.operand(2);
    try (Database database = Database.open(arguments.database(), arguments.patience())) {
      boolean isNewLayer = !database.layerNames().contains(layer);
      Optional<Feature> old =
          isNewLayer ? Optional.empty() : find(database.layer(layer), typed, arguments);
      FeatureId id = old.isPresent() ? old.get().id() : id(typed, arguments);
      Feature feature = Feature.of(id, shape.geometry(), properties).withRules(shape.rules());
      database.write(transaction -> transaction.put(layer, feature));
      terminal.note(
          (old.isPresent() ? "replaced " : "added ")
              + (id.isInteger() ? typed : '"' + typed + '"')
              + (isNewLayer ? " in the new layer '" : " in '")
              + layer
              + "'");
    }
  }

  static void get(Arguments arguments, Terminal terminal) {
    Output output = new Output(arguments, terminal);
    try (Database database = Database.openReadOnly(arguments.database())) {
      Layer layer = arguments.layer(database, 1);
      List<Feature> found = new ArrayList<>();
      List<String> missing = new ArrayList<>();
      for (String typed : arguments.operandsFrom(2)) {
        find(layer, typed, arguments).ifPresentOrElse(found::add, () -> missing.add(typed));
      }
      if (!found.isEmpty()) {
        output.features(found::stream);
      }
      refuse(layer, missing, "");
    }
  }

  static void delete(Arguments arguments, Terminal terminal) {
    try (Database database = Database.openExisting(arguments.database(), arguments.patience())) {
      Layer layer = arguments.layer(database, 1);
      List<FeatureId> ids = new ArrayList<>();
      List<String> missing = new ArrayList<>();
      for (String typed : new LinkedHashSet<>(arguments.operandsFrom(2))) {
        find(layer, typed, arguments)
            .ifPresentOrElse(feature -> ids.add(feature.id()), () -> missing.add(typed));
      }
      refuse(layer, missing, "; nothing is deleted");
      database.write(transaction -> ids.forEach(id -> transaction.delete(layer.name(), id)));
      terminal.note(
          "deleted " + Text.counted(ids.size(), "feature") + " from '" + layer.name() + "'");
    }
  }

  private static FeatureId id(String typed, Arguments arguments) {
    return arguments.has(Option.STRING_IDS) ? FeatureId.of(typed) : FeatureId.parse(typed);
  }

  /**
   * The integer 7 and the string "7" print alike, so 7 finds the one and failing that the other.
   */
  private static Optional<Feature> find(Layer layer, String typed, Arguments arguments) {
    FeatureId id = id(typed, arguments);
    Optional<Feature> found = layer.get(id);
    return found.isEmpty() && id.isInteger() ? layer.get(FeatureId.of(typed)) : found;
  }

  private static void refuse(Layer layer, List<String> missing, String outcome) {
    if (!missing.isEmpty()) {
      String ids = Text.clipped(String.join(", ", missing), 200);
      throw new TerrellaException(
          "the layer '" + layer.name() + "' has no feature with the id " + ids + outcome);
    }
  }
}
