package dev.terrella.formats.map;

import dev.terrella.outline.Route;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;

/**
 * Follows a line or ring across a view, in pixels. Where it leaves what can be seen, the trace goes
 * round a rim just beyond that, through the same bearings. So an even-odd fill of traces is right
 * up to one bit: whether the point opposite the view's centre is inside.
 */
final class Tracer {
  private static final double RIM_MARGIN_PIXELS = 12;
  private static final double RIM_STEP_RADIANS = 0.15;
  private static final double STEP_PIXELS = 0.3;
  private static final double SAG_PIXELS = 0.05;
  private static final Direction CENTRE = new Direction(0, 0, 1);
  private static final Direction OPPOSITE = new Direction(0, 0, -1);

  private final View view;
  private final double seenChord;
  private final List<Coordinate> trace = new ArrayList<>();
  private boolean hidden;

  /** While hidden: the bearing at which the trace left, its bearing now, and the turn between. */
  private double leftAt;

  private double bearing;
  private double turned;

  private Tracer(View view) {
    this.view = view;
    seenChord = 2 * Math.sin(view.seenRadians() / 2);
  }

  /** Traces the vertices from one to another, both included. */
  static Coordinate[] trace(View view, Route route, int first, int last) {
    CoordinateSequence chain = route.vertices();
    Tracer tracer = new Tracer(view);
    Direction from = view.turn(chain.getX(first), chain.getY(first));
    tracer.visit(from);
    for (int i = first; i < last; i++) {
      Direction to = view.turn(chain.getX(i + 1), chain.getY(i + 1));
      if (route.isStraight(i)) {
        tracer.straight(chain.getX(i), chain.getY(i), chain.getX(i + 1), chain.getY(i + 1));
      } else {
        tracer.arc(from, to);
      }
      from = to;
    }
    tracer.followRim();
    return tracer.trace.toArray(new Coordinate[0]);
  }

  /** Traces a circle of the globe, given in degrees. */
  static Coordinate[] circle(View view, double lon, double lat, double radius) {
    Direction centre = view.turn(lon, lat);
    Direction east = view.turn(lon + 90, 0);
    Direction north = view.turn(lon, lat + 90);
    double sine = Math.sin(Math.toRadians(radius));
    Direction hub = Direction.NONE.plus(Math.cos(Math.toRadians(radius)), centre);
    // A side of angle t, on a circle of radius r, sags by r t² / 8.
    double fine = Math.PI * Math.sqrt(sine * view.globePixels / SAG_PIXELS / 2);
    int sides = (int) Math.max(12, Math.min(fine, 10_000));
    Tracer tracer = new Tracer(view);
    Direction from = hub.plus(sine, east);
    tracer.visit(from);
    for (int side = 1; side <= sides; side++) {
      double angle = 2 * Math.PI * side / sides;
      Direction to = hub.plus(sine * Math.cos(angle), east).plus(sine * Math.sin(angle), north);
      tracer.arc(from, to);
      from = to;
    }
    tracer.followRim();
    return tracer.trace.toArray(new Coordinate[0]);
  }

  /** Returns the whole rim. Filled with other traces, it swaps their inside and outside. */
  static Coordinate[] rim(View view) {
    Tracer tracer = new Tracer(view);
    tracer.turned = 2 * Math.PI;
    tracer.hidden = true;
    tracer.followRim();
    return tracer.trace.toArray(new Coordinate[0]);
  }

  private void arc(Direction from, Direction to) {
    double chord = from.chordTo(to);
    Direction middle = from.plus(1, to).unit();
    if (isSimple(from, middle, to, chord)) {
      visit(to);
    } else {
      arc(from, middle);
      arc(middle, to);
    }
  }

  private void straight(double fromLon, double fromLat, double toLon, double toLat) {
    double lon = (fromLon + toLon) / 2;
    double lat = (fromLat + toLat) / 2;
    double radians = Math.toRadians(Math.hypot(toLon - fromLon, toLat - fromLat));
    Direction middle = view.turn(lon, lat);
    Direction to = view.turn(toLon, toLat);
    // Unlike an arc, it may curl round the opposite point by more than half a turn.
    boolean mayCurl = middle.chordTo(OPPOSITE) < radians && !isTiny(radians);
    if (!mayCurl && isSimple(view.turn(fromLon, fromLat), middle, to, radians)) {
      visit(to);
    } else {
      straight(fromLon, fromLat, lon, lat);
      straight(lon, lat, toLon, toLat);
    }
  }

  /** Tells whether an edge, all within a chord of its middle, needs no vertex but its end. */
  private boolean isSimple(Direction from, Direction middle, Direction to, double chord) {
    if (isTiny(chord) || middle.chordTo(CENTRE) - chord > seenChord) {
      return true;
    }
    return isSeen(from) && isSeen(to) && chord * chord * view.globePixels < 4 * SAG_PIXELS;
  }

  private boolean isTiny(double chord) {
    return !(chord * view.globePixels > STEP_PIXELS);
  }

  private boolean isSeen(Direction point) {
    return point.chordTo(CENTRE) <= seenChord;
  }

  private void visit(Direction point) {
    if (isSeen(point)) {
      followRim();
      Coordinate pixel = view.pixel(point);
      if (trace.isEmpty() || pixel.distance(trace.get(trace.size() - 1)) > STEP_PIXELS) {
        trace.add(pixel);
      }
      return;
    }
    double now = Math.atan2(-point.y(), point.x());
    if (hidden) {
      turned += Math.IEEEremainder(now - bearing, 2 * Math.PI);
    } else {
      hidden = true;
      leftAt = now;
      turned = 0;
    }
    bearing = now;
  }

  /** Draws the net turn that the trace made while it was hidden. */
  private void followRim() {
    if (hidden) {
      hidden = false;
      double radius = view.seenPixels() + RIM_MARGIN_PIXELS;
      int steps = 1 + (int) (Math.abs(turned) / RIM_STEP_RADIANS);
      for (int step = 0; step <= steps; step++) {
        double angle = leftAt + turned * step / steps;
        trace.add(new Coordinate(radius * Math.cos(angle), radius * Math.sin(angle)));
      }
    }
  }
}
