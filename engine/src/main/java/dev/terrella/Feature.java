package dev.terrella;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * An id, a geometry and named properties. Immutable, so long as nobody changes its geometry.
 *
 * <p>A property comes back from a database as null, {@code String}, {@code Long}, {@code Double},
 * {@code BigDecimal}, {@code Boolean}, {@code LocalDate}, {@code LocalDateTime}, {@code
 * OffsetDateTime}, or a {@code List} or string-keyed {@code Map} of these. Narrower numbers are
 * widened when they are stored.
 */
public final class Feature {
  private final @Nullable FeatureId id;
  private final @Nullable Geometry geometry;
  private final Map<String, @Nullable Object> properties;

  private Feature(
      @Nullable FeatureId id,
      @Nullable Geometry geometry,
      Map<String, ? extends @Nullable Object> properties) {
    this.id = id;
    this.geometry = geometry;
    this.properties =
        properties.isEmpty()
            ? Collections.emptyMap()
            : Collections.unmodifiableMap(new LinkedHashMap<>(properties));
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

  /** Returns the properties, unmodifiable and in their given order. */
  public Map<String, @Nullable Object> properties() {
    return properties;
  }

  /** Features are equal if their ids, coordinates and properties are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Feature feature
        && Objects.equals(id, feature.id)
        && Objects.equals(geometry, feature.geometry)
        && properties.equals(feature.properties);
  }

  @Override
  public int hashCode() {
    return Objects.hash(id, geometry, properties);
  }

  @Override
  public String toString() {
    return "Feature[" + id + ", " + geometry + ", " + properties + "]";
  }
}
