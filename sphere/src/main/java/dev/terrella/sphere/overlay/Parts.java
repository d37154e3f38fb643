package dev.terrella.sphere.overlay;

import dev.terrella.sphere.build.ShapeBuilder;
import dev.terrella.sphere.exact.Edge;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.locate.Seams;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.shape.Chain;
import dev.terrella.sphere.shape.Rules;
import dev.terrella.sphere.shape.ShapeException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Geometry;

/**
 * A constructed shape. Its faces meet only at vertices, and no vertex repeats the one before it.
 */
public record Parts(List<Face> faces, List<Vertex[]> lines, List<Vertex> points) {
  public static final Parts EMPTY = new Parts(List.of(), List.of(), List.of());

  /** Returns a shape with its area made valid, and its lines and points as they are. */
  public static Parts of(Shape shape) {
    Parts area = shape.hasRings() ? Overlay.area(shape) : EMPTY;
    List<Vertex[]> lines = new ArrayList<>(area.lines);
    List<Vertex> points = new ArrayList<>();
    for (Chain chain : shape.chains()) {
      if (chain.kind() == Chain.Kind.LINE) {
        lines.add(vertices(shape, chain));
      } else if (chain.kind() == Chain.Kind.POINT) {
        points.add(shape.coordinates().vertex(chain.first()));
      }
    }
    Parts parts = new Parts(area.faces, lines, points);
    // All of a speck is within the snap of one point.
    return parts.isEmpty() && !shape.isEmpty() ? ofPoint(shape.coordinates().vertex(0)) : parts;
  }

  /**
   * Returns a shape's lines, and its rings less their seams. Nothing is snapped, so these reach
   * what is too thin to be among the faces.
   */
  public static List<Vertex[]> strokes(Shape shape) {
    List<Vertex[]> strokes = new ArrayList<>();
    for (Chain chain : shape.chains()) {
      if (chain.kind() == Chain.Kind.LINE) {
        strokes.add(vertices(shape, chain));
      } else if (chain.isRing()) {
        addWithoutSeams(shape, chain, strokes);
      }
    }
    return strokes;
  }

  private static void addWithoutSeams(Shape shape, Chain ring, List<Vertex[]> strokes) {
    List<Vertex> run = new ArrayList<>();
    for (int i = ring.first(); i < ring.last(); i++) {
      Edge edge = shape.coordinates().edge(i);
      if (!edge.hasLength()) {
        continue;
      }
      for (Edge piece :
          Seams.keepEdge(shape, ring, i) ? List.of(edge) : Seams.survivors(shape, ring, edge)) {
        if (run.isEmpty() || !run.get(run.size() - 1).sameAs(piece.a)) {
          Assembly.finish(run, strokes);
          run.add(piece.a);
        }
        run.add(piece.b);
      }
    }
    Assembly.finish(run, strokes);
  }

  public static Parts ofPoint(Vertex point) {
    return new Parts(List.of(), List.of(), List.of(point));
  }

  /** Returns the vertices of a chain, less those that repeat the one before. */
  public static Vertex[] vertices(Shape shape, Chain chain) {
    Vertex[] vertices = new Vertex[chain.last() - chain.first() + 1];
    int count = 0;
    for (int i = chain.first(); i <= chain.last(); i++) {
      Vertex vertex = shape.coordinates().vertex(i);
      if (count == 0 || !vertex.sameAs(vertices[count - 1])) {
        vertices[count++] = vertex;
      }
    }
    return count == vertices.length ? vertices : Arrays.copyOf(vertices, count);
  }

  /** Throws if a result of so many vertices would be past the limit. */
  public static void checkSize(double vertices) {
    if (vertices > ShapeBuilder.MAX_VERTICES) {
      throw new ShapeException(
          "the result would have "
              + (vertices < 1e15 ? "about " + (long) vertices : "too many")
              + " vertices, and the limit is "
              + ShapeBuilder.MAX_VERTICES);
    }
  }

  public boolean isEmpty() {
    return faces.isEmpty() && lines.isEmpty() && points.isEmpty();
  }

  /** Returns the rings of all the faces. */
  public List<Vertex[]> rings() {
    List<Vertex[]> rings = new ArrayList<>();
    for (Face face : faces) {
      rings.addAll(face.rings());
    }
    return rings;
  }

  /** Returns the rings and then the lines. */
  public List<Vertex[]> chains() {
    List<Vertex[]> chains = rings();
    chains.addAll(lines);
    return chains;
  }

  /** Returns this with each ring and line redrawn, in a way that keeps the faces valid. */
  public Parts withChains(UnaryOperator<Vertex[]> redraw) {
    List<Face> redrawn = new ArrayList<>(faces.size());
    for (Face face : faces) {
      redrawn.add(new Face(face.rings().stream().map(redraw).toList(), face.hasShell()));
    }
    return new Parts(redrawn, lines.stream().map(redraw).toList(), points);
  }

  /**
   * Returns a geometry that means this by the default rules. An empty one has a given dimension.
   */
  public Geometry geometry(int dimensionIfEmpty) {
    long vertices = points.size();
    for (Vertex[] chain : chains()) {
      vertices += chain.length;
    }
    checkSize((double) vertices);
    return Drawing.of(this, dimensionIfEmpty);
  }

  /** Returns this as a shape, whose polygons are numbered as the faces are. */
  public Shape shape() {
    return ShapeBuilder.build(geometry(-1), Rules.DEFAULT);
  }
}
