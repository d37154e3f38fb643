package dev.terrella;

import dev.terrella.codec.EncodedProperties;
import dev.terrella.query.EncodedShape;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Geometry;

/** One row of a load. It is read on the loading thread, and its shape is encoded on any other. */
final class Row {
  /** Roughly what a JTS coordinate takes, and what a row takes without its content. */
  private static final int COORDINATE_BYTES = 48;

  private static final int ROW_BYTES = 512;

  final int source;
  final long position;

  private byte @Nullable [] idKey;
  private @Nullable EncodedProperties properties;
  private @Nullable Geometry geometry;
  private @Nullable EncodedShape shape;
  private boolean hadZOrM;
  private @Nullable InvalidFeatureException failure;
  private boolean failureHasPlace;

  /** Makes a row that its source refused. */
  Row(int source, InvalidFeatureException failure) {
    this.source = source;
    this.failure = failure;
    position = 0;
    failureHasPlace = true;
  }

  Row(int source, long position, Feature feature, @Nullable String idField) {
    this.source = source;
    this.position = position;
    try {
      if (idField != null || feature.hasId()) {
        idKey = EncodedFeature.storableKey(idField == null ? feature.id() : id(feature, idField));
      }
      properties = EncodedFeature.propertiesOf(feature);
      geometry = feature.geometry();
    } catch (InvalidFeatureException e) {
      failure = e;
    }
  }

  private static FeatureId id(Feature feature, String field) {
    Map<String, @Nullable Object> properties = feature.properties();
    Object value = properties.get(nameIn(properties, field));
    if (value instanceof String text && !text.isEmpty()) {
      return FeatureId.of(text);
    }
    if (value instanceof Long || value instanceof Integer) {
      return FeatureId.of(((Number) value).longValue());
    }
    if (value instanceof Number) {
      try {
        return FeatureId.of(new BigDecimal(value.toString()).longValueExact());
      } catch (ArithmeticException | NumberFormatException notALong) {
        throw new InvalidFeatureException(
            "the id field '" + field + "' holds " + value + ", which is not a 64-bit integer");
      }
    }
    boolean empty = value == null || value instanceof String;
    throw new InvalidFeatureException(
        "the id field '" + field + "' " + (empty ? "is empty" : "holds neither text nor a number"));
  }

  private static String nameIn(Map<String, @Nullable Object> properties, String field) {
    if (properties.containsKey(field)) {
      return field;
    }
    for (String name : properties.keySet()) {
      if (name.strip().equalsIgnoreCase(field.strip())) {
        return name;
      }
    }
    String others =
        properties.isEmpty()
            ? "the feature has no properties"
            : "its properties are "
                + String.join(", ", properties.keySet().stream().limit(20).toList());
    throw new InvalidFeatureException("there is no id field '" + field + "'; " + others);
  }

  /** Returns roughly how much memory the row holds before it is encoded. */
  long heldBytes() {
    return ROW_BYTES
        + (properties == null ? 0 : properties.heldBytes())
        + (geometry == null ? 0 : (long) COORDINATE_BYTES * geometry.getNumPoints());
  }

  /** Encodes the shape, and lets go of the geometry. */
  void encode(ShapeRules rules) {
    if (geometry != null) {
      try {
        shape = EncodedFeature.shapeOf(geometry, rules);
        ZOrMSearch search = new ZOrMSearch();
        geometry.apply(search);
        hadZOrM = search.found;
      } catch (InvalidFeatureException e) {
        failure = e;
      }
      geometry = null;
    }
  }

  /** Returns why the row is bad, with its place in the given source, or null if it is good. */
  @Nullable InvalidFeatureException failure(FeatureSource from) {
    return failure == null || failureHasPlace
        ? failure
        : new InvalidFeatureException(from.describe(position) + ": " + failure.getMessage());
  }

  /** Returns the id's key, or null if the feature is to be given one. */
  byte @Nullable [] idKey() {
    return idKey;
  }

  EncodedFeature feature() {
    return new EncodedFeature(shape, Objects.requireNonNull(properties));
  }

  boolean hadZOrM() {
    return hadZOrM;
  }

  private static final class ZOrMSearch implements CoordinateSequenceFilter {
    boolean found;

    @Override
    public void filter(CoordinateSequence sequence, int i) {
      found = !Double.isNaN(sequence.getZ(i)) || !Double.isNaN(sequence.getM(i));
    }

    @Override
    public boolean isDone() {
      return found;
    }

    @Override
    public boolean isGeometryChanged() {
      return false;
    }
  }
}
