package dev.terrella.sphere.figure;

import static dev.terrella.sphere.Samples.matrix;
import static dev.terrella.sphere.Samples.through;
import static net.jqwik.api.ShrinkingMode.OFF;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.terrella.sphere.DenseSearch;
import dev.terrella.sphere.Samples;
import dev.terrella.sphere.measure.Globe;
import dev.terrella.sphere.measure.Sizes;
import dev.terrella.sphere.shape.Location;
import dev.terrella.sphere.shape.Rules;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Boxes are drawn here on a flat map that runs from -180 to 360, and spelled from -180 to 180. */
@PropertyDefaults(shrinking = OFF, tries = 40)
class BoxFigureTest {
  private static final double CENTIMETRE_DEGREES = 0.01 / 110_574;

  private static Envelope flat(SplittableRandom random) {
    double west = Math.rint(random.nextDouble(-180, 180) * 0x1p40) / 0x1p40;
    double width = random.nextInt(4) > 0 ? Samples.scale(random, 1e-4, 30) : random.nextInt(1, 360);
    double east = Math.rint(Math.min(359, west + width) * 0x1p40) / 0x1p40;
    double south = random.nextDouble(-89, 88);
    double north = random.nextDouble(south + 0.01, 89);
    return new Envelope(west, east, south, north);
  }

  private static Figure box(Envelope flat) {
    return BoxFigure.of(
        wrapped(flat.getMinX()), flat.getMinY(), wrapped(flat.getMaxX()), flat.getMaxY());
  }

  private static double wrapped(double lon) {
    return lon > 180 ? lon - 360 : lon;
  }

  @Property(seed = "51")
  void aBoxIsExactAgainstPointsAndVertices(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Envelope flat = flat(random);
    Figure box = box(flat);
    double lon = random.nextDouble(flat.getMinX(), flat.getMaxX());
    int outward = random.nextBoolean() ? 1 : -1;
    double side = outward > 0 ? flat.getMaxY() : flat.getMinY();
    Coordinate far = new Coordinate(lon, side + outward * 0.5);
    for (int ulps = -1; ulps <= 1; ulps++) {
      Coordinate at = new Coordinate(lon, side + ulps * outward * Math.ulp(side));
      Location expected =
          ulps < 0 ? Location.INTERIOR : ulps > 0 ? Location.EXTERIOR : Location.BOUNDARY;
      assertEquals(expected, box.locate(Samples.vertex(at)));
      assertEquals(expected.index, matrix(through(at), box).indexOf('0'));
      assertEquals(
          ulps < 0 ? "1010F0212" : ulps > 0 ? "FF1FF0212" : "FF1F00212",
          matrix(through(at, far), box));
    }
    Coordinate[] touching = {new Coordinate(lon, side), far};
    for (Geometry shape :
        List.of(
            Samples.FACTORY.createLineString(touching),
            Samples.FACTORY.createMultiPointFromCoords(touching))) {
      assertEquals(0, Figures.metres(Globe.WGS84, box, Samples.figure(shape, Rules.DEFAULT)));
    }
  }

  @Property(seed = "52")
  void aBoxIsRightToACentimetreAgainstAnEdgeThatGrazesAParallel(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double lon = random.nextDouble(-179, 179);
    double lat = random.nextDouble(5, 85);
    Figure box = BoxFigure.of(lon - 1, lat, lon + 1, lat + 1);
    for (int sign = -1; sign <= 1; sign += 2) {
      Coordinate top = new Coordinate(lon, lat + sign * CENTIMETRE_DEGREES);
      Figure edge =
          through(
              Samples.travel(Samples.ROUND, top, 90, 5e4),
              Samples.travel(Samples.ROUND, top, -90, 5e4));
      assertEquals(sign > 0 ? "101FF0212" : "FF1FF0212", matrix(edge, box));
    }
  }

  @Property(seed = "53", tries = 200)
  void twoBoxesRelateAsOnTheFlatMap(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double west = random.nextInt(-180, 10) + 0.125;
    double step = random.nextInt(1, 85);
    Envelope[] flats = new Envelope[2];
    for (int i = 0; i < 2; i++) {
      int x = random.nextInt(4);
      int y = random.nextInt(4);
      flats[i] =
          new Envelope(
              west + step * x,
              west + step * random.nextInt(x + 1, 5),
              -80 + 40 * y,
              -80 + 40 * random.nextInt(y + 1, 5));
    }
    assertEquals(
        Samples.FACTORY
            .toGeometry(flats[0])
            .relate(Samples.FACTORY.toGeometry(flats[1]))
            .toString(),
        matrix(box(flats[0]), box(flats[1])),
        flats[0] + " " + flats[1]);
  }

  @Property(seed = "54", tries = 25)
  void aBoxHasTheAreaBetweenItsParallels(@ForAll long seed) {
    Envelope flat = flat(new SplittableRandom(seed));
    double radius = Samples.ROUND.EquatorialRadius();
    double width = Math.toRadians(flat.getWidth()) * radius;
    double rise =
        Math.sin(Math.toRadians(flat.getMaxY())) - Math.sin(Math.toRadians(flat.getMinY()));
    assertEquals(
        width * rise * radius, Sizes.squareMetres(Globe.SPHERE, box(flat).shape()), 0.02 * width);
  }

  @Property(seed = "55", tries = 100)
  void aPointIsAsFarFromABoxAsFromItsNearestSide(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Envelope flat = flat(random);
    Coordinate[] corners = Samples.FACTORY.toGeometry(flat).getCoordinates();
    Coordinate point = Samples.placeFrom(random, corners[random.nextInt(4)]);
    Globe globe = random.nextBoolean() ? Globe.WGS84 : Globe.SPHERE;
    boolean inside = flat.covers(point) || flat.covers(point.x + 360, point.y);
    double metres = inside ? 0 : Double.POSITIVE_INFINITY;
    for (int i = 0; i < 4; i++) {
      metres =
          Math.min(
              metres,
              DenseSearch.metres(globe, point, DenseSearch.straight(corners[i], corners[i + 1])));
    }
    assertEquals(
        metres, Figures.metres(globe, box(flat), through(point)), Math.max(1e-3, 1e-6 * metres));
  }
}
