package dev.terrella.formats.flat;

import dev.terrella.formats.geometry.Geometries;
import dev.terrella.outline.Stroke;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.intervalrtree.SortedPackedIntervalRTree;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * Fills a polygon's rings on the flat map. The rings and the map's frame cut the map into faces,
 * and a face is inside by the parity of the edges above it, just as on the globe. So seams, poles,
 * rings that cross and insides larger than half the globe need no cases of their own.
 */
final class Faces {
  private Faces() {}

  static Geometry of(List<Stroke> rings) {
    List<LineString> lines = new ArrayList<>();
    boolean holdsTop = false;
    for (Stroke ring : rings) {
      lines.addAll(Tracing.of(ring));
      holdsTop ^= ring.holdsTop();
    }
    SortedPackedIntervalRTree edges = new SortedPackedIntervalRTree();
    for (LineString line : lines) {
      for (int i = 1; i < line.getNumPoints(); i++) {
        LineSegment edge = new LineSegment(line.getCoordinateN(i - 1), line.getCoordinateN(i));
        edge.normalize();
        edges.insert(edge.p0.x, edge.p1.x, edge);
      }
    }
    lines.add(Geometries.line(new double[] {-180, -90, 180, -90, 180, 90, -180, 90, -180, -90}));
    Polygonizer polygonizer = new Polygonizer();
    polygonizer.add(OverlayNGRobust.union(Geometries.multiLine(lines)));
    Geometry faces = polygonizer.getGeometry();
    List<Geometry> inside = new ArrayList<>();
    for (int i = 0; i < faces.getNumGeometries(); i++) {
      Geometry face = faces.getGeometryN(i);
      if (isOddAbove(face.getInteriorPoint().getCoordinate(), edges) != holdsTop) {
        inside.add(face);
      }
    }
    // JTS's order of faces and their first vertices differ from run to run.
    inside.forEach(Geometry::normalize);
    Collections.sort(inside, Geometry::compareTo);
    return inside.isEmpty() ? Geometries.polygon(List.of()) : OverlayNGRobust.union(inside).norm();
  }

  private static boolean isOddAbove(Coordinate point, SortedPackedIntervalRTree edges) {
    boolean[] odd = {false};
    edges.query(
        point.x,
        point.x,
        item -> {
          LineSegment edge = (LineSegment) item;
          odd[0] ^=
              point.x < edge.p1.x
                  && Orientation.index(edge.p0, edge.p1, point) == Orientation.RIGHT;
        });
    return odd[0];
  }
}
