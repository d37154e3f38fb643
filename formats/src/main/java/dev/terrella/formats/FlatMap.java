package dev.terrella.formats;

import dev.terrella.Feature;
import dev.terrella.InvalidFeatureException;
import dev.terrella.ShapeRules;
import dev.terrella.formats.flat.Redrawing;
import dev.terrella.formats.io.BadRow;
import org.locationtech.jts.geom.Geometry;

/** Prepares features for tools that draw on a flat map. Any thread may call this. */
public final class FlatMap {
  private static final ShapeRules STRAIGHT = ShapeRules.DEFAULT.withStraightEdges(true);

  private FlatMap() {}

  /**
   * Returns a feature whose straight lines mean, to about 1 m, what this one means by its rules
   * ({@code --flat}). It is cut at 180°, closed over a pole that it holds, and wound as RFC 7946
   * asks, and its long arcs get more vertices. Its rules are straight edges.
   *
   * @throws InvalidFeatureException if the geometry is not on the globe, or needs too many vertices
   */
  public static Feature redraw(Feature feature) {
    Geometry geometry = feature.geometry();
    if (geometry == null) {
      return feature;
    }
    Geometry flat;
    try {
      flat = new Redrawing(feature.rules()).of(geometry);
    } catch (BadRow e) {
      String which = feature.hasId() ? "feature " + feature.id() : "a feature";
      throw new InvalidFeatureException(which + " cannot be redrawn: " + e.getMessage(), e);
    }
    Feature redrawn =
        feature.hasId()
            ? Feature.of(feature.id(), flat, feature.properties())
            : Feature.withoutId(flat, feature.properties());
    return redrawn.withRules(STRAIGHT);
  }
}
