package dev.terrella.formats.map;

import dev.terrella.Distance;
import dev.terrella.Explanation;
import dev.terrella.Layer;
import dev.terrella.Query;
import dev.terrella.Window;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Point;

/** The whole picture of one run of a query: the map, its legend, and a small globe to locate it. */
public final class Page {
  private static final int HALF = 370;
  private static final int HEIGHT = 2 * HALF;
  private static final int PANEL_LEFT = HEIGHT + 30;
  private static final int WIDTH = PANEL_LEFT + Legend.WIDTH + 30;
  private static final int LOCATOR_RADIUS = 72;
  private static final double METRES_PER_RADIAN = Distance.ofDegrees(Math.toDegrees(1)).metres();

  /** With those of the candidates, these shares of the file add up to less than 1 MB. */
  private static final int WINDOW_CHARACTERS = 220_000;

  private static final int LAND_CHARACTERS = 70_000;
  private static final int SMALL_CHARACTERS = 20_000;

  private final String layerName;
  private final Query query;
  private final Optional<Distance> reach;
  private final View view;
  private final Candidates candidates;
  private final Explanation explanation;
  private final Land land = new Land();
  private final Legend legend = new Legend(PANEL_LEFT);

  private Page(Layer layer, Query query) {
    layerName = layer.name();
    this.query = query;
    reach = query.relation().distance();
    double reachRadians = reach.map(Distance::metres).orElse(0.0) / METRES_PER_RADIAN;
    view = Framing.of(query.window(), reachRadians, HALF);
    candidates = new Candidates(view);
    explanation = layer.explain(query, candidates);
    candidates.fetchShapes(layer);
  }

  /** Runs the query. */
  public static Page draw(Layer layer, Query query) {
    return new Page(layer, query);
  }

  public Explanation explanation() {
    return explanation;
  }

  /** Returns the document. Call it once. */
  public String svg() {
    legend.title(layerName, query.toString());
    legend.counts(explanation, candidates);
    Graticule graticule = new Graticule(view);
    String map =
        (Land.suits(view) ? land.svg(view, LAND_CHARACTERS) : "")
            + graticule.lines()
            + window()
            + reach()
            + circles(false, Ink.OUTSIDE_CIRCLE, "outside circle")
            + circles(true, Ink.INSIDE_CIRCLE, "interior circle")
            + candidates.svg();
    legend.remarks(candidates.remarks());
    legend.caption(
        HEIGHT - 22,
        Svg.format(
            "Orthographic, centred on %.1f°%s %.1f°%s",
            Math.abs(view.lat),
            view.lat < -0.05 ? "S" : "N",
            Math.abs(view.lon),
            view.lon < -0.05 ? "W" : "E"),
        "Land from Natural Earth");
    return Svg.format(
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" \
        font-family="Helvetica Neue, Helvetica, Arial, Liberation Sans, sans-serif" font-size="14" \
        fill="#1f2a33" fill-rule="evenodd" stroke-linecap="round" stroke-linejoin="round">
        <title>%3$s</title>
        <radialGradient id="sea" fx=".42" fy=".38"><stop offset=".5" stop-color="#e2eef7"/>\
        <stop offset="1" stop-color="#c3d9ea"/></radialGradient>
        <rect width="%1$d" height="%2$d" fill="#fff"/>
        <svg width="%2$d" height="%2$d">
        <rect width="%2$d" height="%2$d" fill="#fff"/>
        %4$s</svg>
        <path d="M%2$d 0v%2$d" stroke="#dde3e8"/>
        %5$s<rect x=".5" y=".5" width="%6$d" height="%7$d" fill="none" stroke="#dde3e8"/>
        </svg>
        """,
        WIDTH,
        HEIGHT,
        "A query, and the filter that settled each candidate",
        globe("map", view, HALF, HALF, map) + graticule.labels() + scaleBar(),
        legend.svg() + locator(),
        WIDTH - 1,
        HEIGHT - 1);
  }

  /** Draws the sea, and on it whatever is within the horizon. */
  private static String globe(String id, View seen, double x, double y, String content) {
    // Renderers lose precision on a huge circle, and one just past the corners clips the same.
    double radius = Math.min(seen.globePixels, seen.seenPixels() + 4) * PathData.UNITS_PER_PIXEL;
    String flat = Land.suits(seen) ? Ink.SEA : "#f7f8f6";
    String sea = seen.seenPixels() == seen.globePixels ? "url(#sea)" : flat;
    return Svg.inUnits(
        x,
        y,
        Svg.format(
            """
            <clipPath id="%1$s"><circle r="%2$s"/></clipPath>
            <circle r="%2$s" fill="%3$s"/>
            <g clip-path="url(#%1$s)">
            %4$s</g>
            <circle r="%2$s" fill="none" stroke="#93a9ba" stroke-width="4"/>
            """,
            id, Svg.number(radius), sea, content));
  }

  private String window() {
    legend.key(Ink.WINDOW, "The window");
    Sketch sketch = new Sketch(view);
    sketch.add(query.window());
    return sketch.svg(Ink.WINDOW.attributes(), 11, WINDOW_CHARACTERS);
  }

  /** Around a point, the distance of "near" can be drawn. */
  private String reach() {
    if (reach.isEmpty() || !(query.window().geometry() instanceof Point point) || point.isEmpty()) {
      return "";
    }
    legend.key(Ink.REACH, "The distance");
    Sketch sketch = new Sketch(view);
    sketch.add(Window.circle(point.getX(), point.getY(), reach.get()));
    return sketch.svg(Ink.REACH.attributes(), 1, SMALL_CHARACTERS);
  }

  private String circles(boolean inside, Ink ink, String noun) {
    List<Explanation.Circle> circles =
        explanation.circles().stream().filter(circle -> circle.inside() == inside).toList();
    if (circles.isEmpty()) {
      return "";
    }
    legend.key(ink, circles.size() + " " + noun + (circles.size() == 1 ? "" : "s"));
    Sketch sketch = new Sketch(view);
    for (Explanation.Circle circle : circles) {
      sketch.addLine(Tracer.circle(view, circle.lon(), circle.lat(), circle.radiusDegrees()));
    }
    return sketch.svg(ink.attributes(), 1, SMALL_CHARACTERS);
  }

  /** The scale holds at the centre, so it is left out once the horizon is in the frame. */
  private String scaleBar() {
    if (view.seenPixels() == view.globePixels) {
      return "";
    }
    double metresPerPixel = METRES_PER_RADIAN / view.globePixels;
    BigDecimal metres = Graticule.roundNumberUpTo(150 * metresPerPixel);
    boolean far = metres.doubleValue() >= 1000;
    String length = (far ? metres.movePointLeft(3) : metres).stripTrailingZeros().toPlainString();
    return Svg.format(
            "<path d=\"M%d 30v5h-%sv-5\" fill=\"none\" stroke=\"#3d4f5d\"/>\n",
            HEIGHT - 20, Svg.number(metres.doubleValue() / metresPerPixel))
        + Svg.text(
            HEIGHT - 26,
            29,
            " font-size=\"11\" text-anchor=\"end\"",
            length + (far ? " km" : " m"));
  }

  /** Marks the frame on a small globe. If the map is a whole globe, shows its far side instead. */
  private String locator() {
    double x = PANEL_LEFT + Legend.WIDTH / 2.0;
    double y = HEIGHT - 62 - LOCATOR_RADIUS;
    if (view.globePixels < HALF) {
      double lon = view.lon - Math.copySign(180, view.lon);
      View behind = new View(lon, -view.lat, LOCATOR_RADIUS, LOCATOR_RADIUS);
      Sketch window = new Sketch(behind);
      window.add(query.window());
      String content =
          land.svg(behind, SMALL_CHARACTERS)
              + window.svg(Ink.WINDOW.attributes(), 4, SMALL_CHARACTERS);
      return globe("locator", behind, x, y, content)
          + Svg.text(PANEL_LEFT, y + 4, " font-size=\"12\" fill=\"#66727e\"", "Far side");
    }
    View small = new View(view.lon, view.lat, LOCATOR_RADIUS, LOCATOR_RADIUS);
    double half = Math.max(2, HALF * LOCATOR_RADIUS / view.globePixels) * PathData.UNITS_PER_PIXEL;
    String frame =
        Svg.format(
            "<rect x=\"-%1$s\" y=\"-%1$s\" width=\"%2$s\" height=\"%2$s\" fill=\"none\""
                + " stroke=\"#1f2a33\" stroke-width=\"4\"/>\n",
            Svg.number(half), Svg.number(2 * half));
    return globe("locator", small, x, y, land.svg(small, SMALL_CHARACTERS))
        + Svg.inUnits(x, y, frame);
  }
}
