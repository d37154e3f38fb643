package dev.terrella.index;

import dev.terrella.codec.Schema;
import dev.terrella.layer.FeatureRecord;
import dev.terrella.storage.property.Additions;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** What a change adds to one layer's property indexes. Removals need no note. */
public final class IndexChanges {
  private final Map<String, Additions> byProperty = new HashMap<>();

  /** Notes the values of a record that is being stored. */
  public void add(Collection<String> indexed, byte[] idKey, ByteBuffer record, Schema schema) {
    for (String property : indexed) {
      byte[] value = schema.key(new FeatureRecord(record, 0).properties(), property);
      if (value != null) {
        of(property).add(value, idKey);
      }
    }
  }

  /** Notes that these indexes must be built afresh. */
  public void rebuild(Collection<String> properties) {
    for (String property : properties) {
      of(property).giveUp();
    }
  }

  Map<String, Additions> byProperty() {
    return byProperty;
  }

  private Additions of(String property) {
    return byProperty.computeIfAbsent(property, unused -> new Additions());
  }
}
