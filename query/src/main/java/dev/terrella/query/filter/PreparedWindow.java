package dev.terrella.query.filter;

import dev.terrella.query.table.Grid;
import dev.terrella.query.table.ShapeTable;
import dev.terrella.rtree.IntBox;
import dev.terrella.rtree.Node;
import dev.terrella.sphere.bound.Box;
import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.codec.InteriorCells;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.figure.Figure;
import dev.terrella.sphere.figure.ShapeFigure;
import dev.terrella.sphere.locate.Bounds;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.measure.Globe;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A figure with what the filters need of it, each part made on first use and then kept.
 * Thread-safe: a race only makes an immutable value twice.
 */
public final class PreparedWindow {
  /** The window, if it is a single point. */
  public final @Nullable Vertex point;

  /** The interior cells of a window that is itself a stored polygon. */
  final @Nullable InteriorCells cells;

  /** A point of a window that is itself stored. */
  final @Nullable Vertex anchor;

  private @Nullable Figure figure;
  private @Nullable IntBox box;
  private @Nullable Cap cap;
  private @Nullable Bounds bounds;
  private @Nullable CircleWay shrunkCircles;
  private @Nullable CircleWay holeBoxCircles;

  public PreparedWindow(Figure figure) {
    this(figure, null, null, null);
  }

  public PreparedWindow(Vertex point) {
    this.point = point;
    cells = null;
    anchor = null;
  }

  private PreparedWindow(
      Figure figure, @Nullable IntBox box, @Nullable InteriorCells cells, @Nullable Vertex anchor) {
    this.anchor = anchor;
    this.figure = figure;
    this.box = box;
    this.cells = cells;
    point =
        figure instanceof ShapeFigure plain && plain.shape().isPoint()
            ? plain.shape().coordinates().vertex(0)
            : null;
  }

  /** Returns a stored shape as a window onto another layer. */
  public static PreparedWindow stored(ShapeTable table, Node leaf, int slot) {
    return new PreparedWindow(
        new ShapeFigure(table.shape(leaf, slot)),
        leaf.box(slot),
        table.cells(leaf, slot),
        ShapeTable.anchor(leaf, slot));
  }

  /** Returns the figure, which a query with a point seldom needs. */
  public Figure figure() {
    Figure known = figure;
    if (known == null) {
      known = new ShapeFigure(Shape.of(Objects.requireNonNull(point)));
      figure = known;
    }
    return known;
  }

  public boolean isEmpty() {
    return point == null && figure().isEmpty();
  }

  /** Tells whether the window is a stored polygon with interior cells. */
  public boolean hasCells() {
    return cells != null;
  }

  /** Returns the distance to a shape, or infinity if it is over a limit. Neither may be empty. */
  public double metresTo(Globe globe, Shape shape, double limitMetres) {
    return point != null && shape.isPoint()
        ? globe.metres(point, shape.coordinates().vertex(0))
        : figure().metresTo(globe, shape, limitMetres);
  }

  /** Returns a box that holds the window. */
  public IntBox box() {
    IntBox known = box;
    if (known == null) {
      known = Grid.outward(point != null ? Box.of(point) : figure().box());
      box = known;
    }
    return known;
  }

  /** Returns a circle that holds the window. */
  Cap cap() {
    Cap known = cap;
    if (known == null) {
      known = Grid.box(box()).cap();
      cap = known;
    }
    return known;
  }

  /** Returns the smallest box of the window's shape. */
  public Bounds bounds() {
    Bounds known = bounds;
    if (known == null) {
      known = Bounds.of(figure().shape());
      bounds = known;
    }
    return known;
  }

  /** Returns circles that are cut short at the nearest hole. */
  public CircleWay shrunkCircles() {
    CircleWay known = shrunkCircles;
    if (known == null) {
      known = ShrunkCircles.find(figure());
      shrunkCircles = known;
    }
    return known;
  }

  /** Returns circles that reach the shell, with the boxes of the holes in them. */
  public CircleWay holeBoxCircles() {
    CircleWay known = holeBoxCircles;
    if (known == null) {
      known = HoleBoxCircles.find(figure());
      holeBoxCircles = known;
    }
    return known;
  }
}
