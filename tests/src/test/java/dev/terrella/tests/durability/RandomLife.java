package dev.terrella.tests.durability;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.FeatureSource;
import dev.terrella.LoadOptions;
import dev.terrella.Snapshot;
import dev.terrella.Transaction;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Makes random writes of every kind, and keeps what the database must hold after each. */
final class RandomLife {
  private final Random random;
  private final Map<String, Map<FeatureId, Feature>> model = new TreeMap<>();

  /** From the last state that was acknowledged to the last that was begun. */
  private final List<Map<String, List<Feature>>> states = new ArrayList<>();

  private int acknowledged;
  private int editions;

  RandomLife(Random random, Map<String, List<Feature>> start) {
    this.random = random;
    start.forEach(this::remember);
    states.add(start);
  }

  /** Reads every layer by its ids. */
  static Map<String, List<Feature>> contents(Database db) {
    Map<String, List<Feature>> layers = new TreeMap<>();
    try (Snapshot snapshot = db.snapshot()) {
      snapshot
          .layerNames()
          .forEach(name -> layers.put(name, snapshot.layer(name).features().toList()));
    }
    return layers;
  }

  static Map<String, List<Feature>> soundContents(Database db) {
    assertEquals(List.of(), db.check().problems());
    return contents(db);
  }

  /** Returns the states that a crash may leave at this moment. */
  synchronized List<Map<String, List<Feature>>> allowed() {
    return List.copyOf(states.subList(acknowledged, states.size()));
  }

  void step(Database db) {
    String layer = "layer " + random.nextInt(3);
    switch (random.nextInt(model.containsKey(layer) ? 12 : 4)) {
      case 0 -> load(db, layer, features(100 + random.nextInt(400)));
      case 1 -> fromSeveralThreads(db, layer);
      case 2 -> write(db, tx -> IntStream.range(0, 12).forEach(i -> put(tx, longName(), 1)));
      case 3, 4, 5 -> write(db, tx -> put(tx, layer, 1 + random.nextInt(3)));
      case 6, 7 -> write(db, tx -> put(tx, layer, random.nextInt(150)));
      case 8 -> write(db, tx -> deleteSome(tx, layer));
      case 9 -> db.createOrderedIndex(layer, "kind");
      case 10 -> db.compact();
      default ->
          write(
              db,
              tx -> {
                tx.dropLayer(layer);
                model.remove(layer);
              });
    }
  }

  /** A dozen of these overflow the catalogue's root. */
  private String longName() {
    return "-".repeat(200) + random.nextInt(14);
  }

  /** Each version has a text that no other has, by which it can be found in the file. */
  private List<Feature> features(int count) {
    int first = random.nextInt(200);
    int edition = ++editions;
    return IntStream.range(first, first + count)
        .mapToObj(
            id -> {
              Feature plain = Samples.feature(id, edition);
              String text = "<" + id + "/" + edition + ">" + "x".repeat(id % 97 == 0 ? 5000 : 30);
              return Feature.of(
                  id % 10 == 3 ? FeatureId.of("s" + id) : plain.id(),
                  plain.geometry(),
                  Map.of("text", text, "kind", (long) (id + edition) % 7));
            })
        .toList();
  }

  private void load(Database db, String layer, List<Feature> features) {
    model.remove(layer);
    remember(layer, features);
    int state = begin();
    db.load(
        layer, FeatureSource.of(features), LoadOptions.DEFAULT.withMode(LoadOptions.Mode.REPLACE));
    acknowledge(state);
  }

  private void put(Transaction tx, String layer, int count) {
    List<Feature> features = features(count);
    features.forEach(feature -> tx.put(layer, feature));
    remember(layer, features);
  }

  private void deleteSome(Transaction tx, String layer) {
    model.get(layer).keySet().removeIf(id -> random.nextInt(3) == 0 && tx.delete(layer, id));
  }

  private void fromSeveralThreads(Database db, String layer) {
    Runnable one = () -> write(db, tx -> put(tx, layer, 2));
    IntStream.range(0, 4)
        .mapToObj(i -> CompletableFuture.runAsync(one, task -> new Thread(task).start()))
        .toList()
        .forEach(CompletableFuture::join);
  }

  /** Transactions take turns, and so may change the model. */
  private void write(Database db, Consumer<Transaction> work) {
    int[] state = new int[1];
    db.write(
        tx -> {
          work.accept(tx);
          state[0] = begin();
        });
    acknowledge(state[0]);
  }

  private void remember(String layer, List<Feature> features) {
    Map<FeatureId, Feature> byId = model.computeIfAbsent(layer, unused -> new TreeMap<>());
    features.forEach(feature -> byId.put(feature.id(), feature));
  }

  private synchronized int begin() {
    Map<String, List<Feature>> state = new TreeMap<>();
    model.forEach((layer, byId) -> state.put(layer, List.copyOf(byId.values())));
    states.add(state);
    return states.size() - 1;
  }

  private synchronized void acknowledge(int state) {
    acknowledged = Math.max(acknowledged, state);
  }
}
