package dev.terrella.layer;

import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.ShapeRules;
import dev.terrella.codec.ByteSink;
import dev.terrella.codec.ByteSource;
import dev.terrella.codec.IdKeys;
import dev.terrella.codec.Schema;
import dev.terrella.codec.Values;
import dev.terrella.query.table.EncodedShape;
import dev.terrella.sphere.codec.StoredShape;
import dev.terrella.sphere.shape.Rules;
import dev.terrella.storage.record.StoreReader;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A view of a feature's record, and the only class that knows its layout: the shape's length (0 for
 * no geometry) and bytes, the layer's number, the id's length and key, and the properties.
 */
public final class FeatureRecord {
  private final ByteBuffer buffer;
  private final int shapeOffset;
  private final int shapeLength;

  public FeatureRecord(ByteBuffer buffer, int offset) {
    this.buffer = buffer;
    ByteSource in = new ByteSource(buffer, offset);
    shapeLength = in.getCount();
    shapeOffset = in.position();
  }

  public static FeatureRecord at(StoreReader pages, long address) {
    return new FeatureRecord(pages.recordBuffer(address), pages.recordOffset(address));
  }

  public static void write(
      ByteSink out, EncodedFeature feature, int layer, byte[] idKey, Schema schema) {
    EncodedShape shape = feature.shape();
    out.putSized(shape == null ? new byte[0] : shape.bytes()).putUnsigned(layer).putSized(idKey);
    schema.write(out, feature.properties());
  }

  /** Writes this record, which ends where its buffer does, with another id. */
  public void copyWithId(ByteSink out, byte[] idKey) {
    int properties = properties().position();
    out.putUnsigned(shapeLength).put(buffer, shapeOffset, shapeLength);
    out.putUnsigned(layerNumber()).putSized(idKey);
    out.put(buffer, properties, buffer.limit() - properties);
  }

  public static byte[] keyOf(FeatureId id) {
    return id.isInteger() ? IdKeys.of(id.asLong()) : IdKeys.of(id.toString());
  }

  public static FeatureId idOf(byte[] key) {
    return IdKeys.isInteger(key)
        ? FeatureId.of(IdKeys.integer(key))
        : FeatureId.of(IdKeys.text(key));
  }

  /** Returns the shared little-endian buffer that holds the record, for absolute reads only. */
  public ByteBuffer buffer() {
    return buffer;
  }

  public boolean hasGeometry() {
    return shapeLength > 0;
  }

  /** Returns where the shape's bytes start in the {@link #buffer}. */
  public int shapeOffset() {
    return shapeOffset;
  }

  public @Nullable EncodedShape shape() {
    return hasGeometry() ? EncodedShape.read(buffer, shapeOffset, shapeLength) : null;
  }

  public int layerNumber() {
    return afterShape().getCount();
  }

  public byte[] idKey() {
    return atId().getSized();
  }

  public FeatureId id() {
    return idOf(idKey());
  }

  /** Returns where the properties start in the record at an offset, and allocates nothing. */
  public static int propertiesAt(ByteBuffer buffer, int offset) {
    int shapeLength = buffer.get(offset);
    if (shapeLength >= 0) {
      short layerAndIdLength = buffer.getShort(offset + 1 + shapeLength);
      if ((layerAndIdLength & 0x8080) == 0) {
        return offset + 1 + shapeLength + Short.BYTES + (layerAndIdLength >> Byte.SIZE);
      }
    }
    return new FeatureRecord(buffer, offset).properties().position();
  }

  /** Returns a source at the start of the properties, for a {@link Schema} to read. */
  public ByteSource properties() {
    ByteSource in = atId();
    in.skip(in.getCount());
    return in;
  }

  /** Returns those of some properties that the record has, and decodes no other. */
  public Map<String, @Nullable Object> properties(Schema schema, List<String> names) {
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    for (String name : names) {
      ByteSource in = properties();
      if (schema.column(name).seek(in)) {
        properties.put(name, Values.read(in));
      }
    }
    return properties;
  }

  public Feature feature(Schema schema) {
    return feature(schema.read(properties()));
  }

  /** Returns the record's id and geometry with some properties. */
  public Feature feature(Map<String, @Nullable Object> properties) {
    if (!hasGeometry()) {
      return Feature.of(id(), null, properties);
    }
    return Feature.of(id(), EncodedShape.geometry(buffer, shapeOffset), properties)
        .withRules(rulesOf(new StoredShape(buffer, shapeOffset).rules()));
  }

  private static ShapeRules rulesOf(Rules stored) {
    return stored.straightEdges() || stored.oriented()
        ? ShapeRules.DEFAULT
            .withStraightEdges(stored.straightEdges())
            .withOriented(stored.oriented())
        : ShapeRules.DEFAULT;
  }

  private ByteSource afterShape() {
    return new ByteSource(buffer, shapeOffset + shapeLength);
  }

  private ByteSource atId() {
    ByteSource in = afterShape();
    in.getCount();
    return in;
  }
}
