package dev.terrella.tests.benchmark.sql;

import dev.terrella.Feature;
import dev.terrella.formats.FlatMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Cuts a zone into small parts on the flat map, as ST_Subdivide does, which makes the peers far
 * faster.
 */
final class Parts {
  private static final int MOST_VERTICES = 256;
  private static final double WIDEST_DEGREES = 10;

  /** A cut along a parallel is then within 10 m of it, also when read as great circles. */
  private static final double LONGEST_EDGE_DEGREES = 0.25;

  private Parts() {}

  static Stream<Feature> of(Feature zone) {
    List<Geometry> parts = new ArrayList<>();
    cut(GeometryFixer.fix(FlatMap.redraw(zone).geometry()), parts);
    if (parts.isEmpty()) {
      // The Vatican has no area at this scale, and a left join must still list it.
      parts.add(zone.geometry().getFactory().createPoint(zone.geometry().getCoordinate()));
    }
    return parts.stream()
        .map(
            part ->
                Feature.withoutId(
                    part,
                    Map.of("zone", zone.id().asLong(), "name", zone.properties().get("name"))));
  }

  private static void cut(Geometry shape, List<Geometry> parts) {
    Envelope box = shape.getEnvelopeInternal();
    if (shape instanceof GeometryCollection) {
      IntStream.range(0, shape.getNumGeometries()).forEach(i -> cut(shape.getGeometryN(i), parts));
    } else if (shape.isEmpty() || shape.getDimension() < 2) {
      return;
    } else if (shape.getNumPoints() <= MOST_VERTICES && box.maxExtent() <= WIDEST_DEGREES) {
      parts.add(Densifier.densify(shape, LONGEST_EDGE_DEGREES));
    } else {
      Coordinate middle = box.centre();
      boolean wide = box.getWidth() > box.getHeight();
      for (Envelope half :
          List.of(
              new Envelope(
                  box.getMinX(),
                  wide ? middle.x : box.getMaxX(),
                  box.getMinY(),
                  wide ? box.getMaxY() : middle.y),
              new Envelope(
                  wide ? middle.x : box.getMinX(),
                  box.getMaxX(),
                  wide ? box.getMinY() : middle.y,
                  box.getMaxY()))) {
        cut(
            OverlayNGRobust.overlay(
                shape, shape.getFactory().toGeometry(half), OverlayNG.INTERSECTION),
            parts);
      }
    }
  }
}
