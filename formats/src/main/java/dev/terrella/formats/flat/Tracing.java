package dev.terrella.formats.flat;

import dev.terrella.formats.geometry.Geometries;
import dev.terrella.formats.geometry.VertexBuffer;
import dev.terrella.outline.Arc;
import dev.terrella.outline.Stroke;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.LineString;

/** Follows arcs with straight lines of the flat map, and lifts the pen where they cross 180°. */
final class Tracing {
  /** Leaves room within a metre for what lies between the points at which a line is measured. */
  private static final double STRAY_METRES = 0.8;

  /** The kernel follows a parallel with vertices on a grid of this step, or a multiple of it. */
  private static final double GRID_DEGREES = 0x1p-7;

  private static final double LONGEST_STEP_DEGREES = 0x1p-4;

  private final VertexBuffer vertices = new VertexBuffer();
  private final List<LineString> pieces = new ArrayList<>();
  private double lon;
  private double lat;

  private Tracing(double lon, double lat) {
    put(lon, lat);
  }

  /** Follows arcs that neither cross 180° nor reach a pole. Every given vertex is kept. */
  static double[] ofPlain(CoordinateSequence arcs) {
    if (arcs.size() == 0) {
      return new double[0];
    }
    Tracing tracing = new Tracing(arcs.getX(0), arcs.getY(0));
    for (int i = 1; i < arcs.size(); i++) {
      tracing.arcTo(arcs.getX(i), arcs.getY(i));
    }
    return tracing.vertices.drain();
  }

  /** Returns the pieces of a stroke on either side of 180°. */
  static List<LineString> of(Stroke stroke) {
    CoordinateSequence at = stroke.vertices();
    Tracing tracing = new Tracing(at.getX(0), at.getY(0));
    for (int i = 1; i < at.size(); i++) {
      boolean onGrid =
          at.getX(i) % GRID_DEGREES == 0 && Math.abs(at.getX(i)) < 180 - LONGEST_STEP_DEGREES;
      if (!(onGrid
          && isStep(at, i - 1)
          && i + 1 < at.size()
          && isStep(at, i)
          && isBetween(at, i))) {
        tracing.edgeTo(at.getX(i), at.getY(i), at.getX(i - 1), isStep(at, i - 1));
      }
    }
    tracing.lift();
    return tracing.pieces;
  }

  /** Tells whether an edge is within half a metre of its parallel. */
  private static boolean isStep(CoordinateSequence at, int edge) {
    return at.getY(edge) == at.getY(edge + 1)
        && Math.abs(Math.IEEEremainder(at.getX(edge + 1) - at.getX(edge), 360))
            <= LONGEST_STEP_DEGREES;
  }

  private static boolean isBetween(CoordinateSequence at, int vertex) {
    double before = at.getX(vertex) - at.getX(vertex - 1);
    double after = at.getX(vertex + 1) - at.getX(vertex);
    return Math.IEEEremainder(before, 360) * Math.IEEEremainder(after, 360) > 0;
  }

  /**
   * Draws to a vertex. The one before it, at {@code lastLon}, tells which way that is, as the pen
   * may be far behind on a parallel.
   */
  private void edgeTo(double toLon, double toLat, double lastLon, boolean alongParallel) {
    double eastward = Math.IEEEremainder(toLon - lastLon, 360);
    double side = Math.copySign(180, eastward);
    if (eastward != 0 && lon == side) {
      cross(lat);
    }
    double target = Math.abs(toLon) != 180 ? toLon : eastward == 0 ? lon : side;
    if (eastward * (target - lon) < 0) {
      double crossing =
          alongParallel || (lat == toLat && Math.abs(lat) == 90)
              ? lat
              : Arc.latitudeBetween(lat, Math.abs(side - lon), toLat, Math.abs(side + target));
      draw(side, crossing, alongParallel);
      cross(crossing);
    }
    draw(target, toLat, alongParallel);
  }

  private void cross(double atLat) {
    lift();
    put(-lon, atLat);
  }

  private void draw(double toLon, double toLat, boolean straight) {
    if (straight) {
      put(toLon, toLat);
    } else {
      arcTo(toLon, toLat);
    }
  }

  /** Halves an arc by longitude, which gives the same vertices in either direction. */
  private void arcTo(double toLon, double toLat) {
    Arc arc = lon < toLon ? new Arc(lon, lat, toLon, toLat) : new Arc(toLon, toLat, lon, lat);
    if (arc.straysBeyond(STRAY_METRES)) {
      double half = Math.abs(toLon - lon) / 2;
      arcTo((lon + toLon) / 2, Arc.latitudeBetween(lat, half, toLat, half));
      arcTo(toLon, toLat);
    } else {
      put(toLon, toLat);
    }
  }

  private void put(double toLon, double toLat) {
    vertices.add(toLon, toLat);
    lon = toLon;
    lat = toLat;
  }

  private void lift() {
    double[] piece = vertices.drain();
    if (piece.length > 2) {
      pieces.add(Geometries.line(piece));
    }
  }
}
