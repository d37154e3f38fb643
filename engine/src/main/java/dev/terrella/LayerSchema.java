package dev.terrella;

import dev.terrella.codec.IdKeys;
import dev.terrella.codec.Schema;
import dev.terrella.codec.Values;
import dev.terrella.layer.LayerState;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a table of a layer would have as columns, at one commit. It is cheap to get, and two are
 * equal if a plan that was made for one suits the other. Immutable.
 */
public final class LayerSchema {
  /** By their tags. */
  private static final Map<Integer, Class<?>> CLASSES =
      Map.ofEntries(
          Map.entry(Values.BOOLEAN, Boolean.class),
          Map.entry(Values.INTEGER, Long.class),
          Map.entry(Values.TEXT, String.class),
          Map.entry(Values.DATE, LocalDate.class),
          Map.entry(Values.DATE_TIME, LocalDateTime.class),
          Map.entry(Values.OFFSET_DATE_TIME, OffsetDateTime.class),
          Map.entry(Values.DOUBLE, Double.class),
          Map.entry(Values.DECIMAL, BigDecimal.class),
          Map.entry(Values.LIST, List.class),
          Map.entry(Values.MAP, Map.class),
          Map.entry(Values.UUID, UUID.class),
          Map.entry(Values.BYTES, byte[].class));

  private final boolean integerIds;
  private final boolean textIds;
  private final Schema schema;
  private final Set<String> ordered;

  LayerSchema(LayerState state) {
    byte[] firstText = IdKeys.of("");
    integerIds = state.ids().range(new byte[0], firstText, false).next();
    textIds = state.ids().range(firstText, new byte[] {-1}, false).next();
    schema = state.stored().schema();
    ordered = state.stored().roots().ordered().keySet();
  }

  static int tagOf(Class<?> type) {
    for (Map.Entry<Integer, Class<?>> known : CLASSES.entrySet()) {
      if (known.getValue() == type) {
        return known.getKey();
      }
    }
    throw new IllegalArgumentException("no property comes back as a " + type.getName());
  }

  /** Tells whether some feature has an integer id. */
  public boolean hasIntegerIds() {
    return integerIds;
  }

  /** Tells whether some feature has a string id. */
  public boolean hasStringIds() {
    return textIds;
  }

  /**
   * Returns the names of {@link LayerInfo#properties}, each with the classes that it has held or
   * was {@linkplain Transaction#declareProperty declared} with. Those are as {@link Feature} lists.
   */
  public Map<String, Set<Class<?>>> properties() {
    Map<String, Set<Class<?>>> properties = new LinkedHashMap<>();
    for (int i = 0; i < schema.names().size(); i++) {
      Set<Class<?>> classes = new HashSet<>();
      for (Map.Entry<Integer, Class<?>> known : CLASSES.entrySet()) {
        if (schema.hasHeld(i, known.getKey())) {
          classes.add(known.getValue());
        }
      }
      properties.put(schema.names().get(i), Set.copyOf(classes));
    }
    return Collections.unmodifiableMap(properties);
  }

  /** Returns the names of the properties that have an ordered index. */
  public List<String> orderedProperties() {
    return List.copyOf(ordered);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LayerSchema that
        && integerIds == that.integerIds
        && textIds == that.textIds
        && schema.sameAs(that.schema)
        && ordered.equals(that.ordered);
  }

  @Override
  public int hashCode() {
    return Objects.hash(integerIds, textIds, schema.names(), ordered);
  }

  @Override
  public String toString() {
    return schema.names().toString();
  }
}
