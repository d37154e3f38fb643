package dev.terrella.outline;

import dev.terrella.sphere.build.Course;
import org.locationtech.jts.geom.CoordinateSequence;

/** A line or a ring as the user gave it, with the rule that its edges are read by. */
public record Route(CoordinateSequence vertices, boolean ring, boolean straightEdges) {
  /** Tells whether the edge from a vertex is a straight line of the flat map, and not an arc. */
  public boolean isStraight(int edge) {
    // From pole to pole there is no shorter arc: the edge follows its own meridian.
    return Course.of(vertices, edge, ring, straightEdges) != Course.ARC
        || Math.abs(vertices.getY(edge + 1) - vertices.getY(edge)) == 180;
  }
}
