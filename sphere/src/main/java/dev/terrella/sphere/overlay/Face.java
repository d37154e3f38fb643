package dev.terrella.sphere.overlay;

import dev.terrella.sphere.exact.Vertex;
import java.util.Collections;
import java.util.List;

/**
 * A connected area. Its rings are closed and simple, and have it on their left.
 *
 * @param hasShell whether the first ring has less than half the globe on its left. No other has.
 *     Without one, the face is the globe less its holes.
 */
public record Face(List<Vertex[]> rings, boolean hasShell) {
  static final Face GLOBE = new Face(List.of(), false);

  /** Returns the face of one ring, whose smaller side is on its left. */
  public static Face inside(Vertex[] shell) {
    return new Face(Collections.singletonList(shell), true);
  }
}
