package dev.terrella.read;

import dev.terrella.Feature;
import dev.terrella.InvalidDataException;
import dev.terrella.layer.FeatureRecord;
import dev.terrella.sphere.codec.StoredShape;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.figure.Figure;
import dev.terrella.sphere.figure.ShapeFigure;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.overlay.Operation;
import dev.terrella.sphere.overlay.Overlay;
import dev.terrella.sphere.relate.Conditions;
import dev.terrella.sphere.relate.Relate;
import dev.terrella.sphere.shape.Location;
import dev.terrella.sphere.shape.Placement;
import dev.terrella.sphere.shape.ShapeException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Cuts a stored feature down to a window. It reads the shape in place, and only near the window.
 */
final class Clipping {
  private Clipping() {}

  /** A feature that the window covers comes as it is stored, with its own rules. */
  static Feature of(FeatureRecord record, Map<String, @Nullable Object> properties, Figure window) {
    if (!record.hasGeometry()) {
      return record.feature(properties);
    }
    Shape shape = new StoredShape(record.buffer(), record.shapeOffset()).shape();
    if (shape.isEmpty() || covers(window, shape)) {
      return record.feature(properties);
    }
    try {
      Geometry part = Overlay.geometry(Operation.INTERSECTION, new ShapeFigure(shape), window);
      return Feature.of(record.id(), part, properties);
    } catch (ShapeException tooLarge) {
      throw new InvalidDataException(
          "cannot clip feature " + record.id() + ": " + tooLarge.getMessage(), tooLarge);
    }
  }

  private static boolean covers(Figure window, Shape shape) {
    if (window.isEmpty()) {
      return false;
    }
    Vertex first = shape.coordinates().vertex(0);
    if (shape.isPoint()) {
      return window.locate(first) != Location.EXTERIOR;
    }
    return window.place(shape.root().cap(), first) == Placement.INSIDE
        || (window.locate(first) != Location.EXTERIOR
            && Relate.holds(shape, Overlay.shapeOf(window), Conditions.COVERED_BY));
  }
}
