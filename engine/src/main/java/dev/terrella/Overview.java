package dev.terrella;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;

/**
 * What a map can show of a layer, from {@link Layer#overview}. Each feature in view is in one
 * cluster or has one sketch. Some features near the view may be there too.
 *
 * @param clusters the features that are not sketched, at most one cluster for each cell
 * @param sketches the largest features by their ids, the largest first
 */
public record Overview(List<Cluster> clusters, Map<FeatureId, Sketch> sketches) {
  /** Copies both. */
  public Overview {
    clusters = List.copyOf(clusters);
    sketches = Collections.unmodifiableMap(new LinkedHashMap<>(sketches));
  }

  /**
   * Features that are close together.
   *
   * @param lon the longitude of their middle, in degrees
   * @param lat its latitude
   * @param count how many there are
   */
  public record Cluster(double lon, double lat, long count) {}

  /**
   * A shape with only the detail that a view can show. It is for drawing, and may not be valid.
   *
   * @param parts points, lines, and a polygon for each ring, holes too, whose smaller sides are to
   *     be filled by the even-odd rule. A part that is too small to draw is a point.
   * @param inverted whether the shape is what that leaves unfilled, as an ocean may be
   */
  public record Sketch(Geometry parts, boolean inverted) {}
}
