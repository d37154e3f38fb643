package dev.terrella.query.table;

import dev.terrella.rtree.IntBox;
import dev.terrella.sphere.build.ShapeBuilder;
import dev.terrella.sphere.codec.StoredShape;
import dev.terrella.sphere.locate.Bounds;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.shape.Rules;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A shape ready to store: the bytes for its record, and what its R-tree entry holds. */
public final class EncodedShape {
  /** The shape is the one point that its entry holds. */
  public static final int POINT = 1;

  /** The shape touches every side of its box. */
  public static final int TIGHT = 2;

  /** The record holds the shape's edge index. */
  public static final int LARGE = 4;

  private final byte[] bytes;
  private final int vertices;
  private final @Nullable IntBox box;
  private final double lon;
  private final double lat;
  private final int flags;

  private EncodedShape(byte[] bytes, Shape shape) {
    this.bytes = bytes;
    vertices = shape.vertexCount();
    if (shape.isEmpty()) {
      box = null;
      lon = 0;
      lat = 0;
      flags = 0;
      return;
    }
    Bounds bounds = Bounds.of(shape);
    box = Grid.outward(bounds.box());
    lon = shape.coordinates().lon(bounds.anchor());
    lat = shape.coordinates().lat(bounds.anchor());
    flags =
        (vertices == 1 ? POINT : 0)
            | (bounds.tight() ? TIGHT : 0)
            | (vertices >= StoredShape.LARGE_VERTICES ? LARGE : 0);
  }

  /**
   * Encodes a geometry. Thread-safe.
   *
   * @throws dev.terrella.sphere.shape.ShapeException if it is no shape on the globe
   */
  public static EncodedShape of(Geometry geometry, Rules rules) {
    return of(geometry, rules, true);
  }

  /** As the other, which always gives a large polygon its interior cells. */
  public static EncodedShape of(Geometry geometry, Rules rules, boolean withCells) {
    Shape shape = ShapeBuilder.build(geometry, rules);
    return new EncodedShape(StoredShape.encode(geometry, rules, shape, withCells), shape);
  }

  /** Copies stored bytes, and works out their entry again, to the same bits. */
  public static EncodedShape read(ByteBuffer from, int offset, int length) {
    byte[] bytes = new byte[length];
    from.get(offset, bytes);
    ByteBuffer copy = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    return new EncodedShape(bytes, new StoredShape(copy, 0).shape());
  }

  /** Returns the geometry in stored little-endian bytes, bit for bit as it went in. */
  public static Geometry geometry(ByteBuffer from, int offset) {
    return new StoredShape(from, offset).geometry();
  }

  /** Returns the bytes, which the caller must not change. */
  public byte[] bytes() {
    return bytes;
  }

  /** Returns the box, or null if the shape is empty. */
  public @Nullable IntBox box() {
    return box;
  }

  /** Returns the longitude of a vertex that belongs to the shape. */
  public double lon() {
    return lon;
  }

  /** Returns the latitude of that vertex. */
  public double lat() {
    return lat;
  }

  /** Returns the low 8 bits of the entry's flags. */
  public int flags() {
    return flags;
  }

  /** Returns the number of the shape's vertices. */
  public int vertices() {
    return vertices;
  }
}
