package dev.terrella.formats.map;

import dev.terrella.Window;
import dev.terrella.outline.Route;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.CoordinateSequences;
import org.locationtech.jts.geom.Envelope;

/** Chooses the view that shows a window best. */
final class Framing {
  /** The share of the frame that the window, or the whole globe, takes. */
  private static final double WINDOW_SHARE = 0.88;

  private static final double GLOBE_SHARE = 0.95;

  /** What is shown around a lone point, and the least that is ever shown: about 6 cm. */
  private static final double POINT_RADIANS = Math.toRadians(10);

  private static final double LEAST_RADIANS = 1e-8;

  /** A window that reaches nearer the horizon than this cosine gets the whole globe. */
  private static final double LOWEST_HEIGHT = 0.2;

  private static final int LONG_EDGE_DEGREES = 5;
  private static final int MOST_VERTICES = 200_000;
  private static final int GLOBE_SAMPLES = 300;
  private static final Direction MOST_LAND = Direction.of(10, 35);

  private final Window window;
  private final double halfPixels;
  private final List<Direction> outline = new ArrayList<>();

  private Framing(Window window, double halfPixels) {
    this.window = window;
    this.halfPixels = halfPixels;
    window.geometry().apply(new Sampler(1 + window.geometry().getNumPoints() / MOST_VERTICES));
  }

  /** Returns a view of the window and of what is within an angle of it. */
  static View of(Window window, double reachRadians, double halfPixels) {
    return new Framing(window, halfPixels).choose(reachRadians);
  }

  private View choose(double reachRadians) {
    Direction centre = Direction.NONE;
    for (Direction point : outline) {
      centre = centre.plus(1, point);
    }
    if (centre.length() < 1e-6) {
      return wholeGlobe(outline.isEmpty() ? MOST_LAND : outline.get(0));
    }
    // The mean leans toward dense vertices; the middle of the projected box does not.
    for (int round = 0; round < 4; round++) {
      View trial = view(centre, 1 / LEAST_RADIANS);
      Coordinate middle = box(trial).centre();
      centre = trial.turnBack(middle.x, middle.y);
    }
    Direction middle = centre;
    if (outline.stream().anyMatch(point -> point.dot(middle) < LOWEST_HEIGHT)
        || holds(Direction.NONE.plus(-1, centre))) {
      return wholeGlobe(centre);
    }
    Envelope box = box(view(centre, 1 / LEAST_RADIANS));
    double radians = Math.asin(Math.max(box.getWidth(), box.getHeight()) / 2) + reachRadians;
    radians = radians == 0 ? POINT_RADIANS : Math.max(radians, LEAST_RADIANS);
    double fitting = WINDOW_SHARE / Math.sin(Math.min(radians, Math.PI / 2));
    // A globe that the frame would barely crop looks better whole.
    return view(centre, halfPixels * (fitting < 1.15 ? GLOBE_SHARE : fitting));
  }

  private Envelope box(View view) {
    Envelope box = new Envelope();
    for (Direction point : outline) {
      Direction turned = view.turn(point);
      box.expandToInclude(turned.x(), turned.y());
    }
    return box;
  }

  /** Faces the side that has most of the window's area, if there is such a side. */
  private View wholeGlobe(Direction otherwise) {
    Direction sum = Direction.NONE;
    int held = 0;
    for (int i = 0; i < GLOBE_SAMPLES; i++) {
      // A Fibonacci spiral covers the globe evenly.
      double lat = Math.toDegrees(Math.asin((2.0 * i + 1) / GLOBE_SAMPLES - 1));
      Direction sample = Direction.of(i * 137.50776405, lat);
      if (holds(sample)) {
        sum = sum.plus(1, sample);
        held++;
      }
    }
    Direction best = sum.length() > 3 ? sum : otherwise;
    return view(held == GLOBE_SAMPLES ? MOST_LAND : best, halfPixels * GLOBE_SHARE);
  }

  private boolean holds(Direction point) {
    return Window.point(point.lon(), point.lat()).relate(window).charAt(0) == '0';
  }

  /** Near a pole, north is no guide, so the prime meridian runs up and down. */
  private View view(Direction centre, double globePixels) {
    boolean polar = Math.toRadians(90 - Math.abs(centre.lat())) * globePixels < 2;
    return polar
        ? new View(0, Math.copySign(90, centre.z()), globePixels, halfPixels)
        : new View(centre.lon(), centre.lat(), globePixels, halfPixels);
  }

  /**
   * Collects vertices, evenly thinned, and points along the edges that are long enough to bulge.
   */
  private final class Sampler implements CoordinateSequenceFilter {
    private final int stride;

    Sampler(int stride) {
      this.stride = stride;
    }

    @Override
    public void filter(CoordinateSequence chain, int i) {
      double lon = chain.getX(i);
      double lat = chain.getY(i);
      double lonSpan = i == 0 ? 0 : chain.getX(i - 1) - lon;
      double latSpan = i == 0 ? 0 : chain.getY(i - 1) - lat;
      boolean isLong = Math.abs(lonSpan) + Math.abs(latSpan) > LONG_EDGE_DEGREES;
      if (i % stride == 0 || isLong) {
        outline.add(Direction.of(lon, lat));
      }
      for (int eighths = 1; isLong && eighths < 8; eighths++) {
        double share = eighths / 8.0;
        outline.add(
            isStraight(chain, i - 1)
                ? Direction.of(lon + share * lonSpan, lat + share * latSpan)
                : Direction.of(lon, lat)
                    .plus(share / (1 - share), Direction.of(lon + lonSpan, lat + latSpan))
                    .unit());
      }
    }

    private boolean isStraight(CoordinateSequence chain, int edge) {
      boolean ring = CoordinateSequences.isRing(chain);
      return new Route(chain, ring, window.rules().straightEdges()).isStraight(edge);
    }

    @Override
    public boolean isDone() {
      return false;
    }

    @Override
    public boolean isGeometryChanged() {
      return false;
    }
  }
}
