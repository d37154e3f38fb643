package dev.terrella.sphere.measure;

import static net.jqwik.api.ShrinkingMode.OFF;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.terrella.sphere.DenseSearch;
import dev.terrella.sphere.Samples;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.shape.Rules;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.sf.geographiclib.PolygonArea;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;

class SizesTest {
  @Property(seed = "41", tries = 60, shrinking = OFF)
  void aPolygonHasTheAreaAndPerimeterThatGeographicLibFinds(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double metres =
        random.nextBoolean() ? Samples.scale(random, 100, 1e7) : random.nextDouble(5e6, 1.9e7);
    Coordinate[] ring = Samples.ring(random, Samples.place(random), metres);
    Shape shape = Samples.figure(Samples.polygon(ring), Samples.ORIENTED).shape();
    for (Globe globe : Globe.values()) {
      PolygonArea dense = new PolygonArea(DenseSearch.surface(globe), false);
      double perimeter = 0;
      for (int i = 0; i < ring.length; i++) {
        Coordinate next = ring[(i + 1) % ring.length];
        perimeter += DenseSearch.metres(globe, ring[i], next);
        DoubleFunction<Coordinate> arc = DenseSearch.arc(ring[i], next);
        for (int step = 0; step < 100; step++) {
          Coordinate at = arc.apply(step / 100.0);
          dense.AddPoint(at.y, at.x);
        }
      }
      double area = dense.Compute(false, false).area;
      assertEquals(area, Sizes.squareMetres(globe, shape), 0.1 + 1e-6 * area);
      assertEquals(perimeter, Sizes.metres(globe, shape), 1e-3);
    }
  }

  /** Areas are in eighths of the globe, and lengths in quarters of a great circle. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          an octant | POLYGON((0 0,90 0,0 90,0 0)) | 1 | 3
          the world has no boundary | POLYGON((-180 -90,180 -90,180 90,-180 90,-180 -90)) | 8 | 0
          a hole is taken out | POLYGON((-180 -90,180 -90,180 90,-180 90,-180 -90),(0 0,90 0,0 90,0 0)) | 7 | 3
          a cut is no boundary | POLYGON((-180 0,180 0,180 90,-180 90,-180 0)) | 4 | 4
          nor is a shared edge | MULTIPOLYGON(((0 0,90 0,0 90,0 0)),((0 0,-90 0,0 90,0 0))) | 2 | 4
          an overlap counts once | MULTIPOLYGON(((0 0,60 0,0 90,0 0)),((30 0,90 0,0 90,30 0))) | 1 | 3
          lobes add up | POLYGON((0 0,0 90,90 0,0 0,-90 0,0 -90,0 0)) | 2 | 6
          an outline has no area | POLYGON((0 0,90 0,0 0,0 0)) | 0 | 1
          nor has a line | GEOMETRYCOLLECTION(LINESTRING(5 -90,5 90),POINT(1 1)) | 0 | 2
          nothing | POLYGON EMPTY | 0 | 0
          """)
  void whatIsMeasuredIsWhatAShapeMeans(String rule, String wkt, int eighths, int quarters) {
    Shape shape = Samples.figure(wkt, Rules.DEFAULT).shape();
    double quarter = Samples.ROUND.EquatorialRadius() * Math.PI / 2;
    assertEquals(quarters * quarter, Sizes.metres(Globe.SPHERE, shape), 1e-3);
    for (Globe globe : Globe.values()) {
      double eighth = DenseSearch.surface(globe).EllipsoidArea() / 8;
      assertEquals(eighths * eighth, Sizes.squareMetres(globe, shape), 10);
    }
  }
}
