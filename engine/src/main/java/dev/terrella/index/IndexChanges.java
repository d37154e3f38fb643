package dev.terrella.index;

import dev.terrella.codec.Column;
import dev.terrella.codec.Schema;
import dev.terrella.layer.FeatureRecord;
import dev.terrella.storage.property.Additions;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a change adds to one layer's property indexes. Removals need no note. */
public final class IndexChanges {
  private final Map<String, Additions> byProperty = new HashMap<>();

  /** Notes the values of a record that is being stored, except those that its old one had. */
  public void add(
      Collection<String> indexed,
      FeatureRecord record,
      @Nullable FeatureRecord old,
      Schema schema) {
    for (String property : indexed) {
      Column column = schema.column(property);
      byte[] value = column.key(record.properties());
      if (value != null && (old == null || !column.matches(old.properties(), List.of(value)))) {
        of(property).add(value, record.idKey());
      }
    }
  }

  /** Notes that these indexes must be built afresh. */
  public void rebuild(Collection<String> properties) {
    for (String property : properties) {
      of(property).giveUp();
    }
  }

  public Map<String, Additions> byProperty() {
    return byProperty;
  }

  private Additions of(String property) {
    return byProperty.computeIfAbsent(property, unused -> new Additions());
  }
}
