package dev.terrella.tests.properties;

import com.google.common.geometry.S2EdgeUtil;
import com.google.common.geometry.S2Loop;
import com.google.common.geometry.S2Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Polygon;

/** A point, a line or a polygon in S2's terms, tested edge by edge. */
record S2Peer(List<List<S2Point>> chains, List<S2Loop> loops) {
  /** Returns nothing for what S2 cannot take: a collection, or a ring that meets itself. */
  static Optional<S2Peer> of(Geometry geometry) {
    S2Peer peer = new S2Peer(new ArrayList<>(), new ArrayList<>());
    for (Coordinate[] chain : Geo.chains(geometry)) {
      List<S2Point> vertices = Arrays.stream(chain).map(Geo::vector).toList();
      peer.chains.add(vertices);
      if (geometry instanceof Polygon) {
        S2Loop loop = new S2Loop(vertices.subList(1, vertices.size()));
        if (!loop.isValid()
            || Arrays.stream(chain).filter(at -> Math.abs(at.y) == 90).count() > 1) {
          return Optional.empty();
        }
        loop.normalize();
        if (enclosesHalfOfTheFlatMap(chain)) {
          loop.invert();
        }
        peer.loops.add(loop);
      }
    }
    return geometry instanceof GeometryCollection ? Optional.empty() : Optional.of(peer);
  }

  private static boolean enclosesHalfOfTheFlatMap(Coordinate[] ring) {
    double sum = 0;
    for (int i = 1; i < ring.length; i++) {
      double span = ring[i].x - ring[i - 1].x;
      if (Math.abs(span) > 180) {
        return false;
      }
      for (double share = 0.005; share < 1; share += 0.01) {
        double lat = ring[i - 1].y + share * (ring[i].y - ring[i - 1].y);
        sum += 0.01 * span * Math.sin(Math.toRadians(lat));
      }
    }
    return Math.abs(sum) > 360;
  }

  boolean holds(S2Point point) {
    return loops.stream().filter(loop -> loop.contains(point)).count() % 2 == 1;
  }

  double radiansToEdges(S2Point point) {
    double least = Math.PI;
    for (List<S2Point> chain : chains) {
      least = Math.min(least, point.angle(chain.get(0)));
      for (int i = 1; i < chain.size(); i++) {
        least =
            Math.min(
                least, S2EdgeUtil.getDistance(point, chain.get(i - 1), chain.get(i)).radians());
      }
    }
    return least;
  }

  /** Returns the least angle from a vertex of this to an edge of another. */
  double radiansFromVertices(S2Peer other) {
    return chains.stream()
        .flatMap(List::stream)
        .mapToDouble(other::radiansToEdges)
        .min()
        .orElseThrow();
  }

  boolean edgesCross(S2Peer other) {
    for (List<S2Point> chain : chains) {
      for (int i = 1; i < chain.size(); i++) {
        for (List<S2Point> others : other.chains) {
          S2EdgeUtil.EdgeCrosser crosser =
              new S2EdgeUtil.EdgeCrosser(chain.get(i - 1), chain.get(i), others.get(0));
          if (others.stream().skip(1).anyMatch(next -> crosser.robustCrossing(next) > 0)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  boolean holdsSomeChainOf(S2Peer other) {
    return other.chains.stream().anyMatch(chain -> holds(chain.get(0)));
  }
}
