package dev.terrella.formats.geometry;

import dev.terrella.formats.crs.Reprojector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Sorts a shape's rings, which come in any order, into polygons. Shells should run clockwise. As
 * many writers get that backwards, a shell is any ring that runs as the largest does.
 */
public final class Rings {
  private static final class Shell {
    final LinearRing ring;
    final double area;
    final List<LinearRing> rings = new ArrayList<>();
    private @Nullable IndexedPointInAreaLocator locator;

    Shell(LinearRing ring, double area) {
      this.ring = ring;
      this.area = Math.abs(area);
      rings.add(ring);
    }

    /** A hole may touch its shell, so this goes by its first vertex that does not. */
    boolean holds(LinearRing hole) {
      if (locator == null) {
        locator = new IndexedPointInAreaLocator(ring);
      }
      for (int i = 0; i < hole.getNumPoints(); i++) {
        int location = locator.locate(hole.getCoordinateN(i));
        if (location != Location.BOUNDARY) {
          return location == Location.INTERIOR;
        }
      }
      return true;
    }
  }

  private Rings() {}

  public static Geometry assemble(List<LinearRing> rings) {
    if (rings.size() <= 1) {
      return Geometries.polygon(rings);
    }
    double[] areas =
        rings.stream()
            .mapToDouble(ring -> Area.ofRingSigned(ring.getCoordinateSequence()))
            .toArray();
    double largest = 0;
    for (double area : areas) {
      largest = Math.abs(area) > Math.abs(largest) ? area : largest;
    }
    Map<Integer, Shell> shells = new TreeMap<>();
    STRtree boxes = new STRtree();
    for (int i = 0; i < areas.length; i++) {
      if (areas[i] * largest > 0) {
        Shell shell = new Shell(rings.get(i), areas[i]);
        shells.put(i, shell);
        boxes.insert(shell.ring.getEnvelopeInternal(), shell);
      }
    }
    Shell jumping = null;
    for (int i = 0; i < areas.length; i++) {
      LinearRing ring = rings.get(i);
      if (shells.containsKey(i)) {
        jumping = jumps180(ring) ? shells.get(i) : null;
        continue;
      }
      Shell shell = jumping != null ? jumping : smallestAround(ring, boxes);
      if (shell == null) {
        shells.put(i, new Shell(ring, areas[i]));
      } else {
        shell.rings.add(ring);
      }
    }
    List<Polygon> polygons =
        shells.values().stream().map(shell -> Geometries.polygon(shell.rings)).toList();
    return polygons.size() == 1 ? polygons.get(0) : Geometries.multiPolygon(polygons);
  }

  private static @Nullable Shell smallestAround(LinearRing hole, STRtree boxes) {
    Envelope box = hole.getEnvelopeInternal();
    List<Shell> around = new ArrayList<>();
    boxes.query(box, item -> around.add((Shell) item));
    around.removeIf(shell -> !shell.ring.getEnvelopeInternal().covers(box));
    around.sort(Comparator.comparingDouble(shell -> shell.area));
    return around.stream().filter(shell -> shell.holds(hole)).findFirst().orElse(null);
  }

  /** A flat map cannot tell what lies in such a shell, so it takes the holes that follow it. */
  private static boolean jumps180(LinearRing ring) {
    Envelope box = ring.getEnvelopeInternal();
    if (Reprojector.looksLikeMetres(box.getMinX(), box.getMinY()) || box.getWidth() > 360) {
      return false;
    }
    CoordinateSequence vertices = ring.getCoordinateSequence();
    for (int i = 1; i < vertices.size(); i++) {
      if (Math.abs(vertices.getX(i) - vertices.getX(i - 1)) > 180) {
        return true;
      }
    }
    return false;
  }
}
