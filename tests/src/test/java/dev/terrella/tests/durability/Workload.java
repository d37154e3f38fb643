package dev.terrella.tests.durability;

import static dev.terrella.tests.durability.Samples.LAYER;
import static dev.terrella.tests.durability.Samples.feature;
import static dev.terrella.tests.durability.Samples.features;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.FeatureSource;
import dev.terrella.LoadOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A life of a database, with every kind of write, and what it must hold after each. */
final class Workload {
  /** One atomic write. */
  record Step(String name, Consumer<Database> action, Map<String, List<Feature>> after) {}

  private final List<Step> steps = new ArrayList<>();
  private final Map<String, Map<FeatureId, Feature>> model = new TreeMap<>();

  private Workload() {}

  static List<Step> steps() {
    Workload life = new Workload();
    life.load("first load", LAYER, features(0, 150, 0), LoadOptions.Mode.CREATE);
    life.put("single insert", features(150, 151, 1));
    life.put("single replacement", features(7, 8, 2));
    life.load("second layer", "other", features(0, 70, 3), LoadOptions.Mode.CREATE);
    life.acrossLayers();
    life.put("many replacements", features(20, 120, 5));
    life.add("compaction", Database::compact);
    life.put("insert after compaction", features(200, 203, 6));
    life.load("append", LAYER, features(300, 380, 7), LoadOptions.Mode.APPEND);
    life.model.remove("other");
    life.add("drop", db -> db.dropLayer("other"));
    life.put("insert into freed pages", features(400, 440, 8));
    life.load("replacing load", LAYER, features(0, 40, 9), LoadOptions.Mode.REPLACE);
    life.put(
        "commit too large to share a sync",
        IntStream.range(0, 3).mapToObj(id -> feature(id, 10, 400_000)).toList());
    life.put("commit that frees large records", features(0, 3, 11));
    life.add("compaction of a file that is mostly free", Database::compact);
    return life.steps;
  }

  private void load(String name, String layer, List<Feature> features, LoadOptions.Mode mode) {
    if (mode == LoadOptions.Mode.REPLACE) {
      model.remove(layer);
    }
    remember(layer, features);
    add(name, db -> db.load(layer, FeatureSource.of(features), LoadOptions.DEFAULT.withMode(mode)));
  }

  private void put(String name, List<Feature> features) {
    remember(LAYER, features);
    add(name, db -> Samples.put(db, features));
  }

  private void acrossLayers() {
    List<Feature> moved = features(100, 140, 4);
    moved.forEach(feature -> model.get(LAYER).remove(feature.id()));
    remember("other", moved);
    add(
        "move across layers",
        db ->
            db.write(
                tx -> {
                  moved.forEach(feature -> tx.delete(LAYER, feature.id()));
                  moved.forEach(feature -> tx.put("other", feature));
                }));
  }

  private void remember(String layer, List<Feature> features) {
    Map<FeatureId, Feature> byId = model.computeIfAbsent(layer, unused -> new TreeMap<>());
    features.forEach(feature -> byId.put(feature.id(), feature));
  }

  private void add(String name, Consumer<Database> action) {
    Map<String, List<Feature>> after = new TreeMap<>();
    model.forEach((layer, byId) -> after.put(layer, List.copyOf(byId.values())));
    steps.add(new Step(name, action, after));
  }
}
