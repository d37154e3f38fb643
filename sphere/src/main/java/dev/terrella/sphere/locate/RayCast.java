package dev.terrella.sphere.locate;

import dev.terrella.sphere.exact.Edge;
import dev.terrella.sphere.exact.Longitudes;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.index.Patch;
import dev.terrella.sphere.shape.Chain;
import dev.terrella.sphere.shape.Coordinates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a shape has at a point: the edges through it, and the polygons that hold it.
 *
 * <p>It counts the edges that cross the meridian north of the point. That takes only comparisons of
 * the given coordinates, unless an edge is close. A point on an edge is counted as if it were a
 * hair north and a much finer hair east; a pole, as if it were a hair away along 180.
 */
public final class RayCast {
  private static final int[] NO_POLYGONS = {};

  final Vertex point;
  private final Coordinates coordinates;
  private final boolean skipsHoles;

  /** The polygons with an odd number of rings around the point, so far. */
  private int[] polygons = NO_POLYGONS;

  private int polygonCount;
  private List<Ray> rays = List.of();
  boolean onPoint;
  boolean onOddLineEnds;

  RayCast(Coordinates coordinates, Vertex point, boolean skipsHoles) {
    this.coordinates = coordinates;
    this.point = point;
    this.skipsHoles = skipsHoles;
  }

  public static RayCast of(Shape shape, Vertex point) {
    RayCast cast = new RayCast(shape.coordinates(), point, false);
    if (shape.isQuickerToScan()) {
      for (Chain ring : shape.chains()) {
        if (cast.crossings(null, ring, ring.first(), ring.last()) != ring.holdsTop()) {
          cast.toggle(ring.polygon());
        }
      }
    } else {
      cast.pass(shape.vicinity(point, null));
    }
    return cast;
  }

  /**
   * Tells whether a point that is on no edge is in the shape's area with its small holes filled.
   */
  public static boolean isInsideShells(Shape shape, Vertex point) {
    RayCast cast = new RayCast(shape.coordinates(), point, true);
    cast.visit(shape.root());
    return cast.isInsideArea();
  }

  /** Tells whether an odd number of a ring's edges pass north of a point. */
  public static boolean isOddBelow(Coordinates coordinates, Chain ring, Vertex point) {
    return new RayCast(coordinates, point, false).crossings(null, ring, ring.first(), ring.last());
  }

  public boolean touchesNothing() {
    return rays.isEmpty() && !onPoint;
  }

  /** Tells whether any polygon holds the point, once it is moved by a hair. */
  public boolean isInsideArea() {
    return polygonCount > 0;
  }

  /** Returns the numbers of the polygons that hold the point, once it is moved by a hair. */
  public int[] polygons() {
    return polygonCount == 0 ? NO_POLYGONS : Arrays.copyOf(polygons, polygonCount);
  }

  List<Ray> rays() {
    return rays;
  }

  private int indexOf(int polygon) {
    for (int i = 0; i < polygonCount; i++) {
      if (polygons[i] == polygon) {
        return i;
      }
    }
    return -1;
  }

  /** Passes one edge, or one whole ring, of a polygon. */
  void toggle(int polygon) {
    int index = indexOf(polygon);
    if (index >= 0) {
      polygons[index] = polygons[--polygonCount];
      return;
    }
    if (polygonCount == polygons.length) {
      polygons = Arrays.copyOf(polygons, 2 * polygonCount + 2);
    }
    polygons[polygonCount++] = polygon;
  }

  private boolean holdsPoint(Patch patch) {
    return patch.reaches(point.x, point.y, point.z, 0);
  }

  /** Passes all of the shape, as a cell that holds the point has it. */
  void pass(Vicinity cell) {
    for (int polygon : cell.polygons) {
      toggle(polygon);
    }
    for (int i = 0; i < cell.stepLons.length; i++) {
      if (point.compareLongitude(cell.stepLons[i]) >= 0) {
        toggle(cell.stepPolygons[i]);
      }
    }
    for (Patch patch : cell.patches) {
      visit(patch);
    }
  }

  void visit(Patch patch) {
    Chain chain = patch.chain;
    if (chain != null && chain.isRing() && !patch.isWholeChain()) {
      if (isOdd(patch, chain)) {
        toggle(chain.polygon());
      }
    } else if (holdsPoint(patch)) {
      enter(patch, chain);
    }
  }

  private void enter(Patch patch, @Nullable Chain chain) {
    if (chain != null && chain.isRing()) {
      if (!(skipsHoles && chain.isSmallHole()) && crossings(patch, chain) != chain.holdsTop()) {
        toggle(chain.polygon());
      }
    } else if (chain == null || !patch.isLeaf()) {
      for (Patch child : patch.children()) {
        if (holdsPoint(child)) {
          enter(child, child.chain);
        }
      }
    } else if (chain.kind() == Chain.Kind.POINT) {
      onPoint |= point.sameAs(patch.edges()[0].a);
    } else {
      touchLine(patch, chain);
    }
  }

  private void touchLine(Patch leaf, Chain line) {
    Edge[] edges = leaf.edges();
    for (Edge edge : edges) {
      touch(edge, line);
    }
    onOddLineEnds ^= leaf.first == line.first() && point.sameAs(edges[0].a);
    onOddLineEnds ^= leaf.last == line.last() && point.sameAs(edges[edges.length - 1].b);
  }

  private boolean isOdd(Patch run, Chain ring) {
    if (run.holdsPole || holdsPoint(run)) {
      return crossings(run, ring);
    }
    // The run's circle meets the meridian in one stretch, wholly north or south of the point.
    return spansMeridian(run.firstLon, run.lastLon) && isNorth(run);
  }

  private boolean crossings(Patch run, Chain ring) {
    if (run.isLeaf()) {
      return crossings(run, ring, run.first, run.last);
    }
    boolean odd = false;
    for (Patch child : run.children()) {
      odd ^= isOdd(child, ring);
    }
    return odd;
  }

  private boolean spansMeridian(double fromLon, double toLon) {
    return (point.compareLongitude(fromLon) < 0)
        ^ (point.compareLongitude(toLon) < 0)
        ^ Longitudes.jumps(fromLon, toLon);
  }

  private boolean isNorth(Patch run) {
    double fromAxisSquared = point.x * point.x + point.y * point.y;
    if (point.isPole() || fromAxisSquared == 0) {
      return point.z < 0;
    }
    return run.z * fromAxisSquared > point.z * (run.x * point.x + run.y * point.y);
  }

  /** Looks at each edge between two vertices. A leaf, if they have one, may have made its edges. */
  private boolean crossings(@Nullable Patch leaf, Chain ring, int first, int last) {
    boolean atPole = point.isPole();
    boolean odd = false;
    double fromLon = coordinates.lon(first);
    int fromSide = point.compareLongitude(fromLon);
    for (int i = first; i < last; i++) {
      double toLon = coordinates.lon(i + 1);
      int toSide = point.compareLongitude(toLon);
      boolean spans = (fromSide < 0) ^ (toSide < 0) ^ Longitudes.jumps(fromLon, toLon);
      if (spans || fromSide == 0 || toSide == 0 || atPole) {
        odd ^= passesNorth(leaf, i, ring, Edge.bulgeDegrees(fromLon, toLon)) && spans;
      }
      fromLon = toLon;
      fromSide = toSide;
    }
    return odd;
  }

  /** Notes an edge that holds the point, and tells whether one that spans its meridian is north. */
  private boolean passesNorth(@Nullable Patch leaf, int vertex, Chain ring, double bulgeDegrees) {
    double fromLat = coordinates.lat(vertex);
    double toLat = coordinates.lat(vertex + 1);
    if (point.lat < fromLat - bulgeDegrees && point.lat < toLat - bulgeDegrees) {
      return true;
    }
    if (point.lat > fromLat + bulgeDegrees && point.lat > toLat + bulgeDegrees) {
      return false;
    }
    Edge edge = leaf == null ? coordinates.edge(vertex) : leaf.edge(vertex);
    if (touch(edge, ring)) {
      return false;
    }
    // An edge with no length spans a meridian only by running along the top or bottom of the map.
    return edge.isMeridian() ? fromLat == 90 : point.sideOf(edge) == -edge.eastward;
  }

  private boolean touch(Edge edge, Chain chain) {
    if (!edge.hasLength()) {
      return false;
    }
    boolean atStart = point.sameAs(edge.a);
    boolean atEnd = point.sameAs(edge.b);
    if (!atStart && !atEnd && !edge.passesThrough(point)) {
      return false;
    }
    if (rays.isEmpty()) {
      rays = new ArrayList<>(4);
    }
    if (!atEnd) {
      rays.add(new Ray(edge, true, chain));
    }
    if (!atStart) {
      rays.add(new Ray(edge, false, chain));
    }
    return true;
  }
}
