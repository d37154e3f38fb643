package dev.terrella.load;

import dev.terrella.Feature;
import dev.terrella.FeatureSource;
import dev.terrella.InvalidFeatureException;
import dev.terrella.ShapeRules;
import dev.terrella.codec.EncodedProperties;
import dev.terrella.layer.EncodedFeature;
import dev.terrella.query.table.EncodedShape;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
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
  private ShapeRules rules = ShapeRules.DEFAULT;
  private @Nullable EncodedShape shape;
  private @Nullable InvalidFeatureException failure;
  private boolean failureHasPlace;

  /** Makes a row that its source refused. */
  Row(int source, InvalidFeatureException failure) {
    this.source = source;
    this.failure = failure;
    position = 0;
    failureHasPlace = true;
  }

  Row(int source, long position, Feature feature, @Nullable ShapeRules override) {
    this.source = source;
    this.position = position;
    try {
      if (feature.hasId()) {
        idKey = EncodedFeature.storableKey(feature.id());
      }
      properties = EncodedFeature.propertiesOf(feature);
      geometry = feature.geometry();
      rules = override != null ? override : feature.rules();
    } catch (InvalidFeatureException e) {
      failure = e;
    }
  }

  /** Returns roughly how much memory the row holds before it is encoded. */
  long heldBytes() {
    return ROW_BYTES
        + (properties == null ? 0 : properties.heldBytes())
        + (geometry == null ? 0 : (long) COORDINATE_BYTES * geometry.getNumPoints());
  }

  /** Encodes the shape, and lets go of the geometry. */
  void encode(boolean withCells) {
    if (geometry != null) {
      try {
        shape = EncodedFeature.shapeOf(geometry, rules, withCells);
      } catch (InvalidFeatureException e) {
        failure = e;
      }
      geometry = null;
    }
  }

  boolean isBad() {
    return failure != null;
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
}
