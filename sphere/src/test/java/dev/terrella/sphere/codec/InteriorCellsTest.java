package dev.terrella.sphere.codec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.build.ShapeBuilder;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.shape.Location;
import dev.terrella.sphere.shape.Placement;
import dev.terrella.sphere.shape.Rules;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class InteriorCellsTest {
  private static final int EDGES = 400;
  private static final int CIRCLES = 400;

  /** A pole, 180, the middle of a face, an edge and a corner of the cube, and nowhere special. */
  private static final Vertex[] PLACES = {
    new Vertex(0, 90),
    new Vertex(180, -20),
    new Vertex(0, 0),
    new Vertex(45, 10),
    new Vertex(135, 35.264),
    new Vertex(-71.3, 52.9)
  };

  @Property(seed = "1", tries = 60)
  void aCircleThatTheCellsPlaceMeetsNoEdgeAndIsWhereItsCentreIs(@ForAll long seed) {
    Random random = new Random(seed);
    Vertex middle = PLACES[random.nextInt(PLACES.length)];
    double size = Math.pow(10, -4 * random.nextDouble()) / 2;
    Geometry flower = flower(middle, size);
    Shape shape = ShapeBuilder.build(flower, Rules.DEFAULT);
    byte[] bytes = StoredShape.encode(flower, Rules.DEFAULT, shape);
    InteriorCells cells =
        new StoredShape(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN), 0).cells();
    int placed = 0;
    for (int i = 0; i < CIRCLES; i++) {
      Vertex centre = beside(middle, 1.5 * size * random.nextDouble(), 7 * random.nextDouble());
      double clearance = chordToNearestEdge(shape, centre);
      Placement truth =
          shape.locate(centre) == Location.INTERIOR ? Placement.INSIDE : Placement.OUTSIDE;
      assertEquals(Placement.UNSURE, cells.place(Cap.around(centre, clearance)));
      Placement found = cells.place(Cap.around(centre, clearance * random.nextDouble() / 4));
      if (found != Placement.UNSURE) {
        assertEquals(truth, found);
        placed++;
      }
    }
    assertTrue(placed > CIRCLES / 2, placed + " circles were placed");
  }

  private static Geometry flower(Vertex middle, double size) {
    Coordinate[] ring = new Coordinate[EDGES + 1];
    for (int i = 0; i <= EDGES; i++) {
      double radians = 2 * Math.PI * (i % EDGES) / EDGES;
      Vertex vertex = beside(middle, size * (1 + 0.3 * Math.sin(7 * radians)), radians);
      ring[i] = new Coordinate(vertex.lon, vertex.lat);
    }
    return new GeometryFactory().createPolygon(ring);
  }

  /** Returns the point at a distance and bearing on the plane that touches the globe at another. */
  private static Vertex beside(Vertex from, double distance, double bearingRadians) {
    double east = distance * Math.sin(bearingRadians);
    double north = distance * Math.cos(bearingRadians);
    double sinLon = Math.sin(Math.toRadians(from.lon));
    double cosLon = Math.cos(Math.toRadians(from.lon));
    return Vertex.toward(
        from.x - east * sinLon - north * from.z * cosLon,
        from.y + east * cosLon - north * from.z * sinLon,
        from.z + north * Math.hypot(from.x, from.y));
  }

  private static double chordToNearestEdge(Shape shape, Vertex point) {
    double squared = 4;
    for (int i = 0; i + 1 < shape.vertexCount(); i++) {
      squared =
          Math.min(squared, shape.coordinates().edge(i).chordSquared(point.x, point.y, point.z));
    }
    return Math.sqrt(squared);
  }
}
