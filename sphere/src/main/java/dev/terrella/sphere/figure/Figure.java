package dev.terrella.sphere.figure;

import dev.terrella.sphere.bound.Box;
import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.index.Proximity;
import dev.terrella.sphere.locate.RayCast;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.measure.Distances;
import dev.terrella.sphere.measure.Globe;
import dev.terrella.sphere.shape.Location;
import dev.terrella.sphere.shape.Placement;

/**
 * A set of points of the globe. A box or a circle has curved sides: it is exact against a point,
 * and is otherwise stood in for by a shape within 1 cm of it, made on first use. Thread-safe.
 */
public sealed interface Figure permits ShapeFigure, BoxFigure, CircleFigure {
  /** Returns the figure as a shape. */
  Shape shape();

  /** Returns the figure as a shape to relate to another, whose points it locates exactly. */
  default Shape shapeAgainst(Shape other) {
    return shape();
  }

  /** Tells whether the figure has no point. The methods below need one that has. */
  default boolean isEmpty() {
    return false;
  }

  /** Locates a point. */
  Location locate(Vertex point);

  /** Places a circle, by what is nearest to it. The point is any in the circle. */
  Placement place(Cap cap, Vertex point);

  /** Returns a box that holds the figure and its shape, cheaply rather than tightly. */
  Box box();

  /**
   * Returns no more than the chord from a point to the figure, on the unit sphere. If that is over
   * a limit, it may return any chord that is over the limit too.
   */
  default double chordTo(Vertex point, double limitChord) {
    // This covers the centimetre by which a circle's shape strays.
    double stray = 3e-9 + shape().strayChord();
    double reach = Math.min(2, limitChord + 2 * stray);
    double chord = Proximity.nearestChord(shape().root(), point, true, reach) - stray;
    return shape().hasRings()
            && shape().root().reaches(point.x, point.y, point.z, 0)
            && RayCast.of(shape(), point).isInsideArea()
        ? 0
        : chord;
  }

  /** Returns the distance to a shape that is not empty, or infinity if it is over a limit. */
  default double metresTo(Globe globe, Shape other, double limitMetres) {
    return Distances.metres(globe, shape(), other, limitMetres);
  }

  /** Tells whether a shape that is not empty is at most a distance away. */
  default boolean isWithin(Globe globe, Shape other, double metres) {
    return metresTo(globe, other, metres) <= metres;
  }
}
