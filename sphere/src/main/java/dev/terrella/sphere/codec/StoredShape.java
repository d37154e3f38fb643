package dev.terrella.sphere.codec;

import dev.terrella.sphere.exact.Longitudes;
import dev.terrella.sphere.index.Patch;
import dev.terrella.sphere.index.Slivers;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.shape.Chain;
import dev.terrella.sphere.shape.Coordinates;
import dev.terrella.sphere.shape.Rules;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A view of a shape's little-endian bytes. They hold the geometry bit for bit, and what it means as
 * chains, which share its coordinates where they can. A large shape has its edge index too, and a
 * large polygon its interior cells.
 */
public final class StoredShape {
  /** A shape with this many vertices stores its index. */
  public static final int LARGE_VERTICES = 256;

  private static final int STRAIGHT_EDGES = 1;
  private static final int ORIENTED = 2;
  private static final int SCALED = 4;
  private static final int OWN_PAIRS = 8;
  private static final int INDEXED = 16;
  private static final int CELLS = 32;

  private static final int VERTICES = 1;
  private static final int PARTS = VERTICES + Integer.BYTES;
  private static final int CHAINS = PARTS + Integer.BYTES;
  private static final int HEADER_BYTES = CHAINS + Integer.BYTES;

  private final ByteBuffer bytes;
  private final int offset;

  /** Reads the shape that starts at an offset. */
  public StoredShape(ByteBuffer bytes, int offset) {
    this.bytes = bytes;
    this.offset = offset;
  }

  /** Returns the bytes for a geometry and the shape that the rules made of it. */
  public static byte[] encode(Geometry geometry, Rules rules, Shape shape) {
    return encode(geometry, rules, shape, true);
  }

  /** As the other, which always gives a large polygon its interior cells. */
  public static byte[] encode(Geometry geometry, Rules rules, Shape shape, boolean withCells) {
    GeometryCodec.Flat flat = new GeometryCodec.Flat(geometry);
    boolean scaled = Pairs.canScale(flat.pairs);
    boolean shared = startsWith(flat.pairs, shape);
    boolean large = shape.vertexCount() >= LARGE_VERTICES;
    List<Patch> patches = large ? StoredPatches.list(shape) : List.of();
    int[] cells = withCells && large && shape.hasRings() ? CellBuilder.build(shape) : new int[0];
    int size =
        HEADER_BYTES
            + shape.chains().size() * ChainTable.BYTES_EACH
            + flat.pairs.length * Pairs.bytesEach(scaled)
            + (flat.outline.length + cells.length) * Integer.BYTES
            + (shared ? 0 : shape.vertexCount() * 2 * Double.BYTES)
            + (large ? Integer.BYTES + patches.size() * StoredPatches.BYTES_EACH : 0);
    ByteBuffer to = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    int flags =
        (rules.straightEdges() ? STRAIGHT_EDGES : 0)
            | (rules.oriented() ? ORIENTED : 0)
            | (scaled ? SCALED : 0)
            | (shared ? 0 : OWN_PAIRS)
            | (large ? INDEXED : 0)
            | (cells.length > 0 ? CELLS : 0);
    to.put((byte) flags).putInt(flat.pairs.length / 2);
    to.putInt(flat.outline.length).putInt(shape.chains().size());
    ChainTable.write(to, shape.chains());
    Pairs.write(to, flat.pairs, scaled);
    putInts(to, flat.outline);
    for (int i = 0; !shared && i < shape.vertexCount(); i++) {
      to.putDouble(shape.coordinates().lon(i)).putDouble(shape.coordinates().lat(i));
    }
    if (large) {
      StoredPatches.write(to.putInt(patches.size()), patches, shape.chains());
    }
    putInts(to, cells);
    return to.array();
  }

  private static void putInts(ByteBuffer to, int[] values) {
    for (int value : values) {
      to.putInt(value);
    }
  }

  private static boolean startsWith(double[] pairs, Shape shape) {
    int vertices = shape.vertexCount();
    Coordinates coordinates = shape.coordinates();
    if (2 * vertices > pairs.length) {
      return false;
    }
    for (int i = 0; i < vertices; i++) {
      if (Longitudes.wrap(pairs[2 * i]) != coordinates.lon(i)
          || pairs[2 * i + 1] != coordinates.lat(i)) {
        return false;
      }
    }
    return true;
  }

  public boolean isEmpty() {
    return bytes.getInt(offset + CHAINS) == 0;
  }

  /** Tells whether the shape has {@link #LARGE_VERTICES} or more. */
  public boolean isLarge() {
    return has(INDEXED);
  }

  /** Returns the rules by which the geometry was read. */
  public Rules rules() {
    return new Rules(has(STRAIGHT_EDGES), has(ORIENTED));
  }

  /** Returns the geometry, which shares nothing with the bytes. */
  public Geometry geometry() {
    return new GeometryCodec.Reader(bytes, outlineAt(), pairsAt(), has(SCALED)).next();
  }

  /** Returns the shape, which reads the bytes in place for as long as it is used. */
  public Shape shape() {
    List<Chain> chains = chains();
    Coordinates coordinates =
        has(OWN_PAIRS)
            ? new Coordinates(bytes, ownPairsAt(), false)
            : new Coordinates(bytes, pairsAt(), has(SCALED));
    if (!has(INDEXED)) {
      return has(STRAIGHT_EDGES)
          ? Shape.straight(coordinates, chains)
          : new Shape(coordinates, chains, null);
    }
    Patch root = new StoredPatches(bytes, indexAt() + Integer.BYTES, coordinates, chains).root();
    return Shape.indexed(coordinates, chains, root, has(STRAIGHT_EDGES));
  }

  /** Returns the interior cells of a large polygon, or null for any other shape. */
  public @Nullable InteriorCells cells() {
    if (!has(CELLS)) {
      return null;
    }
    int indexAt = indexAt();
    int cellsAt = indexAt + Integer.BYTES + bytes.getInt(indexAt) * StoredPatches.BYTES_EACH;
    return new InteriorCells(bytes, cellsAt, has(STRAIGHT_EDGES) ? Slivers.DEEPEST_CHORD : 0);
  }

  private boolean has(int flag) {
    return (bytes.get(offset) & flag) != 0;
  }

  private ChainTable chains() {
    return new ChainTable(bytes, offset + HEADER_BYTES, bytes.getInt(offset + CHAINS));
  }

  private int pairsAt() {
    return offset + HEADER_BYTES + bytes.getInt(offset + CHAINS) * ChainTable.BYTES_EACH;
  }

  private int outlineAt() {
    return pairsAt() + bytes.getInt(offset + VERTICES) * 2 * Pairs.bytesEach(has(SCALED));
  }

  private int ownPairsAt() {
    return outlineAt() + bytes.getInt(offset + PARTS) * Integer.BYTES;
  }

  private int indexAt() {
    if (!has(OWN_PAIRS)) {
      return ownPairsAt();
    }
    ChainTable chains = chains();
    return ownPairsAt() + (chains.get(chains.size() - 1).last() + 1) * 2 * Double.BYTES;
  }
}
