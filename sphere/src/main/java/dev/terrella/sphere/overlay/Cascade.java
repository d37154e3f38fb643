package dev.terrella.sphere.overlay;

import dev.terrella.sphere.figure.ShapeFigure;
import dev.terrella.sphere.index.Slivers;
import dev.terrella.sphere.locate.Aligned;
import dev.terrella.sphere.locate.Shape;
import java.util.ArrayList;
import java.util.List;

/**
 * The union of any number of shapes. They are united a few at a time, and so are those unions, so
 * that it holds only a few partial results for each power of that few. For one thread.
 */
public final class Cascade {
  /** More at once means fewer passes over the result, and more crossings that come to nothing. */
  private static final int AT_ONCE = 8;

  /** A level with this many vertices is united early. */
  private static final int CROWDED_VERTICES = 1 << 20;

  private final List<List<Shape>> levels = new ArrayList<>();

  /** Adds a shape, which must stay readable for as long as this is used. */
  public void add(Shape shape) {
    if (!shape.isEmpty()) {
      add(shape, 0);
    }
  }

  private void add(Shape shape, int level) {
    if (level == levels.size()) {
      levels.add(new ArrayList<>());
    }
    List<Shape> waiting = levels.get(level);
    waiting.add(shape);
    long vertices = waiting.stream().mapToLong(Shape::vertexCount).sum();
    if (waiting.size() == AT_ONCE || (waiting.size() > 1 && vertices > CROWDED_VERTICES)) {
      Shape united = unite(waiting).shape();
      if (areStraight(waiting)) {
        united = Shape.straight(united.coordinates(), united.chains());
      }
      waiting.clear();
      add(united, level + 1);
    }
  }

  /** Returns the union so far. */
  public Parts result() {
    List<Shape> all = new ArrayList<>();
    for (int level = levels.size() - 1; level >= 0; level--) {
      all.addAll(levels.get(level));
    }
    return unite(all);
  }

  private static Parts unite(List<Shape> shapes) {
    Copy copy = new Copy();
    shapes.forEach(copy::addAll);
    Shape all = Aligned.withItself(copy.shape(areStraight(shapes)));
    return Overlay.of(Operation.UNION, new ShapeFigure(all), new ShapeFigure(Shape.EMPTY));
  }

  /** Tells whether some have parallels, and none has an arc that would be mistaken for one. */
  private static boolean areStraight(List<Shape> shapes) {
    return shapes.stream().anyMatch(Shape::hasParallels)
        && shapes.stream().allMatch(shape -> shape.hasParallels() || !hasSliver(shape));
  }

  private static boolean hasSliver(Shape shape) {
    return shape.chains().stream()
        .anyMatch(chain -> Slivers.hasAnySliver(shape.coordinates(), chain.first(), chain.last()));
  }
}
