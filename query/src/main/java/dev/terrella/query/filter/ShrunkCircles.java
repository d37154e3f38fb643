package dev.terrella.query.filter;

import dev.terrella.query.question.Nearness;
import dev.terrella.rtree.Node;
import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.figure.CircleFigure;
import dev.terrella.sphere.figure.Figure;
import dev.terrella.sphere.figure.ShapeFigure;
import dev.terrella.sphere.shape.Placement;
import java.util.List;

/** Shrink: each circle stops at the nearest edge, a hole's too, so all that is in it is settled. */
public record ShrunkCircles(Circles circles) implements CircleWay {
  public static final ShrunkCircles NONE = new ShrunkCircles(Circles.NONE);

  static ShrunkCircles find(Figure figure) {
    if (figure instanceof CircleFigure circle) {
      Cap inner = circle.inner();
      List<Cap> inside = inner.chord() > 0 ? List.of(inner) : List.of();
      return new ShrunkCircles(new Circles(inside, List.of(), circle.outer()));
    }
    return figure instanceof ShapeFigure
        ? new ShrunkCircles(new CircleFinder(figure.shape()).find())
        : NONE;
  }

  @Override
  public Placement place(Node node, int box) {
    return circles.place(node, box);
  }

  @Override
  public CircleWay near(Nearness nearness) {
    return new ShrunkCircles(circles.withInsideGrown(nearness).withOutsideShrunk(nearness));
  }

  @Override
  public String describe() {
    return circles.describe() + ", shrunk to the nearest edge";
  }
}
