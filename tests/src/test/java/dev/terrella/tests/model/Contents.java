package dev.terrella.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.Layer;
import dev.terrella.Query;
import dev.terrella.Relation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** What a database should hold: a map of maps. */
record Contents(SortedMap<String, SortedMap<FeatureId, Feature>> layers) {
  Contents() {
    this(new TreeMap<>());
  }

  Contents copy() {
    Contents copy = new Contents();
    layers.forEach((name, features) -> copy.layers.put(name, new TreeMap<>(features)));
    return copy;
  }

  /** Returns a layer, and adds it if it is missing. */
  SortedMap<FeatureId, Feature> layer(String name) {
    return layers.computeIfAbsent(name, missing -> new TreeMap<>());
  }

  /** Asserts that a database or a snapshot gives these contents, to scans and to queries. */
  void assertShownBy(List<String> names, Function<String, Layer> open, Random random) {
    assertEquals(List.copyOf(layers.keySet()), names);
    layers.forEach((name, features) -> assertLayer(features, open.apply(name), random));
  }

  private static void assertLayer(Map<FeatureId, Feature> features, Layer layer, Random random) {
    assertEquals(features.size(), layer.size());
    assertEquals(List.copyOf(features.values()), layer.features().toList());
    FeatureId id = Cells.id(random);
    assertEquals(Optional.ofNullable(features.get(id)), layer.get(id));

    Cells.Block block = Cells.Block.any(random);
    Query within = Query.of(Relation.WITHIN, block.window());
    assertFinds(features, layer, within, block::holds);
    Object kind = Cells.KINDS.get(random.nextInt(Cells.KINDS.size()));
    assertFinds(
        features,
        layer,
        within.where("kind", kind),
        f -> block.holds(f) && Cells.isOfKind(f, kind));
    assertFinds(
        features,
        layer,
        Query.of(Relation.DISJOINT, block.window()).whereText("kind", "7"),
        f ->
            Cells.hasShape(f)
                && !block.holds(f)
                && (Cells.isOfKind(f, 7) || Cells.isOfKind(f, "7")));
  }

  private static void assertFinds(
      Map<FeatureId, Feature> features, Layer layer, Query query, Predicate<Feature> wanted) {
    List<FeatureId> ids = features.values().stream().filter(wanted).map(Feature::id).toList();
    assertEquals(ids, layer.ids(query).sorted().toList(), query::toString);
    assertEquals(ids.size(), layer.count(query), query::toString);
  }
}
