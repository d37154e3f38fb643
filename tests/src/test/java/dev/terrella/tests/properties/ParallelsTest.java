package dev.terrella.tests.properties;

import static net.jqwik.api.ShrinkingMode.OFF;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Database;
import dev.terrella.Earth;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.FeatureSource;
import dev.terrella.Filter;
import dev.terrella.Layer;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.ShapeRules;
import dev.terrella.Window;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.IntersectionMatrix;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Straight edges along parallels and meridians relate on the globe just as they do on the flat map,
 * where JTS is exact for them.
 */
class ParallelsTest {
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final ShapeRules STRAIGHT = ShapeRules.DEFAULT.withStraightEdges(true);

  private static final Map<Relation, Predicate<IntersectionMatrix>> MEANINGS =
      Map.of(
          Relation.INTERSECTS, IntersectionMatrix::isIntersects,
          Relation.DISJOINT, IntersectionMatrix::isDisjoint,
          Relation.WITHIN, IntersectionMatrix::isWithin,
          Relation.CONTAINS, IntersectionMatrix::isContains,
          Relation.COVERED_BY, IntersectionMatrix::isCoveredBy,
          Relation.COVERS, IntersectionMatrix::isCovers,
          Relation.TOUCHES, matrix -> matrix.isIntersects() && matrix.matches("F********"),
          Relation.EQUALS, matrix -> matrix.matches("T*F**FFF*"),
          Relation.INSIDE, matrix -> matrix.matches("TFF*FF***"));

  /** A window, and the same set of points as valid planar geometry. */
  private record Sample(Window window, Geometry flat) {}

  /** Draws on a few meridians and parallels, some of them a hair apart. */
  private static final class Lattice {
    private final SplittableRandom random;
    private final double[] lons = new double[6];
    private final double[] lats = new double[6];

    Lattice(long seed, double degrees) {
      random = new SplittableRandom(seed);
      double west = random.nextBoolean() ? 180 - degrees / 2 : random.nextDouble(-180, 170);
      double south = random.nextDouble(-85, 85 - degrees);
      for (int i = 0; i < lons.length; i++) {
        lons[i] = west + random.nextDouble(degrees);
        double hair = Math.pow(10, -random.nextDouble(5.3, 9));
        lats[i] =
            i % 3 > 0 && random.nextBoolean()
                ? lats[i - 1] + hair
                : south + random.nextDouble(degrees);
      }
      Arrays.sort(lons);
      Arrays.sort(lats);
    }

    private Coordinate corner() {
      return new Coordinate(lons[random.nextInt(lons.length)], lats[random.nextInt(lats.length)]);
    }

    private Envelope cell() {
      Envelope cell = new Envelope(corner(), corner());
      return cell.getArea() > 0 ? cell : cell();
    }

    private Geometry rectangle() {
      return FACTORY.toGeometry(cell());
    }

    Geometry point() {
      return FACTORY.createPoint(corner());
    }

    Sample shape() {
      return switch (random.nextInt(6)) {
        case 0 -> valid(point());
        case 1 -> valid(line());
        case 2 -> valid(rectangle());
        case 3 -> united(rectangle(), rectangle());
        default -> {
          int operation = random.nextBoolean() ? OverlayNG.DIFFERENCE : OverlayNG.UNION;
          Geometry made = OverlayNGRobust.overlay(rectangle(), rectangle(), operation);
          yield made.isEmpty() ? shape() : valid(made);
        }
      };
    }

    Sample shapeOrBox() {
      Envelope box = cell();
      return random.nextInt(4) > 0
          ? shape()
          : new Sample(
              Window.box(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()),
              FACTORY.toGeometry(box));
    }

    private Geometry line() {
      Coordinate[] corners = rectangle().getCoordinates();
      return FACTORY.createLineString(Arrays.copyOfRange(corners, 1, 3 + random.nextInt(2)));
    }

    private static Sample valid(Geometry geometry) {
      return new Sample(Window.of(geometry, STRAIGHT), geometry);
    }

    private static Sample united(Geometry... parts) {
      return new Sample(
          Window.of(FACTORY.createGeometryCollection(parts), STRAIGHT),
          OverlayNGRobust.union(List.of(parts)));
    }
  }

  @Property(seed = "1", tries = 150, shrinking = OFF)
  void theMatrixIsThatOfTheFlatMap(@ForAll long seed) {
    Lattice lattice = new Lattice(seed, seed % 3 == 0 ? 0.05 : 1.5);
    for (int i = 0; i < 6; i++) {
      Sample one = lattice.shape();
      Sample other = lattice.shapeOrBox();
      IntersectionMatrix expected = one.flat.relate(other.flat);
      String pair = one.flat + " and " + other.window + ": " + other.flat;
      assertEquals(expected.toString(), one.window.relate(other.window), pair);
      if (expected.isIntersects()) {
        assertEquals(0, one.window.metresTo(other.window, Earth.WGS84).orElseThrow(), pair);
      }
    }
  }

  /** The wider shapes are large enough to store an index and cells. */
  @ParameterizedTest
  @ValueSource(doubles = {0.0002, 0.3, 25})
  void storedShapesAnswerAsOnTheFlatMapThroughEveryFilter(double degrees, @TempDir Path folder) {
    Lattice lattice = new Lattice(Double.hashCode(degrees), degrees);
    List<Sample> stored = new ArrayList<>();
    List<Feature> features = new ArrayList<>();
    for (int id = 0; id < 40; id++) {
      stored.add(id % 2 == 0 ? lattice.shape() : Lattice.valid(lattice.point()));
      features.add(Feature.of(id, stored.get(id).window.geometry()).withRules(STRAIGHT));
    }
    try (Database db = Database.open(folder.resolve("db"))) {
      db.load("shapes", FeatureSource.of(features));
      Layer layer = db.layer("shapes");
      for (int i = 0; i < 8; i++) {
        assertQueries(layer, stored, lattice.shapeOrBox());
      }
      List<IntersectionMatrix> pairs =
          stored.stream()
              .flatMap(one -> stored.stream().map(other -> one.flat.relate(other.flat)))
              .toList();
      for (Relation relation : List.of(Relation.TOUCHES, Relation.COVERED_BY)) {
        long expected = pairs.stream().filter(MEANINGS.get(relation)).count();
        assertEquals(expected, layer.joinCount(relation, layer), relation::toString);
      }
      assertTrue(db.check().problems().isEmpty());
    }
  }

  private static void assertQueries(Layer layer, List<Sample> stored, Sample window) {
    List<IntersectionMatrix> matrices =
        stored.stream().map(shape -> shape.flat.relate(window.flat)).toList();
    MEANINGS.forEach(
        (relation, meaning) -> {
          List<FeatureId> expected =
              IntStream.range(0, stored.size())
                  .filter(id -> meaning.test(matrices.get(id)))
                  .mapToObj(FeatureId::of)
                  .toList();
          for (Filter filter : EnumSet.complementOf(EnumSet.of(Filter.BOXES_ONLY))) {
            Query query = Query.of(relation, window.window).filter(filter);
            assertEquals(expected, layer.ids(query).sorted().toList(), query + " " + window.flat);
          }
        });
  }

  @Test
  void aBoxHoldsEveryCellOfAGridThatFillsIt(@TempDir Path folder) {
    List<Feature> cells = new ArrayList<>();
    for (int west = -4; west < 24; west += 2) {
      for (int south = 36; south < 54; south += 2) {
        Geometry cell = FACTORY.toGeometry(new Envelope(west, west + 2, south, south + 2));
        cells.add(Feature.of(cells.size(), cell).withRules(STRAIGHT));
      }
    }
    try (Database db = Database.open(folder.resolve("db"))) {
      db.load("grid", FeatureSource.of(cells));
      Window box = Window.box(0, 40, 20, 50);
      assertEquals(10 * 5, db.layer("grid").count(Query.of(Relation.WITHIN, box)));
      assertEquals(12 * 7 - 10 * 5, db.layer("grid").count(Query.of(Relation.TOUCHES, box)));
    }
  }
}
