package dev.terrella.tests.benchmark.engines;

import com.google.common.geometry.S2;
import com.google.common.geometry.S2Cap;
import com.google.common.geometry.S2LatLng;
import com.google.common.geometry.S2Point;
import com.google.common.geometry.S2Shape;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/**
 * Lines or rings as an S2 shape. S2's own polygons find their inside from the winding of their
 * rings, which real data gets wrong. This one is told whether it holds S2's origin, so it needs no
 * repair, and it finds an edge with no search.
 */
final class S2Chains implements S2Shape {
  private static final S2LatLng ORIGIN = new S2LatLng(S2.origin());

  final int id;
  private final int dimension;
  private final boolean holdsOrigin;
  private final S2Point[] starts;
  private final S2Point[] ends;
  private final int[] chainStarts;

  /** A shape in degrees, with all that is not part of S2's work already found. */
  record Source(int id, int dimension, boolean holdsOrigin, List<CoordinateSequence> chains) {
    static Source of(int id, Geometry shape) {
      List<CoordinateSequence> chains = new ArrayList<>();
      for (Object line : LinearComponentExtracter.getLines(shape)) {
        chains.add(((LineString) line).getCoordinateSequence());
      }
      Coordinate origin = new Coordinate(ORIGIN.lngDegrees(), ORIGIN.latDegrees());
      boolean holdsOrigin =
          FlatMap.cut(shape).stream()
              .anyMatch(piece -> SimplePointInAreaLocator.isContained(origin, piece));
      return new Source(id, shape.getDimension(), holdsOrigin, chains);
    }
  }

  S2Chains(Source source) {
    id = source.id;
    dimension = source.dimension;
    holdsOrigin = source.holdsOrigin;
    int edges = source.chains.stream().mapToInt(chain -> chain.size() - 1).sum();
    starts = new S2Point[edges];
    ends = new S2Point[edges];
    chainStarts = new int[source.chains.size() + 1];
    int edge = 0;
    for (int chain = 0; chain < source.chains.size(); chain++) {
      CoordinateSequence positions = source.chains.get(chain);
      S2Point previous = point(positions.getX(0), positions.getY(0));
      for (int i = 1; i < positions.size(); i++) {
        starts[edge] = previous;
        previous = point(positions.getX(i), positions.getY(i));
        ends[edge++] = previous;
      }
      chainStarts[chain + 1] = edge;
    }
  }

  static S2Point point(double lon, double lat) {
    return S2LatLng.fromDegrees(lat, lon == -180 ? 180 : lon).toPoint();
  }

  S2Point start(int edge) {
    return starts[edge];
  }

  S2Point end(int edge) {
    return ends[edge];
  }

  /** Returns a cap around the first chain, or the whole sphere if no hemisphere will do. */
  S2Cap bound() {
    S2Point sum = ends[chainStarts[1] - 1];
    for (int edge = 0; edge < chainStarts[1]; edge++) {
      sum = S2Point.add(sum, starts[edge]);
    }
    S2Point axis = S2Point.normalize(sum);
    double chordSquared = axis.getDistance2(starts[0]);
    for (int edge = 0; edge < chainStarts[1]; edge++) {
      chordSquared = Math.max(chordSquared, axis.getDistance2(ends[edge]));
    }
    return chordSquared < 2
        ? S2Cap.fromAxisHeight(axis, chordSquared / 2 * 1.000001)
        : S2Cap.full();
  }

  @Override
  public int numEdges() {
    return starts.length;
  }

  @Override
  public void getEdge(int edge, MutableEdge result) {
    result.set(starts[edge], ends[edge]);
  }

  @Override
  public boolean hasInterior() {
    return dimension == 2;
  }

  @Override
  public boolean containsOrigin() {
    return holdsOrigin;
  }

  @Override
  public int numChains() {
    return chainStarts.length - 1;
  }

  @Override
  public int getChainStart(int chain) {
    return chainStarts[chain];
  }

  @Override
  public int getChainLength(int chain) {
    return chainStarts[chain + 1] - chainStarts[chain];
  }

  @Override
  public void getChainEdge(int chain, int offset, MutableEdge result) {
    getEdge(chainStarts[chain] + offset, result);
  }

  @Override
  public S2Point getChainVertex(int chain, int offset) {
    return offset == 0 ? starts[chainStarts[chain]] : ends[chainStarts[chain] + offset - 1];
  }

  @Override
  public int dimension() {
    return dimension;
  }
}
