package dev.terrella.salvage;

import dev.terrella.FeatureId;
import dev.terrella.codec.IdKeys;
import dev.terrella.codec.Schema;
import dev.terrella.layer.EncodedFeature;
import dev.terrella.layer.FeatureRecord;
import dev.terrella.write.Change;
import dev.terrella.write.LayerEditor;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where the records of one damaged layer go: back into it, or into a layer for the unsure. */
final class Destination {
  /** Holds the id of an unsure feature, of which there may be several versions. */
  private static final String ID_PROPERTY = "salvaged id";

  /** Leaves room for a suffix in the longest name of a layer. */
  private static final int STEM_CHARS = 220;

  private final Change change;
  private final String name;
  private final Schema schema;
  private String unsureName = "";

  /** The layer is in the change, and the schema is that which its records were written by. */
  Destination(Change change, String name, Schema schema) {
    this.change = change;
    this.name = name;
    this.schema = schema;
  }

  /** Creates a layer with a name, or with one like it that is free, and returns that. */
  static String create(Change change, String wanted) {
    String name = wanted;
    for (int suffix = 2; change.hasLayer(name); suffix++) {
      name = stem(wanted) + " " + suffix;
    }
    change.create(name);
    return name;
  }

  private static String stem(String name) {
    return name.substring(0, Math.min(name.length(), STEM_CHARS));
  }

  boolean has(byte[] idKey) {
    return change.layer(name).contains(idKey);
  }

  void save(FeatureRecord record) {
    put(change.layer(name), record.idKey(), record, schema.read(record.properties()));
  }

  void saveUnsure(FeatureRecord record) {
    if (unsureName.isEmpty()) {
      unsureName = create(change, stem(name) + " (unsure)");
    }
    FeatureId id = record.id();
    Map<String, @Nullable Object> properties = schema.read(record.properties());
    String key = ID_PROPERTY;
    while (properties.containsKey(key)) {
      key += "_";
    }
    properties.put(key, id.isInteger() ? (Object) id.asLong() : id.toString());
    LayerEditor unsure = change.layer(unsureName);
    put(unsure, IdKeys.of(unsure.lastId() + 1), record, properties);
  }

  private static void put(
      LayerEditor layer, byte[] idKey, FeatureRecord record, Map<String, @Nullable Object> values) {
    layer.put(idKey, new EncodedFeature(record.shape(), EncodedFeature.propertiesOf(values)));
  }

  long saved() {
    return change.layer(name).features();
  }

  Salvage.Outcome outcome(long lost, List<FeatureId> lostIds) {
    long unsure = unsureName.isEmpty() ? 0 : change.layer(unsureName).features();
    return new Salvage.Outcome(name, saved(), lost, lostIds, unsure, unsureName);
  }
}
