package dev.terrella.sphere.overlay;

import dev.terrella.sphere.exact.Degrees;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.locate.RayCast;
import dev.terrella.sphere.locate.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Sorts rings that do not cross into shells and holes, and gives each hole to its shell. */
final class Nesting {
  /**
   * A ring that halves the globe, as far as rounding can tell, is a hole: no face has two shells.
   */
  private static final double LEAST_TURN_DEGREES = 1e-6;

  private final List<Face> faces;
  private final Shape shells;

  /** For each shell, one more than the number of shells around it, or 0 until that is needed. */
  private final int[] depths;

  private Nesting(List<Face> faces) {
    this.faces = faces;
    shells = new Parts(faces, List.of(), List.of()).shape();
    depths = new int[faces.size()];
  }

  static List<Face> faces(List<Vertex[]> rings) {
    List<Face> faces = new ArrayList<>();
    List<Vertex[]> holes = new ArrayList<>();
    for (Vertex[] ring : rings) {
      if (turnDegrees(ring) > LEAST_TURN_DEGREES) {
        faces.add(new Face(new ArrayList<>(Collections.singletonList(ring)), true));
      } else {
        holes.add(ring);
      }
    }
    if (holes.isEmpty()) {
      return faces;
    }
    Nesting nesting = new Nesting(faces);
    List<Vertex[]> ofGlobe = new ArrayList<>();
    for (Vertex[] hole : holes) {
      int shell = nesting.innermostAround(hole);
      (shell < 0 ? ofGlobe : faces.get(shell).rings()).add(hole);
    }
    if (!ofGlobe.isEmpty()) {
      faces.add(0, new Face(ofGlobe, false));
    }
    return faces;
  }

  /** A ring's left side is a hemisphere less its turns. Unlike an area, this serves for slivers. */
  private static double turnDegrees(Vertex[] ring) {
    double sum = 0;
    Vector before = Vector.normal(ring[ring.length - 2], ring[0]);
    for (int i = 0; i + 1 < ring.length; i++) {
      Vector after = Vector.normal(ring[i], ring[i + 1]);
      sum += Degrees.atan2(before.cross(after).dot(ring[i]), before.dot(after));
      before = after;
    }
    return sum;
  }

  /** Rings may share vertices, but never the middle of an edge. */
  private int[] shellsAround(Vertex[] ring) {
    return RayCast.of(shells, Arcs.middle(ring[0], ring[1])).polygons();
  }

  private int innermostAround(Vertex[] hole) {
    int innermost = -1;
    for (int shell : shellsAround(hole)) {
      if (innermost < 0 || depth(shell) > depth(innermost)) {
        innermost = shell;
      }
    }
    return innermost;
  }

  private int depth(int shell) {
    if (depths[shell] == 0) {
      depths[shell] = 1;
      for (int other : shellsAround(faces.get(shell).rings().get(0))) {
        depths[shell] += other == shell ? 0 : 1;
      }
    }
    return depths[shell];
  }
}
