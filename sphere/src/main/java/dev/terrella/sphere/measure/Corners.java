package dev.terrella.sphere.measure;

import dev.terrella.sphere.exact.Vertex;

/** The metres from each end of one strip to each end of another. */
record Corners(double startToStart, double startToEnd, double endToStart, double endToEnd) {
  static Corners of(Globe globe, Strip one, Strip other) {
    return new Corners(
        globe.metres(one.spine.a, other.spine.a),
        globe.metres(one.spine.a, other.spine.b),
        globe.metres(one.spine.b, other.spine.a),
        globe.metres(one.spine.b, other.spine.b));
  }

  double least() {
    return Math.min(Math.min(startToStart, startToEnd), Math.min(endToStart, endToEnd));
  }

  Corners swapped() {
    return new Corners(startToStart, endToStart, startToEnd, endToEnd);
  }

  /** Returns the corners of each half of the first strip, which meet at a vertex. */
  Corners[] splitAt(Globe globe, Vertex middle, Strip other) {
    double toStart = globe.metres(middle, other.spine.a);
    double toEnd = globe.metres(middle, other.spine.b);
    return new Corners[] {
      new Corners(startToStart, startToEnd, toStart, toEnd),
      new Corners(toStart, toEnd, endToStart, endToEnd)
    };
  }
}
