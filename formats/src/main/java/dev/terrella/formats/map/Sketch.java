package dev.terrella.formats.map;

import dev.terrella.Window;
import dev.terrella.formats.geometry.Geometries;
import dev.terrella.outline.Route;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * Shapes of one colour, as a view shows them. What a shape means, its inside and its seams, is
 * asked of the engine and not worked out again.
 */
final class Sketch {
  private static final double FINEST_PIXELS = 0.3;
  private static final double COARSENING = 1.4;

  /** A ring or line no wider than this many tolerances is drawn as a speck. */
  private static final double SPECK_TOLERANCES = 4;

  /** The rings of one even-odd fill. */
  private record Area(List<Coordinate[]> rings, boolean outlined) {}

  private final View view;
  private final List<Area> areas = new ArrayList<>();
  private final List<Coordinate[]> lines = new ArrayList<>();
  private final Dots dots;
  private long vertices;

  Sketch(View view) {
    this.view = view;
    dots = new Dots(view);
  }

  /** Returns how many vertices are held in memory. */
  long vertices() {
    return vertices;
  }

  int dotCount() {
    return dots.size();
  }

  /** Adds a point, and tells whether it can be seen. */
  boolean addPoint(double lon, double lat) {
    Direction turned = view.turn(lon, lat);
    return turned.z() >= 0 && dots.add(view.pixel(turned));
  }

  void addLine(Coordinate[] trace) {
    lines.add(trace);
    vertices += trace.length;
  }

  void add(Window shape) {
    add(shape.geometry(), shape);
  }

  private void add(Geometry part, Window whole) {
    if (part.isEmpty()) {
      return;
    }
    if (part instanceof Point point) {
      addPoint(point.getX(), point.getY());
    } else if (part instanceof LineString line) {
      addLine(trace(route(line.getCoordinateSequence(), false, whole)));
    } else if (part instanceof Polygon polygon) {
      addPolygon(polygon, whole);
    } else {
      for (int i = 0; i < part.getNumGeometries(); i++) {
        add(part.getGeometryN(i), whole);
      }
    }
  }

  private void addPolygon(Polygon polygon, Window whole) {
    List<Coordinate[]> rings = new ArrayList<>();
    List<Coordinate[]> outline = new ArrayList<>();
    boolean seamless = true;
    for (int i = 0; i < Geometries.ringCount(polygon); i++) {
      CoordinateSequence ring = Geometries.ringAt(polygon, i);
      if (ring.size() > 0) {
        Coordinate[] trace = trace(route(ring, true, whole));
        rings.add(trace);
        vertices += trace.length;
        seamless &= addBoundary(ring, trace, whole, outline);
      }
    }
    Window alone = whole.geometry() instanceof Polygon ? whole : Window.of(polygon, whole.rules());
    Window opposite = Window.point(view.lon - Math.copySign(180, view.lon), -view.lat);
    String matrix = opposite.relate(alone);
    if (matrix.charAt(6) != '2') {
      // With no area left, it acts as its outline.
      lines.addAll(rings);
      return;
    }
    if (matrix.charAt(0) == '0') {
      rings.add(Tracer.rim(view));
    }
    areas.add(new Area(rings, seamless));
    if (!seamless) {
      outline.forEach(this::addLine);
    }
  }

  /** Adds the stretches of a ring between its seams, and tells whether it has none. */
  private boolean addBoundary(
      CoordinateSequence ring, Coordinate[] trace, Window whole, List<Coordinate[]> outline) {
    int start = 0;
    int last = ring.size() - 1;
    for (int edge = 0; edge <= last; edge++) {
      if (edge == last && start == 0) {
        outline.add(trace);
      } else if (edge == last || isSeam(ring, edge, whole)) {
        if (edge > start) {
          outline.add(Tracer.trace(view, route(ring, true, whole), start, edge));
        }
        start = edge == last ? start : edge + 1;
      }
    }
    return start == 0;
  }

  /** Looks where flat maps are cut: along the sides of a map frame, and to a pole. */
  private static boolean isSeam(CoordinateSequence ring, int edge, Window whole) {
    boolean fromPole = Math.abs(ring.getY(edge)) == 90;
    boolean toPole = Math.abs(ring.getY(edge + 1)) == 90;
    double lon = ring.getX(fromPole ? edge + 1 : edge);
    if (!fromPole && !toPole && (lon % 180 != 0 || ring.getX(edge + 1) != lon)) {
      return false;
    }
    Window middle = Window.point(lon, (ring.getY(edge) + ring.getY(edge + 1)) / 2);
    return middle.relate(whole).charAt(1) != '0';
  }

  private static Route route(CoordinateSequence chain, boolean ring, Window whole) {
    return new Route(chain, ring, whole.rules().straightEdges());
  }

  private Coordinate[] trace(Route route) {
    return Tracer.trace(view, route, 0, route.vertices().size() - 1);
  }

  /** Returns a group with these attributes, in as much detail as fits in so many characters. */
  String svg(String attributes, double dotPixels, int mostCharacters) {
    for (double tolerance = FINEST_PIXELS; ; tolerance *= COARSENING) {
      String body = body(tolerance) + dots.element("", dotPixels, 2 * tolerance);
      if (body.length() <= mostCharacters) {
        return body.isEmpty() ? "" : "<g" + attributes + ">\n" + body + "</g>\n";
      }
    }
  }

  private String body(double tolerance) {
    StringBuilder body = new StringBuilder();
    Dots specks = new Dots(view);
    for (Area area : areas) {
      PathData path = path(area.rings(), true, tolerance, specks);
      body.append(path.element(area.outlined() ? "" : " stroke=\"none\""));
    }
    body.append(path(lines, false, tolerance, specks).element(" fill=\"none\""));
    return body + specks.element(" stroke-opacity=\".4\"", 1, 2 * tolerance);
  }

  private static PathData path(
      List<Coordinate[]> traces, boolean closed, double tolerance, Dots specks) {
    PathData path = new PathData();
    for (Coordinate[] trace : traces) {
      if (CoordinateArrays.envelope(trace).maxExtent() > SPECK_TOLERANCES * tolerance) {
        path.add(trace, tolerance, closed);
      } else {
        specks.add(trace[0]);
      }
    }
    return path;
  }
}
