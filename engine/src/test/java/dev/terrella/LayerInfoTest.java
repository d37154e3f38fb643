package dev.terrella;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.terrella.layer.EncodedFeature;
import dev.terrella.read.LongitudeCover;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayerInfoTest extends WithDatabase {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          POINT (10.5 -3.25)                                 | 10.5 | -3.25 | 10.5 | -3.25
          POINT (0 90)                                       | -180 |    90 |  180 |    90
          POINT (170 1); POINT (-175 2)                      |  170 |     1 | -175 |     2
          POINT (170 1); POINT (180 2)                       |  170 |     1 |  180 |     2
          POINT (-180 1); POINT (-170 2)                     | -180 |     1 | -170 |     2
          POINT (190 1); POINT (200 2)                       | -170 |     1 | -160 |     2
          MULTIPOINT (-100 0, 0 0, 90 0)                     | -100 |     0 |   90 |     0
          LINESTRING (100 0, -170 0); POINT (-160 5)         |  100 |     0 | -160 |     5
          LINESTRING (-45 45, 45 45)                         |  -45 |    45 |   45 | 54.7356103
          LINESTRING (20 10, 20 90)                          |   20 |    10 |   20 |    90
          POLYGON ((10 0, 20 0, 15 90, 10 0))                |   10 |     0 |   20 |    90
          POLYGON ((-170 0, 170 0, 180 -90, -170 0))         |  170 |   -90 | -170 |     0
          POLYGON ((5 90, 5 -90, 30 -90, 30 90, 5 90))       |    5 |   -90 |   30 |    90
          POLYGON ((179 0, -179 0, -179 1, 179 0))           |  179 |     0 | -179 |     1
          POLYGON ((0 80, 120 80, -120 80, 0 80))            | -180 |    80 |  180 |    90
          POLYGON ((-180 -90, 180 -90, 180 90, -180 90, -180 -90)) | -180 | -90 | 180 | 90
          """)
  void theExtentIsTheNarrowestRangeThatHoldsEveryShape(
      String shapes, double west, double south, double east, double north) {
    List<Feature> features = new ArrayList<>();
    for (String shape : shapes.split(";", -1)) {
      features.add(Feature.withoutId(Samples.wkt(shape), Map.of()));
    }
    db.load("a", FeatureSource.of(features));
    Extent extent = db.layer("a").info().extent().orElseThrow();
    assertEquals(List.of(west, south, east), List.of(extent.west(), extent.south(), extent.east()));
    assertEquals(north, extent.north(), 1e-6);
  }

  @Test
  void skippingInnerBoxesMissesNoExtremePoint() {
    Random random = new Random(1);
    for (int round = 0; round < 16; round++) {
      double start = random.nextInt(-180, 180);
      List<Double> lons = new ArrayList<>();
      List<Double> lats = new ArrayList<>();
      List<Feature> points = new ArrayList<>();
      for (int i = 0; i < 3000; i++) {
        lons.add(
            start - 180 + random.nextDouble(round < 12 ? 25 * (round + 1) : 0.6 * (round - 11)));
        lats.add(random.nextDouble(-70, 89.9));
        points.add(Samples.at(i, wrapped(lons.get(i)), lats.get(i)));
      }
      db.load("a" + round, FeatureSource.of(points));
      assertEquals(
          new Extent(
              wrapped(Collections.min(lons)),
              Collections.min(lats),
              wrapped(Collections.max(lons)),
              Collections.max(lats)),
          db.layer("a" + round).info().extent().orElseThrow());
    }
  }

  private static double wrapped(double lon) {
    return Math.IEEEremainder(lon, 360);
  }

  @Test
  void propertiesAreListedInTheOrderOfTheirFirstUseWithEveryTypeTheyHeld() {
    db.write(
        tx -> {
          tx.put("a", Feature.withoutId(null, Map.of("z", 1)));
          tx.put("a", Feature.withoutId(null, Collections.singletonMap("a", null)));
          tx.put("a", Feature.withoutId(null, Map.of("z", 1.5, "day", LocalDate.EPOCH)));
        });
    LayerInfo info = db.layer("a").info();
    assertEquals(
        List.of(
            Map.entry("z", Set.of(PropertyType.INTEGER, PropertyType.DECIMAL)),
            Map.entry("a", Set.of()),
            Map.entry("day", Set.of(PropertyType.DATE))),
        List.copyOf(info.properties().entrySet()));
    assertEquals(3, info.withoutGeometry());
    assertEquals(0, info.treeHeight());
    assertEquals(Optional.empty(), info.extent());
  }

  @ParameterizedTest
  @CsvSource({"10.2, 10.8", "10.5, 11.5", "179.5, 180.5", "-180, -179.5"})
  void onlyBoxesBeyondTheLongitudesMetNeedReading(double west, double east) {
    LongitudeCover cover = new LongitudeCover();
    cover.addShorterWay(wrapped(west), wrapped(east));
    for (double lon : new double[] {west - 0.01, west + 0.01, east - 0.01, east + 0.01}) {
      var shape = EncodedFeature.shapeOf(Samples.point(lon, 50), ShapeRules.DEFAULT, true);
      assertEquals(lon > west && lon < east, cover.surrounds(shape.box()), "at " + lon);
    }
  }
}
