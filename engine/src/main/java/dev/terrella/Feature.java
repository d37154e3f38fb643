package dev.terrella;

import dev.terrella.row.TableRow;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * An id, a geometry with its rules, and named properties. Immutable, so long as nobody changes its
 * geometry.
 *
 * <p>A property comes back from a database as null, {@code String}, {@code Long}, {@code Double},
 * {@code BigDecimal}, {@code Boolean}, {@code LocalDate}, {@code LocalDateTime}, {@code
 * OffsetDateTime}, {@code UUID}, {@code byte[]}, or a {@code List} or string-keyed {@code Map} of
 * these. Narrower numbers are widened when they are stored.
 */
public final class Feature {
  private final @Nullable FeatureId id;
  private final @Nullable Geometry geometry;
  private final ShapeRules rules;
  private final Map<String, @Nullable Object> properties;

  private Feature(
      @Nullable FeatureId id,
      @Nullable Geometry geometry,
      Map<String, ? extends @Nullable Object> properties) {
    this.id = id;
    this.geometry = geometry;
    rules = ShapeRules.DEFAULT;
    this.properties =
        properties.isEmpty()
            ? Collections.emptyMap()
            : Collections.unmodifiableMap(
                properties instanceof TableRow ? properties : new LinkedHashMap<>(properties));
  }

  private Feature(Feature other, ShapeRules rules) {
    id = other.id;
    geometry = other.geometry;
    this.rules = rules;
    properties = other.properties;
  }

  /** Returns a feature with a copy of the properties, in their order. */
  public static Feature of(
      FeatureId id,
      @Nullable Geometry geometry,
      Map<String, ? extends @Nullable Object> properties) {
    return new Feature(Objects.requireNonNull(id), geometry, properties);
  }

  /** Returns a feature with an integer id and no properties. */
  public static Feature of(long id, @Nullable Geometry geometry) {
    return new Feature(FeatureId.of(id), geometry, Map.of());
  }

  /** Returns a feature that is given the layer's next free integer id when it is stored. */
  public static Feature withoutId(
      @Nullable Geometry geometry, Map<String, ? extends @Nullable Object> properties) {
    return new Feature(null, geometry, properties);
  }

  /** Tells whether there is an id. Every feature that comes from a database has one. */
  public boolean hasId() {
    return id != null;
  }

  /**
   * Returns the id.
   *
   * @throws IllegalStateException if there is none
   */
  public FeatureId id() {
    if (id == null) {
      throw new IllegalStateException("this feature has no id until it is stored");
    }
    return id;
  }

  /** Returns the geometry, or null for a feature that has none and matches no spatial query. */
  public @Nullable Geometry geometry() {
    return geometry;
  }

  /** Returns how the geometry is read as a shape. A stored feature has those it was stored by. */
  public ShapeRules rules() {
    return rules;
  }

  /** Returns this feature with other rules. One with no geometry keeps the default rules. */
  public Feature withRules(ShapeRules rules) {
    return rules.equals(this.rules) || geometry == null ? this : new Feature(this, rules);
  }

  /** Returns the properties, unmodifiable and in their given order. */
  public Map<String, @Nullable Object> properties() {
    return properties;
  }

  /** Features are equal if their ids, coordinates, rules and properties are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Feature feature
        && Objects.equals(id, feature.id)
        && Objects.equals(geometry, feature.geometry)
        && rules.equals(feature.rules)
        && Objects.equals(comparable(properties), comparable(feature.properties));
  }

  @Override
  public int hashCode() {
    return Objects.hash(id, geometry, rules, comparable(properties));
  }

  /** Returns a value in which arrays of bytes are equal by their content. */
  private static @Nullable Object comparable(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> members = new HashMap<>();
      map.forEach((name, member) -> members.put(name, comparable(member)));
      return members;
    } else if (value instanceof List<?> list) {
      return list.stream().map(Feature::comparable).toList();
    }
    return value instanceof byte[] bytes ? ByteBuffer.wrap(bytes) : value;
  }

  @Override
  public String toString() {
    String read = rules.equals(ShapeRules.DEFAULT) ? "" : " (" + rules + ")";
    return "Feature[" + id + ", " + geometry + read + ", " + properties + "]";
  }
}
