package dev.terrella.sphere;

import dev.terrella.sphere.build.ShapeBuilder;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.figure.BoxFigure;
import dev.terrella.sphere.figure.Figure;
import dev.terrella.sphere.figure.Figures;
import dev.terrella.sphere.figure.ShapeFigure;
import dev.terrella.sphere.relate.Matrix;
import dev.terrella.sphere.shape.Rules;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Shapes from text, and random places. */
public final class Samples {
  public static final GeometryFactory FACTORY = new GeometryFactory();
  public static final Rules STRAIGHT = new Rules(true, false);
  public static final Rules ORIENTED = new Rules(false, true);

  /** GeographicLib on the sphere, whose geodesics are the edges. */
  public static final Geodesic ROUND = new Geodesic(6_371_008.8, 0);

  private Samples() {}

  public static Geometry geometry(String wkt) {
    try {
      return new WKTReader().read(wkt);
    } catch (ParseException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** Reads WKT or BOX(west south, east north). */
  public static Figure figure(String text, Rules rules) {
    if (!text.startsWith("BOX")) {
      return figure(geometry(text), rules);
    }
    Coordinate[] corners = geometry(text.replace("BOX", "LINESTRING")).getCoordinates();
    return BoxFigure.of(corners[0].x, corners[0].y, corners[1].x, corners[1].y);
  }

  public static Figure figure(Geometry geometry, Rules rules) {
    return new ShapeFigure(ShapeBuilder.build(geometry, rules));
  }

  /** Returns a point or a line. */
  public static Figure through(Coordinate... vertices) {
    return figure(
        vertices.length == 1
            ? FACTORY.createPoint(vertices[0])
            : FACTORY.createLineString(vertices),
        Rules.DEFAULT);
  }

  /** Closes a ring. */
  public static Geometry polygon(Coordinate... vertices) {
    Coordinate[] closed = Arrays.copyOf(vertices, vertices.length + 1);
    closed[vertices.length] = vertices[0];
    return FACTORY.createPolygon(closed);
  }

  public static String matrix(Figure first, Figure second) {
    return Matrix.format(Figures.matrix(first, second));
  }

  public static Vertex vertex(Coordinate at) {
    return new Vertex(at.x, at.y);
  }

  /** Returns a number whose logarithm is uniform. */
  public static double scale(SplittableRandom random, double low, double high) {
    return Math.exp(random.nextDouble(Math.log(low), Math.log(high)));
  }

  /** Returns a point, often on or next to a pole, the equator or 180. */
  public static Coordinate place(SplittableRandom random) {
    double sign = random.nextBoolean() ? 1 : -1;
    double hair = random.nextBoolean() ? 0 : scale(random, 1e-12, 1);
    double lon = random.nextInt(4) == 0 ? sign * (180 - hair) : random.nextDouble(-180, 180);
    return new Coordinate(
        lon,
        switch (random.nextInt(6)) {
          case 0 -> sign * (90 - hair);
          case 1 -> sign * hair;
          default -> random.nextDouble(-90, 90);
        });
  }

  public static Coordinate travel(Geodesic on, Coordinate from, double bearing, double metres) {
    GeodesicData end = on.Direct(from.y, from.x, bearing, metres);
    return new Coordinate(end.lon2, end.lat2);
  }

  /** Returns a point that is close to another, at any distance, or close to its antipode. */
  public static Coordinate placeFrom(SplittableRandom random, Coordinate from) {
    double metres =
        switch (random.nextInt(4)) {
          case 0 -> random.nextDouble(0, 2e7);
          case 1 -> Math.PI * ROUND.EquatorialRadius() - scale(random, 1, 1e6);
          default -> scale(random, 1e-3, 1e7);
        };
    double bearing = random.nextInt(4) == 0 ? 90 * random.nextInt(4) : random.nextDouble(0, 360);
    return travel(ROUND, from, bearing, metres);
  }

  /** Returns a ring that runs anticlockwise around a centre, and is star-shaped about it. */
  public static Coordinate[] ring(SplittableRandom random, Coordinate centre, double metres) {
    Coordinate[] ring = new Coordinate[6 + random.nextInt(30)];
    double start = random.nextDouble(0, 360);
    for (int i = 0; i < ring.length; i++) {
      double reach = metres * random.nextDouble(0.7, 1);
      ring[i] = travel(ROUND, centre, start - 360.0 * i / ring.length, reach);
    }
    return ring;
  }
}
