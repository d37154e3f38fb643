package dev.terrella.outline;

import dev.terrella.sphere.build.ShapeBuilder;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.shape.Chain;
import dev.terrella.sphere.shape.Rules;
import dev.terrella.sphere.shape.ShapeException;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/**
 * A point, a line or a ring as the kernel reads it: arcs between longitudes from -180 to 180, on a
 * flat map that is rolled into a cylinder. An edge that reaches a pole keeps its longitude.
 *
 * @param holdsTop whether what lies above the north pole's line is inside the ring
 */
public record Stroke(CoordinateSequence vertices, boolean ring, boolean holdsTop) {
  /**
   * Returns the strokes of a geometry.
   *
   * @throws IllegalArgumentException if it is not on the globe
   */
  public static List<Stroke> of(Geometry geometry, boolean straightEdges, boolean oriented) {
    Shape shape;
    try {
      shape = ShapeBuilder.build(geometry, new Rules(straightEdges, oriented));
    } catch (ShapeException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    List<Stroke> strokes = new ArrayList<>();
    for (Chain chain : shape.chains()) {
      double[] pairs = new double[2 * (chain.last() - chain.first() + 1)];
      for (int i = 0; i < pairs.length; i += 2) {
        pairs[i] = shape.coordinates().lon(chain.first() + i / 2);
        pairs[i + 1] = shape.coordinates().lat(chain.first() + i / 2);
      }
      strokes.add(
          new Stroke(
              new PackedCoordinateSequence.Double(pairs, 2, 0), chain.isRing(), chain.holdsTop()));
    }
    return strokes;
  }
}
