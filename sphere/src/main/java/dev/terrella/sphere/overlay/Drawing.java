package dev.terrella.sphere.overlay;

import dev.terrella.sphere.build.ShapeBuilder;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.locate.Star;
import dev.terrella.sphere.shape.Location;
import dev.terrella.sphere.shape.Rules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/** Writes parts as a JTS geometry that the default rules read as the same points. */
final class Drawing {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** A ring within 29° of a point of it is read as its smaller side, however it is drawn. */
  private static final double SMALL_CHORD_SQUARED = 0.25;

  private Drawing() {}

  static Geometry of(Parts parts, int dimensionIfEmpty) {
    List<Geometry> all = new ArrayList<>();
    for (Face face : parts.faces()) {
      all.add(polygon(face));
    }
    for (Vertex[] line : parts.lines()) {
      all.add(FACTORY.createLineString(spell(line, false)));
    }
    for (Vertex point : parts.points()) {
      all.add(FACTORY.createPoint(sequence(point.isPole() ? 0 : point.lon, point.lat)));
    }
    return all.isEmpty() ? FACTORY.createEmpty(dimensionIfEmpty) : FACTORY.buildGeometry(all);
  }

  /**
   * A polygon is the even-odd combination of its rings. So a face is its rings if an odd number of
   * them are read as their left sides, and otherwise is the frame of the whole map with them.
   */
  private static Polygon polygon(Face face) {
    List<LinearRing> rings = new ArrayList<>(face.rings().size() + 1);
    int lefts = 0;
    for (Vertex[] ring : face.rings()) {
      LinearRing drawn = FACTORY.createLinearRing(spell(ring, true));
      boolean left = isSmall(ring) ? face.hasShell() && rings.isEmpty() : isReadAsLeft(drawn, ring);
      rings.add(left ? 0 : rings.size(), drawn);
      lefts += left ? 1 : 0;
    }
    if (lefts % 2 == 0) {
      rings.add(
          0, FACTORY.createLinearRing(sequence(-180, -90, 180, -90, 180, 90, -180, 90, -180, -90)));
    }
    return FACTORY.createPolygon(
        rings.get(0), rings.subList(1, rings.size()).toArray(new LinearRing[0]));
  }

  private static boolean isSmall(Vertex[] ring) {
    Vertex first = ring[0];
    double west = first.lon;
    double east = first.lon;
    boolean near = true;
    boolean polar = false;
    for (Vertex vertex : ring) {
      near &= vertex.chordSquared(first.x, first.y, first.z) < SMALL_CHORD_SQUARED;
      polar |= vertex.isPole();
      west = Math.min(west, vertex.lon);
      east = Math.max(east, vertex.lon);
    }
    return near || (!polar && east - west < 178);
  }

  private static boolean isReadAsLeft(LinearRing drawn, Vertex[] ring) {
    Shape read = ShapeBuilder.build(FACTORY.createPolygon(drawn), Rules.DEFAULT);
    Vertex corner = !ring[0].isPole() ? ring[0] : ring[1];
    Star.Spoke spoke = Star.of(read, corner).spokes().get(0);
    // Spokes go clockwise.
    return (spoke.ray().forward() ? spoke.before() : spoke.after()) == Location.INTERIOR;
  }

  /**
   * Spells a vertex on 180° by the side that its chain comes from, and a pole by the meridians that
   * reach it, so that a flat map draws what it can without a jump.
   */
  private static CoordinateSequence spell(Vertex[] chain, boolean ring) {
    int last = chain.length - 1;
    double[] lons = new double[chain.length];
    double side = -1;
    for (int i = 0; i <= last; i++) {
      double lon = chain[ring ? last - i : i].lon;
      if (lon != -180) {
        side = lon;
        break;
      }
    }
    int poles = 0;
    for (int i = 0; i <= last; i++) {
      side = chain[i].lon == -180 ? side : chain[i].lon;
      lons[i] = chain[i].lon == -180 && side > 0 ? 180 : chain[i].lon;
      poles += chain[i].isPole() ? 1 : 0;
    }
    double[] pairs = new double[2 * (chain.length + poles)];
    int at = 0;
    for (int i = 0; i <= last; i++) {
      double lon = lons[i];
      if (chain[i].isPole()) {
        lon = lons[i < last ? i + 1 : ring ? 1 : last - 1];
        if (i > 0 && lons[i - 1] != lon) {
          pairs[at++] = lons[i - 1];
          pairs[at++] = chain[i].lat;
        }
      }
      pairs[at++] = lon;
      pairs[at++] = chain[i].lat;
    }
    return sequence(at == pairs.length ? pairs : Arrays.copyOf(pairs, at));
  }

  private static CoordinateSequence sequence(double... pairs) {
    return new PackedCoordinateSequence.Double(pairs, 2, 0);
  }
}
