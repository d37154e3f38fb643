package dev.terrella.sphere.overlay;

import dev.terrella.sphere.exact.Vertex;

/** The region of a curve in a circle. A label counts the curve's turns around a point. */
record Winding(Vector centre, double radians) implements Regions {
  @Override
  public long step(int part) {
    return 1;
  }

  @Override
  public long after(long label, long step, boolean backward) {
    return backward ? label - step : label + step;
  }

  @Override
  public boolean isInside(long label) {
    return label > 0;
  }

  @Override
  public Vertex probe(Vertex vertex, double clearChord, int attempt) {
    return centre.aside(radians + Math.min(0.1, 4096 * clearChord * (1 + attempt)), attempt);
  }

  @Override
  public long labelAt(int operand, Vertex probe) {
    return 0;
  }

  @Override
  public boolean leavesOutline(int part) {
    return false;
  }
}
