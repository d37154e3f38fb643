package dev.terrella.sphere.locate;

import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.bound.Rect;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.index.ChainCells;
import dev.terrella.sphere.index.Patch;
import dev.terrella.sphere.index.Proximity;
import dev.terrella.sphere.index.Slivers;
import dev.terrella.sphere.shape.Chain;
import dev.terrella.sphere.shape.Coordinates;
import dev.terrella.sphere.shape.Location;
import dev.terrella.sphere.shape.Placement;
import dev.terrella.sphere.shape.PlainShape;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A shape that can say where a point is. It keeps what it learns: its edge index, the cells that it
 * is asked about, and which polygons have a boundary, each made on first use. Thread-safe.
 */
public final class Shape extends PlainShape {
  public static final Shape EMPTY = new Shape(new Coordinates(new double[0]), List.of(), null);

  /** Up to this many vertices, a few rays cost less than the index. */
  private static final int SCANNED_VERTICES = 256;

  private static final int SCANS = 6;

  /** Up to this many vertices, the index is too shallow for cells to save anything. */
  private static final int UNDIVIDED_VERTICES = 128;

  private final @Nullable Rect range;
  private final boolean parallels;
  private volatile @Nullable Patch root;
  private volatile @Nullable Map<Integer, Boolean> polygonsWithBoundary;
  private @Nullable Vicinity map;
  private int scans;

  /**
   * Makes a shape of chains that follow one another in the coordinates.
   *
   * @param range a compact range that holds every vertex and every ring's inside, if one is known
   */
  public Shape(Coordinates coordinates, List<Chain> chains, @Nullable Rect range) {
    this(coordinates, chains, range, false);
  }

  private Shape(
      Coordinates coordinates, List<Chain> chains, @Nullable Rect range, boolean parallels) {
    super(coordinates, chains);
    this.range = range;
    this.parallels = parallels;
  }

  /** Makes a shape of straight edges: an edge between points of one parallel stands for it. */
  public static Shape straight(Coordinates coordinates, List<Chain> chains) {
    boolean parallels = false;
    for (int i = 0; i < chains.size() && !parallels; i++) {
      Chain chain = chains.get(i);
      parallels = Slivers.hasAnySliver(coordinates, chain.first(), chain.last());
    }
    return new Shape(coordinates, chains, null, parallels);
  }

  /** Makes a shape whose index already exists, without reading its edges. */
  public static Shape indexed(
      Coordinates coordinates, List<Chain> chains, Patch root, boolean straight) {
    Shape shape = new Shape(coordinates, chains, null, straight);
    shape.root = root;
    return shape;
  }

  public static Shape of(Vertex point) {
    return new Shape(
        new Coordinates(new double[] {point.lon, point.lat}),
        List.of(new Chain(Chain.Kind.POINT, 0, 0, 0, false, false)),
        null);
  }

  /** Returns a compact range that holds every vertex and every ring's inside, if one is known. */
  public @Nullable Rect range() {
    return range;
  }

  /** Tells whether some arcs may stand for parallels. See {@link Aligned}. */
  public boolean hasParallels() {
    return parallels;
  }

  /** Returns how far the shape may be from its arcs. Whatever prunes by them must allow for it. */
  public double strayChord() {
    return parallels ? Slivers.DEEPEST_CHORD : 0;
  }

  /** Reports the edges along parallels whose slivers may hold a point. */
  void findSlivers(Vertex point, Slivers.Listener listener) {
    if (!parallels) {
      return;
    }
    if (root == null && vertexCount() <= SCANNED_VERTICES) {
      for (Chain chain : chains()) {
        Slivers.scan(coordinates(), chain.first(), chain.last(), point, listener);
      }
      return;
    }
    for (Patch patch : patchesIn(Cap.around(point, Slivers.DEEPEST_CHORD), point)) {
      Slivers.find(patch, point, listener);
    }
  }

  /** Returns the root of the edge index of a shape that is not empty. */
  public Patch root() {
    Patch known = root;
    return known != null ? known : buildIndex();
  }

  private synchronized Patch buildIndex() {
    Patch known = root;
    if (known == null) {
      known = ChainCells.index(this);
      root = known;
    }
    return known;
  }

  /** Tells whether the shape has only rings, and is too small and too little used for an index. */
  boolean isQuickerToScan() {
    return isEmpty()
        || (root == null
            && vertexCount() <= SCANNED_VERTICES
            && !has(Chain.Kind.LINE)
            && !has(Chain.Kind.POINT)
            && scans++ < SCANS);
  }

  /** Returns a cell that holds a point, and whose circle holds a given one. */
  Vicinity vicinity(Vertex point, @Nullable Cap cap) {
    Vicinity known = map;
    if (known == null) {
      known = new Vicinity(root());
      map = known;
    }
    return vertexCount() <= UNDIVIDED_VERTICES ? known : known.around(point, cap);
  }

  /** Returns patches over all that a shape, which is not empty, has in a circle around a point. */
  public Patch[] patchesIn(Cap cap, Vertex point) {
    return vertexCount() <= UNDIVIDED_VERTICES
        ? new Patch[] {root()}
        : vicinity(point, cap).patches;
  }

  /** Tells whether any part of any edge of a polygon is left once its seams have cancelled. */
  public boolean hasBoundary(int polygon) {
    Map<Integer, Boolean> known = polygonsWithBoundary;
    if (known == null) {
      known = new ConcurrentHashMap<>();
      polygonsWithBoundary = known;
    }
    Boolean answer = known.get(polygon);
    if (answer == null) {
      answer = Seams.leaveBoundary(this, polygon);
      known.put(polygon, answer);
    }
    return answer;
  }

  /** Locates a point, exactly. */
  public Location locate(Vertex point) {
    return (parallels ? Aligned.withPoint(this, point) : this).locateByArcs(point);
  }

  Location locateByArcs(Vertex point) {
    RayCast cast = RayCast.of(this, point);
    if (cast.touchesNothing()) {
      return cast.isInsideArea() ? Location.INTERIOR : Location.EXTERIOR;
    }
    return new Star(this, cast).centre();
  }

  /** Places a circle, given a point in it: one that no edge enters is wholly where that is. */
  public Placement place(Cap circle, Vertex point) {
    Cap cap = parallels ? circle.withChord(circle.chord() + strayChord()) : circle;
    Vicinity cell = vicinity(point, cap);
    for (Patch patch : cell.patches) {
      if (!Proximity.isClear(patch, cap.x(), cap.y(), cap.z(), cap.chord())) {
        return Placement.UNSURE;
      }
    }
    RayCast cast = new RayCast(coordinates(), point, false);
    cast.pass(cell);
    return cast.isInsideArea() ? Placement.INSIDE : Placement.OUTSIDE;
  }
}
