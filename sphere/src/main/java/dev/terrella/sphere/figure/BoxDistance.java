package dev.terrella.sphere.figure;

import dev.terrella.sphere.exact.Edge;
import dev.terrella.sphere.exact.Longitudes;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.locate.Seams;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.measure.Distances;
import dev.terrella.sphere.measure.Globe;
import dev.terrella.sphere.shape.Chain;
import dev.terrella.sphere.shape.Coordinates;
import dev.terrella.sphere.shape.Location;
import org.jspecify.annotations.Nullable;

/**
 * The distance from a box to a small shape that lies clear of it, by the box's own parallels. What
 * is between the box's meridians is nearest along its own meridian, on either globe; and all else
 * is nearest to one of the box's two sides.
 */
final class BoxDistance {
  /** Up to this many vertices, reading them all is quicker than a search of two indexes. */
  private static final int SCANNED_VERTICES = 4096;

  /** A shape that comes nearer than this, about 11 cm, is left to the exact tests. */
  private static final double CLEAR_DEGREES = 1e-6;

  private final BoxFigure box;
  private final Shape shape;

  /** The point between the meridians that is nearest in latitude, and the edge that it is on. */
  private double gapDegrees = Double.POSITIVE_INFINITY;

  private double nearestLat;
  private @Nullable Chain nearestChain;
  private int nearestEdge;
  private boolean reachesPastSides;
  private boolean crossesDateLine;
  private boolean anyUnbounded;

  BoxDistance(BoxFigure box, Shape shape) {
    this.box = box;
    this.shape = shape;
  }

  /** Returns the distance, or more than the limit, or NaN if the shape is not of this kind. */
  double metres(Globe globe, double limitMetres) {
    if (shape.vertexCount() > SCANNED_VERTICES || shape.hasParallels()) {
      return Double.NaN;
    }
    for (Chain chain : shape.chains()) {
      if (!read(chain)) {
        return Double.NaN;
      }
    }
    if (nearestChain != null && !Seams.keepEdge(shape, nearestChain, nearestEdge)) {
      return Double.NaN;
    }
    // No edge crosses a parallel of the box. So it is around the box, or meets a side, or is clear.
    if (!reachesPastSides
        && shape.hasRings()
        && mayBeAround()
        && shape.locate(new Vertex(box.west, box.south)) != Location.EXTERIOR) {
      return 0;
    }
    double parallel = Math.max(box.south, Math.min(box.north, nearestLat));
    double metres =
        nearestChain == null
            ? Double.POSITIVE_INFINITY
            : globe.metres(new Vertex(0, nearestLat), new Vertex(0, parallel));
    return reachesPastSides
        ? Math.min(
            metres, Distances.metres(globe, box.sides(), shape, Math.min(metres, limitMetres)))
        : metres;
  }

  /**
   * A ring that keeps to one side of the box holds it only by going round a pole, or inside out.
   */
  private boolean mayBeAround() {
    return crossesDateLine || anyUnbounded;
  }

  /** Returns false if an edge may come into the box by a parallel, or edges lie beyond both. */
  private boolean read(Chain chain) {
    Coordinates coordinates = shape.coordinates();
    anyUnbounded |= chain.unbounded();
    for (int i = chain.first(); i < Math.max(chain.last(), chain.first() + 1); i++) {
      int next = Math.min(i + 1, chain.last());
      double fromLon = coordinates.lon(i);
      double toLon = coordinates.lon(next);
      double fromLat = coordinates.lat(i);
      double toLat = coordinates.lat(next);
      double bulge = Edge.bulgeDegrees(fromLon, toLon);
      double gap =
          Math.max(Math.min(fromLat, toLat) - box.north, box.south - Math.max(fromLat, toLat))
              - bulge;
      crossesDateLine |= Longitudes.jumps(fromLon, toLon);
      boolean fromInside = box.spans(fromLon);
      boolean toInside = box.spans(toLon);
      boolean passesSide =
          !box.isBand() && (spans(fromLon, toLon, box.west) || spans(fromLon, toLon, box.east));
      reachesPastSides |= passesSide || !fromInside;
      if (!fromInside && !toInside && !passesSide) {
        continue;
      }
      if (gap < CLEAR_DEGREES || Math.abs(fromLat) == 90 || Math.abs(toLat) == 90) {
        return false;
      }
      boolean north = fromLat > box.north;
      if (nearestChain != null && north != nearestLat > box.north) {
        // A degree to the north is not as long as one to the south.
        return false;
      }
      if (gap < gapDegrees) {
        offer(chain, i, fromInside, fromLat);
        offer(chain, i, toInside, toLat);
        if (bulge > 0 && fromLon != toLon) {
          offerApex(chain, i, coordinates.edge(i));
        }
      }
    }
    return true;
  }

  private static boolean spans(double fromLon, double toLon, double lon) {
    return ((lon <= fromLon) ^ (lon <= toLon) ^ Longitudes.jumps(fromLon, toLon))
        || lon == fromLon
        || lon == toLon;
  }

  /** Offers the point at which an edge turns from north to south, or back, if it has one. */
  private void offerApex(Chain chain, int vertex, Edge edge) {
    double rise = edge.along(edge.a, 0, 0, 1);
    if (rise * edge.along(edge.b, 0, 0, 1) < 0) {
      double up = Math.signum(rise);
      double level = edge.normalX * edge.normalX + edge.normalY * edge.normalY;
      Vertex apex =
          Vertex.toward(
              -up * edge.normalZ * edge.normalX, -up * edge.normalZ * edge.normalY, up * level);
      offer(chain, vertex, box.spans(apex.lon), apex.lat);
    }
  }

  private void offer(Chain chain, int vertex, boolean betweenSides, double lat) {
    double gap = Math.max(lat - box.north, box.south - lat);
    if (betweenSides && gap < gapDegrees) {
      gapDegrees = gap;
      nearestLat = lat;
      nearestChain = chain;
      nearestEdge = vertex;
    }
  }
}
