package dev.terrella.sphere.measure;

import dev.terrella.sphere.exact.Edge;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.shape.Coordinates;
import org.jspecify.annotations.Nullable;

/**
 * A short run of edges, as the arc between its ends and how far it strays from that. Halving a
 * smooth run quarters its width, where a circle around it would only halve. So strips tell apart
 * the distances along two far, parallel curves, for which circles try every pair of edges.
 */
final class Strip {
  /** The largest chord of a run's circle for which the margins here hold. */
  static final double MOST_CHORD = 0.2;

  /** Between its vertices, a run strays up to 1 / cos(0.2) times as far as at them. */
  private static final double BULGE = 1.03;

  final Edge spine;
  final double radians;
  private final double widthChord;
  private final Coordinates coordinates;
  final int first;
  private final int last;
  private Strip @Nullable [] halves;

  Strip(Coordinates coordinates, int first, int last) {
    this.coordinates = coordinates;
    this.first = first;
    this.last = last;
    spine = new Edge(coordinates.vertex(first), coordinates.vertex(last));
    double squared = 0;
    for (int i = first + 1; i < last; i++) {
      Vertex vertex = coordinates.vertex(i);
      squared = Math.max(squared, spine.chordSquared(vertex.x, vertex.y, vertex.z));
    }
    widthChord = BULGE * Math.sqrt(squared);
    radians = spine.a.radiansTo(spine.b);
  }

  /** Tells whether the run is its spine: one edge, or a point. */
  boolean isEdge() {
    return last - first <= 1;
  }

  Strip[] halves() {
    if (halves == null) {
      int middle = (first + last) >>> 1;
      halves =
          new Strip[] {new Strip(coordinates, first, middle), new Strip(coordinates, middle, last)};
    }
    return halves;
  }

  /** Bounds how much nearer than both ends the run comes to a point at least an angle away. */
  double slackMetres(Globe globe, double awayRadians) {
    return globe.mostMetres(widthChord) + globe.mostBend(awayRadians) * radians * radians / 8;
  }
}
