package dev.terrella.sphere.bound;

import dev.terrella.sphere.exact.Degrees;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.shape.Coordinates;

/**
 * A circle on the globe with its inside: the points within a chord of a centre. Chords are straight
 * distances in space, so they add by the triangle inequality with no trigonometry.
 */
public record Cap(double x, double y, double z, double chord) {
  /** Added to every bounding circle: about 6 mm, which dwarfs all rounding. */
  public static final double PADDING = 1e-9;

  /**
   * A circle with a shorter chord is less than a hemisphere, so it holds arcs between its points.
   */
  public static final double CONVEX_CHORD = 1.41;

  public static final Cap WHOLE = new Cap(0, 0, 1, 2.1);

  public static Cap around(Vertex point, double chord) {
    return new Cap(point.x, point.y, point.z, chord + PADDING);
  }

  /** Returns the chord of an angle, or 2 from half a turn up. */
  public static double chordOf(double radians) {
    return radians >= Math.PI ? 2 : 2 * Degrees.sin(radians * (0.5 / Degrees.RADIANS));
  }

  /** Returns the angle of a chord. Near the antipode it may be off by 3e-8. */
  public static double radiansOf(double chord) {
    double cosine = Math.sqrt(Math.max(0, 4 - chord * chord));
    return 2 * Degrees.RADIANS * Degrees.atan2(chord, cosine);
  }

  /** Returns a circle around all the given ones, of which there is at least one. */
  public static Cap enclosing(Cap[] caps) {
    Box extent = caps[0].box();
    for (Cap cap : caps) {
      extent = extent.union(cap.box());
    }
    Cap centre = extent.cap();
    double chord = 0;
    for (Cap cap : caps) {
      chord = Math.max(chord, Math.sqrt(centre.chordSquaredTo(cap.x, cap.y, cap.z)) + cap.chord);
    }
    return chord >= 2 ? WHOLE : new Cap(centre.x, centre.y, centre.z, chord);
  }

  /** Returns a circle around the arcs between any of some vertices; the whole globe if need be. */
  public static Cap aroundArcs(Coordinates coordinates, int first, int last) {
    Box extent = Box.of(coordinates.vertex(first));
    for (int i = first + 1; i <= last; i++) {
      extent = extent.union(Box.of(coordinates.vertex(i)));
    }
    Cap centre = extent.cap();
    double chordSquared = 0;
    for (int i = first; i <= last && chordSquared < CONVEX_CHORD * CONVEX_CHORD; i++) {
      chordSquared =
          Math.max(chordSquared, coordinates.vertex(i).chordSquared(centre.x, centre.y, centre.z));
    }
    double chord = Math.sqrt(chordSquared) + PADDING;
    return chord >= CONVEX_CHORD ? WHOLE : new Cap(centre.x, centre.y, centre.z, chord);
  }

  public double chordSquaredTo(double otherX, double otherY, double otherZ) {
    return (x - otherX) * (x - otherX) + (y - otherY) * (y - otherY) + (z - otherZ) * (z - otherZ);
  }

  public double chordTo(Cap other) {
    return Math.sqrt(chordSquaredTo(other.x, other.y, other.z));
  }

  public boolean holds(Cap other) {
    double spare = chord - other.chord;
    return chord > 2 || (spare >= 0 && chordSquaredTo(other.x, other.y, other.z) <= spare * spare);
  }

  public Cap withChord(double other) {
    return new Cap(x, y, z, other);
  }

  public Vertex centre() {
    return Vertex.toward(x, y, z);
  }

  /** Returns a box around the circle. */
  public Box box() {
    double acrossX = Math.sqrt(y * y + z * z);
    double acrossY = Math.sqrt(x * x + z * z);
    double acrossZ = Math.sqrt(x * x + y * y);
    return new Box(
        -reach(-x, acrossX),
        -reach(-y, acrossY),
        -reach(-z, acrossZ),
        reach(x, acrossX),
        reach(y, acrossY),
        reach(z, acrossZ));
  }

  /** Bounds the circle along a unit axis, given the centre's parts along it and across it. */
  public double reach(double along, double across) {
    double cosine = 1 - chord * chord / 2;
    if (along >= cosine) {
      return 1;
    }
    double sine = chord * Math.sqrt(1 - chord * chord / 4);
    return Math.min(1, along * cosine + across * sine + 2 * PADDING);
  }
}
