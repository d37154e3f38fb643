package dev.terrella.sphere.construct;

import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.measure.Globe;
import dev.terrella.sphere.overlay.Face;
import dev.terrella.sphere.overlay.Parts;
import dev.terrella.sphere.overlay.Vector;
import java.util.ArrayList;
import java.util.List;

/**
 * The circles around the vertices of a short stretch of a line, each a little inside its buffer.
 *
 * <p>Where edges are much shorter than the distance, most of the offset curve is buried in these
 * circles, and crosses itself there at great cost. What lies in one circle can be replaced by a
 * single arc. That changes the winding only in the circle, so any ring that it makes is in the
 * circles too, where no true ring is.
 */
final class Crowd {
  /** A bit of a word stands for each circle. */
  static final int MOST_EDGES = Long.SIZE - 1;

  private final Globe globe;

  /** The centres in space, in equatorial radii. */
  private final Vector[] centres;

  private final double buriedSquared;
  private final double falseRingSquared;

  Crowd(Globe globe, Vertex[] stretch, double metres, double toleranceMetres) {
    this.globe = globe;
    centres = new Vector[stretch.length];
    for (int i = 0; i < centres.length; i++) {
      centres[i] = Ground.position(globe, Vector.of(stretch[i]));
    }
    double stepError = Ground.stepErrorMetres(globe, 1.5 * metres);
    buriedSquared = squared(metres - 1.5 * toleranceMetres - stepError);
    falseRingSquared = squared(metres - 1.25 * toleranceMetres);
  }

  private double squared(double metres) {
    double chord = Ground.spaceChordSurelyWithin(globe, Math.max(0, metres));
    return chord * chord;
  }

  /** Returns the circles that hold a point, which {@link Ground#step} may have placed. */
  long around(Vector point) {
    return within(point, buriedSquared);
  }

  private long within(Vector point, double chordSquared) {
    Vector position = Ground.position(globe, point);
    long circles = 0;
    for (int i = 0; i < centres.length; i++) {
      Vector apart = position.plus(centres[i], -1);
      circles |= Double.doubleToRawLongBits(apart.dot(apart) - chordSquared) >>> 63 << i;
    }
    return circles;
  }

  /**
   * Returns the stretch's buffer, which is one face, from what its shortened curve winds around.
   */
  Parts withoutFalseRings(Parts wound) {
    List<Vertex[]> rings = new ArrayList<>();
    for (Face face : wound.faces()) {
      for (int i = 0; i < face.rings().size(); i++) {
        Vertex[] ring = face.rings().get(i);
        if (within(Vector.of(ring[0]), falseRingSquared) == 0) {
          rings.add(i == 0 ? 0 : rings.size(), ring);
        }
      }
    }
    return new Parts(List.of(new Face(rings, true)), List.of(), List.of());
  }
}
