package dev.terrella.layer;

import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.InvalidFeatureException;
import dev.terrella.ShapeRules;
import dev.terrella.codec.EncodedProperties;
import dev.terrella.codec.IdKeys;
import dev.terrella.codec.UnstorableException;
import dev.terrella.query.table.EncodedShape;
import dev.terrella.query.table.Hit;
import dev.terrella.rtree.Entry;
import dev.terrella.rtree.IntBox;
import dev.terrella.sphere.shape.Rules;
import dev.terrella.sphere.shape.ShapeException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A feature's content, known to be storable. The static methods throw only for a bad feature. */
public record EncodedFeature(@Nullable EncodedShape shape, EncodedProperties properties) {
  private static final int MAX_SHAPE_BYTES = 384 << 20;

  public static EncodedFeature of(Feature feature) {
    return new EncodedFeature(
        shapeOf(feature.geometry(), feature.rules(), true), propertiesOf(feature));
  }

  public static @Nullable EncodedShape shapeOf(
      @Nullable Geometry geometry, ShapeRules rules, boolean withCells) {
    if (geometry == null) {
      return null;
    }
    EncodedShape shape;
    try {
      shape =
          EncodedShape.of(geometry, new Rules(rules.straightEdges(), rules.oriented()), withCells);
    } catch (ShapeException e) {
      throw new InvalidFeatureException(String.valueOf(e.getMessage()));
    }
    if (shape.bytes().length > MAX_SHAPE_BYTES) {
      throw new InvalidFeatureException(
          "the shape is over the limit of " + (MAX_SHAPE_BYTES >> 20) + " MB when stored");
    }
    return shape;
  }

  public static EncodedProperties propertiesOf(Feature feature) {
    return propertiesOf(feature.properties());
  }

  public static EncodedProperties propertiesOf(Map<String, @Nullable Object> properties) {
    try {
      return EncodedProperties.of(properties);
    } catch (UnstorableException e) {
      throw new InvalidFeatureException(String.valueOf(e.getMessage()));
    }
  }

  public static byte[] storableKey(FeatureId id) {
    byte[] key = FeatureRecord.keyOf(id);
    if (key.length - 1 > IdKeys.MAX_TEXT_BYTES) {
      throw new InvalidFeatureException(
          "the id has " + (key.length - 1) + " bytes, over the limit of " + IdKeys.MAX_TEXT_BYTES);
    }
    return key;
  }

  public static int verticesOf(@Nullable EncodedShape shape) {
    return shape == null ? 0 : shape.vertices();
  }

  public static @Nullable IntBox boxOf(@Nullable EncodedShape shape) {
    return shape == null ? null : shape.box();
  }

  /** Returns a feature's R-tree entry, or null if it belongs in no tree. */
  public static @Nullable Entry entryOf(@Nullable EncodedShape shape, byte[] idKey, long record) {
    IntBox box = boxOf(shape);
    if (shape == null || box == null) {
      return null;
    }
    boolean integer = IdKeys.isInteger(idKey);
    int flags = shape.flags() | (integer ? Hit.INTEGER_ID : 0);
    long id = integer ? IdKeys.integer(idKey) : 0;
    return new Entry(box, id, record, shape.lon(), shape.lat(), flags);
  }
}
