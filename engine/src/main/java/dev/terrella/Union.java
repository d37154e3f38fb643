package dev.terrella;

import dev.terrella.sphere.overlay.Cascade;
import dev.terrella.sphere.overlay.Overlay;
import dev.terrella.sphere.shape.ShapeException;
import org.locationtech.jts.geom.Geometry;

/**
 * Gathers the union of shapes that come one at a time, as an aggregate does. Its memory follows the
 * size of the union, not the number of shapes. For one thread at a time.
 */
public final class Union {
  private final Cascade cascade = new Cascade();

  /** Starts with nothing. */
  public Union() {}

  /**
   * Adds a shape. It is quickest if shapes that lie together come together, as a query gives them.
   *
   * @throws InvalidDataException if the union grows past the limit on vertices
   */
  public void add(Window shape) {
    try {
      cascade.add(Overlay.shapeOf(shape.prepared.figure()));
    } catch (ShapeException tooLarge) {
      throw Construct.refusal(tooLarge);
    }
  }

  /** Returns the union so far, as {@link Construct} would. More may be added afterwards. */
  public Geometry result() {
    return Construct.answer(() -> cascade.result().geometry(-1));
  }
}
