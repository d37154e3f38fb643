package dev.terrella.sphere.figure;

import dev.terrella.sphere.bound.Box;
import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.build.Positions;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.locate.Bounds;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.measure.Distances;
import dev.terrella.sphere.measure.Globe;
import dev.terrella.sphere.shape.Chain;
import dev.terrella.sphere.shape.Location;
import dev.terrella.sphere.shape.Placement;

/** A figure that is just a shape. */
public record ShapeFigure(Shape shape) implements Figure {
  @Override
  public boolean isEmpty() {
    return shape.isEmpty();
  }

  @Override
  public Location locate(Vertex point) {
    return shape.locate(point);
  }

  @Override
  public Placement place(Cap cap, Vertex point) {
    return shape.place(cap, point);
  }

  @Override
  public Box box() {
    return Bounds.roughly(shape);
  }

  @Override
  public boolean isWithin(Globe globe, Shape other, double metres) {
    return Distances.areWithin(globe, shape, other, metres);
  }

  @Override
  public String toString() {
    if (shape.isPoint()) {
      return "the point " + Positions.words(shape.coordinates().lon(0), shape.coordinates().lat(0));
    }
    int holes = 0;
    for (Chain chain : shape.chains()) {
      holes += chain.kind() == Chain.Kind.HOLE ? 1 : 0;
    }
    return "a shape of "
        + shape.vertexCount()
        + " vertices"
        + (holes == 0 ? "" : holes == 1 ? " and 1 hole" : " and " + holes + " holes");
  }
}
